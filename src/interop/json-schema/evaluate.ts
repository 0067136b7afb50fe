import { applyConstraints } from "../../engine/judge.js";
import { problemOf, type Problem } from "../../engine/problem.js";
import { MAX_DEPTH, Run } from "../../engine/run.js";
import { getProperty, isRecord, type PlainObject } from "../../engine/values.js";
import { AssertFalse, AssertTrue, Check, NotNull, Null, OneOf, Type } from "../../messages/english.js";
import type { Segment } from "../../violation/path.js";
import { leafOfKind } from "../kinds.js";
import {
  ARRAY,
  BOOLEAN,
  common,
  flatten,
  FRACTION,
  INTEGER,
  isDecided,
  isLeftOut,
  isOpen,
  JsonSchemaError,
  nodesAt,
} from "./node.js";
import { NULL, OBJECT, STRING, typeOf, typesOf, typesOfAll, valuesOf, type Node, type Union } from "./node.js";
import { unevaluatedIndexes, unevaluatedKeys } from "./unevaluated.js";

// JSON Schema's own rules, to the letter, for what our kinds cannot say: `not`, `if`, a union with no tag, a tuple.

// Levels of the value and of the schemas that apply to one value count alike, since each takes its part of the stack.
const MAX_NESTING = 320;

const failed = (keyword: string): Problem => problemOf("Check", Check, { keyword });

export function typeProblem(types: number): Problem {
  const names = { string: STRING, number: FRACTION, integer: INTEGER, boolean: BOOLEAN, array: ARRAY, object: OBJECT };
  const expected = Object.entries(names).find(([, bit]) => types & bit)?.[0];
  return expected ? problemOf("Type", Type, { expected }) : problemOf("Null", Null);
}

function valuesProblem(options: unknown[]): Problem {
  if (options.length !== 1 || typeof options[0] !== "boolean") return problemOf("OneOf", OneOf, { options });
  return options[0] ? problemOf("AssertTrue", AssertTrue) : problemOf("AssertFalse", AssertFalse);
}

export const presentKeys = (value: PlainObject): string[] =>
  Object.keys(value).filter((key) => getProperty(value, key) !== undefined);

/** Judges one value. It remembers verdicts, so that shared schemas cost no more than once for each part of it. */
export class Evaluation {
  readonly #root: Run;
  #verdicts: Map<Node, Map<unknown, boolean>> | undefined;
  #nesting = 0;

  constructor(root: Run) {
    this.#root = root;
  }

