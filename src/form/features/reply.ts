import type { Reply } from "../../input/form-data.js";
import type { Store } from "../store.js";
import { restoreDraft } from "./draft.js";
import { markSaved } from "./saved.js";
import { placeViolations } from "./server.js";

declare module "../store.js" {
  interface Store {
    /** The submit whose outcome the next reply tells. */
    handedOver?: { readonly values: unknown; readonly epoch: number; readonly count: number } | undefined;
  }
}

const violationsOf = (reply: Reply | null | undefined): Reply["violations"] =>
  Array.isArray(reply?.violations) ? reply.violations : [];

/** A reply that is there from the start answers a page that is gone, so it brings back that page's text too. */
export function startFromReply(store: Store, reply: Reply): void {
  try {
    const { isRestored } = restoreDraft(store, reply.draft);
    store.transact(() => store.submission.resume(isRestored && reply.editedList == null));
  } catch {
    // A forged draft may make a `custom` guard throw. The violations still show.
  }
  placeViolations(store, violationsOf(reply), { takesFocus: false });
}

/** A later reply leaves the text alone, since the user may have gone on typing. */
export function followReply(store: Store, reply: Reply | null | undefined): void {
  const { submission, handedOver } = store;
  const violations = violationsOf(reply);
  placeViolations(store, violations);
  if (!handedOver || violations !== reply?.violations) return;
  store.handedOver = undefined;
  if (submission.refusal || submission.epoch !== handedOver.epoch) return;
  store.transact(() => {
    markSaved(store, handedOver.values);
    if (submission.count === handedOver.count) submission.resume(true);
  });
}

/** Something else has sent the submit under way, which is no success until a reply says so. */
export function handOver(store: Store, saves: boolean): void {
  const { saved, epoch, count } = store.submission;
  store.handedOver = saves ? { values: saved, epoch, count } : undefined;
  store.submission.refuse();
}
