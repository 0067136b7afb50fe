import type { Definition } from "../engine/definition.js";
import { getProperty } from "../engine/values.js";
import type { Field } from "../form/tree/field.js";
import { closest } from "../form/tree/walk.js";
import type { Localizer } from "../messages/localizer.js";
import { optionSchema, optionText } from "./dom/content.js";

/** False under a `when` that does not hold, and in another branch. A row joins its list when it is written to. */
export const isActive = (field: Field): boolean =>
  !closest(field, (own) => !own.applies && own.index < 0 && !(own.keyField ?? own.entry));

/** The schemas that may name an option: those that list it, and for a tag, its branch. */
function namersOf(field: Field, value: unknown): Definition[] {
  const schema = optionSchema(field);
  return [field.schema, schema, ...(schema.anyOf?.filter(({ options }) => options?.includes(value)) ?? [])];
}

function titleOf(field: Field, value: unknown, text: string): string | undefined {
  const namers = namersOf(field, value);
  const listed = namers.map(({ meta }) => getProperty(meta?.optionLabels ?? {}, text)).find(Boolean) as
    string | undefined;
  const { tag, branches, meta } = field.parent?.schema ?? field.schema;
  const own = tag === field.name ? branches!.get(value) : namers.slice(2).find(({ options }) => options!.length < 2);
  // A branch has all the markers of its variant.
  return listed ?? (own?.meta?.title === meta?.title ? undefined : own?.meta?.title);
}

/** The values that a field, or each item of a list, can take, with their labels. */
export function optionsOf(field: Field, name: string, localizer: Localizer): object[] | undefined {
  const { options, empty } = optionSchema(field);
  if (empty === false) return undefined;
  return options?.flatMap((value) => {
    const text = optionText(field, value);
    const label = localizer.label(name ? `${name}.${text}` : text, titleOf(field, value, text) ?? text);
    return value === null ? [] : { value, label };
  });
}
