import { startTransition } from "react";
import { listen, type Store } from "../form/store.js";

/** Sets a state of the form's owner: a function for it to call once that render is on screen. */
export type SetOnShown = (update: () => () => void) => void;

/** Calls a function action in a transition, and resolves when React has shown its outcome or the form is gone. */
export const runAction = (store: Store, setOnShown: SetOnShown, call: () => unknown): Promise<void> =>
  new Promise((resolve) => {
    const stop = listen(store.waiters, () => store.isMounted || end(true));
    const end = (hasFailed?: boolean): void => {
      stop();
      if (hasFailed) store.submission.refuse();
      resolve();
    };
    startTransition(() => {
      const called = new Promise((settle) => settle(call())).then(undefined, (error: unknown) => {
        // Next.js's redirect is an action's way to succeed.
        end(!String((error as { digest?: unknown } | null)?.digest).startsWith("NEXT_REDIRECT"));
        // A redirect is thrown too, so this is for React's boundaries and not for `onError`.
        setOnShown(() => {
          throw error;
        });
      });
      // The action of `useActionState` returns nothing, but this update is shown together with its result.
      // React 18 does not wait for the promise that a transition returns.
      const finish = (): void => void called.then(() => end());
      if (store.isMounted) setOnShown(() => finish);
      else finish();
      return called as Promise<void>;
    });
  });
