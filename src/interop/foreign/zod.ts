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
  bound,
  boundOf,
  choice,
  format,
  keysOf,
  matching,
  textFor,
  within,
  type Foreign,
  type Issue,
  type Meaning,
  type Validate,
} from "./vendor.js";
import { coercion, converterOf, readUnion, unionOf, zodValidator } from "./zod-common.js";

// Zod 4, classic or mini. `_zod.def` is what it documents for libraries to read.

/** What a parse is told to put before Zod's defaults. The app's own messages outrank those, and so stand out. */
const DEFAULT = "\0";

function hintOf(check: Foreign, origin: string): Meaning | undefined {
  const name = String(check["check"]);
  const { minimum, maximum, length, size, value, inclusive, precision } = check;
  if (name.startsWith("min_")) return boundOf("min", origin, minimum, true);
  if (name.startsWith("max_")) return boundOf("max", origin, maximum, true);
  if (name.endsWith("_equals")) return boundOf("min", origin, length ?? size, true, true);
  if (name.endsWith("_than")) return bound(name === "less_than" ? "max" : "min", value, inclusive);
  if (name === "mime_type") return ["FileType", { accept: check["mime"] }];
  if (name === "number_format") return /int/.test(check["format"]) ? ["Type", { expected: "integer" }] : undefined;
  // With a fixed precision, only the person can write the text in the form that is asked for.
  if (precision != null) return undefined;
  if (check["format"] === "regex") return matching(check["pattern"]);
  return check["local"] ? LOCAL_DATE_TIME : format(check["format"]);
}

function pipeOf({ in: first, out: second }: Foreign): Sketch {
  const [before, after] = [first, second].map((own) => own._zod.def as Foreign) as [Foreign, Foreign];
  if (before["type"] === "transform") return preprocessed(sketch(second), converterOf(before["transform"]));
  const input = { ...sketch(first), transforms: true };
  if (after["type"] === "transform") return input.kind ? input : converted(input, converterOf(after["transform"]));
  const output = input.kind === "string" && after["type"] === "string" ? sketch(second) : {};
  return { ...input, missingText: input.missingText ?? output.missingText };
}

function structureOf(schema: Foreign, def: Foreign): Sketch {
  const later =
    (child: Foreign): Later =>
    () =>
      sketch(child);
  const { type, innerType } = def;
  if (innerType) {
    const inner = sketch(innerType);
    if (type === "nullable") return mayBeMissing(inner, { isNullable: true });
    if (type === "nonoptional") return { ...inner, isOptional: !!inner.getDefault };
    if (type === "default" || type === "prefault") {
      // A `default` is an output, so it is no input where the schema changes its values.
      const isInput = type === "prefault" || !inner.transforms;
      return mayBeMissing(inner, {
        isOptional: true,
        getDefault: isInput ? (): unknown => def["defaultValue"] : () => undefined,
      });
    }
    if (type === "catch") return { ...inner, isOptional: true };
    return type === "optional" ? mayBeMissing(inner, { isOptional: true }) : inner;
  }
  const { values } = schema["_zod"];
  switch (type) {
    case "object":
      return {
        kind: type,
        fields: new Map(Object.keys(def["shape"]).map((key) => [key, later(def["shape"][key])])),
        otherKeys: def["catchall"] && (def["catchall"]._zod.def.type === "never" ? "reject" : "keep"),
      };
    case "array":
    case "set":
      return { kind: type, item: later(def["element"] ?? def["valueType"]) };
    case "tuple":
      return positioned(def["items"].map(later), def["rest"] && later(def["rest"]));
    case "record":
    case "map": {
      // A record over an enum demands every key.
      const keys: unknown[] | undefined = type === "record" && !def["partial"] ? def["keyType"]._zod.values : undefined;
      if (keys)
        return { kind: "object", fields: new Map([...keys].map((key) => [String(key), later(def["valueType"])])) };
      return { kind: type, key: later(def["keyType"]), item: later(def["valueType"]) };
    }
    case "union":
      return unionOf(def["options"].map(sketch));
    case "intersection":
      return both([sketch(def["left"]), sketch(def["right"])]);
    case "lazy":
      return sketch(schema["_zod"].innerType);
    case "pipe":
      return pipeOf(def);
    case "template_literal":
      return { kind: "string" };
  }
  if (values) return listed([...values]);
  return /^(string|number|bigint|boolean|date|file)$/.test(type) ? { kind: type, ...coercion(type, def) } : {};
}

