import { listen, type Store } from "../../form/store.js";

/** Listens to `beforeunload` only while that `isNeeded`, since a listener keeps Firefox from caching the page. */
export function onBeforeUnload(store: Store, isNeeded: () => unknown, listener: (event: Event) => void): () => void {
  let isListening = false;
  const listenIf = (isWanted: boolean): void => {
    if (isWanted === isListening) return;
    isListening = isWanted;
    // React Native has no such events.
    globalThis[isWanted ? "addEventListener" : "removeEventListener"]?.("beforeunload", listener);
  };
  const follow = (): void => listenIf(!!isNeeded());
  const stop = listen(store.waiters, follow);
  follow();
  return () => {
    stop();
    listenIf(false);
  };
}

/** Calls the listener when the page is left or hidden. A phone may end a hidden page with no further event. */
export function onPageHide(listener: () => void): () => void {
  const page = globalThis.document as Document | undefined;
  const ifHidden = (): unknown => page!.visibilityState === "hidden" && listener();
  page?.defaultView?.addEventListener("pagehide", listener);
  page?.addEventListener("visibilitychange", ifHidden);
  return () => {
    page?.defaultView?.removeEventListener("pagehide", listener);
    page?.removeEventListener("visibilitychange", ifHidden);
  };
}
