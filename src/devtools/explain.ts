import { UNREADABLE } from "../engine/codec.js";
import { allConstraints } from "../engine/definition.js";
import { isError, marksOf, violationOf } from "../form/checks/marks.js";
import type { Mark, Task } from "../form/checks/state.js";
import { hostOf } from "../form/display/hosts.js";
import { shownOf, wordShown } from "../form/display/snapshots.js";
import { hostsOf } from "../form/display/state.js";
import { catchUp, type Store } from "../form/store.js";
import type { Field } from "../form/tree/field.js";
import { stepScope } from "../form/tree/locate.js";
import { isWithin, walk } from "../form/tree/walk.js";
import { concerns } from "../form/when-checked.js";
import type { Localizer } from "../messages/localizer.js";
import { describePath } from "../messages/label.js";
import { nearestPath } from "./nearest-path.js";
import { maskOf, showName, showPath, showText, type Mask } from "./show.js";
import { hasHiddenControl, whyNotShown, type WhyNotShown } from "./sight.js";
import { storeOf, type InspectedForm } from "./store-of.js";

/** `rule` is the app's own sync code, a `rule` or a `check`. `submit` is an earlier submit that has not ended. */
export type BlockerSource = "schema" | "rule" | "async check" | "server" | "unreadable text" | "submit";

/** One thing that stands in the way of a submit. */
export interface Blocker {
  /** `""` is the form itself. A server's path that fits no field is given as the server wrote it. */
  readonly path: string;
  readonly id: string;
  readonly source: BlockerSource;
  /** The user can see its error now. */
  readonly isShown: boolean;
  readonly whyNotShown?: WhyNotShown;
  /** The error in the form's language. What is pending has none. */
  readonly message?: string;
  /** What is wrong, in English, for the developer. */
  readonly cause: string;
}

export interface Explanation {
  /** There are no blockers. */
  readonly canSubmit: boolean;
  /** Those that the user cannot get past come first. */
  readonly blockers: readonly Blocker[];
}

/** A blocker before it is worded, which the panel does for only a page of them. */
export interface Obstacle {
  readonly field: Field;
  readonly mark?: Mark;
  readonly pending?: Task;
  readonly why: WhyNotShown | undefined;
}

function sourceOf({ field, task, problem }: Mark): BlockerSource {
  if (!task) return problem.constraint.id === "SubmitFailed" ? "submit" : "server";
  if (task.constraint) return "async check";
  if (field.input === UNREADABLE && task.slot === "value") return "unreadable text";
  const constraints = allConstraints(task.field.activeSchema ?? task.field.schema);
  const [slot, index] = task.slot.split(" ");
  if (slot === "convert") return "rule";
  const { id } = problem.constraint;
  // A leaf's constraints are one task, in which a rule reports under any id.
  const reporter =
    slot === "sync"
      ? constraints[+index!]
      : (constraints.find(({ info }) => info.id === id) ??
        (/^(NotNull|Type)$/.test(id) ? undefined : constraints.find(({ name }) => name === "Rule")));
  // Only a constraint that is made from the app's own function has this trait.
  return reporter && "source" in reporter.traits ? "rule" : "schema";
}

function rankOf({ mark, field, why }: Obstacle): number {
  // A submit waits for every answer, also when there are errors.
  if (!mark) return field.tree.store.submission.promise ? 0 : 4;
  if (mark.unmatchedPath) return 1;
  if ((why && why !== "not revealed") || (field.parent && !hostOf(field))) return 2;
  return !mark.task || field.input === UNREADABLE || field.tree.checks.failed.has(mark.task) ? 3 : 5;
}

export function obstaclesOf({ root, tree, options, submission }: Store): Obstacle[] {
  const scope = stepScope(root, options.step?.fields);
  const found: Obstacle[] = [];
  // The checks are over, so `onSubmit` or the action is what it waits for.
  if (submission.promise && !tree.checks.awaitedScopes.size) found.push({ field: root, why: "pending" });
  for (const pending of tree.checks.pending) {
    if (concerns(pending, scope)) found.push({ field: pending.field, pending, why: "pending" });
  }
  walk(root, (field) => {
    for (const mark of marksOf(field)) {
      if (isError(mark) && (!mark.task || isWithin(field, scope))) found.push({ field, mark, why: whyNotShown(mark) });
    }
  });
  return found
    .map((obstacle) => [obstacle, rankOf(obstacle)] as const)
    .sort((a, b) => a[1] - b[1])
    .map(([obstacle]) => obstacle);
}

