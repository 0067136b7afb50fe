export { example } from "./example.js";
export { fillForm, type FillValues } from "./fill-form.js";
export { toBeValid, toHaveViolation, type FieldproofMatchers } from "./matchers.js";
