import { deferring } from "../engine/async.js";
import { constraint, type ConstraintDefinition, type Test } from "../engine/constraint.js";
import { allConstraints, type Shape } from "../engine/definition.js";
import { applyConstraint } from "../engine/judge.js";
import { holdsAsync } from "../engine/validate.js";
import { getProperty } from "../engine/values.js";
import { misuse } from "../violation/misuse.js";
import { judgeOf } from "./member.js";
import type { Member } from "./model.js";

// What a class says that an `object` can only say with constraints on the whole of it.

/** The data with the class's getters and methods. It reads nothing until they do, so a form can track the reads. */
function asInstance(data: object, prototype: object, shape: Shape): object {
  return new Proxy(data, {
    get: (_, key, self): unknown =>
      shape.has(key as string) ? getProperty(data, key as string) : Reflect.get(prototype, key, self),
    getPrototypeOf: () => prototype,
  });
}

/** A class-level rule, which was written for an instance. */
export function classRule(rule: ConstraintDefinition, prototype: object, shape: Shape): ConstraintDefinition {
  const test: Test = (data, run, context) => rule.test(asInstance(data as object, prototype, shape), run, context);
  return rule.defer ? deferring({ ...rule, test }) : { ...rule, test };
}

const objectRule = (groups: readonly string[], test: Test): ConstraintDefinition =>
  constraint("Rule", undefined, {}, { groups }, test, { isOpaque: true });

/** Judges what a getter computes from the other fields, at the getter's path. */
export function getterRule(member: Member, prototype: object, shape: Shape, where: string): ConstraintDefinition {
  const { definition, judge } = judgeOf(member);
  if (member.constraints.some(({ defer }) => defer) || (!definition.resolve && holdsAsync(definition))) {
    throw misuse(
      "async-check",
      process.env.NODE_ENV !== "production" &&
        `${where} is a getter with an async check. Put a ruleAsync() on the class instead.`,
    );
  }
  const groups = allConstraints(definition).flatMap((own) => own.groups);
  return objectRule(member.schema ? ["default", ...groups] : groups, (data, run) => {
    const value: unknown = Reflect.get(prototype, member.key, asInstance(data as object, prototype, shape));
    const { holes, schema } = run;
    run.keys[run.depth++] = member.key;
    judge(value, run);
    // The output does not hold the getter, so it has no hole.
    Object.assign(run, { depth: run.depth - 1, holes, schema });
    return true;
  });
}

/** An optional field runs no constraint while it is missing, so a `NotNull` that is a warning or in a group runs here. */
export function presenceRule(key: string, presence: ConstraintDefinition, shape: Shape): ConstraintDefinition {
  const applies = shape.get(key)!.conditions?.[0]!.link(shape);
  return objectRule(presence.groups, (data, run) => {
    if (applies && !applies(key, (sibling) => getProperty(data, sibling), run)) return true;
    if (presence.options.severity !== "warning") run.demand?.([key]);
    if (getProperty(data, key) != null) return true;
    run.keys[run.depth++] = key;
    applyConstraint(presence, undefined, run);
    run.depth--;
    return true;
  });
}
