/* oxlint-disable typescript/no-unsafe-return -- one untyped harness serves every schema here */
import * as v from "fieldproof";
import type { Random } from "./random.js";

// A random description of a form, from which both a schema and a naive model of its values are made.

export const UNREADABLE = Symbol("unreadable");

export interface Leaf {
  make(...constraints: any[]): any;
  /** What each text means. */
  values: Record<string, unknown>;
  empty?: unknown;
  /** It has no text, so its texts only name its values. */
  isOpaque?: boolean;
}

const leaf = (make: Leaf["make"], values: Leaf["values"], more?: Partial<Leaf>): Leaf => ({ make, values, ...more });

export const leaves = {
  string: leaf((...own) => v.string(v.trim(), v.size({ max: 3 }), ...own), { a: "a", bb: "bb", long: "long" }),
  blank: leaf((...own) => v.string(v.allowBlank(), ...own), { a: "a", b: "b" }, { empty: "" }),
  integer: leaf((...own) => v.integer(v.min(2), ...own), { 1: 1, 2: 2, 30: 30, "1x": UNREADABLE }),
  number: leaf(v.number, { "1.234": 1.234, "-2": -2, "--": UNREADABLE }),
  bigint: leaf(v.bigint, { 7: 7n, "90071992547409930": 90071992547409930n }),
  decimal: leaf(v.decimal, { "1.5": "1.5", 2: "2", no: UNREADABLE }),
  boolean: leaf(v.boolean, { true: true }, { empty: false }),
  oneOf: leaf((...own) => v.oneOf([1, "two", true], ...own), { 1: 1, two: "two", true: true }),
  plainDate: leaf(v.plainDate, { "2031-03-09": "2031-03-09", "2031-02-31": UNREADABLE }),
  plainTime: leaf(v.plainTime, { "14:30": "14:30", "25:61": UNREADABLE }),
  date: leaf(v.date, { "2031-03-09T10:00": new Date("2031-03-09T10:00Z"), soon: UNREADABLE }),
  file: leaf(v.file, { a: new File(["a"], "a"), b: new File(["bb"], "b") }, { isOpaque: true }),
  custom: leaf(
    (...own) => v.custom((value: any) => "id" in value, ...own),
    { a: { id: 1 }, b: { id: 2 } },
    { isOpaque: true },
  ),
  unknown: leaf(v.unknown, { a: [1], b: 0 }, { isOpaque: true }),
};

// One key of a variant is text in one branch and a number in the other.
const asText = leaf(v.string, { 5: "5", x: "x" });
const asNumber = leaf(v.integer, { 5: 5, x: UNREADABLE });
const tag = leaf(() => undefined, { left: "left", right: "right" });

export type Shape = Record<string, Spec>;
type Check = "check" | "warning" | "strict" | "async" | "rule" | "demand" | "ruleAsync" | "size" | "unique";
type Wrapper = "optional" | "nullable" | "default" | "transform" | "failing" | "brand" | "lazy";

export interface Spec {
  leaf?: Leaf;
  shape?: Shape;
  branches?: Record<string, Shape>;
  collection?: "array" | "set" | "record" | "map";
  item?: Spec;
  /** The sibling that must be ticked. */
  when?: string;
  /** Defaults leave it blank, since they cannot know which branch will be chosen. */
  isMixed?: boolean;
  checks: Check[];
  wrappers: Wrapper[];
  salt: number;
}

const plain = (parts: Partial<Spec>): Spec => ({ checks: [], wrappers: [], salt: 0, ...parts });

export const mayBeAbsent = ({ wrappers }: Spec): boolean =>
  wrappers.some((own) => /optional|nullable|default/.test(own));

