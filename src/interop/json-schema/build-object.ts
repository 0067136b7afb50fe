import { allowBlank } from "../../constraints/markers.js";
import { define, Definition, typed, type Shape } from "../../engine/definition.js";
import { deepEqual } from "../../engine/deep-equal.js";
import { getProperty, isRecord, setProperty, type PlainObject } from "../../engine/values.js";
import { Incomplete } from "../../engine/view.js";
import { defineOneOf } from "../../schemas/choices.js";
import { withMeta } from "../../schemas/meta.js";
import { defineObject } from "../../schemas/object.js";
import { when } from "../../schemas/when.js";
import { wrap } from "../../schemas/wrappers.js";
import { kindOf } from "../kinds.js";
import { isReadOnly, metaOf, tagMetaOf } from "./annotations.js";
import { allows, Evaluation, presentKeys } from "./evaluate.js";
import { anyOfHints } from "./holders.js";
import {
  ANY,
  flatten,
  inPlace,
  isLeftOut,
  isOpen,
  Node,
  nodesAt,
  OBJECT,
  STRING,
  typesOf,
  type Cases,
  type Union,
} from "./node.js";
import { constraintsOf, equalityOf, logicOf, orEvaluated, planOf, ruleOf, type Builder, type Plan } from "./plan.js";
import { hasUnevaluated } from "./unevaluated.js";

const namesIn = (part: Node): string[] => [...part.properties.keys(), ...part.required];

/** Whether a schema speaks of nothing but some properties of an object. */
const onlyNames = (node: Node): boolean =>
  Object.keys(node.source).every((key) => /^(properties|required|type)$/.test(key)) && !!(node.types & OBJECT);

/** One demand of an `if`, as data that can be compared. */
const demandOn = (test: Node, key: string): unknown => [test.properties.get(key)?.source, test.required.includes(key)];

/**
 * The parts whose `if` only adds properties, which `when` can say, in an order in which each one's siblings exist.
 * It is all of them or none.
 */
function plainConditions({ parts }: Plan, declared: ReadonlySet<string>): Node[] {
  const waiting = new Set(parts.filter(({ condition }) => condition));
  const testOf = new Map<string, Node>();
  const ordered: Node[] = [];
  const isPlain = ({ condition }: Node): boolean => {
    const { test, met, unmet } = condition!;
    // A sibling that is conditional itself counts as absent while inactive, so its conditions must be repeated.
    const isSettled = (sibling: string): boolean => {
      const own = testOf.get(sibling);
      return own
        ? namesIn(own).every((key) => deepEqual(demandOn(own, key), demandOn(test, key)))
        : declared.has(sibling);
    };
    if (!met || unmet || !onlyNames(test) || !onlyNames(met) || !namesIn(test).length) return false;
    return namesIn(test).every(isSettled) && namesIn(met).every((key) => !declared.has(key) && !testOf.has(key));
  };
  for (let next; (next = [...waiting].find(isPlain));) {
    waiting.delete(next);
    ordered.push(next);
    for (const key of namesIn(next.condition!.met!)) testOf.set(key, next.condition!.test);
  }
  return waiting.size ? [] : ordered;
}

function conditional(schema: Definition, test: Node): Definition {
  return [...new Set(namesIn(test))].reduceRight((inner, sibling) => {
    const node = test.properties.get(sibling);
    const holds = (value: unknown): boolean =>
      value === undefined ? !test.required.includes(sibling) : !node || allows(node, value);
    return when(sibling, holds, typed(inner)) as Definition;
  }, schema);
}

/** The parts, and all branches and conditions that may apply to the same object. */
function speakersOf({ parts }: Plan): Set<Node> {
  const nodes = new Set(parts);
  for (const node of nodes) {
    // A parent class's other children add nothing to this one.
    const siblings = node.unions.flatMap(({ cases }) =>
      cases?.heirs && parts.some((part) => cases.heirs!.has(part)) ? [...cases.branches.values()] : [],
    );
    for (const next of inPlace(node)) if (!siblings.includes(next)) nodes.add(next);
  }
  return nodes;
}

