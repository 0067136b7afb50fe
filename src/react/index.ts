"use client";

export type { RestoreResult, ShowErrors } from "../form/types.js";
export type { Draft } from "../input/draft-format.js";
export { Field, FieldArray, FormState } from "./components.js";
export type { FieldOptions, InputProps, LoneFieldOptions, OptionProps, ValidatedField } from "./field-types.js";
export { createFormContext, type FormContext } from "./form-context.js";
export { ValidationProvider, type ValidationProviderProps } from "./provider.js";
export type { FieldRef, Form, FormOptions, FormProps, PartialInput, PartialValue, Row } from "./types.js";
export { useErrorSummary, type ErrorSummary, type SummaryItem } from "./use-error-summary.js";
export { useFieldArray } from "./use-field-array.js";
export { useFieldValue } from "./use-field-value.js";
export { useValidatedField } from "./use-validated-field.js";
export { useValidatedFormState } from "./use-validated-form-state.js";
export { useValidatedForm } from "./use-validated-form.js";