function whatIsWrong(mark: Mark, source: BlockerSource, mask: Mask): string {
  const { field, task, unmatchedPath, problem } = mark;
  const { id } = problem.constraint;
  const name = showName(field);
  if (unmatchedPath) {
    const meant = nearestPath(field, unmatchedPath);
    return `The server refused ${unmatchedPath}, but the schema has no such field.${meant ? ` Did it mean ${meant}?` : ""}`;
  }
  if (source === "submit") return "The last submit threw, or the server refused it with no error to show.";
  if (!task) return `The server refused ${name}${id === "Server" ? "" : ` (${id})`}.`;
  if (field.tree.checks.failed.has(task)) return `A check of ${name} threw. The error went to onError, or the console.`;
  if (source === "unreadable text") {
    const cause = violationOf(mark).constraint.details["cause"];
    const text = field.text ? `The text ${showText(field, mask)}` : "What is typed";
    return `${text} in ${name} cannot be read as ${field.schema.kind}${typeof cause === "string" ? ` (${cause})` : ""}.`;
  }
  const subject = field.parent ? name : "The form";
  // Another library's schema is checked whole, so all that it finds comes from its root.
  const by =
    task.field === field || (source === "schema" && !task.slot.startsWith("sync"))
      ? ""
      : `, reported by a ${source === "schema" ? "constraint" : "rule"} of ${showName(task.field)}`;
  return /^Not(Null|Blank|Empty)$/.test(id) ? `${subject} is required and empty${by}.` : `${subject} fails ${id}${by}.`;
}

function whereItIs({ field, unmatchedPath }: Mark, why: WhyNotShown | undefined): string {
  const advice = "Render formErrors or an error summary.";
  if (why === "unknown path") return `Nothing displays it. ${advice}`;
  if (unmatchedPath) return "";
  if (field.parent && !hostOf(field)) return "Its field is not mounted, so the user cannot correct it here.";
  if (hasHiddenControl(field)) return "Its control is hidden, so the user cannot correct it.";
  if (why === "hidden") return "Its error is in a hidden element.";
  if (why !== "not rendered") return "";
  return hostOf(field) ? "The page does not render its error." : `Nothing displays the form's own errors. ${advice}`;
}

function waitingFor({ field, constraint, run }: Task): string {
  const id = constraint?.info.id ?? "Check";
  const check = `async check ${/^(Check|Rule)$/.test(id) ? "" : `${id} `}of ${showName(field)}`;
  if (!run) return `The ${check} has not started yet.`;
  return `The ${check} has not answered${field.tree.store.submission.promise ? ", and the submit waits for it" : ""}.`;
}

export function blockerOf({ field, mark, pending, why }: Obstacle, localizer: Localizer, mask: Mask): Blocker {
  const sight = { isShown: !why, ...(why && { whyNotShown: why }) };
  if (pending) {
    const id = pending.constraint?.info.id ?? "Check";
    return { path: showPath(field), id, source: "async check", ...sight, cause: waitingFor(pending) };
  }
  if (!mark) {
    const cause = "A submit is under way: onSubmit or the action has not ended.";
    return { path: "", id: "Submitting", source: "submit", ...sight, cause };
  }
  const shown = shownOf(mark);
  const { path, constraint } = shown.violation;
  const source = sourceOf(mark);
  // With a label given, the localizer warns of no missing one.
  const label = hostsOf(hostOf(field))[0]?.label ?? localizer.label(path, describePath(path).label ?? "");
  return {
    path: mark.unmatchedPath ?? (mark.below.length ? path : showPath(field)),
    id: constraint.id,
    source,
    ...sight,
    message: wordShown(localizer, shown, label),
    cause: `${whatIsWrong(mark, source, mask)} ${whereItIs(mark, why)}`.trim(),
  };
}

/**
 * Says what keeps a form, or its present step, from being submitted. The result is plain data, with secrets masked.
 * @example
 * console.table(explain(form).blockers);
 */
export function explain(form: InspectedForm): Explanation {
  const store = storeOf(form, "explain");
  catchUp(store);
  const mask = maskOf(store.tree);
  const blockers = obstaclesOf(store).map((obstacle) => blockerOf(obstacle, store.locale.localizer, mask));
  return { canSubmit: !blockers.length, blockers };
}
