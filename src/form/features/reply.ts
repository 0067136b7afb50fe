import type { Reply } from "../../input/form-data.js";
import type { Store } from "../store.js";
import { restoreDraft } from "./draft.js";
import { placeViolations } from "./server.js";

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
export const followReply = (store: Store, reply: Reply | undefined): void =>
  placeViolations(store, violationsOf(reply));