/** The properties that only branches and conditions speak of, each with what they say of it. */
function mentioned(plan: Plan): Map<string, Node[]> {
  const found = new Map<string, Node[]>();
  for (const node of speakersOf(plan)) {
    for (const key of [...namesIn(node), ...node.dependents.map(([name]) => name)]) {
      const own = node.properties.get(key);
      found.set(key, [...(found.get(key) ?? []), ...(own ? [own] : [])]);
    }
  }
  return found;
}

/** The properties that a request does not have: a part says that they are `readOnly`, or each branch that has them. */
function leftOutOf(plan: Plan): Set<string> {
  const speakers = [...speakersOf(plan)];
  const isServers = (key: string): boolean =>
    isLeftOut(plan.parts, key) || speakers.every(({ properties, leftOut }) => !properties.has(key) || leftOut.has(key));
  return new Set(speakers.flatMap(({ leftOut }) => [...leftOut]).filter(isServers));
}

const saysNothing = ({ types, source }: Node): boolean => types === ANY && !Object.keys(source).length;

/** What these open parts say of other keys, if they refuse or take them all. */
function unknownKeysOf(open: readonly Node[]): "reject" | "keep" | undefined {
  if (!open.length || open.some(({ patternProperties }) => patternProperties.length)) return undefined;
  if (open.every(({ additionalProperties }) => !additionalProperties!.types)) return "reject";
  return open.every(({ additionalProperties }) => saysNothing(additionalProperties!)) ? "keep" : undefined;
}

/** An object that speaks of other keys declares a conditional one as `true`, and says the rest under `then`. */
function conditionsBesideOthers(plan: Plan, declared: ReadonlySet<string>): Node[] {
  const [part, other] = plan.parts.filter((own) => isOpen(own) || namesIn(own).length);
  if (other || !unknownKeysOf([part!])) return [];
  const isReserved = (key: string): boolean =>
    part!.properties.has(key) && saysNothing(part!.properties.get(key)!) && !part!.required.includes(key);
  const whens = plainConditions(plan, new Set([...declared].filter((key) => !isReserved(key))));
  return whens.every(({ condition }) => namesIn(condition!.met!).every(isReserved)) ? whens : [];
}

/** Also judges the keys that are not in the shape, and outputs them if `keepsOthers`. */
function withOthers(object: Definition, plan: Plan, keepsOthers: boolean, leftOut: Set<string>): Definition {
  const open = plan.parts.filter(isOpen);
  const parse: Definition["parse"] = (input, run) => {
    const output = object.parse(input, run);
    if (typeof output !== "object" || !isRecord(input)) return output;
    // The evaluation would take a record among the properties for this object.
    run.schema = object;
    const evaluation = new Evaluation(run);
    for (const key of presentKeys(input)) {
      if (object.shape!.has(key) || run.isHalted || leftOut.has(key)) continue;
      const own = getProperty(input, key);
      evaluation.below(
        key,
        open.flatMap((part) => nodesAt(part, key)),
        own,
        run,
      );
      if (keepsOthers) setProperty((output instanceof Incomplete ? output.cells : output) as PlainObject, key, own);
    }
    return output;
  };
  const unknownKeys = unknownKeysOf(open);
  const others = unknownKeys ? { type: "object", additionalProperties: unknownKeys === "keep" } : null;
  // A form passes on only keys that cannot fail, since the user has no control to correct them in.
  const keptKeys =
    keepsOthers && unknownKeys === "keep"
      ? (value: unknown): PlainObject =>
          Object.fromEntries(
            Object.entries(isRecord(value) ? value : {}).filter(
              ([key, own]) => own !== undefined && !object.shape!.has(key) && !leftOut.has(key),
            ),
          )
      : undefined;
  // A field that a derived object has left out does not come back as an unknown key.
  const lendOthers = (derived: Definition): Definition =>
    withOthers(derived, plan, keepsOthers, new Set([...leftOut, ...object.shape!.keys()]));
  const keywords = open.length ? others : { type: "object" };
  return new Definition(object, { parse, unknownKeys, keptKeys, lendOthers, keywords });
}

/** A form must not send `false` or `[]` for a branch's property. Unlike `optional`, it leaves `null` to the rule. */
const mayBeAbsent = (schema: Definition): Definition =>
  wrap(schema, () => ({ isOptional: true, fallback: (input) => input }));