function sketch(schema: Foreign): Sketch {
  const def: Foreign = schema["_zod"].def;
  const checks: Foreign[] = [def, ...((def["checks"] ?? []) as Foreign[]).map((check) => check["_zod"].def as Foreign)];
  const structure = { source: schema, ...structureOf(schema, def) };
  const nonEmpty =
    def["type"] === "string" ? checks.find((own) => own["check"] === "min_length" && own["minimum"] === 1) : undefined;
  const missingText =
    textFor(nonEmpty?.["error"], { code: "too_small", origin: "string", minimum: 1, inclusive: true, input: "" }) ??
    textFor(def["error"], { code: "invalid_type", expected: def["type"], input: undefined }) ??
    structure.missingText;
  const hints = checks.map((check) => hintOf(check, def["type"]));
  const { id: _, ...meta } = schema["meta"]?.() ?? (globalThis as Foreign)["__zod_globalRegistry"]?.get(schema) ?? {};
  return noted({ ...hinted(structure, hints), missingText }, meta);
}

function meaningOf(issue: Foreign): Meaning {
  const { code, origin, inclusive, exact, expected, options } = issue;
  if (code === "invalid_type")
    return ["Type", { expected: expected === "int" ? "integer" : expected === "tuple" ? "array" : expected }];
  if (code === "too_small") return boundOf("min", origin, issue["minimum"], inclusive !== false, exact);
  if (code === "too_big") return boundOf("max", origin, issue["maximum"], inclusive !== false, exact);
  if (code === "not_multiple_of") return ["MultipleOf", { value: issue["divisor"] }];
  if (code === "invalid_value") return choice(issue["values"]);
  if (code === "invalid_union" && options) return ["OneOf", { options }];
  if (code !== "invalid_format") return ["Check"];
  const name: unknown = issue["format"];
  if (name === "starts_with") return ["StartsWith", { value: issue["prefix"] }];
  if (name === "ends_with") return ["EndsWith", { value: issue["suffix"] }];
  if (name === "includes") return ["Contains", { value: issue["includes"] }];
  const [, regexp, flags] = /^\/(.*)\/(\w*)$/s.exec(issue["pattern"]) ?? [];
  return format(name) ?? ["Pattern", { regexp, flags }];
}

function read(issue: Foreign): Issue[] {
  const keys = keysOf(issue);
  const message: string = issue["message"];
  const said = message.startsWith(DEFAULT) ? { keys, defaultText: message.slice(1) } : { keys, text: message };
  const inside = (issues: Foreign[], ...between: unknown[]): Issue[] =>
    issues.flatMap(read).map((own) => within({ ...said, keys: [...keys, ...between] }, own));
  const { code } = issue;
  if (code === "unrecognized_keys")
    return (issue["keys"] as string[]).map((key) => ({ ...said, keys: [...keys, key], meaning: ["Null"] }));
  // Zod does not say which key of a map is wrong, so that is an issue of the map.
  if (code === "invalid_key" && issue["origin"] !== "map")
    return inside(issue["issues"]).map((own) => ({ ...own, isOfKey: true }));
  if (code === "invalid_element") return inside(issue["issues"], issue["key"]);
  if (code === "invalid_union" && issue["errors"]?.length) return readUnion(said, issue["errors"], read);
  return [{ ...said, meaning: meaningOf(issue) }];
}

function validator(schema: Foreign): Validate {
  const error = (issue: object): string => {
    // A `customError` in `z.config()` is the app's too, and a parse's own `error` would outrank it.
    const { customError, localeError } = (globalThis as Foreign)["__zod_globalConfig"] ?? {};
    return textFor(customError, issue) ?? DEFAULT + (textFor(localeError, issue) ?? "");
  };
  return zodValidator(schema, { error }, /Promise during synchronous parse/);
}

export const zod: Vendor = { sketch, validator, read };
