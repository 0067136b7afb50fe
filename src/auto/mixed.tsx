import type { ReactNode } from "react";
import { resolved, type Definition } from "../engine/definition.js";
import type { Holder } from "../engine/parts.js";
import { isPlain } from "../engine/values.js";
import { hold, holderOf } from "../form/features/generated.js";
import { isContainer, type Field } from "../form/tree/field.js";
import { shownInput } from "../form/tree/leaf.js";
import { isFilled } from "../form/tree/presence.js";
import { inputOf } from "../form/tree/structure.js";
import { formWord } from "../messages/form-words.js";
import type { Localizer } from "../messages/localizer.js";
import { useEarlyEffect } from "../react/early-effect.js";
import type { ViewProps } from "./settings.js";
import { useFacts } from "./shape.js";
import { TypeSelect } from "./type-select.js";
import { optionsOf } from "./union.js";

// Fields that may be text, a list or an object.

export const isMixed = ({ schema, grown }: Field): boolean =>
  schema.holders ? schema.holders().size > 1 : !!schema.anyOf && !!(schema.grow ?? grown);

/** With no `schema`, it stands for "no value". */
type Offer = readonly [holder: Holder, schema?: Definition | undefined, title?: string | undefined];

function offersOf({ schema }: Field): Offer[] {
  if (schema.holders) return [...schema.holders()].map(([holder, held]) => [holder, held.schema, held.title]);
  return (["leaf", "list", "object"] as const).flatMap((holder): Offer[] => {
    const options = optionsOf(schema).filter((option) => holderOf(option) === holder);
    const titles = options.map(({ meta }) => meta?.title);
    const title = titles.every(Boolean) ? titles.join(", ") : undefined;
    return options.length || holder === "leaf" ? [[holder, options[0], title]] : [];
  });
}

/** A structure that has no title is named by what it holds. */
function sketch({ shape, item, key, assemble }: Definition, localizer: Localizer): string {
  const value = (item && resolved(item).meta?.title) ?? formWord(localizer, "Form.value");
  if (key) return `${formWord(localizer, "Form.key")}: ${value}, …`;
  if (item ?? assemble) return `${value}, ${value}, …`;
  if (!shape) return value;
  const labels = [...shape].slice(0, 2).map(([name, own]) => own.meta?.title ?? localizer.label(name));
  return [...labels, "…"].join(", ");
}

const holderFor = (value: unknown): Holder =>
  Array.isArray(value) || value instanceof Set ? "list" : isPlain(value) ? "object" : "leaf";

/** The structure that the field's value needs, or the first on offer while it has none, if the field has another. */
function misheld(field: Field): [Holder?] {
  const { schema, standIn, holder: current } = field;
  const offered = offersOf(field).flatMap(([holder, own]) => (own ? holder : []));
  const value = isContainer(field) ? standIn?.[0] : shownInput(field);
  const isUnchosen = !!schema.holders && !current;
  if (value == null && !isUnchosen) return [];
  const { defaultValue } = schema;
  const given = value ?? (typeof defaultValue === "function" ? (defaultValue as () => unknown)() : defaultValue);
  const isOpen = isFilled(field) || field.assignedValue != null;
  const wanted = value == null && isOpen ? holderOf(schema) : given == null ? offered[0]! : holderFor(given);
  return offered.includes(wanted) && (isUnchosen || wanted !== holderOf(schema)) ? [wanted] : [];
}

/** What a field holds, to carry into another structure. */
const heldBy = (field: Field): unknown =>
  field.standIn ? field.standIn[0] : isFilled(field) ? inputOf(field) : field.assignedValue;

/** Chooses between text, a list and an object. The field then takes that structure. */
export function Mixed({ children, ...props }: ViewProps & { children: ReactNode }): ReactNode {
  const { field, localizer } = props;
  const [wanted] = useFacts(field, misheld);
  useEarlyEffect(() => {
    if (wanted) field.tree.store.transact(() => hold(field, wanted, heldBy(field)), { source: "control" });
  });

  const offers = offersOf(field);
  const none = formWord(localizer, field.schema.fallback ? "Form.none" : "Form.choose");
  const labels = offers.map(([, schema, title]) => title ?? (schema ? sketch(schema, localizer) : none));
  const chosen = offers.findIndex(([holder]) => holder === holderOf(field.schema));
  const choose = (index: number, write: (value: unknown) => void): void => {
    hold(field, offers[index]![0], undefined);
    const { assemble, shape } = field.schema;
    write(assemble ? [] : shape && {});
  };
  return (
    <>
      <TypeSelect {...props} labels={labels} chosen={chosen} onChoose={choose} />
      {children}
    </>
  );
}
