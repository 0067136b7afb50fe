import { urlTraits } from "../../constraints/url.js";
import { verbatim } from "../../constraints/verbatim.js";
import { constraint, type ConstraintDefinition } from "../../engine/constraint.js";
import { define, Definition, typed, type Shape } from "../../engine/definition.js";
import { jsonDetails } from "../../engine/json.js";
import { isRecord } from "../../engine/values.js";
import { wordingOf } from "../../messages/english-catalog.js";
import { NotNull } from "../../messages/english.js";
import { defineOneOf } from "../../schemas/choices.js";
import { defineObject } from "../../schemas/object.js";
import { lazy, nullable, optional } from "../../schemas/wrappers.js";
import { kindOf } from "../kinds.js";
import { dateTimeText } from "../rfc3339.js";
import { readingOf, takesText, type Blank } from "./reading.js";
import type { Later, Sketch } from "./sketch.js";
import type { Meaning } from "./vendor.js";

/** A foreign message is finished text, so its braces are no placeholders. */
export const asTemplate = (text: string): string => text.replace(/[{}]/g, "$&$&");

/** A skeleton's constraints only say what the library checks. */
const pass = (): boolean => true;

function hintOf([id, details = {}]: Meaning): ConstraintDefinition {
  const inputMode = id === "Email" ? "email" : id === "URL" ? "url" : undefined;
  return constraint(id, wordingOf(id), jsonDetails(details), {}, pass, {
    demanding: id === "AssertTrue" || (id === "Size" && Number(details["min"]) > 0),
    nonNegative: id === "Positive" || (id.endsWith("Min") && Number(details["value"]) >= 0),
    ...(inputMode && (inputMode === "url" ? urlTraits() : verbatim({ type: "text", inputMode }))),
    ...(id === "FileType" && { control: { accept: String(details["accept"]) } }),
  });
}

/** Whether the library is known to refuse `""` here, which makes the field a required one. */
function refusesBlank({ kind, hints = [], allowsBlank, takesBlank, wantsText }: Sketch): boolean {
  if (allowsBlank || takesBlank) return false;
  if (kind !== "string") return !wantsText;
  return hints.some(([id, details = {}]) => {
    if (id === "Size") return Number(details["min"]) > 0;
    if (id === "Pattern") return !new RegExp(details["regexp"] as string, details["flags"] as string).test("");
    return !id.startsWith("Not") || id === "NotEmpty";
  });
}

const later = (get: Later, blank: Blank): Definition => lazy(() => typed(skeletonOf(get(), blank))) as Definition;

function objectOf(sketch: Sketch, blank: Blank, constraints: ConstraintDefinition[], tag?: Shape): Definition {
  const fields = [...sketch.fields!].map(([name, get]) => [name, later(get, blank)] as const);
  return defineObject(new Map([...fields, ...(tag ?? [])]), constraints);
}

function variantOf({ tag, branches: sketches }: Sketch, blank: Blank): Definition {
  const shape = new Map([[tag!, defineOneOf([...sketches!.keys()] as string[], [])]]);
  const branches = new Map([...sketches!].map(([name, own]) => [name, objectOf(own, blank, [], shape)]));
  return define({ kind: "variant", tag: tag!, shape, branches, parse: defineObject(shape, []).parse }, []);
}

/** A value of which nothing is known is a list if a form asks for a row of it, and else an object of what it asks for. */
const growing =
  (blank: Blank): NonNullable<Definition["grow"]> =>
  (schema, segments, value) => {
    const given = skeletonOf({}, blank);
    // What a form asks for has a control, which most likely holds text.
    const asked = blank === "empty" ? new Definition(given, { empty: "" }) : given;
    const isList = Array.isArray(value) || (!isRecord(value) && typeof segments[0] === "number");
    const fields = [
      ...Object.keys(isRecord(value) ? value : {}).map((name) => [name, given] as const),
      ...segments.map((name) => [String(name), asked] as const),
    ];
    const { kind, shape, item, collection } = isList ? kindOf("array", asked) : defineObject(new Map(fields), []);
    const leaf = { codec: undefined, accepts: undefined, empty: undefined };
    return new Definition(schema, { kind, shape, item, collection }, leaf);
  };

function constraintsOf(sketch: Sketch, blank: Blank): ConstraintDefinition[] {
  const { hints = [], missingText, allowsBlank } = sketch;
  const constraints = hints.map(hintOf);
  const isText = blank !== "absent" && takesText(sketch);
  const demanding = isText && refusesBlank(sketch);
  if (missingText || demanding) {
    const traits = { presence: true, ...(isText && { demanding }) };
    constraints.push(
      constraint("NotNull", NotNull, {}, { message: missingText && asTemplate(missingText) }, pass, traits),
    );
  }
  if (allowsBlank) constraints.push(constraint("AllowBlank", undefined, {}, {}, pass, { allowsBlank }));
  return constraints;
}

function bodyOf(sketch: Sketch, blank: Blank): Definition {
  const { kind, options, item, key } = sketch;
  const constraints = constraintsOf(sketch, blank);
  if (sketch.branches) return variantOf(sketch, blank);
  if (sketch.fields) return objectOf(sketch, blank, constraints);
  if (options?.every((option) => typeof option === "boolean")) {
    return kindOf("boolean", ...constraints, ...(options.includes(false) ? [] : [hintOf(["AssertTrue"])]));
  }
  if (options) return defineOneOf(options as string[], constraints);
  if (kind === "dateTime") return define(dateTimeText(), constraints);
  if (kind === "localDateTime") return define(dateTimeText("omitted"), constraints);
  if (item) return kindOf(kind!, ...(key ? [later(key, blank)] : []), later(item, blank), ...constraints);
  return kind && kind !== "missing"
    ? kindOf(kind, ...constraints)
    : new Definition(kindOf("unknown", ...constraints), { grow: growing(blank) });
}

/** A default that is the same each time is a constant, and any other a function. */
function defaultOf({ getDefault }: Sketch): unknown {
  const value = getDefault?.();
  return value == null ? undefined : typeof value !== "object" && Object.is(value, getDefault!()) ? value : getDefault;
}

/** Our kinds in the form of a foreign schema. They judge nothing. */
export interface Skeleton extends Definition {
  readonly spellsMissing?: Sketch["spellsMissing"];
}

export function skeletonOf(sketch: Sketch, blank: Blank): Skeleton {
  const own = bodyOf(sketch, blank);
  // Text that may stay blank is not required.
  const presence = blank !== "absent" && takesText(sketch) && !refusesBlank(sketch) && { takesMissing: true };
  const parts = { ...readingOf(own, sketch, blank), ...presence, spellsMissing: sketch.spellsMissing };
  const body = typed<unknown, unknown, unknown>(new Definition(own, parts));
  const inner = sketch.isNullable ? nullable(body) : body;
  return (sketch.isOptional ? optional(inner, defaultOf(sketch)) : inner) as Definition;
}
