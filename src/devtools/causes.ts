import type { Task } from "../form/checks/state.js";
import type { Change, ChangeKind, Field, Source, Tree } from "../form/tree/field.js";
import { closest } from "../form/tree/walk.js";
import { showName } from "./show.js";

const BY: Record<Source, string> = {
  user: "by the user",
  code: "by code",
  reset: "by a reset",
  draft: "by a draft",
  undo: "by undo",
  options: "by a render",
  control: "by its control",
};

const WHAT: Record<ChangeKind, string> = {
  value: "was changed",
  identity: "was given an equal value",
  text: "had its text rewritten",
  default: "was given another default",
  rows: "had its rows changed",
  shape: "had its keys changed",
  applies: "was switched on or off",
  moved: "was moved",
  branch: "was given another branch",
  schema: "was given another schema",
};

export const byWhom = (source: Source): string => BY[source];

export const describeChange = ({ kind, field, source }: Change): string =>
  `${showName(field)} ${WHAT[kind]} ${BY[source]}`;

/** The changes that the others follow from, one a field: a write to a leaf is journaled for its ancestors too. */
export function originsOf(changes: readonly Change[]): Change[] {
  const parents = new Set(changes.flatMap(({ kind, field }) => (kind === "value" ? [field.parent] : [])));
  const origins = new Map<Field, Change>();
  for (const change of changes) {
    const { kind, field } = change;
    if (kind === "value" && parents.has(field)) continue;
    const known = origins.get(field)?.kind;
    if (!known || known === "text" || known === "default" || kind === "rows") origins.set(field, change);
  }
  return [...origins.values()];
}

/** Tells which change of a transaction made a check run. */
export class Causes {
  readonly #ofReaders = new Map<Task, Change>();
  readonly #own = new Map<Field, Change>();
  readonly #below = new Map<Field, Change>();

  add(origins: readonly Change[]): void {
    for (const change of origins) {
      const { kind, field } = change;
      if (kind === "text" || kind === "default") continue;
      this.#own.set(field, change);
      for (let own = field.parent; own && !this.#below.has(own); own = own.parent) this.#below.set(own, change);
      const readers = kind === "rows" || kind === "shape" ? field.check?.shapeReaders : field.check?.outputReaders;
      for (const task of readers ?? []) this.#ofReaders.set(task, change);
    }
  }

  /** A rule that was put off runs in a later transaction. */
  clear(): void {
    for (const task of this.#ofReaders.keys()) {
      if (!task.field.tree.checks.postponed.has(task.field)) this.#ofReaders.delete(task);
    }
    this.#own.clear();
    this.#below.clear();
  }

  of(task: Task): string {
    const { field } = task;
    const above = () => this.#own.get(closest(field, (own) => this.#own.has(own))!);
    const change = this.#ofReaders.get(task) ?? this.#own.get(field) ?? this.#below.get(field) ?? above();
    return change ? describeChange(change) : otherCause(field.tree);
  }
}

function otherCause({ source, checks }: Tree): string {
  if (source === "options") return "a render gave other context, groups, time or schema";
  if (source === "reset") return "the form was reset";
  return checks.awaitedScopes.size ? "a submit or validate() asked again" : "another check answered";
}
