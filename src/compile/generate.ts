// Writes out what `judge.ts`, `object.ts` and `lists.ts` do for one schema. The code calls the engine's own tests, and
// leaves to the engine whatever has no outline, and every value that is missing or of the wrong type.
import type { ConstraintDefinition } from "../engine/constraint.js";
import type { Definition, Judge } from "../engine/definition.js";
import { applyToIncomplete, conclude, makesContainer } from "../engine/judge.js";
import { lookAhead } from "../engine/look-ahead.js";
import type { ListWalk, Member, ObjectWalk, Outline, Walk } from "../engine/outline.js";
import { DEFAULT_GROUPS, HOLE, type Run } from "../engine/run.js";
import { getProperty, isBlank, isRecord, setProperty } from "../engine/values.js";
import { Incomplete, propertyView } from "../engine/view.js";
import { readerOf } from "../schemas/object.js";
import { mayGenerate, Source } from "./source.js";

const IN_DEFAULT_GROUP = { groups: DEFAULT_GROUPS };

/** The variables that the code for a value uses. */
const locals = (source: Source): string =>
  `const runsDefault = run.includes(${source.name(IN_DEFAULT_GROUP)}); let value, verdict, holesBefore;`;

/** A test that takes only the value cannot see the run, which then need not be told where it is unless the test fails. */
const seesRun = ({ test, normalize }: ConstraintDefinition): boolean => !normalize && test.length !== 1;

function constraintCode(source: Source, constraint: ConstraintDefinition, onFailure: string): string {
  const { normalize, test, groups } = constraint;
  if (normalize) return `if (!run.isHalted && typeof value === "string") value = ${source.name(normalize)}(value);`;
  const own = source.name(constraint);
  const isIncluded = groups === DEFAULT_GROUPS ? "runsDefault" : `run.includes(${own})`;
  const call = `${source.name(test)}(${seesRun(constraint) ? "value, run, run.context" : "value"})`;
  return `if (!run.isHalted && ${isIncluded} && (verdict = ${call}) !== true) {
    ${onFailure} ${source.name(conclude)}(${own}, verdict, value, run);
  }`;
}

function constraintsCode(source: Source, schema: Definition, setPath: string): string {
  const enter = `${setPath} run.schema = ${source.name(schema)};`;
  const [first, onFailure] = schema.constraints.some(seesRun) ? [enter, ""] : ["", enter];
  return first + schema.constraints.map((own) => constraintCode(source, own, onFailure)).join("\n");
}

const schemaBehind = ({ whenPresent, schema }: Judge & Outline): Definition | undefined =>
  whenPresent ? schemaBehind(whenPresent) : schema;

/** Turns `value` from an input into its output. `setPath` is the statement that puts the run at its place. */
function valueCode(source: Source, judge: Judge, setPath: string): string {
  const onEngine = `${setPath} value = ${source.name(judge)}(value, run);`;
  const schema = schemaBehind(judge);
  if (!schema || schema.asyncConstraints) return onEngine;

  const { keeps, walk } = schema.parse as Definition["parse"] & Outline;
  if (keeps) {
    const isPresent = `value != null && !(typeof value === "string" && ${source.name(isBlank)}(value))`;
    return `if (${isPresent} && ${source.name(keeps)}(value)) { ${constraintsCode(source, schema, setPath)} }
      else { ${onEngine} }`;
  }
  const parse = walk && generate(walk);
  if (!parse) return onEngine;
  return `if (typeof value === "object" && value !== null) {
    ${setPath}
    holesBefore = run.holes;
    value = ${source.name(parse)}(value, run);
    if (value !== ${source.name(HOLE)}) {
      ${makesContainer(schema) ? "run.options.made?.push(value);" : ""}
      if (run.holes === holesBefore) { ${constraintsCode(source, schema, "")} }
      else {
        run.schema = ${source.name(schema)};
        ${source.name(applyToIncomplete)}(${source.name(schema.constraints)}, value, run);
      }
    }
  } else { ${onEngine} }`;
}

function memberCode(source: Source, member: Member, { applies }: ObjectWalk): string {
  const key = source.name(member.key);
  const [read, write] = member.isInherited
    ? [`${source.name(getProperty)}(input, ${key})`, `${source.name(setProperty)}(output, ${key}, value)`]
    : [`input[${key}]`, `output[${key}] = value`];
  const condition = member.isConditional
    ? `&& ${source.name(applies)}(${key}, ${source.name(readerOf)}(input), run)`
    : "";
  return `if (!run.isHalted ${condition}) {
    value = ${read};
    ${valueCode(source, member.judge, `keys[depth] = ${key};`)}
    if (value !== undefined) ${write};
  }`;
}

/** Runs `children`, which fill `output`, one level down. */
const descendCode = (source: Source, children: string): string => `
  ${locals(source)}
  const { holes, keys } = run;
  const depth = run.depth++;
  ${children}
  run.depth = depth;
  return run.holes === holes ? output : new ${source.name(Incomplete)}(output, ${source.name(propertyView)});`;

// `constructor` is read here first, where the read meets few shapes of object. In `isRecord` it meets them all.
const objectCode = (source: Source, walk: ObjectWalk): string => `
  if (input?.constructor !== Object && !${source.name(isRecord)}(input) || typeof input !== "object") return run.mistyped("object");
  if (!run.admits(${source.name(walk.size)})) return run.hole();
  const output = {};
  ${descendCode(source, walk.members.map((member) => memberCode(source, member, walk)).join("\n"))}`;

const listCode = (source: Source, { item }: ListWalk): string => `
  if (!Array.isArray(input)) return run.mistyped("array");
  if (!run.admits(input.length)) return [];
  const output = new Array(input.length);
  ${descendCode(
    source,
    `for (let index = 0; index < input.length && !run.isHalted; index++) {
      value = input[index];
      ${valueCode(source, item, "keys[depth] = index;")}
      output[index] = value;
      ${source.name(lookAhead)}(run);
    }`,
  )}`;

// Generating recurses, and a schema from a document may nest without bound. A deeper walk waits until data reaches it.
const MAX_NESTING = 50;
let nesting = 0;

/** A walk's function is made once, however many schemas hold it. */
function generate(walk: Walk): Judge | undefined {
  if (walk.generated || nesting >= MAX_NESTING || !mayGenerate()) return walk.generated;
  const source = new Source();
  nesting++;
  try {
    return (walk.generated = source.toJudge("item" in walk ? listCode(source, walk) : objectCode(source, walk)));
  } finally {
    nesting--;
  }
}

/**
 * For a walk that the engine reaches, as below a union or `lazy`. A rule may make the schema that it checks anew on
 * each call, so nothing is generated for that.
 */
export const generatedFor = (walk: Walk, run: Run): Judge | undefined =>
  walk.generated ?? (run.isInRule ? undefined : generate(walk));

export function generateRoot(judge: Judge): Judge | undefined {
  const source = new Source();
  return source.toJudge(`${locals(source)} value = input; ${valueCode(source, judge, "")} return value;`);
}
