import { UNREADABLE } from "../engine/codec.js";
import type { Observer } from "../form/checks/observer.js";
import type { Mark, Task } from "../form/checks/state.js";
import { listen, type Store } from "../form/store.js";
import { isContainer, type Change, type Field } from "../form/tree/field.js";
import { stepScope } from "../form/tree/locate.js";
import { isWithin, walk } from "../form/tree/walk.js";
import { byWhom, Causes, describeChange, originsOf } from "./causes.js";
import { checkName, verdictOf, type Check } from "./checks.js";
import { count, duration, isSecret, listed, MASK, showName } from "./show.js";

/** What is known of a check's runs since the inspector was mounted. */
export interface Runs {
  count: number;
  cause: string;
  startedAt?: number | undefined;
  took?: number | undefined;
}

/** A line of the timeline. */
export interface Moment {
  readonly at: number;
  readonly kind: "edit" | "check" | "submit" | "server";
  text: string;
  readonly field?: Field;
  /** What the field came to hold. It is masked when it is shown, since more may be known to be secret by then. */
  readonly held?: [unknown] | undefined;
}

export const MAX_MOMENTS = 500;

/** So many of a kind are listed for one write, so that a reset of a large form does not flush the timeline. */
const PER_WRITE = { edit: 5, check: 10, submit: Infinity, server: 100 };
const MORE = { edit: "more change", check: "more check", submit: "", server: "more server path" };

/** Notes what happens in a form. It only reads, and is not among the subscribers, which the loop guard counts. */
export class Recorder implements Observer {
  readonly store: Store;
  readonly startedAt = performance.now();
  readonly moments: Moment[] = [];
  /** The violations that have been seen, by id: a rule's and a server's are in no schema. */
  readonly seen = new Map<string, Mark>();
  readonly #listeners = new Set<() => void>();
  readonly #causes = new Causes();
  readonly #runs = new WeakMap<Field, Map<string, Runs>>();
  #counts: Partial<Record<Moment["kind"], number>> = {};
  #placed: [path: string, mark: Mark][] = [];
  #submit: { readonly promise: Promise<boolean>; isSent?: boolean; isEdited?: boolean } | undefined;
  #sentAt: number | undefined;
  #stops: (() => void)[] = [];

  constructor(store: Store) {
    this.store = store;
  }

