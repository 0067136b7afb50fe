import { useEffect, useMemo, useRef, useState, version } from "react";
import { followReply, startFromReply } from "../form/features/reply.js";
import type { StoreOptions } from "../form/types.js";
import type { Reply } from "../input/form-data.js";
import { wordById } from "../messages/word-by-id.js";
import { prepareAction } from "./action.js";
import type { FormView } from "./dom/form-view.js";
import { useEarlyEffect } from "./early-effect.js";
import { createFormProps } from "./form-props.js";
import type { FormAction, FormProps } from "./types.js";
import { useFormView } from "./use-form-view.js";

function propsFor(view: FormView, given: FormAction | undefined): FormProps {
  // React 18 warns of a function there.
  const action = typeof given === "function" && version.startsWith("18.") ? undefined : given;
  const { method, ...props } = createFormProps(view);
  // For a function, React sets the method.
  return { ...props, ...(action && { action }), ...(typeof action !== "function" && { method }) } as FormProps;
}

/** A form that can also send to an action, and take its reply. `build` makes it anew when the action changes. */
export function useFormWithAction<F>(
  schema: unknown,
  given: unknown,
  build: (view: FormView, formProps: FormProps) => F,
): F {
  const options = (given ?? {}) as StoreOptions & { action?: FormAction; reply?: Reply };
  const { action, reply } = options;
  const [onShown, setOnShown] = useState<() => void>();
  const applied = useRef(reply);
  const view = useFormView(schema, options, (own) => {
    own.store.inEnglish = wordById;
    own.beforeSubmit = (submitter) => prepareAction(own, setOnShown, submitter);
    if (reply) startFromReply(own.store, reply);
  });
  const form = useMemo(() => build(view, propsFor(view, action)), [build, view, action]);
  useEarlyEffect(() => {
    view.form = form;
    if (applied.current !== reply) followReply(view.store, (applied.current = reply));
  });
  useEffect(() => onShown?.(), [onShown]);
  return form;
}
