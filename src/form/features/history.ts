import { LEFT } from "../display/state.js";
import { edit, hide } from "../display/visibility.js";
import { rewriteText } from "../options.js";
import type { Store } from "../store.js";
import { isContainer, type Field, type Source } from "../tree/field.js";
import { isFilled } from "../tree/presence.js";
import { isComputed, isInForm, walk } from "../tree/walk.js";
import { applyPatch, hasOtherValue, isTag, remember, rememberRows, trim, type Patch } from "./patch.js";

/** What one undo takes back. */
interface Step {
  readonly patches: Patch[];
  /** All fields of those patches. */
  readonly fields: Set<Field>;
  /** The locale and time zone of their text. */
  readonly format: string;
}

/** Values that load, and what a control falls back to, are nobody's edits. */
const isEdit = (source: Source): boolean => source !== "options" && source !== "control" && source !== "draft";

const formatOf = ({ tree: { format } }: Store): string => `${format.locale} ${format.timeZone}`;

const isTyped = ({ text, control }: Field): boolean => text !== undefined && !control?.type?.startsWith("select");

/** Shows the errors of what a step has put back, and gives the fields to lead the user to. */
function present({ patches }: Step): Field[] {
  const targets = new Map<Field, Field>();
  for (const [field, { splice, wasRevealed }] of patches.flatMap((patch) => [...patch])) {
    if (targets.has(field) || !isInForm(field) || (isContainer(field) && !splice)) continue;
    const row = splice && (splice.rows[0] ?? field.rows![Math.min(splice.start, field.rows!.length - 1)]);
    targets.set(field, row?.applies ? row : field);
    // A value shows its error as one that was typed and left does. A blank that showed none shows none again.
    if (wasRevealed || (!splice && isFilled(field))) edit(field, () => {}, true);
    else if (field.display?.reveal === LEFT) hide(field);
  }
  return [...targets.values()];
}

/** The edits of a form, as steps to undo and redo. It keeps only what each of them replaced. */
export class History {
  readonly past: Step[] = [];
  readonly future: Step[] = [];
  /** Called when there may be more or fewer steps. */
  readonly listeners = new Set<() => void>();
  limit = 0;
  readonly #store: Store;
  readonly #currentEvent: () => unknown;
  /** Of the transaction under way: what it has replaced, the field that the user wrote to, and an undo's opposite. */
  #patch: Patch | undefined;
  #edited: Field | undefined;
  #opposite: Step | undefined;
  /** What else belongs to the last step: the writes of its listeners, those in its event, and more typing. */
  #open: Step | undefined;
  #event: unknown;
  #typing: { readonly field: Field; readonly endsOnLeaving: boolean } | undefined;

  /** Writes for which `currentEvent` gives the same object are one step. */
  constructor(store: Store, currentEvent: () => unknown) {
    this.#store = store;
    this.#currentEvent = currentEvent;
  }

  /** Records from now on, for as long as the form lives: a write that it missed would make the steps unsound. */
  start(): void {
    const { tree, submission, waiters, journalReaders } = this.#store;
    if (tree.beforeWrite) return;
    tree.beforeWrite = (field, start, count) => {
      // A list that is in the patch must be followed to the end, or its rows would go back to the wrong place.
      if (!this.#patch?.has(field) && (tree.isBuilding || !isEdit(tree.source) || isComputed(field))) return;
      if (!this.#patch) this.#edited = tree.checks.edited;
      remember((this.#patch ??= new Map()), field);
      if (start !== undefined) rememberRows(this.#patch.get(field)!, field.rows ?? [], start, count!);
    };
    journalReaders.add((changes) => {
      for (const { kind, field, source } of changes) if (kind === "rows" && !isEdit(source)) this.#outdate(field);
    });
    let [{ startedAt }, { epoch }] = [tree, submission];
    waiters.add(() => {
      const [hasRestarted, wasReset] = [startedAt !== tree.startedAt, epoch !== submission.epoch];
      [{ startedAt }, { epoch }] = [tree, submission];
      if (hasRestarted) this.#clear();
      this.#afterTransaction(wasReset);
    });
  }

  /** Takes back the last step of one list and puts its opposite on the other. Gives the fields that it changed. */
  travel(from: Step[], to: Step[]): Field[] {
    const store = this.#store;
    // What a control holds unannounced is the last edit.
    store.platform?.adopt();
    let changed: Field[] = [];
    const write = (): void => {
      const step = from.pop();
      if (!step) return;
      const patch: Patch = (this.#patch = new Map());
      [...step.patches].reverse().forEach(applyPatch);
      this.#patch = this.#event = this.#typing = undefined;
      trim(patch);
      // Focus goes to the first field, which must stay the one that was edited and not one that a listener wrote.
      const inOrder = [...step.fields, ...patch.keys()].filter((field) => patch.has(field));
      this.#add((this.#opposite = this.#newStep(to)), new Map(inOrder.map((field) => [field, patch.get(field)!])));
      if (step.format !== formatOf(store)) for (const field of step.fields) walk(field, rewriteText);
      changed = present(step);
    };
    store.transact(write, { source: "undo" });
    return changed;
  }

  /** Rows that have loaded are not those among which the steps would put theirs back. */
  #outdate(list: Field): void {
    if ([...this.past, ...this.future].some(({ fields }) => fields.has(list))) this.#clear();
  }

  #clear(): void {
    this.past.length = this.future.length = 0;
    this.#open = this.#event = this.#typing = undefined;
    this.#tell();
  }

  #newStep(steps: Step[]): Step {
    const step = { patches: [], fields: new Set<Field>(), format: formatOf(this.#store) };
    steps.push(step);
    steps.splice(0, steps.length - this.limit);
    return step;
  }

  #add(step: Step, patch: Patch): void {
    const fields = [...patch.keys()];
    // The step has what these held before the first key.
    if (fields.every((field) => step.fields.has(field) && !isContainer(field) && !isTag(field))) return;
    step.patches.push(patch);
    for (const field of fields) step.fields.add(field);
  }

  #afterTransaction(wasReset: boolean): void {
    const { isNotifying } = this.#store;
    const [patch, edited, opposite] = [this.#patch, this.#edited, this.#opposite];
    this.#patch = this.#edited = this.#opposite = undefined;
    if (opposite || !isNotifying) this.#open = opposite;
    if (opposite) this.#tell();
    if (this.#typing?.endsOnLeaving && !this.#typing.field.display!.isEditing) this.#typing = undefined;
    if (!patch) return;
    trim(patch);
    const isRespelt = edited && patch.has(edited) && patch.get(edited)!.text !== edited.text;
    if (!isRespelt && ![...patch].some(([field, before]) => hasOtherValue(field, before))) return;
    if (this.#open) this.#add(this.#open, patch);
    else if (!wasReset && !isNotifying) this.#record(patch, edited);
    // What a listener makes of values that load is no edit either.
    else for (const [field, { splice }] of patch) if (splice) this.#outdate(field);
  }

  #record(patch: Patch, edited: Field | undefined): void {
    const event = this.#currentEvent();
    const goesOn = (edited && edited === this.#typing?.field) || (event && event === this.#event);
    if (edited || !goesOn) {
      const endsOnLeaving = !!edited?.display!.isEditing;
      this.#typing = edited && isTyped(edited) ? { field: edited, endsOnLeaving } : undefined;
    }
    this.#event = event;
    this.future.length = 0;
    this.#open = (goesOn ? this.past[this.past.length - 1] : undefined) ?? this.#newStep(this.past);
    this.#add(this.#open, patch);
    this.#tell();
  }

  #tell(): void {
    for (const listener of this.listeners) listener();
  }
}
