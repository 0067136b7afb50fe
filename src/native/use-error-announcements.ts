import { useEffect, useRef } from "react";
import type { AnySchema } from "../engine/types.js";
import type { EitherForm } from "../react/types.js";
import { useErrorSummary } from "../react/use-error-summary.js";
import { useValidatedFormState } from "../react/use-validated-form-state.js";
import { announce, withLabel } from "./screen-reader.js";

/**
 * Has the screen reader say how many errors each failed submit has, and the first of them. It also says an error about
 * the whole form whenever one appears.
 */
export function useErrorAnnouncements<S extends AnySchema>(form: EitherForm<S>): void {
  const { title, items } = useErrorSummary(form);
  const { submitCount, isSubmitting, formErrors } = useValidatedFormState(form, (state) => ({
    submitCount: state.submitCount,
    isSubmitting: state.isSubmitting,
    formErrors: state.formErrors,
  }));
  const heard = useRef({ submitCount, formErrors });
  useEffect(() => {
    if (isSubmitting) return;
    const before = heard.current;
    heard.current = { submitCount, formErrors };
    const [first] = items;
    const formError = formErrors.find((error) => !before.formErrors.includes(error));
    if (formError) announce(formError, true);
    else if (first && submitCount !== before.submitCount) {
      announce(`${title}\n${withLabel(first.label, first.message)}`, true);
    }
  }, [title, items, submitCount, isSubmitting, formErrors]);
}
