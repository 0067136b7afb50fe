import type { FieldPath, FieldPathValue, FieldValues } from "./paths.js";
import type { UseFormReturn } from "./types.js";
import type { ItemOf, UseFieldArrayReturn } from "./use-field-array.js";

// The names by which apps type the props that hand one method down.

/** The type of `form.clearErrors`. */
export type UseFormClearErrors<T extends object = FieldValues> = UseFormReturn<T>["clearErrors"];

/** The type of `form.getValues`. */
export type UseFormGetValues<T extends object = FieldValues> = UseFormReturn<T>["getValues"];

/** The type of `form.handleSubmit`. */
export type UseFormHandleSubmit<T extends object = FieldValues> = UseFormReturn<T>["handleSubmit"];

/** The type of `form.register`. */
export type UseFormRegister<T extends object = FieldValues> = UseFormReturn<T>["register"];

/** The type of `form.reset`. */
export type UseFormReset<T extends object = FieldValues> = UseFormReturn<T>["reset"];

/** The type of `form.setError`. */
export type UseFormSetError<T extends object = FieldValues> = UseFormReturn<T>["setError"];

/** The type of `form.setValue`. */
export type UseFormSetValue<T extends object = FieldValues> = UseFormReturn<T>["setValue"];

/** The type of `form.trigger`. */
export type UseFormTrigger<T extends object = FieldValues> = UseFormReturn<T>["trigger"];

/** The type of `form.watch`. */
export type UseFormWatch<T extends object = FieldValues> = UseFormReturn<T>["watch"];

/** One of a list's `fields`. */
export type FieldArrayWithId<
  T extends object = FieldValues,
  Name extends FieldPath<T> = FieldPath<T>,
  Key extends string = "id",
> = ItemOf<FieldPathValue<T, Name>> & Record<Key, string>;

/** The type of a list's `append`. */
export type UseFieldArrayAppend<
  T extends object = FieldValues,
  Name extends FieldPath<T> = FieldPath<T>,
> = UseFieldArrayReturn<T, Name>["append"];

/** The type of a list's `remove`. */
export type UseFieldArrayRemove = UseFieldArrayReturn["remove"];
