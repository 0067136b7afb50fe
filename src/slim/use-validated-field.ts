import { useField } from "../react/use-field.js";
import type { useValidatedField as typed } from "../react/use-validated-field.js";

/** One field of a form, or a lone input: its value, its errors in the user's language, and the props for its control. */
export const useValidatedField = useField as typeof typed;
