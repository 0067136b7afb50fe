import type { ConstraintDefinition } from "../engine/constraint.js";
import { clockSetting } from "../form/checks/reading.js";
import type { Task } from "../form/checks/state.js";
import { isContainer, type Field } from "../form/tree/field.js";
import { closest, walk } from "../form/tree/walk.js";
import { showPath } from "./show.js";

/** One piece of a field's judgement. A leaf whose first verdict passed keeps no task for it. */
export interface Check {
  readonly field: Field;
  readonly slot: string;
  readonly task?: Task;
}

/** Every check that applies now, in schema order. */
export function checksOf(root: Field): Check[] {
  const checks: Check[] = [];
  walk(root, (field) => {
    if (!field.check?.isActive) return false;
    const { tasks } = field.check;
    for (const task of tasks) checks.push({ field, slot: task.slot, task });
    const isPassed = !tasks.length && !isContainer(field) && !closest(field.parent, ({ schema }) => schema.isWhole);
    if (isPassed) checks.push({ field, slot: "value" });
    return true;
  });
  return checks;
}

const nameOf = ({ name, info }: ConstraintDefinition): string =>
  info.id === name && /^(Rule|Check)$/.test(name) ? name.toLowerCase() : info.id;

export function checkName({ field, slot, task }: Check): string {
  const { constraints, kind, isWhole } = field.activeSchema ?? field.schema;
  if (task?.constraint) return `async ${nameOf(task.constraint)}`;
  if (slot === "convert") return "transform";
  if (slot === "keys") return "keys";
  if (slot === "value")
    return isWhole ? "whole schema" : [kind, ...constraints.filter((own) => own.wording).map(nameOf)].join(", ");
  const constraint = constraints[+slot.slice("sync ".length)];
  return constraint ? nameOf(constraint) : "rule";
}

export function verdictOf(task: Task | undefined): string {
  if (task?.isPending) return "pending";
  const ids = new Set(task?.marks.map(({ problem }) => problem.constraint.id));
  if (ids.has("CheckFailed")) return "threw";
  return ids.size ? `${task!.errors ? "fails" : "warns"} ${[...ids].join(", ")}` : "passes";
}

/** What a check's last run read. A change to anything else does not run it again. */
export function readsOf({ field, slot, task }: Check): string[] {
  const reads: string[] = [];
  if (!isContainer(field)) reads.push("its own value");
  else if (slot === "value") reads.push("all that it holds");
  if (task?.reads?.length) {
    walk(field, (own) => {
      const { outputReaders, shapeReaders } = own.check ?? {};
      if (own.schema.item && shapeReaders?.has(task)) reads.push(`the rows of ${showPath(own) || "the form"}`);
      else if (outputReaders?.has(task) && own.check!.output !== own) reads.push(showPath(own));
    });
  }
  const outside = [...(task?.outside ?? [])].map(([key, [, value]]) => {
    if (typeof key === "string") return `context.${key}`;
    if (key === clockSetting) return "the clock";
    if (Array.isArray(key)) return "the groups";
    return typeof key === "symbol" || (value && typeof value === "object") ? "the context" : "the time zone";
  });
  return [...new Set([...outside, ...reads])];
}