  /** It records while anyone listens. The listener is called in the middle of the form's work, and must do none itself. */
  subscribe(listener: () => void): () => void {
    const { store } = this;
    if (!this.#listeners.size) {
      store.tree.observer = this;
      this.#sentAt = store.tree.sentAt;
      this.#stops = [
        listen(store.journalReaders, (changes) => this.#onChanges(changes)),
        listen(store.waiters, () => this.#afterWrite()),
      ];
    }
    const stop = listen(this.#listeners, listener);
    return () => {
      stop();
      if (this.#listeners.size) return;
      store.tree.observer = undefined;
      for (const own of this.#stops) own();
    };
  }

  runsOf({ field, slot }: Check): Runs | undefined {
    return this.#runs.get(field)?.get(slot);
  }

  onDue(task: Task): void {
    Object.assign(this.#track(task), { cause: this.#causes.of(task), startedAt: undefined, took: undefined });
  }

  onStart(task: Task): void {
    const runs = this.#track(task);
    // A kind that had to wait is run once more, with its answer.
    if (task.answer) return;
    if (task.constraint) this.#noteCheck(task, () => "started");
    runs.count++;
    runs.startedAt = performance.now();
  }

  onEnd(task: Task): void {
    const now = performance.now();
    const runs = this.#track(task);
    for (const mark of task.marks) this.#see(mark);
    if (task.isPending) return this.#noteCheck(task, () => "started");
    const took = (runs.took = runs.startedAt === undefined ? undefined : now - runs.startedAt);
    this.#noteCheck(task, () => `${verdictOf(task)}${took === undefined ? "" : ` (${duration(took)})`}`);
  }

  onPlace(path: string, mark: Mark): void {
    this.#see(mark);
    this.#placed.push([path, mark]);
  }

  #see(mark: Mark): void {
    if (this.seen.size < MAX_MOMENTS) this.seen.set(mark.problem.constraint.id, mark);
  }

  #track({ field, slot }: Task): Runs {
    const all = this.#runs.get(field) ?? new Map<string, Runs>();
    const runs = all.get(slot) ?? { count: 0, cause: "the form was mounted" };
    this.#runs.set(field, all.set(slot, runs));
    return runs;
  }

  #note(kind: Moment["kind"], describe: () => Omit<Moment, "at" | "kind">): void {
    if (kind !== "submit") this.#followSubmit();
    const earlier = this.#counts[kind] ?? 0;
    this.#counts[kind] = earlier + 1;
    if (earlier < PER_WRITE[kind]) this.#push({ at: performance.now(), kind, ...describe() });
  }

  #push(moment: Moment): Moment {
    if (this.moments.push(moment) > MAX_MOMENTS) this.moments.shift();
    return moment;
  }

  #noteCheck(task: Task, outcome: () => string): void {
    const { field, slot } = task;
    this.#note("check", () => ({
      field,
      text: `${showName(field)}: ${checkName({ field, slot, task })} ${outcome()}`,
    }));
    // A debounced check starts outside of any write that changes something.
    if (task.isAsync) this.#tell();
  }

  #onChanges(changes: readonly Change[]): void {
    const origins = originsOf(changes);
    this.#causes.add(origins);
    for (const change of origins) {
      const { kind, field, source } = change;
      if (source === "user" && this.#submit) this.#submit.isEdited = true;
      if (kind === "schema" || kind === "identity" || kind === "moved") continue;
      this.#note("edit", () => {
        if (kind === "applies")
          return { field, text: `${showName(field)} ${field.applies ? "applies" : "no longer applies"}` };
        if (isContainer(field) || kind === "default") return { field, text: describeChange(change) };
        const value =
          source === "user" || field.input === UNREADABLE || kind === "text"
            ? (field.text ?? field.input)
            : field.input;
        return {
          field,
          text: `${showName(field)} was set ${byWhom(source)}`,
          held: [value && isSecret(field) ? MASK : value],
        };
      });
    }
  }

  /** The store keeps only the state of a submit, so its course is told from how that changes. */
  #followSubmit(): void {
    const { submission, tree, options } = this.store;
    const say = (text: string): Moment => this.#push({ at: performance.now(), kind: "submit", text });
    if (submission.promise && !this.#submit) {
      this.#submit = { promise: submission.promise };
      say(`${submission.isQuiet ? "A quiet submit" : options.step ? "A step's submit" : "A submit"} began`);
    }
    const submit = this.#submit;
    const isSent = tree.sentAt !== undefined && tree.sentAt !== this.#sentAt;
    this.#sentAt = tree.sentAt;
    if (!submit) return;
    if (isSent && !submit.isSent) say("The values were handed over");
    submit.isSent ||= isSent;
    if (submit.promise === submission.promise) return;
    this.#submit = undefined;
    if (!submit.isSent) return void say(this.#whyNotSent(submit.isEdited));
    const moment = say(submission.isRefused ? "The server refused the submit" : "The submit ended");
    if (submission.isRefused) return;
    void submit.promise.then((isSuccessful) => {
      moment.text = isSuccessful ? "The submit succeeded" : "The submit failed: onSubmit or the action threw";
      this.#tell();
    });
  }

  #whyNotSent(isEdited: boolean | undefined): string {
    if (isEdited) return "The submit was called off by an edit while it waited";
    const { root, options } = this.store;
    const scope = stepScope(root, options.step?.fields);
    const names: string[] = [];
    walk(root, (field) => {
      const isBlocking = [...(field.check?.marks ?? [])].some(({ task, problem }) => task && !problem.severity);
      if (isBlocking && isWithin(field, scope)) names.push(showName(field));
    });
    return names.length
      ? `The submit was blocked by ${listed(names)}`
      : "The submit was called off: the values or the step changed while it waited";
  }

  #afterWrite(): void {
    for (const [path, mark] of this.#placed.splice(0)) this.#note("server", () => landingOf(path, mark));
    for (const [kind, amount] of Object.entries(this.#counts) as [Moment["kind"], number][]) {
      const more = amount - PER_WRITE[kind];
      if (more > 0) this.#push({ at: performance.now(), kind, text: count(more, MORE[kind]) });
    }
    this.#counts = {};
    this.#followSubmit();
    this.#causes.clear();
    this.#tell();
  }

  #tell(): void {
    for (const listener of this.#listeners) listener();
  }
}

function landingOf(path: string, mark: Mark): { field: Field; text: string } {
  const { field, problem, unmatchedPath } = mark;
  const name = showName(field);
  const what = `${name.includes(MASK) ? name : path || "No path"} (${problem.constraint.id})`;
  if (!field.check?.marks?.has(mark))
    return { field, text: `${what} was dropped: ${name} has changed since it was sent` };
  return { field, text: `${what} ${unmatchedPath ? "fits no field, and landed" : "landed"} on ${name}` };
}

const recorders = /* @__PURE__ */ new WeakMap<Store, Recorder>();

/** A form has one, however many inspectors watch it. */
export function recorderOf(store: Store): Recorder {
  if (!recorders.has(store)) recorders.set(store, new Recorder(store));
  return recorders.get(store)!;
}
