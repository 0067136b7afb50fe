import { deepEqual } from "../../engine/deep-equal.js";
import { isPlain } from "../../engine/values.js";
import { cycleError } from "../../schemas/computed.js";
import type { Field } from "../tree/field.js";
import { assign } from "../tree/structure.js";
import { bubble } from "../tree/write.js";
import type { TrackedRun } from "./reading.js";
import { expire } from "./state.js";

/** A result may hold views of what was read, which are of use only while their task runs. */
function detached(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(detached);
  if (!isPlain(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, own]) => [key, detached(own)]));
}

/** Gives a computed field its value, in the middle of a pass, which then judges it. */
export function setComputed(field: Field, value: unknown): void {
  if (deepEqual(value, field.computed)) return;
  field.computed = value;
  if (assign(field, value)) bubble(field);
  field.tree.checks.host.readJournal(true);
}

/**
 * The work of a computed field. Before it reads a computed sibling, that one is brought up to date by `catchUp`, and so
 * are those that the sibling read in turn. No function sees a mix of old and new values.
 */
export function compute(run: TrackedRun, catchUp: (sibling: Field) => void): unknown {
  const { task } = run;
  const { parent, schema } = task.field;
  const waiting = (parent!.check!.computing ??= []);
  const whileWaiting = <T>(field: Field, work: () => T): T => {
    waiting.push(field);
    try {
      return work();
    } finally {
      waiting.pop();
    }
  };
  const settled = new Set<Field>();
  const settle = (field: Field): void => {
    if (settled.size === settled.add(field).size) return;
    const [own] = field.check?.tasks ?? [];
    // One that read a field which now waits for it must run again, to find out whether that is a cycle.
    for (const source of own?.sources ?? []) {
      if (waiting.includes(source)) expire([own!]);
      else whileWaiting(field, () => settle(source));
    }
    catchUp(field);
  };
  const sources = (task.sources = new Set());
  run.beforeRead = (field) => {
    if (field.parent !== parent || !field.schema.computation) return;
    sources.add(field);
    if (!waiting.includes(field)) return settle(field);
    run.trackOutput(field);
    throw cycleError([...waiting.slice(waiting.indexOf(field)), field].map(({ name }) => name));
  };
  return whileWaiting(task.field, () => detached(schema.computation!.compute(run.view(parent!))));
}
