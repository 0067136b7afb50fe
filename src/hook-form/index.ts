"use client";

export {
  Controller,
  useController,
  type ControllerProps,
  type ControllerRenderProps,
  type UseControllerProps,
  type UseControllerReturn,
} from "./controller.js";
export type * from "./member-types.js";
export type { FieldPath, FieldPath as Path, FieldPathValue, FieldValues } from "./paths.js";
export {
  standardSchemaResolver,
  standardSchemaResolver as valibotResolver,
  standardSchemaResolver as yupResolver,
  standardSchemaResolver as zodResolver,
  type Resolver,
} from "./resolver.js";
export type {
  Control,
  ControllerFieldState,
  DefaultValues,
  FieldError,
  FieldErrors,
  FormState,
  RegisterOptions,
  SubmitErrorHandler,
  SubmitHandler,
  UseFormProps,
  UseFormRegisterReturn,
  UseFormReturn,
} from "./types.js";
export { useFieldArray, type UseFieldArrayReturn } from "./use-field-array.js";
export { FormProvider, useForm, useFormContext, useFormState, useWatch } from "./use-form.js";
