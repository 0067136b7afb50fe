import { UNREADABLE } from "../engine/codec.js";
import { resolved, type Definition, type Parts } from "../engine/definition.js";
import type { Run } from "../engine/run.js";
import { keyText } from "../engine/step.js";
import { getProperty, isRecord, setProperty, type PlainObject } from "../engine/values.js";
import type { Segment } from "../violation/path.js";

// A whole schema is judged in one piece. Its skeleton, made of our own kinds, only tells a form how to hold its text.

/** What a form needs of a skeleton. */
export function partsOf(skeleton: Definition): Omit<Parts, "parse"> {
  const { shape, tag, branches, item, key, collection, codec, accepts, control, empty, options } = skeleton;
  const { kind, identify, isSecret, trims, blankIsMissing, grow, meta } = skeleton;
  const { positions, assemble, unknownKeys, keptKeys, layouts } = skeleton;
  const structure = { shape, tag, branches, item, key, collection, grow, positions, assemble, unknownKeys, keptKeys };
  const reading = { codec, accepts, control, empty, options, identify, isSecret, trims, blankIsMissing };
  const given = Object.entries({ ...structure, ...reading, meta, layouts }).filter(([, part]) => part !== undefined);
  return { ...Object.fromEntries(given), kind, isWhole: true };
}

/** A place, from the whole schema's root, whose text could not be read. */
export interface Unreadable {
  readonly at: Segment[];
  readonly skeleton: Definition;
}

/**
 * The input as foreign code may see it: unreadable text is absent, and so is listed in `unreadable`, and an absent
 * field that can only be `null` is that. `standIn` may give another value for either.
 * Only the containers that change are copied.
 */
export function prepare(
  root: Definition,
  input: unknown,
  run: Run,
  unreadable: Unreadable[],
  standIn?: (skeleton: Definition, value: unknown) => unknown,
): unknown {
  const { depth: start } = run;
  const below = (segment: Segment, schema: Definition, value: unknown): unknown => {
    run.keys[run.depth++] = segment;
    const prepared = visit(resolved(schema), value);
    run.depth--;
    return prepared;
  };
  const visit = (skeleton: Definition, value: unknown): unknown => {
    if (value === UNREADABLE) {
      unreadable.push({ at: run.keys.slice(start, run.depth), skeleton });
      return standIn?.(skeleton, value);
    }
    if (value == null)
      return standIn?.(skeleton, value) ?? (skeleton.isNullable && !skeleton.isOptional ? null : value);
    const { shape, item, key, collection } = skeleton.branches?.get(getProperty(value, skeleton.tag!)) ?? skeleton;
    if (skeleton.positions && Array.isArray(value) && run.admits(value.length)) {
      const { positions } = skeleton;
      const items = value.map((own: unknown, index) => (positions[index] ? below(index, positions[index], own) : own));
      return items.every((own, index) => Object.is(own, value[index])) ? value : items;
    }
    if (shape && isRecord(value) && run.admits(shape.size)) {
      let copy: PlainObject | undefined;
      for (const [name, field] of shape) {
        const own = getProperty(value, name);
        const prepared = below(name, field, own);
        if (Object.is(prepared, own)) continue;
        if (prepared === undefined) delete (copy ??= { ...value })[name];
        else setProperty((copy ??= { ...value }), name, prepared);
      }
      return copy ?? value;
    }
    const entries = collection?.entries(value);
    if (!entries || !run.admits(entries.length)) return value;
    const prepared = entries.map(([ownKey, own], index) => {
      const name = key && keyText(ownKey);
      return name === undefined
        ? ([ownKey, below(index, item!, own)] as const)
        : ([below({ keyOf: name }, key!, ownKey), below({ key: name }, item!, own)] as const);
    });
    const isSame = prepared.every((entry, index) => entry.every((part, at) => Object.is(part, entries[index]![at])));
    return isSame ? value : collection!.build(prepared);
  };
  return visit(root, input);
}

/** Reports unreadable text as its kind does. */
export function reportUnreadable({ at, skeleton }: Unreadable, run: Run): void {
  const { depth } = run;
  for (const segment of at) run.keys[run.depth++] = segment;
  skeleton.parse(UNREADABLE, run);
  run.depth = depth;
}
