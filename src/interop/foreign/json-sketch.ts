import { getProperty, isRecord } from "../../engine/values.js";
import { readPointer } from "../../violation/json-pointer.js";
import { both, either, hinted, listed, noted, type Later, type Sketch } from "./sketch.js";
import { bound, format, type Foreign, type Meaning } from "./vendor.js";

/** Where a library lets us choose, this names a kind that JSON Schema has no type for. */
export const KIND = "x-kind";

function hintsOf(json: Foreign): (Meaning | undefined)[] {
  const { minimum, maximum, exclusiveMinimum, exclusiveMaximum } = json;
  const [min, max] = [json["minLength"] ?? json["minItems"], json["maxLength"] ?? json["maxItems"]];
  return [
    (min ?? max) === undefined ? undefined : ["Size", { min, max }],
    bound("min", minimum ?? exclusiveMinimum, minimum !== undefined),
    bound("max", maximum ?? exclusiveMaximum, maximum !== undefined),
    // An RFC 3339 time has an offset, which ours has not.
    json["format"] === "time" ? undefined : format(json["format"]),
  ];
}

/** Reads only the types in a document, and passes over whatever it does not understand. */
function sketchJson(root: Foreign): Sketch {
  const follow = (ref: string): unknown => readPointer(ref).reduce<unknown>(getProperty, root);
  const later =
    (json: unknown): Later =>
    () =>
      sketch(json, []);

  const ofType = (type: unknown, json: Foreign): Sketch => {
    const { properties, required = [], additionalProperties, propertyNames, items, prefixItems = [] } = json;
    if (type === "null") return listed([null]);
    if (type === "array")
      return hinted({ kind: type, item: later({ anyOf: [...prefixItems, items].filter(Boolean) }) }, hintsOf(json));
    if (type === "object" && properties) {
      const field =
        (key: string): Later =>
        () => ({ ...sketch(properties[key], []), isOptional: !required.includes(key) });
      const fields = new Map(Object.keys(properties).map((key) => [key, field(key)]));
      return { kind: type, fields, otherKeys: additionalProperties ? "keep" : undefined };
    }
    if (type === "object") {
      const item = additionalProperties ?? Object.values(json["patternProperties"] ?? {})[0];
      return isRecord(item)
        ? { kind: "record", key: later({ type: "string", ...propertyNames }), item: later(item) }
        : {};
    }
    return /^(string|number|integer|boolean|bigint|date|file)$/.test(String(type))
      ? hinted({ kind: type as string }, hintsOf(json))
      : {};
  };

  const sketch = (given: unknown, above: unknown[]): Sketch => {
    if (!isRecord(given) || above.includes(given)) return {};
    const json: Foreign = given;
    const inner = (own: unknown): Sketch => sketch(own, [...above, json]);
    const values: unknown[] | undefined = "const" in json ? [json["const"]] : json["enum"];
    const described = (own: Sketch): Sketch =>
      noted(
        "default" in json ? { ...own, getDefault: (): unknown => json["default"] } : own,
        Object.fromEntries(Object.entries(json).filter(([key]) => /^(title|description|examples)$/.test(key))),
      );
    if (values) return described(listed(values));
    const union: unknown[] | undefined = json["anyOf"] ?? json["oneOf"];
    const types: unknown[] = [json[KIND] ?? json["type"] ?? []].flat();
    const parts = [
      ...(json["$ref"] ? [inner(follow(json["$ref"]))] : []),
      ...(union ? [either(union.map(inner))] : []),
      ...(types.length ? [either(types.map((type) => ofType(type, json)))] : []),
      ...((json["allOf"] ?? []) as unknown[]).map(inner),
    ];
    return described({ source: json, ...(parts.length === 1 ? parts[0]! : both(parts)) });
  };
  return sketch(root, []);
}

/** What a Standard JSON Schema reveals, if the schema is one and can describe itself. */
export function sketchStandard(schema: Foreign, libraryOptions?: object): Sketch {
  try {
    return sketchJson(schema["~standard"].jsonSchema.input({ target: "draft-2020-12", libraryOptions }));
  } catch {
    return {};
  }
}
