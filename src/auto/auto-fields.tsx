import { useEffect, useMemo, useState, type ReactNode } from "react";
import { deepEqual } from "../engine/deep-equal.js";
import { inspect } from "../engine/inspect.js";
import type { AnySchema } from "../engine/types.js";
import type { HookPath } from "../react/field-types.js";
import { fieldOf, handleOf } from "../react/refs.js";
import type { FieldRef } from "../react/types.js";
import { AutoField } from "./auto-field.js";
import { plainParts } from "./plain-parts.js";
import type { Settings } from "./settings.js";
import type { AutoOptions } from "./types.js";

declare const process: { env: { NODE_ENV?: string } };

export interface AutoFieldsProps<T, P extends string = string> extends AutoOptions {
  /** A form, a row, or `form.field(path)`. */
  readonly of: FieldRef<T>;
  /** The part of it to render. */
  readonly path?: HookPath<T, P> | undefined;
}

function warnOfUnknownPaths(schema: AnySchema, { order = [], hide = [], controls }: AutoOptions): void {
  for (const path of [...order, ...hide, ...Object.keys(controls?.paths ?? {})]) {
    try {
      if (path !== "*") inspect(schema, path);
    } catch (error) {
      console.warn(`Fieldproof: AutoFields was given a path that means no field. ${(error as Error).message}`);
    }
  }
}

/**
 * Renders the controls of a form, or of a part of one, from its schema.
 * @example
 * <form {...form.formProps}><AutoFields of={form} hide={["id"]} /><button>Save</button></form>
 */
export function AutoFields<T, P extends string>(props: AutoFieldsProps<T, P>): ReactNode {
  const { of, path, controls, parts, order, hide } = props;
  const field = fieldOf(of, path, "AutoFields");
  const given = { controls, parts, order, hide };
  // Options that are written inline are new on every render, which must not render every field.
  const [options, setOptions] = useState(given);
  if (!deepEqual(given, options)) setOptions(given);
  const settings = useMemo(() => {
    const own = Object.entries(options.parts ?? {}).filter(([, part]) => part);
    const made: Settings = {
      ...options,
      parts: { ...plainParts, ...Object.fromEntries(own) },
      render: (child, more) => <AutoField key={handleOf(child).key} field={child} settings={made} {...more} />,
    };
    return made;
  }, [options]);
  useEffect(() => {
    if (process.env.NODE_ENV !== "production") warnOfUnknownPaths(field.tree.root.schema, options);
  }, [field, options]);
  return settings.render(field);
}