export function randomSpec(random: Random, kinds: Leaf[] = Object.values(leaves)): Spec {
  const some = <T>(items: T[], probability: number): T[] => items.filter(() => random.chance(probability));
  const shapeOf = (depth: number, prefix = ""): Shape => {
    const shape: Shape = {};
    for (const key of ["a", "b", "c", "d"].slice(0, depth ? 1 + random.below(3) : 4))
      shape[prefix + key] = any(depth + 1);
    if (random.chance(0.3)) {
      shape[`${prefix}deep`] = { ...any(depth + 1), when: `${prefix}more` };
      shape[`${prefix}flag`] = plain({ leaf: leaves.boolean });
      shape[`${prefix}more`] = plain({ leaf: leaves.boolean, when: `${prefix}flag` });
    }
    return shape;
  };
  const checked = (parts: Partial<Spec>): Spec => {
    const checks = some<Check>(["check", "warning", "strict", "async"], parts.leaf ? 0.2 : 0.08);
    if (!parts.leaf) checks.push(...some<Check>(["rule", "demand", "ruleAsync"], 0.3));
    if (parts.item) checks.push(...some<Check>(parts.collection === "array" ? ["size", "unique"] : ["size"], 0.4));
    return plain({ ...parts, checks, salt: random.below(1000) });
  };
  const bare = (depth: number): Spec => {
    const kind =
      depth > 2 || random.chance(0.35)
        ? "leaf"
        : random.pick(["object", "variant", "tree", "array", "array", "set", "record", "map"] as const);
    if (kind === "leaf") return checked({ leaf: random.pick(kinds) });
    if (kind === "object") return checked({ shape: shapeOf(depth) });
    if (kind === "variant") {
      const branch = (prefix: string, mixed: Leaf): Shape => ({
        ...shapeOf(depth, prefix),
        shared: checked({ leaf: leaves.string }),
        mixed: plain({ leaf: mixed, isMixed: true, wrappers: ["optional"] }),
      });
      return checked({
        shape: { kind: plain({ leaf: tag }) },
        branches: { left: branch("l", asText), right: branch("r", asNumber) },
      });
    }
    if (kind === "tree") {
      const tree = checked({ shape: { name: any(3) } });
      tree.shape!["next"] = { ...tree, wrappers: ["lazy", "optional"] };
      tree.shape!["kids"] = plain({ collection: "array", item: { ...tree, wrappers: ["lazy"] } });
      return tree;
    }
    // Equal items of a set would be one item to `validate`, and two rows to a form.
    return checked({
      collection: kind,
      item: kind === "set" ? checked({ shape: shapeOf(depth + 1) }) : any(depth + 1),
    });
  };
  const any = (depth: number): Spec => {
    const spec = bare(depth);
    // Where presence depends on what is mounted, or a default is shown, the test of the guarantees takes over.
    const showsDefault = [leaves.string, leaves.unknown].includes(spec.leaf!);
    const kinds: Wrapper[] = showsDefault ? ["optional", "nullable"] : ["optional", "nullable", "default"];
    const presence = spec.leaf?.empty !== undefined ? [] : some([random.pick(kinds)], 0.55);
    if (spec.item && presence.length && !spec.checks.includes("size")) spec.checks.push("size");
    const wrappers = [
      ...some<Wrapper>(["lazy", "transform", "failing"], 0.1),
      ...presence,
      ...some<Wrapper>(["transform", "brand"], 0.08),
    ];
    return { ...spec, wrappers };
  };
  return checked({ shape: shapeOf(0) });
}

/** Reads all of a value, as a rule might. */
function digest(value: any): string {
  if (!value || typeof value !== "object" || value instanceof Date) return String(value);
  if (value instanceof File) return value.name;
  return (Symbol.iterator in value ? [...value] : Object.entries(value)).map(digest).join();
}

const fails = (salt: number, ...parts: unknown[]): boolean =>
  digest(parts)
    .split("")
    .reduce((sum, character) => (sum * 31 + character.charCodeAt(0)) % 1009, salt) %
    4 ===
  0;

export interface Surroundings {
  /** Stands for a prop that sync checks written inline close over. */
  prop: number;
  /** What async checks wait for. */
  wait(): Promise<void>;
}

