import { act } from "@testing-library/react";
import * as v from "fieldproof";
import { useFieldArray, useUndo } from "fieldproof/react";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { mountWith } from "../react/editors/support.js";

setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc") as () => void;

function heapUsed(): number {
  collectGarbage();
  return process.memoryUsage().heapUsed;
}

test("a step in a long list holds what it replaced, and no copy of the list", () => {
  const [ROWS, STEPS] = [4000, 100];
  const useEditor = (form: any) => ({ ...useUndo(form), list: useFieldArray<any, string>(form, "lines") });
  const defaultValues = { lines: Array.from({ length: ROWS }, (_, index) => index) };
  const { form, hook, results } = mountWith(useEditor, v.object({ lines: v.array(v.integer()) }), { defaultValues });
  for (let step = 0; step < STEPS / 2; step++) {
    act(() => void form.setValue(`lines[${step}]`, -1));
    act(() => hook().list.insert(ROWS - 9, 7));
  }
  results.splice(0, results.length - 1);
  const withSteps = heapUsed();
  expect(hook().canUndo).toBe(true);
  // This ends the steps, and keeps the rows.
  act(() => void form.reset(form.getValue()));
  expect(hook().canUndo).toBe(false);
  // A copy takes 8 bytes a row, or 4 with compressed pointers.
  expect((withSteps - heapUsed()) / STEPS).toBeLessThan(ROWS);
});
