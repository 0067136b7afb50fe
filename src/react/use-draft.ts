import { useEffect, useMemo, useSyncExternalStore } from "react";
import type { AnySchema } from "../engine/types.js";
import { DraftKeeper, type DraftSettings, type DraftStatus, type DraftStorage } from "../form/features/draft-keeper.js";
import { listen } from "../form/store.js";
import { misuse } from "../violation/misuse.js";
import { onBeforeUnload, onPageHide } from "./dom/page-events.js";
import { fieldOf } from "./refs.js";
import type { EitherForm } from "./types.js";
import { useLatest } from "./use-latest.js";

/** The options of `useDraft`. They may be written inline. */
export interface DraftOptions<State = unknown> {
  /** Names the draft in storage. Put the record's id in it, and in `localStorage` the user's too. */
  key: string;
  /** `sessionStorage` by default. Write `() => localStorage`: on a server, or with cookies blocked, that name throws. */
  storage?: DraftStorage | (() => DraftStorage) | undefined;
  /** An edit is stored after this long at most; 300 by default. */
  debounceMs?: number | undefined;
  /** The app's own state to keep with the draft, as `useState` gives it. It must survive JSON. */
  state?: readonly [value: State, setValue: (value: NoInfer<State>) => void] | undefined;
}

/** What `useDraft` gives. */
export interface DraftState {
  readonly status: DraftStatus;
  /** The paths of the files and secrets that did not come back, each until it is entered again. */
  readonly omitted: readonly string[];
  /** Removes the stored draft and leaves the form as it is. The next edit stores it again. */
  readonly clear: () => void;
}

const METHODS = ["getItem", "setItem", "removeItem"];

const never = () => (): void => {};
const yes = (): boolean => true;
const no = (): boolean => false;

/**
 * Restores the form's draft after mount, stores each edit, and clears it once a submit has succeeded.
 * @example
 * const { status, omitted } = useDraft(form, { key: "checkout", state: [step, setStep] });
 */
export function useDraft<S extends AnySchema, State>(form: EitherForm<S>, options: DraftOptions<State>): DraftState {
  const { store } = fieldOf(form, undefined, "useDraft").tree;
  const { key, storage, debounceMs = 300, state } = (options as DraftOptions<State> | undefined) ?? { key: "" };
  if (typeof key !== "string" || !key)
    throw misuse(
      "argument:useDraft",
      process.env.NODE_ENV !== "production" && "useDraft() needs a key: the draft's name in storage.",
    );
  if (storage && typeof storage !== "function" && !METHODS.every((name) => name in Object(storage)))
    throw misuse(
      "argument:useDraft",
      process.env.NODE_ENV !== "production" && `useDraft(): the storage needs ${METHODS.join(", ")}.`,
    );
  const settings = useLatest({ storage, debounceMs, state } as DraftSettings);
  const { keeper, subscribe, read } = useMemo(() => {
    const keeper = new DraftKeeper(store, key, () => settings.current);
    return { keeper, subscribe: (tell: () => void) => listen(keeper.listeners, tell), read: () => keeper.snapshot };
  }, [store, key, settings]);
  const snapshot = useSyncExternalStore(subscribe, read, read);
  // The fields must first have compared the server's HTML with the defaults, to find what the user has entered in it.
  const isHydrated = useSyncExternalStore(never, yes, no);
  const value = state?.[0];
  useEffect(() => keeper.followState(value), [keeper, value]);
  useEffect(() => {
    if (!isHydrated) return undefined;
    const stops = [
      keeper.connect(),
      onPageHide(keeper.flush),
      onBeforeUnload(store, () => store.submission.promise, keeper.noteLeaving),
    ];
    return () => stops.forEach((stop) => stop());
  }, [store, keeper, isHydrated]);
  return useMemo(() => ({ ...snapshot, clear: keeper.clear }), [snapshot, keeper]);
}
