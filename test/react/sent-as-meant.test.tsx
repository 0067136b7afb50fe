import { fireEvent } from "@testing-library/react";
import * as v from "fieldproof";
import { useAutosave, useUndo } from "fieldproof/react";
import { describe, expect, test, vi } from "vitest";
import { errorOf, heldCheck, input, inputs, mountForm, run, start, type } from "../support/forms.js";
import { mountWith } from "./editors/support.js";

const note = v.object({ text: v.string() });

/** A request that the test answers. */
function heldRequests() {
  const sent: unknown[] = [];
  const open: ((answer: unknown) => void)[] = [];
  const send = (value: unknown) => (sent.push(value), new Promise((resolve) => open.push(resolve)));
  return { sent, send, answer: (answer?: unknown) => run(() => open.shift()!(answer)) };
}

/** What `onSubmit` gets, and what a server reads of the action's request. */
async function sentBy(schema: v.Schema, defaultValues: object, paths: string[] = [], edit = () => {}) {
  const [onSubmit, action] = [vi.fn(), vi.fn()];
  const { form } = mountForm(schema, { defaultValues, onSubmit, action }, inputs(...paths));
  edit();
  await run(() => void form.submit());
  const { value } = await v.validateFormData(schema, action.mock.calls[0]![0]);
  expect(value).toEqual(onSubmit.mock.calls[0]![0]);
  return value;
}

test("an undo withdraws a submit that waits, as typing does", async () => {
  const onInvalid = vi.fn();
  const schema = v.object({ name: v.string(heldCheck().check()), text: v.string() });
  const { form, hook } = mountWith(useUndo, schema, { defaultValues: { name: "ada" }, onInvalid }, inputs("text"));
  type("text", "a");
  const outcome = start(() => form.submit());
  await run(() => hook().undo());
  expect([await outcome, onInvalid.mock.calls]).toEqual([false, []]);
});

describe("an optional object", () => {
  test("is sent once a default's tick in it is taken away", async () => {
    const schema = v.object({ mail: v.optional(v.object({ news: v.optional(v.boolean(), true) })) });
    const untick = () => void fireEvent.click(input("mail.news"));
    expect(await sentBy(schema, {}, ["mail.news"], untick)).toEqual({ mail: { news: false } });
  });

  const keeping = v.object({ extra: v.optional(v.object({ tag: v.optional(v.string()) }, v.unknownKeys("keep"))) });

  test("that holds only keys which it keeps is sent back", async () => {
    expect(await sentBy(keeping, { extra: { id: 5 } }, ["extra.tag"])).toEqual({ extra: { id: 5 } });
  });

  test("keeps a key that looks like a framework's", async () => {
    const extra = { tag: "a", $schema: "b" };
    expect(await sentBy(keeping, { extra })).toEqual({ extra });
  });

  test("that keeps keys can still be cleared", async () => {
    expect(await sentBy(keeping, { extra: { id: 5, tag: "a" } }, ["extra.tag"], () => type("extra.tag", ""))).toEqual(
      {},
    );
  });
});

test("a union's field shows the default of the option that is sent", async () => {
  const plan = (kind: string, seats: number, isPublic: boolean) =>
    v.object({
      kind: v.literal(kind),
      seats: v.optional(v.integer(), seats),
      isPublic: v.optional(v.boolean(), isPublic),
    });
  const sent = await sentBy(v.union([plan("free", 1, true), plan("team", 5, false)]), { kind: "team" }, [
    "kind",
    "seats",
    "isPublic",
  ]);
  expect([input("seats").value, input("isPublic").checked]).toEqual(["5", false]);
  expect(sent).toEqual({ kind: "team", seats: 5, isPublic: false });
  type("kind", "free");
  expect([input("seats").value, input("isPublic").checked]).toEqual(["1", true]);
  type("seats", "3");
  type("kind", "team");
  expect(input("seats").value).toBe("3");
});

describe("a union with no tag", () => {
  const ship = (days: number) => v.object({ days: v.optional(v.integer(), days) });
  const schema = v.union([
    v.object({ street: v.string(), country: v.optional(v.string(), "DE"), ship: ship(1) }),
    v.object({ box: v.string(), ship: ship(4) }),
  ]);

  test.each([
    ["street", ["DE", "1"], { street: "a", country: "DE", ship: { days: 1 } }],
    ["box", ["", "4"], { box: "a", ship: { days: 4 } }],
  ])("shows the defaults of the option with a %s", async (key, shown, sent) => {
    expect(await sentBy(schema, {}, ["street", "box", "country", "ship.days"], () => type(key, "a"))).toEqual(sent);
    expect([input("country").value, input("ship.days").value]).toEqual(shown);
  });

  test("sends the default that it shows when the app's check rules that option out", async () => {
    const plan = (seats: number, isOpen: boolean) =>
      v.object({ name: v.string(v.check(() => isOpen)), seats: v.optional(v.integer(), seats) });
    const sent = await sentBy(v.union([plan(1, false), plan(5, true)]), { name: "a" }, ["seats"]);
    expect([input("seats").value, sent]).toEqual(["1", { name: "a", seats: 1 }]);
  });
});

describe("while a quiet submit is out", () => {
  function saving() {
    const requests = heldRequests();
    const { form } = mountForm(note, { onSubmit: requests.send }, inputs("text"));
    type("text", "a");
    void start(() => form.submit({ quiet: true }));
    return {
      ...requests,
      submit: (quiet = false) => start<Promise<boolean>>(() => form.submit({ quiet }) as Promise<boolean>),
    };
  }

  test.each([true, false])("newer values follow it, once (quiet: %s)", async (quiet) => {
    const { submit, answer, sent } = saving();
    type("text", "ab");
    const outcomes = [submit(quiet), submit(quiet)];
    await answer();
    await answer();
    expect([await Promise.all(outcomes), sent]).toEqual([
      [true, true],
      [{ text: "a" }, { text: "ab" }],
    ]);
  });

  test("the same values are not sent again", async () => {
    const { submit, answer, sent } = saving();
    const outcome = submit();
    await answer();
    expect([await outcome, sent]).toEqual([true, [{ text: "a" }]]);
  });

  test("an edit withdraws the submit that was to follow", async () => {
    const { submit, answer, sent } = saving();
    type("text", "ab");
    const outcome = submit();
    type("text", "abc");
    await answer();
    expect([await outcome, sent]).toEqual([false, [{ text: "a" }]]);
  });
});

test("an autosave's refusal of older values is not taken for that of a submit", async () => {
  const [saves, submits] = [heldRequests(), heldRequests()];
  const useSaves = (form: any) => useAutosave(form, saves.send);
  const { form, hook } = mountWith(useSaves, note, { onSubmit: submits.send }, inputs("text"));
  type("text", "bad");
  void start(() => hook().flush());
  type("text", "good");
  const outcome = start(() => form.submit());
  await saves.answer({ violations: [{ path: "text", message: "Not allowed." }] });
  await submits.answer();
  expect([await outcome, errorOf("text"), saves.sent]).toEqual([true, "", [{ text: "bad" }, { text: "good" }]]);
});
