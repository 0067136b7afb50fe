import { matchPath, type Place } from "../../engine/match-path.js";
import { maskSecrets } from "../../engine/secrets.js";
import { nameOf, type Step } from "../../engine/step.js";
import { safeViolation } from "../../engine/supplied.js";
import { wordById } from "../../messages/word-by-id.js";
import { misuse } from "../../violation/misuse.js";
import type { ViolationInput } from "../../violation/violation.js";
import { addMark, dropServerMarks, isError, markedFields } from "../checks/marks.js";
import type { Mark } from "../checks/state.js";
import { ensureVisibleError, presentErrors, warnOfInvisible } from "../refusal.js";
import type { Store } from "../store.js";
import type { Field, Tree } from "../tree/field.js";
import { enter, identityOf } from "../tree/locate.js";
import { controlSecrets, schemaSecrets } from "../tree/secrets.js";
import { isInForm, walk } from "../tree/walk.js";

declare const process: { env: { NODE_ENV?: string } };

/** A field as the server saw it: a list has the rows that were sent, wherever those are now. */
class SentPlace implements Place<SentPlace> {
  readonly field: Field;
  readonly schemas: Place<SentPlace>["schemas"];
  readonly sentAt: number;
  readonly #rows: readonly Field[];
  // All that a path can ask is remembered, so that many paths take linear time.
  readonly #places = new Map<Field, SentPlace>();
  readonly #indexes = new Map<string | undefined, Map<string | undefined, Field>>();
  #keys: string[] | undefined;

  constructor(field: Field, sentAt: number) {
    const { list, rows = [] } = (this.field = field);
    this.schemas = [field.schema];
    this.sentAt = sentAt;
    this.#rows = (list && list.changedAt > sentAt && list.sentRows) || rows;
  }

  keys(): string[] {
    return (this.#keys ??= this.#rows.map(({ name }) => name));
  }

  enter(step: Step): SentPlace | undefined {
    const next = this.#find(step);
    // A property that was left out when the form was sent is nothing that the user could correct.
    if (!next || !(next.applies || next.index >= 0 || next.entry || next.changedAt > this.sentAt)) return undefined;
    if (!this.#places.has(next)) this.#places.set(next, new SentPlace(next, this.sentAt));
    return this.#places.get(next);
  }

  #find(step: Step): Field | undefined {
    const [segment] = step;
    if (typeof segment === "string" || this.field.schema.assemble) return enter(this.field, step);
    if (typeof segment === "number") return this.#rows[segment];
    const where = "where" in segment ? segment.where : undefined;
    if (!this.#indexes.has(where)) {
      const entries = this.#rows.map((row) => [where === undefined ? row.name : identityOf(row, where), row] as const);
      this.#indexes.set(where, new Map(entries.reverse()));
    }
    const row = this.#indexes.get(where)!.get("where" in segment ? segment.equals : nameOf(segment));
    return "keyOf" in segment ? row?.keyField : row;
  }
}

interface Survey {
  readonly sent: SentPlace;
  readonly secrets: readonly string[];
}

/** By the journal, which is another after each change. An app may add a thousand violations one by one. */
const surveys = /* @__PURE__ */ new WeakMap<object, Survey>();

function surveyOf(tree: Tree, sentAt: number): Survey {
  const { journal, root } = tree;
  if (journal.length || surveys.get(journal)?.sent.sentAt !== sentAt) {
    surveys.set(journal, {
      sent: new SentPlace(root, sentAt),
      secrets: schemaSecrets(tree, tree.store.submission.sent),
    });
  }
  return surveys.get(journal)!;
}

export interface Placement {
  /** They join the earlier ones. Outside a submit, they are about the values as they are now. */
  readonly isAdded?: boolean;
  readonly takesFocus?: boolean;
}

/** Puts violations on their fields. One about a value that has been edited or removed since it was sent is dropped. */
export function placeViolations(
  store: Store,
  violations: readonly ViolationInput[],
  { isAdded, takesFocus = !store.submission.isQuiet }: Placement = {},
): void {
  if (!Array.isArray(violations)) {
    const method = isAdded ? "addViolations" : "setViolations";
    throw misuse(
      `argument:${method}`,
      process.env.NODE_ENV !== "production" &&
        `${method}() takes a list of violations. For a server's response, use readViolations().`,
    );
  }
  const { tree, submission } = store;
  let errors: Mark[] = [];
  store.transact(() => {
    if (!isAdded) markedFields(tree).forEach(dropServerMarks);
    const sentAt = (isAdded && !submission.promise ? undefined : tree.sentAt) ?? Infinity;
    const survey = surveyOf(tree, sentAt);
    const secrets = [...controlSecrets(tree), ...survey.secrets];
    let refusal: Mark | undefined;
    for (const given of violations as readonly ViolationInput[]) {
      const { path, message, ...rest } = safeViolation(given, secrets);
      const problem = { message: maskSecrets(message, secrets), ...rest };
      const { place, isExact } = matchPath(survey.sent, path);
      const { field } = place;
      const mark = {
        field,
        problem,
        below: [],
        unmatchedPath: isExact ? undefined : path,
        inEnglish: wordById,
      };
      if (process.env.NODE_ENV !== "production") tree.observer?.onPlace(path, mark);
      if (isError(mark)) refusal ??= mark;
      if (field.parent && (field.changedAt > sentAt || !isInForm(field))) continue;
      addMark(mark);
      if (isError(mark)) errors.push(mark);
    }
    if (!refusal) return;
    submission.refuse(refusal);
    if (errors.length) submission.block();
    // A submit that is under way sees to this when it ends, and an autosave sends the newer values.
    else if (!submission.promise && takesFocus && sentAt < Infinity) errors = ensureVisibleError(store, refusal);
  });
  if (errors.length && takesFocus) presentErrors(store, errors);
  if (errors.length && store.isMounted) warnOfInvisible(store, errors);
}

/** Drops the supplied violations on and below a field. */
export function clearViolations(field: Field): void {
  field.tree.store.transact(() => walk(field, dropServerMarks));
}
