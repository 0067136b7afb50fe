import {
  both,
  converted,
  hinted,
  listed,
  LOCAL_DATE_TIME,
  mayBeMissing,
  noted,
  positioned,
  preprocessed,
  type Later,
  type Sketch,
  type Vendor,
} from "./sketch.js";
import {
  attempt,
  boundOf,
  choice,
  format,
  keysOf,
  matching,
  textFor,
  type Foreign,
  type Issue,
  type Meaning,
} from "./vendor.js";
import { coercion, converterOf, readUnion, unionOf, zodValidator } from "./zod-common.js";

// Zod 3, from 3.24, which is the first to be a Standard Schema. A schema describes itself in `_def`.

function hintOf(check: Foreign, origin: string | undefined): Meaning | undefined {
  const { kind, value, inclusive, precision, version = "" } = check;
  if (kind === "min" || kind === "max") return boundOf(kind, origin, value, inclusive !== false);
  if (kind === "length") return boundOf("min", origin, value, true, true);
  if (kind === "int") return ["Type", { expected: "integer" }];
  if (kind === "regex") return matching(check["regex"]);
  // With a fixed precision, only the person can write the text in the form that is asked for.
  if (precision != null) return undefined;
  return check["local"] ? LOCAL_DATE_TIME : format(kind + version);
}

/** Lists and sets keep their bounds apart from `checks`. */
function checksOf(def: Foreign): Foreign[] {
  const { minLength, minSize, maxLength, maxSize, exactLength, checks = [] } = def;
  const bounds = Object.entries<Foreign | null>({
    min: minLength ?? minSize,
    max: maxLength ?? maxSize,
    length: exactLength,
  });
  return [...(checks as Foreign[]), ...bounds.flatMap(([kind, own]) => (own ? { kind, value: own["value"] } : []))];
}

function effectOf({ schema, effect }: Foreign): Sketch {
  const inner = sketch(schema);
  if (effect.type === "refinement") return inner;
  const convert = converterOf(effect.transform);
  if (effect.type === "preprocess") return preprocessed(inner, convert);
  return inner.kind ? inner : converted(inner, convert);
}

const OTHER_KEYS: Readonly<Record<string, Sketch["otherKeys"]>> = { passthrough: "keep", strict: "reject" };

/** A numeric enum also maps each number back to its name. */
const enumValues = (members: Foreign): unknown[] =>
  Object.values(members).filter((value) => typeof members[value] !== "number");

function structureOf(def: Foreign): Sketch {
  const later =
    (child: Foreign): Later =>
    () =>
      sketch(child);
  const type = String(def["typeName"]).slice("Zod".length).toLowerCase();
  const { innerType, keyType, valueType } = def;
  switch (type) {
    case "optional":
      return mayBeMissing(sketch(innerType), { isOptional: true, getDefault: undefined });
    case "nullable":
      return mayBeMissing(sketch(innerType), { isNullable: true });
    case "default":
      return mayBeMissing(sketch(innerType), { isOptional: true, getDefault: def["defaultValue"] });
    case "catch":
      return { ...sketch(innerType), isOptional: true };
    case "readonly":
    case "branded":
      return sketch(innerType ?? def["type"]);
    case "effects":
      return effectOf(def);
    case "pipeline": {
      const input = sketch(def["in"]);
      const output = input.kind === "string" && def["out"]._def.typeName === "ZodString" ? sketch(def["out"]) : {};
      return { ...input, missingText: input.missingText ?? output.missingText };
    }
    case "lazy":
      return sketch(def["getter"]());
    case "object":
      return {
        kind: type,
        fields: new Map(Object.entries<Foreign>(def["shape"]()).map(([key, field]) => [key, later(field)])),
        otherKeys: def["catchall"]._def.typeName === "ZodNever" ? OTHER_KEYS[def["unknownKeys"]] : "keep",
      };
    case "array":
    case "set":
      return { kind: type, item: later(valueType ?? def["type"]) };
    case "tuple":
      return positioned(def["items"].map(later), def["rest"] && later(def["rest"]));
    case "record":
    case "map":
      return { kind: type, key: later(keyType), item: later(valueType) };
    case "union":
    case "discriminatedunion":
      return unionOf(def["options"].map(sketch));
    case "intersection":
      return both([sketch(def["left"]), sketch(def["right"])]);
    case "literal":
      return listed([def["value"]]);
    case "enum":
      return listed(def["values"]);
    case "nativeenum":
      return listed(enumValues(def["values"]));
    case "null":
    case "undefined":
      return listed([type === "null" ? null : undefined]);
  }
  return /^(string|number|bigint|boolean|date)$/.test(type) ? { kind: type, ...coercion(type, def) } : {};
}

