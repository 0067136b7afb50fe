// What an app may do to a form of `n` rows or fields. Each must cost work in proportion to `n`: once if it concerns the
// whole form, and `n` times over if it concerns one field.
import * as v from "fieldproof";
import { useAutosave, useFieldChange, useFieldValue, useValidatedField } from "fieldproof/react";
import { mount, settle, type Loose, type Setup, type Stage } from "./stage.js";

interface Operation {
  readonly setup: (n: number) => Setup;
  /** What happens first, and is not measured. What it gives is passed to `act`. */
  readonly before?: (stage: Stage, n: number) => unknown;
  readonly act: (stage: Stage, n: number, given: Loose) => unknown;
}

const times = <T>(n: number, make: (index: number) => T): T[] => Array.from({ length: n }, (_, index) => make(index));
const keyed = <T>(n: number, make: (index: number) => T) =>
  Object.fromEntries(times(n, (at) => [`field${at}`, make(at)]));

const sku = (index: number): string => `lines[${index}].sku`;
const line = (index: number) => ({ id: `id${index}`, sku: `sku${index}` });
const blank = (index: number) => ({ id: `id${index}` });
const refused = (path: string) => ({ path, id: "Refused", message: `No ${path}.` });

const orderOf = (text: v.AnySchema = v.string(v.size({ min: 2 }))) =>
  v.object({
    password: v.optional(v.string(v.secret())),
    lines: v.array(v.object({ id: v.string(), sku: text }), v.unique("id")),
  });

const order =
  (make: (index: number) => object, more?: Partial<Setup>) =>
  (n: number): Setup => ({
    schema: orderOf(),
    options: { defaultValues: { password: "correct horse", lines: times(n, make) } },
    list: ["lines", "sku"],
    ...more,
  });

const filled = order(line);
const invalid = order(blank);
const empty = (): Setup => filled(0);
const unmounted = { list: ["lines"] } as const;

const flat = (n: number): Setup => ({
  schema: v.object(keyed(n, () => v.string())),
  options: { defaultValues: keyed(n, () => "text") },
  paths: times(n, (index) => `field${index}`),
});

const prices = (n: number): Setup => ({
  schema: v.object({ prices: v.record(v.string(), v.string()) }),
  options: { defaultValues: { prices: keyed(n, () => "1") } },
  list: ["prices", ""],
});

const asked = (answer: boolean) => v.string(v.checkAsync(async () => answer));

const asking = (answer: boolean, more?: Partial<Setup>) => (): Setup => ({
  ...empty(),
  schema: orderOf(asked(answer)),
  ...more,
});

const submit = ({ form }: Stage): unknown => form.submit();
const fill = ({ form }: Stage, n: number) => times(n, (index) => form.setText(sku(index), "new"));
const refuseAll = ({ form }: Stage, n: number) => form.setViolations(times(n, (index) => refused(sku(index))));
const appendAll = ({ list }: Stage, n: number) => times(n, (index) => list.append(line(index)));
const loadAndSubmit = ({ form }: Stage, n: number) => (form.setValue("lines", times(n, line)), form.submit());

const useTotal = (form: Loose) => useFieldValue(form, "lines");
const useCover = (form: Loose) => useValidatedField(form, "lines");

