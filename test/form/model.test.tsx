/* oxlint-disable typescript/no-unsafe-return -- one untyped harness serves every schema here */
import { act } from "@testing-library/react";
import * as v from "fieldproof";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { changesOf, hasUnreadableList, isDirty, valueOf } from "./model/model.js";
import { seeds } from "./model/random.js";
import { Session } from "./model/session.js";
import { UNREADABLE } from "./model/spec.js";

beforeEach(() => void vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] }));
afterEach(() => void vi.useRealTimers());

const DATA = /^(name|value|text|errors|warnings|violations|constraints|is[A-Z]\w+|formErrors|submitCount)$/;

function dataOf(seen: Map<string, any>): object {
  const data = [...seen].map(([name, hook]) => [
    name,
    {
      ...Object.fromEntries(Object.entries(hook).filter(([key]) => DATA.test(key))),
      rows: hook.rows?.map(({ key }: { key: string }) => key),
      items: hook.items?.map(({ key }: { key: string }) => key),
    },
  ]);
  return Object.fromEntries(data);
}

function oracleOf({ schema, spec, model, options }: Session): Promise<v.Result<unknown>> {
  const { context, groups } = options;
  return v.validateAsync(schema, valueOf(spec, model, UNREADABLE), { context, groups });
}

async function expectValues(session: Session): Promise<void> {
  const { form, spec, model, base } = session;
  expect(session.thrown).toEqual([]);
  expect(form.getValue()).toEqual(valueOf(spec, model));
  expect(form.getState().isDirty).toBe(isDirty(spec, model, base));
  if (!hasUnreadableList(spec, model)) expect(form.getChanges()).toEqual(changesOf(spec, model, base) ?? {});
  // While checks are pending an answer may be missing, but never out of date.
  const answers = form.getViolations().filter(({ constraint }: v.Violation) => constraint.id === "Taken");
  if (answers.length) expect((await oracleOf(session)).violations).toEqual(expect.arrayContaining(answers));
}

/** `validate` sees no text, so it cannot say why that is unreadable. */
function withoutCause(violation: v.Violation): object {
  const { id, details } = violation.constraint;
  return id === "Type" ? { path: violation.path, expected: details["expected"] } : violation;
}

async function expectVerdicts(session: Session, isSubmitted: boolean): Promise<void> {
  const { form, submitted } = session;
  let submission: Promise<boolean> | undefined;
  if (isSubmitted) await act(async () => void (submission = form.submit()));
  await session.settle();
  const result = await oracleOf(session);
  const violations: v.Violation[] = form.getViolations();
  expect(violations.filter(({ severity }) => !severity).map(withoutCause)).toEqual(result.violations.map(withoutCause));
  expect(violations.filter(({ severity }) => severity)).toEqual(result.warnings);
  expect(form.getState().isValid).toBe(result.isValid);
  if (submission) {
    expect(await submission).toBe(result.isValid);
    expect(submitted.splice(0)).toEqual(result.isValid ? [result.value] : []);
  }
}

function expectHooks(session: Session): void {
  const shown = dataOf(session.seen);
  expect(shown).toEqual(dataOf(session.mountAfresh()));
  expect(session.seen.get("form ")).toMatchObject(session.form.getState());
}

test.each(seeds(25))("a form agrees with a naive model after any operations (seed %i)", async (seed) => {
  const session = new Session(seed);
  try {
    for (let step = 0; step < 40; step++) {
      await session.step();
      await expectValues(session);
      if (session.random.chance(0.15)) expectHooks(session);
      if (session.random.chance(0.25)) await expectVerdicts(session, session.random.chance(0.3));
    }
  } catch (error) {
    (error as Error).message += `\nafter:\n${session.log.slice(-8).join("\n")}`;
    throw error;
  }
  session.end();
  expect(vi.getTimerCount()).toBe(0);
});
