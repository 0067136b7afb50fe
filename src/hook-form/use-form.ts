import {
  createContext,
  createElement,
  useContext,
  useEffect,
  useInsertionEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type ReactElement,
  type ReactNode,
} from "react";
import { deepEqual } from "../engine/deep-equal.js";
import { useValidatedForm, type FieldRef, type ShowErrors } from "../react/index.js";
import { misuse } from "../violation/misuse.js";
import { createMethods, eachValue, reset } from "./methods.js";
import type { FieldPath, FieldPathValue, FieldValues } from "./paths.js";
import { useReads, type Reads } from "./reads.js";
import { schemaOf, standardSchemaResolver } from "./resolver.js";
import { FieldRules } from "./rules.js";
import { sharedOf, type Shared } from "./shared.js";
import { deliver, report } from "./submit.js";
import type { Control, DefaultValues, FormState, UseFormProps, UseFormReturn, ValuesAt } from "./types.js";

// React 18 warns of layout effects on a server.
const useEarlyEffect = typeof document === "undefined" ? useEffect : useLayoutEffect;

const SHOW_ERRORS: Record<NonNullable<UseFormProps["mode"]>, ShowErrors> = {
  onSubmit: "submit",
  onBlur: "blur",
  onTouched: "blur",
  onChange: "change",
  all: "change",
};

const FormContext = /* @__PURE__ */ createContext<Shared | undefined>(undefined);

/** The form of a `control` prop, or else of the nearest provider. */
export function useShared(control: unknown, where: string): Shared {
  const provided = useContext(FormContext);
  return (!control && provided) || sharedOf(control, where);
}

function useMethods(shared: Shared): unknown {
  const reads = useReads(shared);
  const endRender = (): void => void (reads.isRendering = false);
  reads.isRendering = true;
  useInsertionEffect(endRender);
  // A render that React drops runs no effect.
  void Promise.resolve().then(endRender);
  return useMemo(() => createMethods(reads), [reads]);
}

/** Follows the `values` option, and loads async `defaultValues`. */
function useOutsideValues(shared: Shared, { values, defaultValues, resetOptions }: UseFormProps): void {
  const last = useRef(values);
  useEarlyEffect(() => {
    if (!values || deepEqual(values, last.current)) return;
    reset(shared, (last.current = values), resetOptions);
  });
  const load = useRef(typeof defaultValues === "function" ? (defaultValues as () => Promise<unknown>) : undefined);
  useEffect(() => {
    const get = load.current;
    load.current = undefined;
    if (!get) return;
    void Promise.resolve(get())
      .then((loaded) => reset(shared, loaded, { keepDirtyValues: true }))
      .finally(() => shared.update({ isLoading: false }));
  }, [shared]);
}

/**
 * A Fieldproof form with the interface of React Hook Form's `useForm`.
 * @example
 * const form = useForm({ resolver: zodResolver(profile), defaultValues: { name: "" } });
 */
export function useForm<T extends object = FieldValues, Context = unknown, Output = T>(
  // With no schema, the values give the type.
  props: Omit<UseFormProps<T>, "resolver" | "defaultValues" | "values"> & {
    resolver?: undefined;
    defaultValues?: T | (() => Promise<T>);
    values?: T;
  },
): UseFormReturn<T, Context, Output>;
export function useForm<T extends object = FieldValues, Context = unknown, Output = T>(
  props?: UseFormProps<T, Context, Output>,
): UseFormReturn<T, Context, Output>;
export function useForm(props: UseFormProps & { shouldUnregister?: boolean } = {}): unknown {
  const { resolver, values, defaultValues, mode = "onSubmit" } = props;
  const disabled = "disabled" in props ? !!props.disabled : undefined;
  if (props.shouldUnregister) {
    throw misuse(
      "should-unregister",
      process.env.NODE_ENV !== "production" &&
        "useForm(): shouldUnregister is not supported. Let the schema say which fields apply, as a discriminated union does.",
    );
  }
  const isLoading = typeof defaultValues === "function";
  const [rules] = useState(() => new FieldRules());
  const form = useValidatedForm(schemaOf(resolver ?? standardSchemaResolver(rules)), {
    defaultValues: () => values ?? (isLoading ? undefined : defaultValues),
    showErrors: SHOW_ERRORS[mode],
    onSubmit: (output): unknown => deliver(shared, output),
    onError: (error): void => report(shared, error),
  });
  const shared = sharedOf(form, "useForm()");
  if (!shared.handlesSubmit) Object.assign(shared, { handlesSubmit: true, isLoading, isDisabled: disabled });
  shared.rules = resolver ? undefined : rules;
  useEffect(() => rules.catchUp());
  useEarlyEffect(() => shared.update({ isDisabled: disabled }), [shared, disabled]);
  useOutsideValues(shared, props);
  return useMethods(shared);
}

/** What `useForm` gave, spread, or a form of `useValidatedForm` as `of`. */
export type FormProviderProps = (
  { readonly control: object } | { readonly of: object } | { readonly formProps: object }
) & { children?: ReactNode };

/** Hands a form to the fields below it: `<FormProvider {...form}>`. */
export function FormProvider({ children, ...form }: FormProviderProps): ReactElement {
  const value = sharedOf("control" in form ? form.control : "of" in form ? form.of : form, "<Form>");
  return createElement(FormContext.Provider, { value }, children);
}

/** The nearest provider's form. Only what this component reads of it renders it again. */
export function useFormContext<T extends object = FieldValues, Context = unknown, Output = T>(): UseFormReturn<
  T,
  Context,
  Output
> {
  return useMethods(useShared(undefined, "useFormContext()")) as UseFormReturn<T, Context, Output>;
}

/** Names the form of a hook. Without it, the nearest provider's is meant. */
export interface ControlOption<T extends object> {
  control?: Control<T> | FieldRef<T> | undefined;
}

const useReadsOf = (options: { control?: unknown } | undefined, where: string): Reads =>
  useReads(useShared(options?.control, where));

/** The form's state, for a component that should render apart from the form. */
export function useFormState<T extends object = FieldValues>(
  options?: ControlOption<T> & { name?: string | readonly string[] },
): FormState<T> {
  return useReadsOf(options, "useFormState()").formState as FormState<T>;
}

/** The value of a field, of several or of all, for a component that should render apart from the form. */
export function useWatch<T extends object = FieldValues>(
  options?: ControlOption<T> & { name?: undefined },
): DefaultValues<T>;
export function useWatch<
  T extends object = FieldValues,
  const Names extends readonly FieldPath<T>[] = readonly FieldPath<T>[],
>(options: ControlOption<T> & { name: Names }): ValuesAt<T, Names>;
export function useWatch<T extends object = FieldValues, Name extends FieldPath<T> = FieldPath<T>>(
  options: ControlOption<T> & { name: Name; defaultValue?: FieldPathValue<T, Name> },
): FieldPathValue<T, Name>;
export function useWatch(options?: {
  control?: unknown;
  name?: string | readonly string[] | undefined;
  defaultValue?: unknown;
}): unknown {
  const reads = useReadsOf(options, "useWatch()");
  const names = options?.name;
  const { shared } = reads;
  // A list of values keeps its identity, since effects depend on it.
  const value =
    typeof names === "object"
      ? reads.read(JSON.stringify(names), () => eachValue(names, (name) => shared.valueAt(name)))
      : reads.value(names);
  return value === undefined ? options?.defaultValue : value;
}
