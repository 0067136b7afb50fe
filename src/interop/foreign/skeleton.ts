import type { ConstraintDefinition } from "../../engine/constraint.js";
import { define, Definition, typed, type Shape } from "../../engine/definition.js";
import { isRecord } from "../../engine/values.js";
import { defineOneOf } from "../../schemas/choices.js";
import { described } from "../../schemas/meta.js";
import { defineObject } from "../../schemas/object.js";
import { defineTuple } from "../../schemas/tuple.js";
import { unknownKeys } from "../../schemas/unknown-keys.js";
import { lazy, nullable, optional } from "../../schemas/wrappers.js";
import { kindOf } from "../kinds.js";
import { dateTimeText } from "../rfc3339.js";
import { constraintsOf, hintOf, refusesBlank } from "./hints.js";
import { readingOf, takesText, type Blank } from "./reading.js";
import type { Later, Sketch } from "./sketch.js";

/** Our kinds in the form of a foreign schema. They judge nothing. */
export interface Skeleton extends Definition {
  readonly spellsMissing?: Sketch["spellsMissing"];
}

/** What the parts of one skeleton share. */
export interface Building {
  readonly blank: Blank;
  /** The fields or branches of each foreign schema, so that a recursive one has a finite skeleton. */
  readonly made: WeakMap<object, object>;
}

function once<T extends object>({ source }: Sketch, { made }: Building, make: () => T): T {
  if (!source) return make();
  if (!made.has(source)) made.set(source, make());
  return made.get(source) as T;
}

const later = (get: Later, building: Building): Definition =>
  lazy(() => typed(skeletonOf(get(), building))) as Definition;

/** An undeclared field that a form asks for. It has a control, which most likely holds text. */
function askedFor(building: Building): Definition {
  const own = skeletonOf({}, building);
  return building.blank === "empty" ? new Definition(own, { empty: "" }) : own;
}

/** A value of which nothing is known is a list if a form asks for a row of it, and else an object of what it asks for. */
const growingUnknown =
  (building: Building): NonNullable<Definition["grow"]> =>
  (schema, segments, value) => {
    const [given, asked] = [skeletonOf({}, building), askedFor(building)];
    const isList = Array.isArray(value) || (!isRecord(value) && typeof segments[0] === "number");
    const fields = [
      ...Object.keys(isRecord(value) ? value : {}).map((name) => [name, given] as const),
      ...segments.map((name) => [String(name), asked] as const),
    ];
    const { kind, shape, item, collection } = isList ? kindOf("array", asked) : defineObject(new Map(fields), []);
    const leaf = { codec: undefined, accepts: undefined, empty: undefined };
    return new Definition(schema, { kind, shape, item, collection }, leaf);
  };

/** An object that keeps other keys may have controls for them. */
const growingObject =
  (building: Building): NonNullable<Definition["grow"]> =>
  (schema, segments) => {
    const names = segments.map(String).filter((name) => !schema.shape!.has(name));
    if (!names.length) return schema;
    const asked = askedFor(building);
    const shape = new Map([...schema.shape!, ...names.map((name) => [name, asked] as const)]);
    return new Definition(schema, { shape, keptKeys: defineObject(shape, [unknownKeys("keep")]).keptKeys });
  };

const shapeOf = (sketch: Sketch, building: Building): Shape =>
  once(sketch, building, () => new Map([...sketch.fields!].map(([name, get]) => [name, later(get, building)])));

function objectOf(
  { otherKeys }: Sketch,
  shape: Shape,
  building: Building,
  constraints: ConstraintDefinition[],
): Definition {
  // To give its own verdict on other keys, the library must see those that it refuses too.
  const isGivenOthers = otherKeys === "keep" || (otherKeys && building.blank !== "absent");
  const object = defineObject(shape, isGivenOthers ? [...constraints, unknownKeys("keep")] : constraints);
  return otherKeys ? new Definition(object, { unknownKeys: otherKeys }) : object;
}

function variantOf(sketch: Sketch, building: Building): Definition {
  const { tag, branches: sketches } = sketch;
  const shape = new Map([[tag!, defineOneOf([...sketches!.keys()] as string[], [])]]);
  const branchOf = (own: Sketch): Definition =>
    objectOf(own, new Map([...shapeOf(own, building), ...shape]), building, []);
  const branches = once(sketch, building, () => new Map([...sketches!].map(([name, own]) => [name, branchOf(own)])));
  return define({ kind: "variant", tag: tag!, shape, branches, parse: defineObject(shape, []).parse }, []);
}

/** Its value has a place for each required position, so that the library blames that one and not the length. */
function tupleOf(positions: readonly Later[], building: Building, constraints: ConstraintDefinition[]): Definition {
  const tuple = defineTuple(
    positions.map((get) => later(get, building)),
    constraints,
  );
  const least = positions.findLastIndex((get) => !get().isOptional) + 1;
  const assemble: Definition["assemble"] = (members) => {
    const items = tuple.assemble!(members);
    return Array.from({ length: Math.max(items.length, least) }, (_, index) => items[index]);
  };
  return new Definition(tuple, { assemble });
}

function bodyOf(sketch: Sketch, building: Building): Definition {
  const { kind, options, item, key, positions } = sketch;
  const constraints = constraintsOf(sketch, building.blank);
  if (sketch.branches) return variantOf(sketch, building);
  if (sketch.fields) {
    const object = objectOf(sketch, shapeOf(sketch, building), building, constraints);
    let made: Definition[] | undefined;
    const layouts = (): Definition[] => (made ??= sketch.layouts!.map((own) => skeletonOf(own, building)));
    const shown = sketch.layouts ? new Definition(object, { layouts }) : object;
    return sketch.otherKeys === "keep" ? new Definition(shown, { grow: growingObject(building) }) : shown;
  }
  if (options?.every((option) => typeof option === "boolean")) {
    return kindOf("boolean", ...constraints, ...(options.includes(false) ? [] : [hintOf(["AssertTrue"])]));
  }
  if (options) return defineOneOf(options as string[], constraints);
  if (kind === "dateTime") return define(dateTimeText(), constraints);
  if (kind === "localDateTime") return define(dateTimeText("omitted"), constraints);
  // Where all positions are of one kind it stays a list, which `useFieldArray` can render.
  if (new Set(positions?.map((get) => get().kind)).size > 1) return tupleOf(positions!, building, constraints);
  if (item) return kindOf(kind!, ...(key ? [later(key, building)] : []), later(item, building), ...constraints);
  return kind && kind !== "missing"
    ? kindOf(kind, ...constraints)
    : new Definition(kindOf("unknown", ...constraints), { grow: growingUnknown(building) });
}

/** A default that is the same each time is a constant, and any other a function. */
function defaultOf({ getDefault }: Sketch): unknown {
  const value = getDefault?.();
  return value == null ? undefined : typeof value !== "object" && Object.is(value, getDefault!()) ? value : getDefault;
}

export function skeletonOf(sketch: Sketch, building: Building): Skeleton {
  const { blank } = building;
  const own = bodyOf(sketch, building);
  // Text that may stay blank is not required.
  const presence = blank !== "absent" && takesText(sketch) && !refusesBlank(sketch) && { takesMissing: true };
  const { spellsMissing, meta } = sketch;
  const bare = new Definition(own, { ...readingOf(own, sketch, blank), ...presence, spellsMissing });
  const body = typed<unknown, unknown, unknown>(meta ? Object.assign(bare, described(bare, meta)) : bare);
  const inner = sketch.isNullable ? nullable(body) : body;
  return (sketch.isOptional ? optional(inner, defaultOf(sketch)) : inner) as Definition;
}
