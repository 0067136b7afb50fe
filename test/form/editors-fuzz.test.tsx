import { act, fireEvent } from "@testing-library/react";
import * as v from "fieldproof";
import { useAutosave, useDraft, useUndo, useUnsavedChanges, type Undo } from "fieldproof/react";
import { expect, test } from "vitest";
import { hidePage, Lines, memoryStorage, mountWith, pass, withFakeTimers } from "../react/editors/support.js";
import { inputs, leave, run, type } from "../support/forms.js";
import { randomOf, seeds, type Random } from "./model/random.js";

withFakeTimers();

const DEBOUNCE = 100;

const schema = v.object({
  name: v.string(),
  price: v.optional(v.number()),
  address: v.optional(v.object({ city: v.optional(v.string()), zip: v.optional(v.integer()) })),
  size: v.tuple([v.optional(v.integer()), v.optional(v.integer())]),
  lines: v.array(v.object({ sku: v.optional(v.string()), count: v.optional(v.integer()) })),
});
const record = { name: "a", price: 1, size: [1, 2], address: { city: "b" }, lines: [{ sku: "c" }, { count: 2 }] };

const fields = (form: unknown) => [
  inputs("name", "price", "address.city", "address.zip", "size[0]", "size[1]")(form),
  <Lines key="lines" form={form} keys={["sku", "count"]} />,
];

const controls = () => [...document.querySelectorAll("input")];
const texts = () => controls().map(({ name, value }) => `${name}=${value}`);

function editOnce(random: Random, form: any, { undo, redo }: Undo): void {
  const { name } = random.pick(controls());
  const roll = random.below(20);
  if (roll < 11) type(name, random.pick(["", "1", "1", "2", "2", "3", "13", random.chance(0.3) ? "1x" : "2"]));
  else if (roll < 13) leave(name);
  else if (roll < 16) fireEvent.click(random.pick([...document.querySelectorAll("button")]));
  else if (roll < 19) act(random.pick([undo, undo, redo]));
  else if (random.chance(0.5)) act(() => void form.reset());
  else act(() => void form.setValue("address", null));
}

/** A JSON merge patch, which keeps no empty object. */
function patched(target: any, patch: any): unknown {
  if (!patch || typeof patch !== "object" || Array.isArray(patch)) return patch ?? undefined;
  const merged = { ...target };
  for (const key of Object.keys(patch)) merged[key] = patched(merged[key], patch[key]);
  return Object.values(merged).some((value) => value !== undefined) ? merged : undefined;
}

test.each(seeds(15))("under autosave, the server ends with the last valid value (seed %i)", async (seed) => {
  const random = randomOf(seed);
  const server = { put: record as unknown, patched: record as unknown, open: 0, mostOpen: 0, isFlaky: true };
  const sent: unknown[] = [];
  async function save(value: any, { changes }: { changes: unknown }) {
    sent.push(value);
    server.mostOpen = Math.max(server.mostOpen, ++server.open);
    await new Promise((resolve) => setTimeout(resolve, random.pick([0, 30, 250, 900])));
    server.open--;
    const fails = server.isFlaky && random.chance(0.35);
    if (fails && random.chance(0.5)) throw new Error("The request was lost.");
    if (value.price === 13) return { violations: [{ path: "price", message: "Unlucky." }] };
    Object.assign(server, { put: value, patched: patched(server.patched, changes) });
    if (fails) throw new Error("The answer was lost.");
    return undefined;
  }
  const useEditor = (form: any) => ({
    ...useUndo(form),
    ...useAutosave(form, save, { debounceMs: DEBOUNCE }),
    isUnsaved: useUnsavedChanges(form),
  });
  const { form, hook } = mountWith(useEditor, schema, { defaultValues: record, onError() {} }, fields);
  function expectSaved(): void {
    expect([server.put, server.patched]).toEqual([form.getValue(), form.getValue()]);
    expect(hook().isUnsaved()).toBe(false);
  }

  for (let count = 0; count < 40; count++) {
    editOnce(random, form, hook());
    if (random.chance(0.1)) act(() => void random.pick([hook().flush, hook().retry])());
    // A list moves focus once its rows have rendered.
    await run(() => {});
    const shown = [texts(), document.activeElement];
    await pass(random.pick([0, 20, 120, 400]));
    expect([texts(), document.activeElement]).toEqual(shown);
    if (hook().status === "saved") expectSaved();
  }

  for (const { name, value } of controls()) if (/^(13|1x)$/.test(value)) type(name, "2");
  type("name", "last");
  await pass(3000);
  server.isFlaky = false;
  if (hook().status === "failed") act(() => void hook().retry());
  await pass(3000);
  expect([hook().status, server.mostOpen]).toEqual(["saved", 1]);
  expectSaved();
  expect(sent.filter((value) => !v.validate(schema, value).isValid)).toEqual([]);
});

test.each(seeds(15))("a reload at any moment loses nothing older than the debounce (seed %i)", async (seed) => {
  const random = randomOf(seed);
  // A slow storage adds its own time: that of the write under way, and that of the next.
  const delay = random.pick([0, 0, 30]);
  const hasAutosave = random.chance(0.5);
  let now = 0;
  let saved: unknown = record;

  function open(items: Map<string, string>) {
    const storage = memoryStorage(items, delay ? () => random.below(delay) : undefined);
    const life = { isOver: false };
    async function save(value: unknown) {
      await new Promise((resolve) => setTimeout(resolve, random.below(300)));
      if (life.isOver || !hasAutosave || random.chance(0.3)) throw new Error("Down");
      saved = value;
      await new Promise((resolve) => setTimeout(resolve, random.below(300)));
    }
    function useEditor(form: any) {
      useDraft(form, { key: "k", storage, debounceMs: DEBOUNCE });
      useAutosave(form, save, { debounceMs: hasAutosave ? 150 : 1e9 });
      return useUndo(form);
    }
    return { items, life, ...mountWith(useEditor, schema, { defaultValues: saved, onError() {} }, fields) };
  }

  let items = new Map<string, string>();
  for (let reloads = 0; reloads < 5; reloads++) {
    const page = open(items);
    await pass(delay);
    const history = [{ at: -Infinity, texts: texts() }];
    for (let count = 1 + random.below(10); count--;) {
      editOnce(random, page.form, page.hook());
      history.push({ at: now, texts: texts() });
      const pause = random.pick([0, 20, 60, 150, 400]);
      await pass(pause);
      now += pause;
    }
    const isWarned = !delay && random.chance(0.3);
    if (isWarned) hidePage();
    // Whatever the old page does from here on is lost with it.
    items = new Map(items);
    page.life.isOver = true;
    page.unmount();

    const probe = open(new Map(items));
    probe.life.isOver = true;
    await pass(delay);
    const oldest = history.findLastIndex(({ at }) => isWarned || at <= now - DEBOUNCE - 2 * delay);
    expect(history.slice(oldest).map((state) => state.texts)).toContainEqual(texts());
    probe.unmount();
  }
});
