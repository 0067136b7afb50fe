import { useCallback, useState, type ReactNode } from "react";
import { UNREADABLE } from "../engine/codec.js";
import { deepEqual } from "../engine/deep-equal.js";
import { resolved, type Definition } from "../engine/definition.js";
import { chooseShape } from "../form/features/generated.js";
import type { Field } from "../form/tree/field.js";
import { isFilled } from "../form/tree/presence.js";
import { membersOf } from "../form/tree/structure.js";
import { writeValue } from "../form/tree/write.js";
import { formWord } from "../messages/form-words.js";
import type { Localizer } from "../messages/localizer.js";
import { useEarlyEffect } from "../react/early-effect.js";
import { Members } from "./object.js";
import type { ViewProps } from "./settings.js";
import { useFacts } from "./shape.js";
import { TypeSelect } from "./type-select.js";

/** A union's options, with those of the unions among them, and without `null`. */
export const optionsOf = (schema: Definition): Definition[] =>
  schema.anyOf?.map(resolved).flatMap(optionsOf) ?? (schema.options?.[0] === null ? [] : [schema]);

/** The one value that a property can have. */
const constantOf = (schema: Definition): unknown => (schema.options?.length === 1 ? schema.options[0] : undefined);

/** Each option's title, else its constant, else the labels of the keys that tell it from the others, else a number. */
function labelsOf(options: readonly Definition[], localizer: Localizer): string[] {
  const labels = options.map(({ meta, shape, positions }, index) => {
    const fields = positions ? [] : [...(shape ?? [])];
    const isOwn = ([key]: [string, Definition]): boolean =>
      options.every((own, at) => at === index || !own.shape?.has(key));
    const constant = fields.map(([, own]) => constantOf(own)).find((own) => typeof own === "string");
    const keys = fields.filter(isOwn).slice(0, 2);
    return meta?.title ?? constant ?? keys.map(([key, own]) => own.meta?.title ?? localizer.label(key)).join(", ");
  });
  return labels.map((label, index) =>
    label && labels.indexOf(label) === labels.lastIndexOf(label)
      ? label
      : formWord(localizer, "Form.option", { number: index + 1 }),
  );
}

/** The objects among which the user chooses, if a field holds the keys of several that differ in them. */
export function layoutsOf({ activeSchema: schema }: Field): readonly Definition[] | undefined {
  const options = schema!.anyOf ? optionsOf(schema!) : (schema!.layouts?.() ?? []);
  const layouts = options
    .filter(({ shape, assemble }) => shape && !assemble === !schema!.assemble)
    .flatMap((option) => {
      const { branches, tag } = option;
      if (!branches) return option;
      // A branch's tag lists the names of all.
      const narrow = (branch: Definition, name: unknown): object =>
        new Map(branch.shape).set(tag!, { ...branch.shape!.get(tag!)!, options: [name] } as Definition);
      return [...branches].map(([name, branch]) => ({ ...branch, shape: narrow(branch, name) }) as Definition);
    });
  const isPartial = ({ shape }: Definition): boolean => shape!.size < schema!.shape!.size;
  return layouts.length > 1 && layouts.some(isPartial) ? layouts : undefined;
}

function suits(member: Field, { shape }: Definition): boolean {
  const declared = shape!.get(member.name);
  const options = declared && resolved(declared).options;
  return !!declared && (!options || member.input === UNREADABLE || options.includes(member.input));
}

/** Shows the properties of one object at a time, and any other that holds something, since that may be sent. */
export function ObjectUnion({ layouts, ...props }: ViewProps & { layouts: readonly Definition[] }): ReactNode {
  const { field, localizer } = props;
  const [picked, setPicked] = useState(0);
  const count = layouts.length;
  const [chosen, ...strays] = useFacts(
    field,
    useCallback(
      (own: Field) => {
        const all = layoutsOf(own) ?? [];
        const filled = membersOf(own).filter(isFilled);
        const misfits = all.map((layout) => filled.filter((member) => !suits(member, layout)));
        const fewest = Math.min(...misfits.map(({ length }) => length));
        const index =
          misfits[picked]?.length === fewest ? picked : misfits.findIndex(({ length }) => length === fewest);
        return [Math.max(index, 0), ...(misfits[index] ?? [])] as [number, ...Field[]];
      },
      [picked],
    ),
  );
  // It stays when the user empties the fields that it was told by.
  if (chosen !== picked) setPicked(chosen);
  const layout = layouts[Math.min(chosen, count - 1)]!;
  useEarlyEffect(() => {
    const keys = (shape: Definition["shape"]): unknown => shape && [...shape.keys()];
    if (deepEqual(keys(field.chosenShape), keys(layout.shape))) return;
    field.tree.store.transact(() => chooseShape(field, layout.shape!), { source: "control", mayDefer: true });
  });
  const choose = (index: number): void => {
    for (const member of membersOf(field)) if (!suits(member, layouts[index]!)) writeValue(member, undefined);
    setPicked(index);
  };
  return (
    <>
      <TypeSelect {...props} labels={labelsOf(layouts, localizer)} chosen={chosen} onChoose={choose} />
      <Members {...props} layout={layout} strays={strays} />
    </>
  );
}
