// Mounts a form with every hook that follows the whole of it. The hooks render nothing, so the work is Fieldproof's.
/* oxlint-disable react/immutability -- the components hand their hooks' results to the operations */
import type { AnySchema } from "fieldproof";
import * as hooks from "fieldproof/react";
import { createElement, Fragment, memo, type ReactNode } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";

// oxlint-disable-next-line typescript/no-explicit-any -- the operations build their paths from numbers
export type Loose = any;

/** What an operation works on. */
export interface Stage {
  form: Loose;
  undo: hooks.Undo;
  list: Loose;
  /** The mounted fields, by the path that they had at their last render. */
  readonly fields: Map<string, Loose>;
  readonly render: (changes?: Partial<Setup>) => void;
  readonly unmount: () => void;
}

export interface Setup {
  readonly schema: AnySchema;
  readonly options?: object;
  /** The path of a list, and the fields to mount in each of its rows. */
  readonly list?: readonly [path: string, ...keys: string[]];
  /** Other fields to mount. */
  readonly paths?: readonly string[];
  readonly label?: string;
  /** More hooks. */
  readonly useMore?: (form: Loose) => unknown;
}

const { useFieldArray, useValidatedField, useValidatedForm } = hooks as Loose;

const Input = memo(({ stage, parent, path, label }: { stage: Stage; parent: unknown; path: string; label?: Loose }) => {
  const field = useValidatedField(parent, path, { label });
  stage.fields.set(field.name, field);
  return null;
});

function List({
  stage,
  list: [path, ...keys],
  label,
}: {
  stage: Stage;
  list: NonNullable<Setup["list"]>;
  label?: Loose;
}) {
  stage.list = useFieldArray(stage.form, path);
  return stage.list.rows.flatMap((parent: Loose) =>
    keys.map((key) => createElement(Input, { key: `${parent.key} ${key}`, stage, parent, path: key, label })),
  ) as ReactNode;
}

const storage = { getItem: () => null, setItem() {}, removeItem() {} };

function Followers({ stage, useMore }: { stage: Stage; useMore: Setup["useMore"] }) {
  const { form } = stage;
  hooks.useErrorSummary(form);
  hooks.useValidatedFormState(form);
  // A write that a timer starts would fall into one measurement or another.
  hooks.useDraft(form, { key: "growth", storage, debounceMs: 1e9 });
  hooks.useUnsavedChanges(form);
  stage.undo = hooks.useUndo(form);
  useMore?.(form);
  return null;
}

function Form({ stage, schema, options, list, paths = [], label, useMore }: Setup & { stage: Stage }) {
  const parent = (stage.form = useValidatedForm(schema, { onSubmit() {}, onError: fail, ...options }));
  return createElement(
    Fragment,
    null,
    createElement(Followers, { stage, useMore }),
    list && createElement(List, { stage, list, label }),
    paths.map((path) => createElement(Input, { key: path, stage, parent, path, label })),
  );
}

function fail(error: unknown): void {
  setImmediate(() => {
    throw error;
  });
}

/** Lets React render, and run its effects and what follows from them. */
export async function settle(): Promise<void> {
  for (let turn = 0; turn < 5; turn++) await new Promise((resolve) => setImmediate(resolve));
}

export async function mount(setup: Setup): Promise<Stage> {
  const root = createRoot(document.createElement("div"));
  const stage = {
    fields: new Map(),
    render: (changes) => flushSync(() => root.render(createElement(Form, { ...setup, ...changes, stage }))),
    unmount: () => root.unmount(),
  } as Stage;
  stage.render();
  await settle();
  return stage;
}
