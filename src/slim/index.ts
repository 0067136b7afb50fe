"use client";

export type { AutosaveStatus } from "../form/features/autosave.js";
export type { DraftStatus, DraftStorage } from "../form/features/draft-keeper.js";
export type { ChangeSource } from "../form/features/field-change.js";
export type { RestoreResult, ShowErrors } from "../form/types.js";
export type { Draft } from "../input/draft-format.js";
export { Field, FieldArray, FormState } from "../react/components.js";
export type { FieldOptions, InputProps, LoneFieldOptions, OptionProps, ValidatedField } from "../react/field-types.js";
export type { EntryRow, RowButtonProps } from "../react/list-types.js";
export { ValidationProvider, type ValidationProviderProps } from "../react/provider.js";
export type {
  FieldGroup,
  FieldRef,
  FormProps,
  PartialInput,
  PartialValue,
  Row,
  SlimForm as Form,
} from "../react/types.js";
export { useAutosave, type AutosaveOptions, type AutosaveState, type SaveDetails } from "../react/use-autosave.js";
export { useDraft, type DraftOptions, type DraftState } from "../react/use-draft.js";
export { useErrorSummary, type ErrorSummary, type SummaryItem } from "../react/use-error-summary.js";
export { useFieldArray } from "../react/use-field-array.js";
export { useFieldChange, type FieldChange } from "../react/use-field-change.js";
export { useFieldValue } from "../react/use-field-value.js";
export { useUndo, type Undo, type UndoOptions } from "../react/use-undo.js";
export { useUnsavedChanges } from "../react/use-unsaved-changes.js";
export { useValidatedFormState } from "../react/use-validated-form-state.js";
export * from "../react/form-functions.js";
export { createFormContext, type FormContext } from "./form-context.js";
export { useActionForm, type ActionFormOptions } from "./use-action-form.js";
export { useValidatedField } from "./use-validated-field.js";
export { useValidatedForm, type FormOptions } from "./use-validated-form.js";