function constraintsOf(spec: Spec, { prop, wait }: Surroundings): unknown[] {
  const { salt, shape, collection } = spec;
  const partsOf = (value: any): [path: string, read: () => unknown][] => {
    if (shape)
      return Object.keys(spec.branches ? { shared: 0, kind: 0, la: 0 } : shape).map((key) => [key, () => value[key]]);
    if (collection === "array") return [...value.keys()].map((index) => [`[${index}]`, () => value[index]]);
    if (collection === "set") return [["[0]", () => [...value][0]]];
    return (collection === "map" ? [...value.keys()] : Object.keys(value)).map((key) => [
      v.formatPath([{ key: String(key) }]),
      () => (collection === "map" ? value.get(key) : value[key]),
    ]);
  };
  const part = (value: unknown, offset: number): [string, () => unknown] => {
    const parts = partsOf(value);
    return parts[(salt + offset) % parts.length] ?? ["", () => undefined];
  };
  const makers: Record<Check, () => unknown> = {
    check: () => v.check((value, _, context: any) => !fails(salt + prop, value, context.first)),
    warning: () => v.check((value) => !fails(salt + 1, value), { id: "Odd", severity: "warning" }),
    strict: () => v.check((value, { path }) => !fails(salt + 2, value, path), { id: "Strict", groups: ["strict"] }),
    size: () => v.size({ min: 1, max: 2 + prop }),
    unique: () => v.unique(),
    async: () =>
      v.checkAsync(
        async (value, _, context: any) => {
          await wait();
          return !fails(salt + 3, value, salt % 2 && context.second);
        },
        { id: spec.leaf ? "Taken" : "Refused", debounce: salt % 3 ? 0 : 100 },
      ),
    rule: () =>
      v.rule((value: any, scope: any) => {
        if (fails(salt + prop, part(value, 0)[1]())) scope.report(part(value, 1)[0], { id: "First" });
        if (fails(salt, part(value, 1)[1]())) scope.report("", { id: "Second" });
      }),
    demand: () =>
      v.rule((value: any, scope: any) => {
        if (fails(salt + 1, part(value, 2)[1]())) scope.check(part(value, 0)[0], v.notNull());
      }),
    ruleAsync: () =>
      v.ruleAsync(async (value: any, scope: any) => {
        const early = salt % 2 ? part(value, 1)[1]() : undefined;
        await wait();
        if (fails(salt, early, part(value, 2)[1]())) scope.report(part(value, 0)[0], { id: "Late" });
        scope.check(part(value, 2)[0], v.isNull({ groups: ["strict"] }));
      }),
  };
  return spec.checks.map((check) => makers[check]());
}

export function schemaOf(spec: Spec, surroundings: Surroundings, wrappers = spec.wrappers): any {
  const inner = (): any => schemaOf(spec, surroundings, wrappers.slice(0, -1));
  const objectOf = (shape: Shape, constraints: any[] = []): any => {
    const fields = Object.entries(shape).map(([key, own]) => {
      const schema = schemaOf(own, surroundings);
      return [key, own.when ? v.when(own.when, true, schema) : schema];
    });
    return v.object(Object.fromEntries(fields), ...constraints);
  };
  switch (wrappers.at(-1)) {
    case "optional":
      return v.optional(inner());
    case "nullable":
      return v.nullable(inner());
    case "default":
      return v.optional(inner(), "none");
    case "brand":
      return v.brand(inner(), "Checked");
    case "lazy":
      return v.lazy(inner);
    case "transform":
      return v.transform(inner(), (value) => ({ text: digest(value) }));
    case "failing":
      return v.transform(inner(), (value, scope: any) =>
        fails(spec.salt + 5, value) ? scope.report("", { id: "Unconvertible" }) : digest(value),
      );
  }
  const constraints: any[] = constraintsOf(spec, surroundings);
  const { leaf: own, shape, branches, collection, item } = spec;
  if (own) return own.make(...constraints);
  if (branches)
    return v.variant(
      "kind",
      { left: objectOf(branches["left"]!), right: objectOf(branches["right"]!) },
      ...constraints,
    );
  if (shape) return objectOf(shape, constraints);
  const key = collection === "map" ? v.integer(v.max(500)) : v.string(v.upperCase(), v.size({ max: 3 }));
  const parts = collection === "map" || collection === "record" ? [key] : [];
  return ({ array: v.array, set: v.set, record: v.record, map: v.map }[collection!] as any)(
    ...parts,
    schemaOf(item!, surroundings),
    ...constraints,
  );
}
