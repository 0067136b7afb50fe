import { define, resolved, type Definition, type Judge } from "../engine/definition.js";
import { HOLE, type Run } from "../engine/run.js";
import { isBlank } from "../engine/values.js";
import { Incomplete } from "../engine/view.js";
import { wrap } from "../schemas/wrappers.js";
import { extend } from "./extend.js";
import type { Member } from "./model.js";

/** How the value of an instance's member is judged. */
interface MemberJudge {
  /** For paths and conditions; only `judge` applies the rules of a class. */
  readonly definition: Definition;
  /** Gives the value itself, unless it is or holds a hole. */
  readonly judge: Judge;
}

/** What the walk through a graph adds to the judging of one member. */
export interface Cascade {
  /** Enters what the value holds. */
  readonly enter: Judge;
  /** Calls `judge`, and then enters whatever that has not. */
  readonly after: (judge: Judge, value: unknown, run: Run) => unknown;
  /** Whether the schema is the `schemaOf` of a class whose instance `enter` judges. */
  readonly replaces: (schema: Definition, value: unknown) => boolean;
}

/** Whether the member itself was found to be of the wrong type, since `position` in the findings. */
const isMistyped = (run: Run, position: number): boolean =>
  run.found.slice(position).some(({ at, problem }) => at.length === run.depth && problem.constraint.id === "Type");

/** With no schema, constraints alone judge, as in Jakarta: `null` passes most, and blank text is a value. */
function judgeByConstraints({ constraints }: Member, enter: Judge): MemberJudge {
  const isSecret = constraints.some(({ traits }) => traits.secret || traits.confidential);
  const parse: Judge = (value, run) => enter(value ?? undefined, run);
  const definition = define({ kind: "unknown", takesMissing: true, isSecret, parse }, constraints);
  const isRequired = constraints.some(({ traits }) => traits.presence);
  const judge: Judge = (value, run) => {
    const { errors } = run;
    const position = run.found.length;
    const output = definition.judge(value, run);
    if (output instanceof Incomplete) return output;
    if (run.errors === errors) return value;
    // A class-level rule must not read what the member's type rules out.
    return (isRequired && (value == null || isBlank(value))) || isMistyped(run, position) ? run.hole() : value;
  };
  return { definition, judge };
}

export function judgeOf(member: Member, cascade?: Cascade): MemberJudge {
  const { schema, constraints, isGuarded } = member;
  const plain = judgeByConstraints(member, cascade?.enter ?? ((value) => value));
  if (!schema) return plain;
  const definition = wrap(schema, (inner) => extend(inner, constraints));
  const judgeWhole: Judge = (value, run) => {
    const output = definition.judge(value, run);
    return output === HOLE || output instanceof Incomplete ? output : value;
  };
  const judge: Judge = (value, run) => {
    const own = resolved(schema);
    if (value == null) {
      const decides = isGuarded || own.constraints.some((one) => one.traits.presence && run.includes(one));
      return (decides ? judgeWhole : plain.judge)(value, run);
    }
    if (!cascade) return judgeWhole(value, run);
    return cascade.replaces(own, value) ? plain.judge(value, run) : cascade.after(judgeWhole, value, run);
  };
  return { definition, judge };
}
