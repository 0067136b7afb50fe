import { hinted, listed, noted, positioned, orParsed, type Later, type Sketch, type Vendor } from "./sketch.js";
import {
  boundOf,
  choice,
  format,
  matching,
  syncFirst,
  type Foreign,
  type Issue,
  type Meaning,
  type Validate,
} from "./vendor.js";

// Yup, from 1.7, which is the first to be a Standard Schema. Its standard issues have only a path and a message.

const isRef = (value: unknown): boolean => !!(value as Foreign | undefined)?.["__isYupRef"];

/** A test and the error that it reports have the same name and parameters. `origin` is the type of the value. */
function meaningOf(name: string | undefined, params: Foreign, origin: string): Meaning {
  const { min, max, more, less, length, regex, resolved } = params;
  switch (name) {
    case "required":
    case "optionality":
    case "nullable":
      return ["NotNull"];
    case "typeError":
      return ["Type", { expected: params["type"] === "tuple" ? "array" : params["type"] }];
    case "integer":
      return ["Type", { expected: "integer" }];
    case "min":
    case "max": {
      const limit: unknown = name === "min" ? (min ?? more) : (max ?? less);
      return limit == null || isRef(limit) ? ["Check"] : boundOf(name, origin, limit, (more ?? less) === undefined);
    }
    case "length":
      return length == null || isRef(length) ? ["Check"] : boundOf("min", origin, length, true, true);
    case "is-value":
      return choice([params["value"] === "true"]);
    case "oneOf":
      // Another field's value is no option to list: it may be a password.
      return !resolved || /Ref\(/.test(params["values"])
        ? ["Check"]
        : choice(resolved.filter((own: unknown) => own != null));
  }
  return regex instanceof RegExp ? (format(name) ?? matching(regex)) : ["Check"];
}

function structureOf(schema: Foreign): Sketch {
  const later =
    (child: Foreign | undefined): Later =>
    () =>
      child ? sketch(child) : {};
  const { type, fields, spec, transforms } = schema;
  const values: unknown[] = [...schema["_whitelist"]];
  // Each type's first transform is its cast. Another may turn any text into an option.
  if (values.length && !values.some(isRef) && transforms.length < 2 && !schema["conditions"].length) {
    const own = listed(values);
    if (own.options) return own;
  }
  if (type === "object") {
    const entries = Object.entries<Foreign>(fields);
    const isExact = (schema["tests"] as Foreign[]).some((test) => test["OPTIONS"].name === "exact");
    const otherKeys = spec.noUnknown ? undefined : isExact ? "reject" : "keep";
    return entries.length
      ? { kind: type, fields: new Map(entries.map(([key, own]) => [key, later(own)])), otherKeys }
      : {};
  }
  if (type === "array") return { kind: type, item: later(schema["innerType"]) };
  if (type === "tuple") return positioned(spec.types.map(later));
  if (!/^(string|number|boolean|date)$/.test(type)) return {};
  // A transform that takes the original value is there to read the text.
  const wantsText = (transforms as (() => unknown)[]).slice(1).some((transform) => transform.length > 1);
  return { kind: type, coerces: !spec.strict, ...(wantsText && { wantsText: () => true }) };
}

function sketch(schema: Foreign): Sketch {
  // What `lazy` and `ref` stand for depends on the value.
  if (!schema["tests"]) return {};
  const { type, spec } = schema;
  const tests = (schema["tests"] as Foreign[]).map((test) => test["OPTIONS"] as Foreign);
  // With a fixed precision, only the person can write the text in the form that is asked for.
  const isFixed = tests.some(({ params }) => params?.precision != null);
  const hints = tests
    .filter(({ name }) => !(isFixed && name === "datetime"))
    .map(({ name, params = {} }) => meaningOf(name, params, type))
    .filter(([id]) => id !== "NotNull");
  const structure = hinted(structureOf(schema), hints);
  const cast = (input: unknown): unknown => schema["cast"](input, { assert: false });
  const hasDefault = spec.default !== undefined;
  // An absent object is made of its fields' defaults and then checked, unless it has a default of its own.
  const isFilledIn = type === "object" && !("default" in spec);
  const own: Sketch = {
    ...(schema["transforms"].length ? orParsed(structure, cast) : structure),
    isOptional: hasDefault || (spec.optional && !isFilledIn),
    isNullable: spec.nullable,
    getDefault: hasDefault ? (): unknown => schema["getDefault"]() : undefined,
    // Yup's `email` and `url` pass blank text, and only its test makes a `required` string refuse it.
    takesBlank: tests.some(({ name }) => name === "required")
      ? false
      : (type === "string" && tests.every(({ name }) => /^(email|url|max|trim|string_case)$/.test(name))) || undefined,
  };
  return noted(own, { ...(spec.label && { title: spec.label }), ...spec.meta });
}

// Yup does not say whose a message is. These are its defaults, each of which follows the field's label or path.
const DEFAULTS = [
  /^(is invalid|is a required field|must be defined|cannot be null|must be an integer|field must be (true|false))$/,
  /^must be a (valid (email|URL|UUID|ISO date-time.*)|(trimmed|lowercase|upper case) string|(posi|nega)tive number)$/,
  /^must (not )?be one of the following values: |^must match the (following: |configured type\. )|^must be a `\w+` type, /,
  /^must be (exactly|at least|at most) \d+ characters$|^must be (greater|less) than (or equal to )?\S+$/,
  /^field must be (later|at earlier) than \S+$|^(field must have (at least|less than or equal to)|must have) \d+ items$/,
  /^(field has unspecified keys|object contains unknown properties): |^tuple value has too (few|many) items, /,
];

/** The keys in a path such as `lines[0]["a.b"]`. */
const keysIn = (path: string): unknown[] =>
  Array.from(path.matchAll(/\["(.*?)"\]|\[(\d+)\]|[^.[]+/gs), ([name, quoted, index]) =>
    index ? +index : (quoted ?? name),
  );

function read(error: Foreign): Issue[] {
  const { path = "", type, params = {}, message } = error;
  const { value, label } = params;
  const origin = value instanceof Date ? "date" : typeof value;
  const issue = { keys: keysIn(path), meaning: meaningOf(type, params, origin) };
  // `setLocale` may give a message of any type, and one that is no text cannot be shown.
  if (typeof message !== "string") return [issue];
  const subject = `${label || path || "this"} `;
  const isDefault = message.startsWith(subject) && DEFAULTS.some((own) => own.test(message.slice(subject.length)));
  return [isDefault ? { ...issue, defaultText: message } : { ...issue, text: message }];
}

function failure(error: unknown): object {
  const { name, inner } = Object(error) as Foreign;
  if (name !== "ValidationError") throw error;
  return { issues: inner.length ? inner : [error] };
}

function validator(schema: Foreign): Validate {
  const optionsOf = (context: unknown): object => ({ abortEarly: false, disableStackTrace: true, context });
  return syncFirst(
    (input, { context }) => {
      try {
        return { value: schema["validateSync"](input, optionsOf(context)) };
      } catch (error) {
        return failure(error);
      }
    },
    (input, { context }) =>
      (schema["validate"](input, optionsOf(context)) as Promise<unknown>).then((value) => ({ value }), failure),
    /returned a Promise during a synchronous validate/,
  );
}

export const yup: Vendor = { sketch, validator, read };
