/* oxlint-disable typescript/no-unsafe-return -- one untyped harness serves every schema here */
import { fireEvent, screen } from "@testing-library/react";
import { useFieldArray, type DraftStorage } from "fieldproof/react";
import { useLayoutEffect, type ReactNode } from "react";
import { afterEach, beforeEach, vi } from "vitest";
import { Input, mountForm, run } from "../../support/forms.js";

function Probe({ form, useHook, onRender }: any) {
  "use no memo";
  const result = useHook(form);
  useLayoutEffect(() => onRender(result));
  return null;
}

/** Renders a form with a hook in a component of its own. `hook()` gives what that last returned. */
export function mountWith<T>(
  useHook: (form: any) => T,
  schema: unknown,
  options: object = {},
  content?: (form: any) => ReactNode,
) {
  const results: T[] = [];
  const page = mountForm(schema, options, (form) => (
    <>
      {content?.(form)}
      <Probe form={form} useHook={useHook} onRender={(result: T) => void results.push(result)} />
    </>
  ));
  return { ...page, results, hook: () => results.at(-1)! };
}

/** The rows of `lines`, with an input for each of these keys. */
export function Lines({ form, keys = ["sku"] }: { form: any; keys?: string[] }) {
  const list = useFieldArray<any, string>(form, "lines");
  return (
    <div>
      {list.rows.map((row, index) => (
        <div key={row.key} data-testid="row" data-key={row.key}>
          {keys.map((key) => (
            <Input key={key} at={row} path={key} />
          ))}
          <button {...list.removeProps(row)}>Remove {index}</button>
          <button {...list.moveProps(row, index - 1)}>Raise {index}</button>
        </div>
      ))}
      <button ref={list.focusRef} {...list.appendProps()}>
        Add
      </button>
    </div>
  );
}

export const press = (name: string): void => void fireEvent.click(screen.getByText(name));

export function withFakeTimers(): void {
  beforeEach(() => void vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] }));
  afterEach(() => void vi.useRealTimers());
}

export const pass = (ms: number): Promise<unknown> => run(() => vi.advanceTimersByTimeAsync(ms));

export const hidePage = (): void => void fireEvent(window, new Event("pagehide"));

/** With a `delay`, each call takes effect and answers after that many milliseconds. */
export function memoryStorage(items = new Map<string, string>(), delay?: () => number) {
  const later = <T,>(work: () => T): T | Promise<T> =>
    delay ? new Promise((resolve) => setTimeout(() => resolve(work()), delay())) : work();
  return {
    items,
    getItem: (key) => later(() => items.get(key)),
    setItem: (key, value) => later(() => items.set(key, value)),
    removeItem: (key) => later(() => items.delete(key)),
  } satisfies DraftStorage & { items: unknown };
}
