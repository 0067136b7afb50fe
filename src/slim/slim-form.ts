import type { FormView } from "../react/dom/form-view.js";
import { handleOf } from "../react/refs.js";
import type { FormProps } from "../react/types.js";

export function slimForm({ store: { root } }: FormView, formProps: FormProps): unknown {
  return Object.defineProperty({ formProps, field: handleOf(root).field }, "~field", { value: root });
}
