import { constraint, type ConstraintDefinition } from "../../engine/constraint.js";
import { define, Definition, resolved, typed } from "../../engine/definition.js";
import type { Run } from "../../engine/run.js";
import { lazy } from "../../schemas/wrappers.js";
import { partsOf, prepare, reportUnreadable, type Unreadable } from "../whole.js";
import { Evaluation } from "./evaluate.js";
import { anyOf, flatten, isDecided, typesOf, type Node, type Union } from "./node.js";
import { hasUnevaluated } from "./unevaluated.js";
import { BLANK } from "./vocabulary.js";

/** All that a group of schemas demands of a value of one type. */
export interface Plan {
  readonly nodes: readonly Node[];
  readonly types: number;
  readonly parts: readonly Node[];
  /** The unions that still have a choice to make. */
  readonly unions: readonly (readonly [Union, owner: Node])[];
  /** A schema further up judges the output, which must therefore be the input, with no key dropped or added. */
  readonly keepsAll: boolean;
}

/** What the options and the kind of document say. */
export interface Settings {
  readonly allowsBlank: boolean;
  /** `null` and an absent key do not stand for each other. */
  readonly isExact: boolean;
  readonly hasDefaults: boolean;
  /** In OpenAPI, a request leaves out a `readOnly` property even if it is required. */
  readonly isOpenApi: boolean;
}

/** What the builder of one kind needs for the schemas below it. */
export interface Builder {
  readonly settings: Settings;
  /** The schema for a value that meets all these nodes, less its wrappers. */
  body(nodes: readonly Node[], keepsAll: boolean): Definition;
  /** The same, made `nullable` and `optional` as the nodes and `isRequired` say. */
  value(nodes: readonly Node[], keepsAll: boolean, isRequired?: boolean): Definition;
}

/** Gathers the parts, and takes as one of them each union's only branch of the type. */
export function planOf(builder: Builder, nodes: readonly Node[], types: number, keepsAll: boolean): Plan {
  const parts = flatten(nodes);
  const unions: [Union, Node][] = [];
  const isLive = (branch: Node): boolean =>
    !!(typesOf(branch) & types) && (builder.settings.allowsBlank || branch.source["pattern"] !== BLANK);
  for (const part of parts) {
    for (const union of part.unions) {
      const live = union.branches.filter(isLive);
      if (live.length !== 1 || union.cases?.heirs) unions.push([union, part]);
      else for (const more of flatten(live)) parts.add(more);
    }
  }
  return { nodes, types, parts: [...parts], unions: unions.filter(([union]) => !isDecided(union, parts)), keepsAll };
}

export const constraintsOf = ({ parts, types }: Plan): ConstraintDefinition[] => [
  ...parts.flatMap(({ checks }) => checks.filter(([own]) => own & types).map(([, check]) => check)),
  ...parts.flatMap(({ extensions }) => extensions),
];

/** A rule that leaves a keyword to the evaluation. */
export function ruleOf<T>(judge: (evaluation: Evaluation, value: T, run: Run) => void): ConstraintDefinition {
  const test = (value: unknown, run: Run): boolean => (judge(new Evaluation(run), value as T, run), true);
  return Object.assign(constraint("JsonSchema", undefined, {}, {}, test), { keywords: null });
}

/** The rules for keywords that apply to any type. `handled` are the parts whose `if` is taken care of. */
export const logicOf = ({ parts, unions }: Plan, handled: readonly Node[] = []): ConstraintDefinition[] => [
  ...unions.map(([union, owner]) => ruleOf((evaluation, value, run) => evaluation.union(union, owner, value, run))),
  ...parts.filter(({ not }) => not).map((part) => ruleOf((evaluation, value, run) => evaluation.not(part, value, run))),
  ...parts
    .filter((part) => part.condition && !handled.includes(part))
    .map((part) => ruleOf((evaluation, value, run) => evaluation.condition(part, value, run))),
  ...parts
    .filter(hasUnevaluated)
    .map((part) => ruleOf((evaluation, value, run) => evaluation.unevaluated(part, value, run))),
];

/** A rule for a list or an object that must equal one of those listed. */
export const equalityOf = ({ parts }: Plan): ConstraintDefinition[] =>
  parts
    .filter(({ values }) => values)
    .map((part) => ruleOf((evaluation, value, run) => void evaluation.fits(new Set([part]), value, run)));

/** Leaves the inputs that the kind does not cover to the evaluation, which outputs them as they are. */
export function orEvaluated(
  schema: Definition,
  nodes: readonly Node[],
  covers: (input: unknown) => boolean,
): Definition {
  const judge: Definition["judge"] = (input, run) => {
    if (input == null || typeof input === "symbol" || covers(input)) return schema.judge(input, run);
    const { errors } = run;
    run.schema = undefined;
    new Evaluation(run).all(nodes, input, run);
    return run.errors > errors ? run.hole() : input;
  };
  return new Definition(schema, { judge });
}

/** Takes any value, for a place that a rule judges. A form reads its text as it would for any of the `hints`. */
export function loose(builder: Builder, hints: Node[], narrowing: Node[] = []): Definition {
  const given = builder.body(hints.length ? [anyOf(hints[0]!.place, hints), ...narrowing] : [], true);
  const make = (skeleton: Definition): Definition => {
    const parse: Definition["parse"] = (input, run) => {
      const unreadable: Unreadable[] = [];
      prepare(skeleton, input, run, unreadable);
      for (const place of unreadable) reportUnreadable(place, run);
      return unreadable.length ? run.hole() : input;
    };
    const parts = { ...partsOf(skeleton), parse, takesMissing: true, blankIsMissing: false, keywords: {} };
    return define(parts, []);
  };
  return given.resolve ? (lazy(() => typed(make(resolved(given)))) as Definition) : make(given);
}
