"use client";

import * as React from "react";
import {
  Controller,
  FormProvider,
  type ControllerProps,
  type FieldPath,
  type FieldValues,
  type UseControllerReturn,
} from "fieldproof/hook-form";
import { Label, Slot } from "radix-ui";

import { cn } from "@/lib/utils";

export {
  Controller,
  useController,
  useFieldArray,
  useForm,
  useFormContext,
  useFormState,
  useWatch,
  zodResolver,
} from "fieldproof/hook-form";

type FieldContextValue = Pick<UseControllerReturn, "fieldState" | "fallbackRef"> & { name: string };

const FieldContext = React.createContext<FieldContextValue | undefined>(undefined);
const ItemContext = React.createContext<string | undefined>(undefined);

/** Hands the form to its fields: `<Form {...form}>`. */
export const Form = FormProvider;

/** One field. An edit renders only what `render` returns. */
export function FormField<T extends FieldValues = FieldValues, Name extends FieldPath<T> = FieldPath<T>>({
  render,
  ...props
}: ControllerProps<T, Name>) {
  return (
    <Controller<T, Name>
      {...props}
      render={(state) => (
        <FieldContext.Provider
          value={{ name: props.name, fieldState: state.fieldState, fallbackRef: state.fallbackRef }}
        >
          {render(state)}
        </FieldContext.Provider>
      )}
    />
  );
}

const noField = { invalid: false, isDirty: false, isTouched: false, isValidating: false, error: undefined };

/** The state of the field around the caller, and the ids of its item's parts. */
export function useFormField() {
  const field = React.useContext(FieldContext);
  const ownId = React.useId();
  const id = React.useContext(ItemContext) ?? ownId;
  return {
    id,
    name: field?.name ?? "",
    formItemId: `${id}-control`,
    formDescriptionId: `${id}-description`,
    formMessageId: `${id}-message`,
    // Forms also use these parts as plain headings and notes, outside of any field.
    ...(field?.fieldState ?? noField),
  };
}

/** Groups a label, a control and their texts. */
export function FormItem({ className, ...props }: React.ComponentProps<"div">) {
  const id = React.useId();
  const fallbackRef = React.useContext(FieldContext)?.fallbackRef;
  // A select, a switch or a date picker is rarely given `field.ref`, and must still take focus when it is invalid.
  // The outermost item's effect runs last, so a group of options is focused as a whole.
  React.useEffect(() => {
    fallbackRef?.(document.getElementById(`${id}-control`) ?? document.getElementById(id));
  });
  return (
    <ItemContext.Provider value={id}>
      <div data-slot="form-item" id={id} className={cn("grid gap-2", className)} {...props} />
    </ItemContext.Provider>
  );
}

export function FormLabel({ className, ...props }: React.ComponentProps<typeof Label.Root>) {
  const { invalid, formItemId } = useFormField();
  return (
    <Label.Root
      data-slot="form-label"
      data-error={invalid}
      htmlFor={formItemId}
      className={cn(
        "flex items-center gap-2 text-sm leading-none font-medium",
        invalid && "text-destructive",
        className,
      )}
      {...props}
    />
  );
}

/** Gives its one child the id and ARIA attributes that tie it to the label and the texts. */
export const FormControl = React.forwardRef<HTMLElement, React.ComponentPropsWithoutRef<typeof Slot.Root>>(
  function FormControl(props, ref) {
    const { invalid, formItemId, formDescriptionId, formMessageId } = useFormField();
    const describedBy = invalid ? `${formDescriptionId} ${formMessageId}` : formDescriptionId;
    return (
      <Slot.Root
        ref={ref}
        data-slot="form-control"
        id={formItemId}
        aria-describedby={describedBy}
        aria-invalid={invalid}
        {...props}
      />
    );
  },
);

export function FormDescription({ className, ...props }: React.ComponentProps<"p">) {
  const { formDescriptionId } = useFormField();
  return (
    <p
      data-slot="form-description"
      id={formDescriptionId}
      className={cn("text-sm text-muted-foreground", className)}
      {...props}
    />
  );
}

/** The field's error, or else its children. */
export function FormMessage({ className, children, ...props }: React.ComponentProps<"p">) {
  const { error, formMessageId } = useFormField();
  const text = error?.message ?? children;
  // It stays in the page while empty, since a screen reader announces only a live region that was there before its text.
  return (
    <p
      data-slot="form-message"
      id={formMessageId}
      aria-live="polite"
      className={text ? cn("text-sm text-destructive", className) : "sr-only"}
      {...props}
    >
      {text}
    </p>
  );
}
