import type { AnySchema } from "../engine/types.js";
import { createFormContext as create, type FormContext as Context } from "../react/form-context.js";
import type { SlimForm } from "../react/types.js";

/** A provider and a hook that hand down the slim forms of one schema. */
export type FormContext<S extends AnySchema> = Context<S, SlimForm<S>>;

/** Makes a typed context, for parts of a form that are too deep to pass it to. Call it outside of any component. */
export const createFormContext = create as unknown as <S extends AnySchema>() => FormContext<S>;
