import { act, renderHook } from "@testing-library/react";
import { useUndo } from "fieldproof/react";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { seeds } from "./model/random.js";
import { Session } from "./model/session.js";

beforeEach(() => void vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] }));
afterEach(() => void vi.useRealTimers());

async function stateOf(session: Session): Promise<Record<string, unknown>> {
  const { form } = session;
  await session.settle();
  return { value: form.getValue(), changes: form.getChanges(), violations: form.getViolations() };
}

test.each(seeds(25))("any edits, all undone, give the first state, and redone, the last (seed %i)", async (seed) => {
  const session = new Session(seed);
  const { form, random } = session;
  const { result } = renderHook(() => useUndo(form));
  const first = await stateOf(session);
  const values: unknown[] = [form.getValue()];
  for (let count = 0; count < 25; count++) {
    session.edit();
    values.push(form.getValue());
    // There and back changes nothing, and the edits go on from there.
    const steps = random.chance(0.2) ? 1 + random.below(4) : 0;
    for (const go of ["undo", "redo"] as const) for (let step = 0; step < steps; step++) act(result.current[go]);
    expect(form.getValue()).toEqual(values.at(-1));
  }
  const last = await stateOf(session);
  expect(result.current.canUndo).toBe(true);
  for (let round = 0; round < 2; round++) {
    while (result.current.canUndo) {
      act(result.current.undo);
      expect(values).toContainEqual(form.getValue());
    }
    expect(await stateOf(session)).toEqual(first);
    while (result.current.canRedo) act(result.current.redo);
    expect(await stateOf(session)).toEqual(last);
  }
  expect(session.thrown).toEqual([]);
  session.end();
});
