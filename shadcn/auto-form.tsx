"use client";

import type { ComponentProps } from "react";
import type { AnySchema } from "fieldproof";
import { AutoForm as PlainAutoForm, type AutoFormProps, type AutoParts } from "fieldproof/auto";
import type { ValidatedField } from "fieldproof/react";

import { Button } from "@/components/ui/button";
import { Checkbox } from "@/components/ui/checkbox";
import { Input } from "@/components/ui/input";
import { Label } from "@/components/ui/label";
import { NativeSelect, NativeSelectOption } from "@/components/ui/native-select";
import { RadioGroup, RadioGroupItem } from "@/components/ui/radio-group";
import { Textarea } from "@/components/ui/textarea";
import { cn } from "@/lib/utils";

type Texts = Omit<ComponentProps<AutoParts["Group"]>, "groupProps">;

function Caption({ label, note }: Texts) {
  return (
    <span>
      {label} {note && <span className="font-normal text-muted-foreground">{note}</span>}
    </span>
  );
}

function Description({ description, hintProps }: Texts) {
  if (!description) return null;
  return (
    <p className="text-sm whitespace-pre-line text-muted-foreground" {...hintProps}>
      <bdi>{description}</bdi>
    </p>
  );
}

// It stays in the page while empty, since a screen reader announces only a live region that was there before its text.
function Problems({ errors = [], warnings = [], errorProps }: Texts) {
  const text = (errors.length ? errors : warnings).join(" ");
  return (
    <p className={text ? cn("text-sm", errors.length > 0 && "text-destructive") : "sr-only"} {...errorProps}>
      {text}
    </p>
  );
}

/** For a button that stands in for an input. */
const standIn = <T,>(field: ValidatedField<T>) => ({
  name: field.inputProps.name,
  disabled: field.isReadOnly,
  onBlur: field.touch,
  "aria-invalid": field.inputProps["aria-invalid"],
  "aria-describedby": field.inputProps["aria-describedby"],
});

/** The markup of a generated form. `<AutoFields parts={parts} />` takes it too. */
export const parts: AutoParts = {
  Field: (props) => (
    <div data-slot="form-item" className="grid gap-2">
      <div className="flex items-center gap-2">
        {props.isCheckbox && props.children}
        <Label {...props.labelProps}>
          <Caption {...props} />
        </Label>
      </div>
      <Description {...props} />
      {!props.isCheckbox && props.children}
      <Problems {...props} />
    </div>
  ),
  Group(props) {
    const Tag = props.label ? "fieldset" : "div";
    return (
      <Tag className={cn("grid min-w-0 gap-4", props.label && "rounded-md border p-4")} {...props.groupProps}>
        {props.label && (
          <legend className="px-1 text-sm font-medium">
            <Caption {...props} />
          </legend>
        )}
        <Description {...props} />
        {props.children}
        <Problems {...props} />
      </Tag>
    );
  },
  Row: ({ children, buttons }) => (
    <div className="grid gap-2">
      {children}
      <div className="flex flex-wrap gap-2">{buttons}</div>
    </div>
  ),
  Input: ({ inputProps }) => <Input {...inputProps} />,
  Textarea: ({ inputProps }) => <Textarea {...inputProps} />,
  Select: ({ selectProps, options }) => (
    <NativeSelect {...selectProps}>
      {options.map(({ value, label }) => (
        <NativeSelectOption key={value} value={value}>
          {label}
        </NativeSelectOption>
      ))}
    </NativeSelect>
  ),
  Checkbox: ({ field }) => (
    <Checkbox
      {...standIn(field)}
      id={field.inputProps.id}
      ref={field.focusRef}
      aria-required={field.isRequired}
      checked={!!field.inputProps.checked}
      onCheckedChange={(checked) => field.setValue(checked === true)}
    />
  ),
  Choices({ field, options, isMultiple, onChoose }) {
    const all = options.map((option) => ({ ...option, props: field.optionProps(option.value as never) }));
    const items = all.map(({ value, label, props: { id, value: text, checked } }, index) => {
      const own = { id, value: text, ref: index ? undefined : field.focusRef };
      return (
        <div key={id} className="flex items-center gap-2">
          {isMultiple ? (
            <Checkbox
              {...standIn(field)}
              {...own}
              checked={checked}
              onCheckedChange={(is) => onChoose(value, is === true)}
            />
          ) : (
            <RadioGroupItem {...own} />
          )}
          <Label htmlFor={id} className="font-normal">
            {label || '""'}
          </Label>
        </div>
      );
    });
    if (isMultiple) return <div className="grid gap-3">{items}</div>;
    return (
      // The group around it is the radio group.
      <RadioGroup
        role="none"
        aria-required={undefined}
        name={field.inputProps.name}
        disabled={field.isReadOnly}
        value={all.find(({ props }) => props.checked)?.props.value ?? null}
        onValueChange={(text) => onChoose(all.find(({ props }) => props.value === text)?.value, true)}
        onBlur={({ currentTarget, relatedTarget }) => currentTarget.contains(relatedTarget) || field.touch()}
      >
        {items}
      </RadioGroup>
    );
  },
  Button: ({ action, buttonProps, children }) => (
    <Button
      {...buttonProps}
      variant={action === "submit" ? "default" : "outline"}
      size={action === "submit" ? "default" : "sm"}
      className="justify-self-start aria-disabled:opacity-50"
    >
      {children}
    </Button>
  ),
  Summary: ({ summary }) => (
    <div className="rounded-md border border-destructive p-4 text-sm text-destructive" {...summary.summaryProps}>
      <p className="font-medium">{summary.title}</p>
      <ul className="list-disc ps-5">
        {summary.items.map(({ key, label, message, linkProps }) => (
          <li key={key}>
            {label ? (
              <a className="underline" {...linkProps}>
                {label}: {message}
              </a>
            ) : (
              message
            )}
          </li>
        ))}
      </ul>
    </div>
  ),
};

/** A whole form from a schema, made of this app's components. */
export function AutoForm<S extends AnySchema>(props: AutoFormProps<S>) {
  return (
    <PlainAutoForm {...props} parts={{ ...parts, ...props.parts }} className={cn("grid gap-6", props.className)} />
  );
}