/** For each branch of the plan's union, an object with the keys of `shape` that are not just another branch's. */
function layoutsOf(plan: Plan, builder: Builder, shape: Shape): Definition[] {
  const [union] = plan.unions[0]!;
  const branches = union.branches.filter((branch) => typesOf(branch) & OBJECT);
  const keysIn = (branch: Node): Set<string> => new Set(mentioned({ ...plan, parts: [...flatten([branch])] }).keys());
  const keys = branches.map(keysIn);
  const declared = new Set(plan.parts.flatMap(namesIn));
  // `oneOf: [{ required: ["id"] }, { required: ["name"] }]` is how a document says "either, but not both".
  if (union.keyword === "oneOf")
    for (const { required } of flatten(branches)) for (const key of required) declared.delete(key);
  for (const { required } of plan.parts) for (const key of required) declared.add(key);
  return branches.map((branch, index) => {
    const parts = [...flatten([...plan.parts, branch])];
    const fields = [...shape]
      .filter(([key]) => declared.has(key) || keys[index]!.has(key) || !keys.some((own) => own.has(key)))
      .map(([key, schema]): [string, Definition] => {
        const nodes = parts.flatMap((part) => part.properties.get(key) ?? []);
        const isRequired = parts.some(({ required }) => required.includes(key));
        return [key, nodes.length ? builder.value(nodes, true, isRequired) : schema];
      });
    return withMeta(defineObject(new Map(fields), []), metaOf([branch], false));
  });
}

function buildShaped(plan: Plan, builder: Builder, tagField?: [string, Definition]): Definition {
  const { parts } = plan;
  const leftOut = leftOutOf(plan);
  const named = [...parts.flatMap((part) => [...part.properties.keys()]), ...parts.flatMap(({ required }) => required)];
  const declared = new Set([...(tagField ? [tagField[0]] : []), ...named.filter((key) => !leftOut.has(key))]);
  const rules = [
    ...equalityOf(plan),
    ...parts
      .filter((part) => part.dependents.length)
      .map((part) => ruleOf<PlainObject>((own, value, run) => own.dependents(part, value, run))),
    ...parts
      .filter((part) => part.propertyNames)
      .map((part) => ruleOf<PlainObject>((own, value, run) => own.names(part, value, run))),
  ];
  const countsKeys = parts.some(({ checks }) => checks.some(([types]) => types === OBJECT));
  const isStrict =
    plan.keepsAll ||
    countsKeys ||
    rules.length ||
    plan.unions.length ||
    parts.some((part) => part.not || hasUnevaluated(part));
  const whens = isStrict ? [] : (parts.some(isOpen) ? conditionsBesideOthers : plainConditions)(plan, declared);
  rules.push(...logicOf(plan, whens));
  const keepsAll = plan.keepsAll || !!rules.length;

  const shape = new Map<string, Definition>();
  const nodesOf = (key: string): Node[] => parts.flatMap((part) => nodesAt(part, key));
  const required = new Set(parts.flatMap((part) => part.required));
  for (const key of declared) {
    const nodes = nodesOf(key);
    const isServers = builder.settings.isOpenApi && isReadOnly(nodes);
    const isTag = key === tagField?.[0];
    shape.set(key, isTag ? tagField[1] : builder.value(nodes, keepsAll || countsKeys, required.has(key) && !isServers));
  }
  for (const { test, met } of whens.map(({ condition }) => condition!)) {
    for (const key of namesIn(met!).filter((name) => !leftOut.has(name))) {
      // It goes after the siblings on which it depends.
      shape.delete(key);
      shape.set(key, conditional(builder.value(nodesAt(met!, key), false, met!.required.includes(key)), test));
    }
  }
  for (const [key, hints] of rules.length ? mentioned(plan) : []) {
    if (shape.has(key) || leftOut.has(key)) continue;
    const nodes = nodesOf(key);
    shape.set(key, nodes.length ? builder.value(nodes, true, false) : anyOfHints(builder, hints, mayBeAbsent));
  }

  const allowsOthers = parts.some((part) => part.patternProperties.length || part.additionalProperties?.types);
  const keepsOthers = keepsAll || countsKeys || allowsOthers;
  const object = defineObject(shape, []);
  const body = keepsOthers || parts.some(isOpen) ? withOthers(object, plan, keepsOthers, leftOut) : object;
  let layouts: Definition[] | undefined;
  const offering = new Definition(body, { layouts: () => (layouts ??= layoutsOf(plan, builder, shape)) });
  return define(plan.unions.length === 1 ? offering : body, [...constraintsOf(plan), ...rules]);
}

