import {
  both,
  converted,
  either,
  hinted,
  listed,
  mayBeMissing,
  noted,
  positioned,
  type Later,
  type Sketch,
  type Vendor,
} from "./sketch.js";
import {
  bound,
  choice,
  format,
  keysOf,
  matching,
  textFor,
  within,
  type Foreign,
  type Issue,
  type Meaning,
} from "./vendor.js";

/** An action and the issue that it reports have the same `type` and `requirement`. */
function actionOf({ type, requirement: value, input }: Foreign, kind: unknown): Meaning {
  const items = kind !== "string";
  const [, side, unit] = /^(?:(min|max)_)?(length|size|entries|graphemes|code_points)$/.exec(type) ?? [];
  if (unit)
    return [kind === "file" ? "FileSize" : "Size", side ? { [side]: value } : { min: value, max: value }, items];
  const [, limit] = /^(min|max|gt|lt)_value$/.exec(type) ?? [];
  if (limit) return bound(limit === "min" || limit === "gt" ? "min" : "max", value, limit.length === 3);
  switch (type) {
    case "non_empty":
      return ["Size", { min: 1 }, items];
    case "integer":
    case "safe_integer":
      return ["Type", { expected: "integer" }];
    case "multiple_of":
      return ["MultipleOf", { value }];
    case "value":
      return typeof value === "boolean" ? choice([value]) : ["EqualTo", { value }];
    case "values":
      return choice(value);
    case "not_value":
      return ["NotEqualTo", { value }];
    case "not_values":
      return ["NotEqualTo", { value: input }];
    case "starts_with":
      return ["StartsWith", { value }];
    case "ends_with":
      return ["EndsWith", { value }];
    case "includes":
      return ["Contains", { value }];
    case "excludes":
      return ["NotContains", { value }];
    case "mime_type":
      return ["FileType", { accept: value }];
  }
  return format(type) ?? (value instanceof RegExp ? matching(value) : ["Check"]);
}

function structureOf(schema: Foreign): Sketch {
  const later =
    (child: Foreign): Later =>
    () =>
      sketch(child);
  const { type, wrapped, entries, items, item, key, value, options } = schema;
  if (wrapped) {
    const isAllowed = !type.startsWith("non_");
    const inner = sketch(wrapped);
    const given: unknown = schema["default"];
    // The default of `nullable` stands for `null`, and an async one cannot be shown.
    const hasDefault =
      given !== undefined && !/nullable/.test(type) && !(schema["async"] && typeof given === "function");
    return mayBeMissing(inner, {
      ...(/null/.test(type) && { isNullable: isAllowed }),
      ...(!/nullable/.test(type) && { isOptional: isAllowed }),
      ...(hasDefault && { getDefault: (): unknown => (typeof given === "function" ? given() : given) }),
    });
  }
  if (entries) {
    const fields = new Map(Object.keys(entries).map((name) => [name, later(entries[name])]));
    return {
      kind: "object",
      fields,
      otherKeys: type === "object" ? undefined : type === "strict_object" ? "reject" : "keep",
    };
  }
  if (items) return positioned(items.map(later), schema["rest"] && later(schema["rest"]));
  if (type === "array" || type === "set") return { kind: type, item: later(item ?? value) };
  if (type === "record" || type === "map") return { kind: type, key: later(key), item: later(value) };
  if (type === "union" || type === "variant") return either(options.map(sketch));
  if (type === "intersect") return both(options.map(sketch));
  if (type === "picklist" || type === "enum") return listed(options);
  if (type === "literal") return listed([schema["literal"]]);
  if (type === "null" || type === "undefined") return listed([type === "null" ? null : undefined]);
  // A getter that takes the input may give another schema for each value.
  if (type === "lazy" && !schema["getter"].length) return sketch(schema["getter"]());
  return /^(string|number|bigint|boolean|date|file)$/.test(type) ? { kind: type } : {};
}

const actionsOf = (schema: Foreign): Foreign[] =>
  schema["pipe"] ? [...actionsOf(schema["pipe"][0]), ...(schema["pipe"] as Foreign[]).slice(1)] : [];

