import type { ReactNode } from "react";
import type { AnySchema } from "../engine/types.js";
import type { Field } from "../form/tree/field.js";
import { pathOf } from "../form/tree/walk.js";
import { viewOf } from "../react/dom/form-view.js";
import { hooksOn } from "../react/dom/mounted-hook.js";
import { fieldOf } from "../react/refs.js";
import type { Form } from "../react/types.js";
import { useErrorSummary } from "../react/use-error-summary.js";
import { plainParts } from "./plain-parts.js";
import type { AutoOptions } from "./types.js";

/** The label of the group around a field, unless that is the form, or a list whose rows are named after it. */
function groupLabel({ parent }: Field): string | undefined {
  if (!parent?.parent || (parent.schema.item && !parent.schema.key)) return undefined;
  const { localizer } = parent.tree.store.locale;
  return hooksOn(parent)[0]?.label ?? localizer.label(pathOf(parent), parent.schema.meta?.title);
}

/** The errors of a failed attempt. Each is named with its group, since many groups may have a "Name". */
export function Errors({ form, parts }: { form: Form<AnySchema>; parts: AutoOptions["parts"] }): ReactNode {
  const { Summary = plainParts.Summary } = parts ?? {};
  const summary = useErrorSummary(form);
  if (!summary.items.length) return null;
  const { hooks } = viewOf(fieldOf(form, undefined, "AutoForm"));
  const fields = new Map(Array.from(hooks, ({ field }) => [pathOf(field), field]));
  const items = summary.items.map((item) => {
    const field = fields.get(item.path);
    const group = field && groupLabel(field);
    return group ? { ...item, label: `${group} › ${item.label}` } : item;
  });
  return <Summary summary={{ ...summary, items }} />;
}