function buildVariant(plan: Plan, builder: Builder, union: Union, { tag, branches: nodes, heirs }: Cases): Definition {
  const tagField = withMeta(defineOneOf([...nodes.keys()] as string[], []), tagMetaOf(plan.parts, tag, nodes));
  const branches = new Map<unknown, Definition>();
  for (const [name, branch] of nodes) {
    const own = planOf(builder, [...plan.parts, branch], OBJECT, plan.keepsAll);
    const isOpenChoice = (other: Union): boolean =>
      other !== union && !(other.cases?.isInherited && other.cases.tag === tag);
    const rest = { ...own, unions: own.unions.filter(([other]) => isOpenChoice(other)) };
    // What the other schemas say of the tag can only rule a branch out.
    const tagNodes = own.parts.flatMap((part) => nodesAt(part, tag));
    const checksTag = ruleOf((evaluation, value, run) => evaluation.all(tagNodes, value, run));
    const isSure = tagNodes.every(
      (node) => [...flatten([node])].every(({ extensions }) => !extensions.length) && allows(node, name),
    );
    const body = buildShaped(rest, builder, [tag, isSure ? tagField : define(tagField, [checksTag])]);
    branches.set(name, withMeta(body, metaOf([branch], false)));
  }
  const shape = new Map([[tag, tagField]]);
  const undecided = defineObject(shape, []);
  const parse: Definition["parse"] = (input, run) => {
    const branch = branches.get(getProperty(input, tag));
    return branch ? branch.judge(input, run) : (undecided.judge(input, run), run.hole());
  };
  const variant = define({ kind: "variant", tag, shape, branches, children: [...branches.values()], parse }, []);
  const needsTag = (branch: Node): boolean =>
    [...flatten([...plan.parts, branch])].some(({ required }) => required.includes(tag));
  if (heirs || [...nodes.values()].every(needsTag)) return variant;
  return orEvaluated(variant, plan.nodes, (input) => getProperty(input, tag) !== undefined);
}

export function buildRecord(plan: Plan, builder: Builder, kind: "record" | "map"): Definition {
  const { parts } = plan;
  const names = parts.flatMap(({ propertyNames }) => propertyNames ?? []);
  const text = Object.assign(new Node(parts[0]!.place), { types: STRING });
  const key =
    kind === "map"
      ? builder.value(names, false)
      : names.length
        ? builder.body([...names, text], true)
        : kindOf("string", allowBlank());
  const patterned = parts.filter(({ patternProperties }) => patternProperties.length);
  const rules = [
    ...equalityOf(plan),
    ...logicOf(plan),
    ...patterned.map((part) => ruleOf<PlainObject>((own, value, run) => own.properties(part, value, run))),
  ];
  const values = parts.flatMap((part) => (patterned.includes(part) ? [] : (part.additionalProperties ?? [])));
  const hints = patterned.flatMap((part) => [
    ...part.patternProperties.map(([, node]) => node),
    ...(part.additionalProperties ? [part.additionalProperties] : []),
  ]);
  const item =
    values.length || !hints.length
      ? builder.value(values, plan.keepsAll || !!rules.length)
      : anyOfHints(builder, hints);
  return kindOf(kind, key, item, ...constraintsOf(plan), ...rules);
}

export function buildObject(plan: Plan, builder: Builder): Definition {
  const tagged = plan.unions.find(
    ([{ cases, branches }]) => cases && (cases.heirs || branches.some((own) => typesOf(own) & OBJECT)),
  )?.[0];
  if (tagged) return buildVariant(plan, builder, tagged, tagged.cases!);
  const isClosed = ({ source, additionalProperties, patternProperties }: Node): boolean =>
    !patternProperties.length && (additionalProperties ? !additionalProperties.types : "properties" in source);
  const isShaped = mentioned(plan).size || plan.parts.some(isClosed);
  return isShaped ? buildShaped(plan, builder) : buildRecord(plan, builder, "record");
}
