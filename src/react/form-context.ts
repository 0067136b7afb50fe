import { createContext, createElement, useContext, type ReactElement, type ReactNode } from "react";
import type { AnySchema } from "../engine/types.js";
import { misuse } from "../violation/misuse.js";
import type { Form } from "./types.js";

/** A provider and a hook that hand down the forms of one schema. */
export interface FormContext<S extends AnySchema, F = Form<S>> {
  readonly FormProvider: (props: { form: F; children?: ReactNode }) => ReactElement;
  /** The nearest provider's form. An edit does not render the component that calls this. */
  readonly useFormContext: () => F;
}

/**
 * Makes a typed context, for parts of a form that are too deep to pass it to. Call it outside of any component.
 * @example
 * const { FormProvider, useFormContext } = createFormContext<typeof order>();
 */
export function createFormContext<S extends AnySchema>(): FormContext<S> {
  const Context = createContext<Form<S> | undefined>(undefined);
  return {
    FormProvider: ({ form, children }) => createElement(Context.Provider, { value: form }, children),
    useFormContext() {
      const form = useContext(Context);
      if (form) return form;
      throw misuse(
        "no-provider",
        process.env.NODE_ENV !== "production" &&
          "useFormContext() needs a <FormProvider form={form}> of the same createFormContext() above it.",
        Error,
      );
    },
  };
}
