import { followReply } from "../form/features/reply.js";
import { listen, type Store } from "../form/store.js";
import type { Reply } from "../input/form-data.js";

/** What one render saw of the navigation or the fetcher that carries a form's submits. */
export interface Progress {
  readonly state: "idle" | "submitting" | "loading";
  readonly formData: FormData | undefined;
  /** What the action last returned. */
  readonly data: unknown;
  /** The key of the location, which each navigation changes. A fetcher has none. */
  readonly page: string | undefined;
}

/** An action answers with a reply, or with an object that has one as `reply`. */
export function replyIn(data: unknown): Reply | undefined {
  const candidates = [data, (data as { reply?: unknown } | null | undefined)?.reply] as (Reply | null | undefined)[];
  return candidates.find((own): own is Reply => Array.isArray(own?.violations));
}

/** A submit that the router has taken. The router reports nothing to its caller, so this reads the renders that follow. */
export class RouteSubmit {
  readonly done: Promise<void>;
  readonly #store: Store;
  readonly #before: Progress;
  readonly #onSaved: () => void;
  #resolve: (() => void) | undefined;
  #formData: FormData | undefined;
  #isAnswered = false;

  constructor(store: Store, before: Progress, onSaved: () => void) {
    this.#store = store;
    this.#before = before;
    this.#onSaved = onSaved;
    this.done = new Promise((resolve) => {
      // A redirect, an error boundary and a link all take the form away, and there is no telling which it was.
      const stop = listen(store.waiters, () => store.isMounted || this.#end());
      this.#resolve = () => (stop(), resolve());
    });
  }

  /**
   * `isCaughtUp` says that the render has the router's first update for this submit. Returns whether a later render
   * may still bring its answer.
   */
  follow(
    { state, formData, data, page }: Progress,
    isCaughtUp: boolean,
    read?: (data: unknown) => Reply | undefined,
  ): boolean {
    // A fetcher keeps its last data through a redirect, so only a new object is an answer.
    if (!this.#isAnswered && data !== this.#before.data && data !== undefined) {
      if (read) followReply(this.#store, read(data));
      this.#answer();
    }
    if (!isCaughtUp) return true;
    if (state !== "idle") {
      this.#formData ??= formData;
      if (formData && formData === this.#formData) return true;
      // Another navigation has taken its place, and the action may or may not have run.
    } else if (page !== undefined && page === this.#before.page) {
      // A blocker holds it, and may yet let it go.
      this.#end();
      return true;
    } else this.#answer();
    this.#end();
    return false;
  }

  #answer(): void {
    if (this.#isAnswered) return;
    this.#isAnswered = true;
    if (this.#resolve && !this.#store.submission.isRefused) this.#onSaved();
  }

  #end(): void {
    if (this.#resolve && !this.#isAnswered) this.#store.submission.refuse();
    this.#resolve?.();
    this.#resolve = undefined;
  }
}
