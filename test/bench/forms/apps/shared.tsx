import type { ComponentProps, ReactElement, SyntheticEvent } from "react";
import { lineOf, type Line, type Values } from "../model.js";

/**
 * One library's forms. Each function builds its schema, and gives the element to mount. All put their fields in a `div`:
 * in Chromium, appending them straight to the `form` takes quadratic time, which would hide the libraries' own.
 */
export interface App {
  fields(values: Values): ReactElement;
  rows?(lines: Line[]): ReactElement;
  /** Measurements that the page makes by itself. */
  readonly probes?: Record<string, () => Promise<number>>;
}

export const tally = { checks: 0, appended: 0, submitted: [] as unknown[] };

/** The custom check that every field has. */
export function hasNoMarkup(text: string): boolean {
  tally.checks++;
  return !text.includes("<");
}

export const onSubmit = (value: unknown): void => void tally.submitted.push(value);

/** The rows whose `sku` an earlier row has. */
export function duplicatesIn(lines: readonly Line[]): number[] {
  const seen = new Set<string>();
  const duplicates: number[] = [];
  lines.forEach(({ sku }, index) => (seen.has(sku) ? duplicates.push(index) : seen.add(sku)));
  return duplicates;
}

/** What Fieldproof's props give, by hand. It is not a component, which would cost the peers a fiber for each field. */
export const fieldMarkup = (id: string, label: string, input: ComponentProps<"input">, error: string | undefined) => (
  <div>
    <label id={`${id}-label`} htmlFor={id}>
      {label}
    </label>
    <input
      {...input}
      id={id}
      required
      aria-invalid={error ? true : undefined}
      aria-describedby={error ? `${id}-error` : undefined}
    />
    <p id={`${id}-error`} aria-live="polite">
      {error}
    </p>
  </div>
);

/** A field as the peers' examples write it: no ARIA attributes, and an element for the error only while there is one. */
export const bareMarkup: typeof fieldMarkup = (id, label, input, error) => (
  <div key={id}>
    <label htmlFor={id}>{label}</label>
    <input {...input} id={id} />
    {error && <p>{error}</p>}
  </div>
);

export const submitting = (form: { handleSubmit(): Promise<unknown> }) => (event: SyntheticEvent) => {
  event.preventDefault();
  void form.handleSubmit();
};

interface ListCommands {
  append(line: Line): void;
  swap(first: number, second: number): void;
  remove(index: number): void;
}

export const listButtons = (list: ListCommands) => (
  <div>
    <button type="button" name="append" onClick={() => list.append(lineOf(-++tally.appended))}>
      Append
    </button>
    <button type="button" name="swap" onClick={() => list.swap(1, 2)}>
      Swap
    </button>
    <button type="button" name="remove" onClick={() => list.remove(0)}>
      Remove
    </button>
    <button name="submit">Submit</button>
  </div>
);

export const shapeOf = <K extends string, T>(keys: readonly K[], make: () => T) =>
  Object.fromEntries(keys.map((key) => [key, make()])) as Record<K, T>;