/** What `required_error` or an error map says of an absent value. */
function requiredText({ errorMap }: Foreign, expected: string | undefined): string | undefined {
  const issue = { code: "invalid_type", expected, received: "undefined", path: [] };
  return textFor(attempt(() => errorMap?.(issue, { data: undefined, defaultError: "" }))?.result, issue) || undefined;
}

function sketch(schema: Foreign): Sketch {
  const def: Foreign = schema["_def"];
  const structure = { source: schema, ...structureOf(def) };
  const checks = checksOf(def);
  const nonEmpty =
    structure.kind === "string" ? checks.find(({ kind, value }) => kind === "min" && value === 1) : undefined;
  // A wrapper copies the error map of the schema inside it, whose `min(1, "…")` must still come first.
  const missingText = nonEmpty?.["message"] ?? structure.missingText ?? requiredText(def, structure.kind);
  const hints = checks.map((check) => hintOf(check, structure.kind));
  return noted({ ...hinted(structure, hints), missingText }, def["description"] && { description: def["description"] });
}

function stringMeaning(validation: string | Foreign): Meaning {
  if (typeof validation === "string") return format(validation) ?? ["Pattern"];
  const { startsWith, endsWith, includes } = validation;
  const id = "startsWith" in validation ? "StartsWith" : "endsWith" in validation ? "EndsWith" : "Contains";
  return [id, { value: startsWith ?? endsWith ?? includes }];
}

function meaningOf(issue: Foreign): Meaning {
  const { code, type, expected, inclusive, exact } = issue;
  switch (code) {
    case "invalid_type":
      return ["Type", { expected }];
    case "invalid_date":
      return ["Type", { expected: "date" }];
    case "not_finite":
      return ["Type", { expected: "number" }];
    case "too_small":
      return boundOf("min", type, issue["minimum"], inclusive, exact);
    case "too_big":
      return boundOf("max", type, issue["maximum"], inclusive, exact);
    case "not_multiple_of":
      return ["MultipleOf", { value: issue["multipleOf"] }];
    case "invalid_literal":
      return choice([expected]);
    case "invalid_enum_value":
    case "invalid_union_discriminator":
      return choice(issue["options"]);
    case "invalid_string":
      return stringMeaning(issue["validation"]);
  }
  return ["Check"];
}

// Zod 3 does not say whose a message is, and an error map cannot tell either. These are its defaults, by code.
const BOUND =
  /^(Array|String) must contain .* \w+\(s\)$|^(Number|BigInt|Date) must be (exactly|\w+ than) (or )?(equal to )?(-?\d[\d.e+-]*|\w{3} \w{3} .*)$/;
const DEFAULTS: Readonly<Record<string, RegExp>> = {
  invalid_type: /^Required$|^Expected .*, received \w+$/s,
  invalid_literal: /^Invalid literal value, expected /,
  invalid_enum_value: /^Invalid enum value\. Expected /,
  invalid_union_discriminator: /^Invalid discriminator value\. Expected /,
  invalid_date: /^Invalid date$/,
  invalid_intersection_types: /^Intersection results could not be merged$/,
  unrecognized_keys: /^Unrecognized key\(s\) in object: /,
  too_small: BOUND,
  too_big: BOUND,
  not_multiple_of: /^Number must be a multiple of \S+$/,
  not_finite: /^Number must be finite$/,
};

function isDefault({ code, message, validation }: Foreign): boolean {
  if (code !== "invalid_string") return (DEFAULTS[code] ?? /^Invalid input$/).test(message);
  if (typeof validation !== "string") return String(message).startsWith("Invalid input: must ");
  return message === (validation === "regex" ? "Invalid" : `Invalid ${validation}`);
}

function read(issue: Foreign): Issue[] {
  const keys = keysOf(issue);
  const { code, message } = issue;
  const said = { keys, countsEntries: true, ...(isDefault(issue) ? { defaultText: message } : { text: message }) };
  if (code === "unrecognized_keys")
    return (issue["keys"] as string[]).map((key) => ({ ...said, keys: [...keys, key], meaning: ["Null"] }));
  if (code !== "invalid_union") return [{ ...said, meaning: meaningOf(issue) }];
  const branches = (issue["unionErrors"] as Foreign[]).map(({ issues }) => below(issues, keys.length));
  return readUnion(said, branches, read);
}

/** The paths in a union's branch start at the root. This makes them start at the union, in inner unions too. */
const below = (issues: Foreign[], depth: number): Foreign[] =>
  issues.map((issue) => ({
    ...issue,
    path: issue["path"].slice(depth),
    unionErrors: issue["unionErrors"]?.map((error: Foreign) => ({ issues: below(error["issues"], depth) })),
  }));

export const zod3: Vendor = {
  sketch,
  read,
  validator: (schema) => zodValidator(schema, undefined, /encountered (promise|during synchronous parse)/),
};