  /** Whether the value is valid. Nothing is reported. */
  matches(node: Node, value: unknown): boolean {
    const verdicts = (this.#verdicts ??= new Map<Node, Map<unknown, boolean>>());
    if (!verdicts.has(node)) verdicts.set(node, new Map());
    const known = verdicts.get(node)!;
    if (!known.has(value)) {
      const root = this.#root;
      const probe = new Run({ ...root.options, context: root.context, now: () => root.now, failFast: true });
      this.all([node], value, probe);
      known.set(value, !probe.errors);
    }
    return known.get(value)!;
  }

  /** Reports all that these schemas find wrong with the value. */
  all(nodes: readonly Node[], value: unknown, run: Run): void {
    const root = this.#root;
    if (++this.#nesting > MAX_NESTING && !root.isHalted) root.exceed("depth", MAX_DEPTH);
    const parts = flatten(nodes, ({ isNullable }) => isNullable && value == null);
    if (!root.isHalted && root.admits(parts.size) && this.fits(parts, value, run)) {
      for (const part of parts) if (!run.isHalted) this.#part(part, parts, value, run);
    }
    this.#nesting--;
  }

  below(segment: Segment, nodes: readonly Node[], value: unknown, run: Run): void {
    if (run.isHalted) return;
    if (run !== this.#root) {
      if (!nodes.every((node) => this.matches(node, value))) run.add(failed("properties"));
      return;
    }
    run.keys[run.depth++] = segment;
    this.all(nodes, value, run);
    run.depth--;
  }

  /** The type and the listed values. Where those are wrong, nothing else is worth saying. */
  fits(parts: ReadonlySet<Node>, value: unknown, run: Run): boolean {
    const type = typeOf(value);
    const { errors } = run;
    for (const { types, values, kind, format } of parts) {
      const leaf = kind ? leafOfKind(kind) : type === STRING ? format?.kind : undefined;
      if (format?.isBinary && leafOfKind("file").accepts!(value)) continue;
      if (leaf && !leaf.accepts!(value)) run.add(problemOf("Type", Type, { expected: leaf.kind }));
      else if (!(types & type)) run.add(type === NULL && types ? problemOf("NotNull", NotNull) : typeProblem(types));
      else if (values && !common([value ?? null], values)!.length) run.add(valuesProblem(values));
      if (run.errors > errors || run.isHalted) return false;
    }
    return true;
  }

  #part(part: Node, parts: ReadonlySet<Node>, value: unknown, run: Run): void {
    const type = typeOf(value);
    const checks = part.checks.filter(([types]) => types & type).map(([, check]) => check);
    if (value != null && part.extensions.some(({ defer }) => defer)) {
      throw new JsonSchemaError(part.place, `an async entry of "x-constraints" needs a schema of one plain type.`);
    }
    const { schema } = run;
    run.schema = undefined;
    applyConstraints([...checks, ...part.extensions], value, run);
    run.schema = schema;
    if (isRecord(value)) {
      this.properties(part, value, run, parts);
      this.names(part, value, run);
      this.dependents(part, value, run);
    } else if (Array.isArray(value) || value instanceof Set) {
      const items = value instanceof Set ? [...(value as Set<unknown>)] : value;
      this.items(part, items, run);
      this.contains(part, items, run);
    } else if (value instanceof Map) {
      for (const [key, item] of value as Map<unknown, unknown>) {
        this.below({ keyOf: String(key) }, part.propertyNames ? [part.propertyNames] : [], key, run);
        this.below({ key: String(key) }, nodesAt(part, String(key)), item, run);
      }
    }
    for (const union of part.unions) if (!isDecided(union, parts)) this.union(union, part, value, run);
    this.not(part, value, run);
    this.condition(part, value, run);
    this.unevaluated(part, value, run);
  }

  unevaluated(part: Node, value: unknown, run: Run): void {
    const { unevaluatedProperties, unevaluatedItems } = part;
    const matches = (node: Node, own: unknown): boolean => this.matches(node, own);
    if (unevaluatedProperties && isRecord(value)) {
      for (const key of unevaluatedKeys(part, value, matches)) {
        const own = getProperty(value, key);
        if (own !== undefined) this.below(this.#segmentOf(key, run), [unevaluatedProperties], own, run);
      }
    } else if (unevaluatedItems && Array.isArray(value)) {
      for (const at of unevaluatedIndexes(part, value, matches)) this.below(at, [unevaluatedItems], value[at], run);
    }
  }

  /** In a rule on a record, a key is written as the record writes it. */
  #segmentOf(key: string, run: Run): Segment {
    return run.schema?.key && !this.#nesting ? { key } : key;
  }

  properties(part: Node, value: PlainObject, run: Run, parts: Iterable<Node> = [part]): void {
    for (const key of part.required) {
      if (isLeftOut(parts, key)) continue;
      run.demand?.([key]);
      if (getProperty(value, key) === undefined) run.add(problemOf("NotNull", NotNull), [key]);
    }
    // Reading no more than the schema speaks of lets a form skip this when other fields change.
    for (const key of isOpen(part) ? Object.keys(value) : part.properties.keys()) {
      const own = getProperty(value, key);
      if (own !== undefined) this.below(this.#segmentOf(key, run), nodesAt(part, key), own, run);
    }
  }

  names({ propertyNames }: Node, value: PlainObject, run: Run): void {
    if (!propertyNames) return;
    for (const key of presentKeys(value)) this.below(key, [propertyNames], key, run);
  }

  dependents(part: Node, value: PlainObject, run: Run): void {
    const nodes = part.dependents.filter(([key]) => getProperty(value, key) !== undefined).map(([, node]) => node);
    if (nodes.length) this.all(nodes, value, run);
  }

  items({ prefixItems, items }: Node, value: readonly unknown[], run: Run): void {
    const length = items ? value.length : Math.min(value.length, prefixItems.length);
    for (let index = 0; index < length; index++) this.below(index, [prefixItems[index] ?? items!], value[index], run);
  }

  contains({ contains }: Node, value: readonly unknown[], run: Run): void {
    if (!contains) return;
    const { length } = value.filter((item) => this.matches(contains.node, item));
    if (length < contains.min || length > contains.max) run.add(failed("contains"));
  }

  not({ not }: Node, value: unknown, run: Run): void {
    if (not && this.matches(not, value)) run.add(failed("not"));
  }

  condition({ condition }: Node, value: unknown, run: Run): void {
    const next = condition && (this.matches(condition.test, value) ? condition.met : condition.unmet);
    if (next) this.#instead(next, value, run);
  }

  union({ keyword, branches, cases }: Union, owner: Node, value: unknown, run: Run): void {
    const tag = cases && isRecord(value) ? getProperty(value, cases.tag) : undefined;
    if (cases && tag !== undefined) {
      const branch = cases.branches.get(tag);
      if (!branch) run.add(valuesProblem([...cases.branches.keys()]), [cases.tag]);
      else if ((branch.target ?? branch) !== owner) this.#instead(branch, value, run);
      return;
    }
    const fitting = branches.filter((branch) => typesOf(branch) & typeOf(value) || typeof value === "object");
    const { length } = fitting.filter((branch) => this.matches(branch, value));
    if (length === 1 || (length && keyword === "anyOf")) return;
    if (length || run !== this.#root) return run.add(failed(keyword));
    if (cases && isRecord(value)) return run.add(problemOf("NotNull", NotNull), [cases.tag]);
    // If only one branch can have been meant, its own violations say the most.
    const typed = fitting.filter((branch) => typesOf(branch) & typeOf(value));
    const open = typed.filter((branch) => !valuesOf([branch]));
    const meant = isRecord(value) ? nearestOf(open, value, run).slice(0, 1) : open;
    if (meant.length === 1) this.all(meant, value, run);
    else if (open.length) run.add(failed(keyword));
    else if (typed.length) run.add(valuesProblem(typed.flatMap((branch) => valuesOf([branch]))));
    else run.add(typeProblem(typesOf(owner)));
  }

  #instead(node: Node, value: unknown, run: Run): void {
    if (run === this.#root) this.all([node], value, run);
    else if (!this.matches(node, value)) run.add(failed("allOf"));
  }
}

/** The branches that have a use for the most of an object's keys, among those that a form lets the user complete. */
function nearestOf(all: Node[], value: PlainObject, run: Run): Node[] {
  const chosen = run.chosenKeys?.();
  const isShown = (branch: Node): boolean =>
    [...flatten([branch])].every(({ required, leftOut }) =>
      required.every((key) => chosen!.has(key) || leftOut.has(key)),
    );
  const branches = chosen && all.some(isShown) ? all.filter(isShown) : all;
  const keys = presentKeys(value);
  const counts = branches.map((branch) => {
    const parts = [...flatten([branch])];
    const isUsed = (key: string): boolean =>
      parts.some(({ properties, required }) => properties.has(key) || required.includes(key)) &&
      valuesOf(parts.flatMap(({ properties }) => properties.get(key) ?? []))?.includes(getProperty(value, key)) !==
        false;
    return keys.filter(isUsed).length;
  });
  const most = Math.max(...counts);
  return branches.filter((_, index) => counts[index] === most);
}

/** Whether a value is valid by itself, outside any validation and so with no context. */
export const allows = (node: Node, value: unknown): boolean => new Evaluation(new Run()).matches(node, value);

export const acceptsNull = (nodes: readonly Node[]): boolean =>
  !!(typesOfAll(nodes) & NULL) && nodes.every((node) => allows(node, null));
