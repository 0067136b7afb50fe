import { KIND, sketchStandard } from "./json-sketch.js";
import type { Vendor } from "./sketch.js";
import { bound, choice, format, keysOf, type Foreign, type Issue, type Meaning } from "./vendor.js";

const kindOf = ({ domain, proto }: Foreign): string | undefined =>
  (typeof proto === "function" ? (proto.name as string) : (domain as string | undefined))?.toLowerCase();

function meaningOf(issue: Foreign): Meaning {
  const { code, rule, exclusive, data, meta = {}, cases } = issue;
  const items = typeof data !== "string";
  switch (code) {
    case "required":
      return ["NotNull"];
    case "domain":
    case "proto":
      return ["Type", { expected: kindOf(issue) }];
    case "minLength":
      return ["Size", { min: rule }, items];
    case "maxLength":
      return ["Size", { max: rule }, items];
    case "exactLength":
      return ["Size", { min: rule, max: rule }, items];
    case "min":
    case "max":
      return bound(code, rule, !exclusive);
    case "after":
    case "before":
      return bound(code === "after" ? "min" : "max", rule, true);
    case "divisor":
      return rule === 1 ? ["Type", { expected: "integer" }] : ["MultipleOf", { value: rule }];
    case "unit":
      return choice([issue["unit"]]);
    case "discriminant":
      if (issue["discriminantKind"] !== "unit")
        return ["Type", { expected: (cases as string[]).find((own) => !/null|undefined/.test(own)) }];
      return String(cases) === "false,true" ? ["Type", { expected: "boolean" }] : choice(cases);
    case "undeclared":
      return ["Null"];
  }
  if (/^string\.(numeric|integer)/.test(meta.keyword))
    return ["Type", { expected: /integer/.test(meta.keyword) ? "integer" : "number" }];
  const known = format(meta.keyword ?? meta.format);
  return known ?? (code === "pattern" ? ["Pattern", { regexp: rule, flags: issue["flags"] ?? "" }] : ["Check"]);
}

function read(issue: Foreign): Issue[] {
  const { code, errors = [] } = issue;
  const meta: Foreign = (code === "required" ? issue["valueMeta"] : issue["meta"]) ?? {};
  // A keyword such as `string.email` has a description of ArkType's own; a `narrow` words its failure itself.
  const isOwn =
    ["message", "problem", "expected"].some((key) => meta[key]) ||
    (!meta["keyword"] && !meta["format"] && (meta["description"] || code === "predicate"));
  const text = isOwn
    ? ((meta["message"] ? issue["message"] : (issue["problem"] ?? issue["message"])) as string)
    : undefined;
  const inner: Foreign[] = errors;
  if (code === "intersection" && !text) return inner.flatMap(read);
  if (code === "union" && inner.length) {
    if (inner.every((own) => own["code"] === "unit")) {
      return [
        {
          keys: keysOf(inner[0]!),
          meaning: choice(inner.map((own) => own["unit"] as unknown)),
          text,
          defaultText: issue["message"],
        },
      ];
    }
    const meant = inner.filter((own) => !/^(unit|domain|proto)$/.test(own["code"]));
    if (meant.length === 1 && !text) return read(meant[0]!);
  }
  return [{ keys: keysOf(issue), meaning: meaningOf(issue), text, defaultText: issue["message"] }];
}

export const arktype: Vendor = {
  read,
  sketch: (schema) =>
    sketchStandard(schema, {
      // ArkType throws at a type that JSON does not have, unless it is told what to write.
      fallback: {
        date: ({ base }: Foreign): object => ({ ...(base as object), [KIND]: "date" }),
        default: (context: Foreign): object => ({
          ...(context["base"] as object),
          ...(kindOf(context) && { [KIND]: kindOf(context) }),
        }),
      },
    }),
};