export const operations: Record<string, Operation> = {
  mount: { setup: (n) => ({ ...flat(n), paths: [] }), act: ({ render }, n) => render({ paths: flat(n).paths! }) },
  "mount rows with errors": {
    setup: order(blank, unmounted),
    before: submit,
    act: ({ render }) => render({ list: ["lines", "sku"] }),
  },
  "unmount rows with errors": { setup: invalid, before: submit, act: ({ render }) => render(unmounted) },
  "other labels for rows with errors": {
    setup: invalid,
    before: submit,
    act: ({ render }) => render({ label: "Article" }),
  },
  "another schema": { setup: invalid, before: submit, act: ({ render }) => render({ schema: orderOf() }) },
  "other defaults": { setup: invalid, before: submit, act: ({ render }, n) => render(filled(n)) },
  "a lock": {
    setup: invalid,
    before: submit,
    act: ({ render }, n) => render({ options: { ...invalid(n).options, disabled: true } }),
  },

  "submit fields": { setup: flat, act: submit },
  "submit rows": { setup: filled, act: submit },
  "submit rows with errors": { setup: invalid, act: submit },
  "submit a step of every field": {
    setup: (n) => ({ ...flat(n), options: { step: { fields: flat(n).paths, onValid() {} } } }),
    act: submit,
  },
  "validate every path": { setup: invalid, act: ({ form }, n) => form.validate(...times(n, sku)) },
  "failing async checks on unmounted rows": { setup: asking(false, unmounted), act: loadAndSubmit },
  "failing async checks on mounted rows": { setup: asking(false), act: loadAndSubmit },
  "passing async checks under a hook on the list": { setup: asking(true, { useMore: useCover }), act: loadAndSubmit },

  "async checks outside the path that is validated": {
    setup: () => ({
      ...empty(),
      schema: v.object({ lines: v.array(v.object({ sku: asked(true) })), name: asked(true) }),
    }),
    act({ form }, n) {
      form.setValue("lines", times(n, line));
      form.setValue("name", "Ada");
      return form.validate("name");
    },
  },

  "setText, mending each row": { setup: invalid, before: submit, act: fill },
  "setText, mending each unmounted row": { setup: order(blank, unmounted), before: submit, act: fill },
  "setText, mending each refused row": { setup: filled, before: refuseAll, act: fill },
  "setText, spoiling each row": {
    setup: order((index) => (index ? line(index) : blank(index))),
    before: submit,
    act: ({ form }, n) => times(n, (index) => form.setText(sku(index), "")),
  },
  "setText, giving each row a warning": {
    setup: (n) => ({ ...invalid(n), schema: orderOf(v.string(v.size({ min: 9, severity: "warning" }))) }),
    before: submit,
    act: fill,
  },
  "setText on each row, with a total": { setup: order(line, { useMore: useTotal }), act: fill },
  "setText on each row, under a hook on the list": { setup: order(line, { useMore: useCover }), act: fill },
  "setText on each row, with an autosave": {
    setup: order(line, { useMore: (form) => useAutosave(form, () => {}, { debounceMs: 1e9 }) }),
    act: fill,
  },
  "setText on each row, with a computed field in each and one of all": {
    setup: (n) => ({
      ...filled(n),
      schema: v.object({
        lines: v.array(v.object({ sku: v.string(), length: v.computed(v.integer(), ({ sku }: Loose) => sku.length) })),
        total: v.computed(v.integer(), ({ lines }: Loose) =>
          lines.reduce((sum: number, own: Loose) => sum + own.length, 0),
        ),
      }),
    }),
    act: fill,
  },
  "setText on each row, from a listener": {
    setup: (n) =>
      order(blank, {
        useMore: (form) => useFieldChange(form, "password", () => fill({ form } as Stage, n)),
      })(n),
    before: submit,
    act: ({ form }) => form.setText("password", "battery staple"),
  },
  "setValue on each unique field": {
    setup: filled,
    act: ({ form }, n) => times(n, (index) => form.setValue(`lines[${index}].id`, `new${index}`)),
  },
  "setValue on each field, to what it holds": {
    setup: flat,
    act: ({ form }, n) => times(n, (index) => form.setValue(`field${index}`, "text")),
  },
  "setValue on each row by [where id]": {
    setup: filled,
    act: ({ form }, n) => times(n, (index) => form.setValue(`lines[where id=id${index}].sku`, "new")),
  },
  "setValue on each id by [where id]": {
    setup: filled,
    act: ({ form }, n) => times(n, (index) => form.setValue(`lines[where id=id${index}].id`, `new${index}`)),
  },
  "setValue on each new row": {
    setup: empty,
    act: ({ form }, n) => times(n, (index) => form.setValue(`lines[${index}]`, line(index))),
  },
  "setValue on each new key": {
    setup: () => prices(0),
    act: ({ form }, n) => times(n, (index) => form.setValue(`prices.field${index}`, "2")),
  },
  "setValue on each key": {
    setup: prices,
    act: ({ form }, n) => times(n, (index) => form.setValue(`prices.field${index}`, "2")),
  },
  "setValue on a field that all depend on": {
    setup: (n) => ({ schema: v.object({ isOn: v.boolean(), ...keyed(n, () => v.when("isOn", true, v.string())) }) }),
    act: ({ form }) => form.setValue("isOn", true),
  },
  "each field's own setValue": {
    setup: invalid,
    before: submit,
    act: ({ fields }) => fields.forEach((field) => field.setValue("new")),
  },
  "each unique field's own setText": {
    setup: order(line, { list: ["lines", "id"] }),
    act: ({ fields }) => fields.forEach((field) => field.setText(field.name)),
  },
  "each field's touch": {
    setup: invalid,
    before: submit,
    act: ({ fields }) => fields.forEach((field) => field.touch()),
  },
  "getValue of each row by [where id]": {
    setup: filled,
    act: ({ form }, n) => times(n, (index) => form.getValue(`lines[where id=id${index}].sku`)),
  },
  "a rule that reports each row by [where id]": {
    setup: (n) => ({
      ...filled(n),
      schema: v.object(
        { isStrict: v.boolean(), lines: v.array(v.object({ id: v.string(), sku: v.string() })) },
        v.rule(({ isStrict, lines }, scope) => {
          if (isStrict)
            for (const { id } of lines) scope.report(`lines[where id=${id}].sku` as Loose, { id: "Refused" });
        }),
      ),
    }),
    act: ({ form }) => form.setValue("isStrict", true),
  },

  setViolations: { setup: filled, before: submit, act: refuseAll },
  "setViolations in another letter case": {
    setup: flat,
    act: ({ form }, n) => form.setViolations(times(n, (index) => refused(`Field${index}`))),
  },
  "setViolations by [where id]": {
    setup: filled,
    act: ({ form }, n) => form.setViolations(times(n, (index) => refused(`lines[where id=id${index}].sku`))),
  },
  "setViolations at unknown paths": {
    setup: flat,
    act: ({ form }, n) => form.setViolations(times(n, (index) => refused(`unknown${index}`))),
  },
  "addViolations for each row": {
    setup: filled,
    act: ({ form }, n) => times(n, (index) => form.addViolations([refused(sku(index))])),
  },
  "addViolations for each row by [where id]": {
    setup: filled,
    act: ({ form }, n) => times(n, (index) => form.addViolations([refused(`lines[where id=id${index}].sku`)])),
  },
  "addViolations for each key": {
    setup: prices,
    act: ({ form }, n) => times(n, (index) => form.addViolations([refused(`prices[field${index}]`)])),
  },
  "clearViolations of each row": {
    setup: filled,
    before: refuseAll,
    act: ({ form }, n) => times(n, (index) => form.clearViolations(sku(index))),
  },
  "focus on each row": { setup: filled, act: ({ form }, n) => times(n, (index) => form.focus(sku(index))) },

  "getValue, getChanges, getState and getViolations": {
    setup: order(line, unmounted),
    before: ({ form }, n) => (form.setValue("lines", times(n, blank)), form.submit()),
    act: ({ form }) => [form.getValue(), form.getChanges(), form.getState(), form.getViolations()],
  },
  getDraft: { setup: filled, before: fill, act: ({ form }) => form.getDraft() },
  restoreDraft: {
    setup: empty,
    before(stage, n) {
      appendAll(stage, n);
      const draft: unknown = stage.form.getDraft();
      stage.form.reset();
      return draft;
    },
    act: ({ form }, _, draft) => form.restoreDraft(draft),
  },
  reset: { setup: invalid, before: fill, act: ({ form }) => form.reset() },
  "reset, keeping edits": {
    setup: invalid,
    before: fill,
    act: ({ form }, n) => form.reset({ lines: times(n, line) }, { keepEdits: true }),
  },
  "resetField on each row": {
    setup: filled,
    before: fill,
    act: ({ form }, n) => times(n, (index) => form.resetField(sku(index))),
  },
  markSaved: { setup: filled, before: fill, act: ({ form }) => form.markSaved() },

  "append each row": { setup: empty, act: appendAll },
  "append each row, with a total": { setup: () => order(line, { useMore: useTotal })(0), act: appendAll },
  "insert all rows": { setup: filled, act: ({ list }, n) => list.insert(0, ...times(n, (index) => line(n + index))) },
  "remove the first row": { setup: invalid, before: submit, act: ({ list }) => list.remove(0) },
  "remove each last row": {
    setup: invalid,
    before: submit,
    act: ({ list }) => [...list.rows].reverse().forEach((row) => list.remove(row)),
  },
  "remove every other row at once": {
    setup: invalid,
    before: submit,
    act: ({ list }, n) => list.remove(times(n / 2, (index) => 2 * index)),
  },
  "move and swap the ends": {
    setup: invalid,
    before: submit,
    act: ({ list }, n) => [list.move(0, n - 1), list.swap(0, n - 1)],
  },
  "swap each row with the next": {
    setup: invalid,
    before: submit,
    act: ({ list }, n) => times(n - 1, (index) => list.swap(index, index + 1)),
  },
  "replace all rows": { setup: invalid, before: submit, act: ({ list }, n) => list.replace(times(n, line)) },
  "undo and redo of all rows": {
    setup: invalid,
    before: ({ list }, n) => list.replace(times(n, line)),
    act: ({ undo }) => [undo.undo(), undo.redo()],
  },
  "undo and redo of one click that appended each row": {
    setup: empty,
    before(stage, n) {
      const button = document.createElement("button");
      button.onclick = () => appendAll(stage, n);
      button.click();
    },
    act: ({ undo }) => [undo.undo(), undo.redo()],
  },
};

/** Sets an operation up for a size, and gives what `measure` makes of it. */
export async function perform<T>(
  name: string,
  n: number,
  measure: (work: () => Promise<void>) => Promise<T>,
): Promise<T> {
  const { setup, before, act } = operations[name]!;
  const stage = await mount(setup(n));
  const given = await before?.(stage, n);
  await settle();
  const result = await measure(async () => {
    await act(stage, n, given);
    await settle();
  });
  stage.unmount();
  return result;
}
