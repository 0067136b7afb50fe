import { lap, runTimed } from "./stopwatch.js";
import type { ReactElement } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { tally, type App } from "./apps/shared.js";
import { fieldValues, linesOf, type FormShape } from "./model.js";

const inputs = () => document.getElementsByTagName("input");

function createApi(app: App) {
  const formOf = (shape: FormShape, size: number): ReactElement =>
    shape === "fields" ? app.fields(fieldValues(size)) : app.rows!(linesOf(size));

  async function render(form: ReactElement, isHidden: boolean) {
    const container = document.body.appendChild(Object.assign(document.createElement("div"), { hidden: isHidden }));
    const root = createRoot(container);
    await lap();
    runTimed(() => flushSync(() => root.render(form)));
    const time = await lap();
    return { time, container, root };
  }

  return {
    async warmUp(shape: FormShape): Promise<void> {
      // React holds on to the last tree until the next is mounted, so that one is tiny and the heap's baseline true.
      for (const size of shape === "fields" ? [50, 50, 50, 1] : [10, 10, 10, 1]) {
        const { root, container } = await render(formOf(shape, size), true);
        root.unmount();
        container.remove();
      }
      await lap();
    },
    /** The schema and the values are made before the clock starts. */
    async mount(shape: FormShape, size: number, isHidden: boolean): Promise<number> {
      return (await render(formOf(shape, size), isHidden)).time;
    },
    async focusInput(index: number): Promise<void> {
      const input = inputs()[index]!;
      input.focus();
      input.setSelectionRange(input.value.length, input.value.length);
      await this.lap();
    },
    async focusButton(name: string): Promise<void> {
      document.querySelector<HTMLElement>(`button[name=${name}]`)!.focus();
      await this.lap();
    },
    /** What the last action cost, and what the user now finds at the control that has focus. */
    async lap() {
      const time = await lap();
      const { checks } = tally;
      tally.checks = 0;
      const input = document.activeElement as HTMLInputElement;
      const error = input.nextElementSibling;
      const isAnnounced = input.ariaInvalid === "true" && input.getAttribute("aria-describedby") === error?.id;
      // Bare markup has no live region, and owes no ARIA attributes.
      const showsError = !!error?.textContent && (isAnnounced || !error.ariaLive);
      return { time, checks, text: input.value, showsError };
    },
    texts: (): string[] => Array.from(inputs(), ({ value }) => value),
    /** The tags and attribute names of the first field. React gives `value` only to a controlled input. */
    markup: (): string[] =>
      Array.from(inputs()[0]!.parentElement!.children, (child) =>
        [
          child.localName,
          ...child
            .getAttributeNames()
            .filter((name) => name !== "value")
            .sort(),
        ].join(" "),
      ),
    takeSubmitted: (): unknown[] => tally.submitted.splice(0),
    probe: (name: string): Promise<number> => app.probes![name]!(),
  };
}

export type PageApi = ReturnType<typeof createApi>;

export function expose(app: App): void {
  if (!crossOriginIsolated) throw new Error("The page is not isolated, so its clock is coarse.");
  Object.assign(window, { bench: createApi(app) });
}