/** `title`, `description`, `examples` and `metadata` each hold what they note under their own name. */
function metaOf(pipe: Foreign[]): object {
  const notes = pipe.filter(({ kind }) => kind === "metadata");
  return Object.assign(
    {},
    ...notes.map((note) => (note["metadata"] as object | undefined) ?? { [note["type"]]: note[note["type"]] }),
  ) as object;
}

function sketch(schema: Foreign): Sketch {
  const structure = { source: schema, ...structureOf(schema) };
  const pipe = actionsOf(schema);
  // After a transformation the actions no longer speak of the input.
  const end = pipe.findIndex(
    ({ kind, type }) => kind === "transformation" && !/^(trim|to_\w+_case|brand|readonly)/.test(type),
  );
  const actions = pipe.slice(0, end < 0 ? undefined : end).filter(({ kind }) => kind === "validation");
  const nonEmpty = actions.find(
    ({ type, requirement }) => type === "non_empty" || (type === "min_length" && requirement === 1),
  );
  const missingText =
    (structure.kind === "string"
      ? textFor(nonEmpty?.["message"], { ...nonEmpty, input: "", received: "0" })
      : undefined) ??
    textFor(schema["message"], { ...schema, expected: schema["expects"], input: undefined, received: "undefined" }) ??
    structure.missingText;
  const hints = actions.map((action) => actionOf(action, structure.kind));
  const own = {
    ...hinted(structure, hints),
    ...(schema["fallback"] !== undefined && { isOptional: true }),
    missingText,
  };
  const convert = pipe[end]?.["type"] === "to_string" ? String : pipe[end]?.["operation"];
  return noted(convert && !own.kind ? converted(own, convert) : own, metaOf(pipe));
}

/** The options in a text such as `("a" | 1)`, which is all that an issue has of them. */
const optionsIn = (expected: string): unknown[] =>
  Array.from(expected.matchAll(/(?:^\(?| \| )(?:"(.*?)"|(true|false|-?\d[\d.]*))(?=\)?$| \| )/gs), ([, text, other]) =>
    other ? (JSON.parse(other) as unknown) : text,
  );

/** A branch of a union that refuses the value's type or its constant was not the one that was meant. */
const isMeant = ({ kind, path }: Foreign): boolean => kind !== "schema" || !!path;

function meaningOf(issue: Foreign): Meaning {
  const { kind, type, input, expected } = issue;
  if (type.startsWith("iso_date_time")) return ["Type", { expected: "date" }];
  if (kind !== "schema")
    return actionOf(issue, typeof input === "string" ? "string" : input instanceof Blob ? "file" : "array");
  if (expected === "never") return ["Null"];
  const options = /^(picklist|enum|literal|variant|union)$/.test(type) ? optionsIn(expected) : [];
  if (options.length) return choice(options);
  if (type === "union") {
    const [first, ...rest]: Foreign[] = issue["issues"] ?? [];
    return first && ![first, ...rest].some(isMeant) ? meaningOf(first) : ["Check"];
  }
  return type === "custom"
    ? ["Check"]
    : ["Type", { expected: /object|variant/.test(type) ? "object" : /tuple/.test(type) ? "array" : type }];
}

function read(issue: Foreign): Issue[] {
  const { type, message, expected, received, issues = [], path } = issue;
  const keys = keysOf(issue);
  const ending = `: ${expected ? `Expected ${expected} but r` : "R"}eceived ${received}`;
  const text = message.startsWith("Invalid ") && message.endsWith(ending) ? undefined : (message as string);
  const said = { keys, text, defaultText: message as string };
  const meant = (issues as Foreign[]).filter(isMeant);
  if (type === "union" && meant.length && !text && (meant.length === 1 || issue["expected"] !== "Object")) {
    return meant.flatMap(read).map((own) => within(said, own));
  }
  const last: Foreign | undefined = path?.at(-1);
  // An object reports its missing and unknown keys as issues of the key too.
  const isOfKey = last?.["origin"] === "key" && !/object/.test(type);
  return [{ ...said, isOfKey, meaning: meaningOf(issue) }];
}

export const valibot: Vendor = { sketch, read };
