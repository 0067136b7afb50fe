import { act, renderHook } from "@testing-library/react";
import * as v from "fieldproof";
import { useValidatedForm } from "fieldproof/react";
import { expect, test } from "vitest";

const schema = v.object({ to: v.union([v.string(), v.array(v.string()), v.object({ id: v.integer() })]) });
const mount = () => renderHook(() => useValidatedForm(schema)).result.current;

test.each([[["a", "b"]], [{ id: 1 }]])("a draft restores %j, which one control of a union held", (to) => {
  const [first, second] = [mount(), mount()];
  act(() => first.setValue("to", to));
  act(() => void second.restoreDraft(JSON.stringify(first.getDraft())));
  expect(second.getValue()).toEqual({ to });
});

test("a draft restores unfinished text in a union that may be a list", () => {
  const ids = v.object({ ids: v.union([v.integer(), v.array(v.integer())]) });
  const [first, second] = [0, 1].map(() => renderHook(() => useValidatedForm(ids)).result.current);
  act(() => first!.setText("ids", "12x"));
  act(() => void second!.restoreDraft(first!.getDraft()));
  expect(second!.getDraft().root).toMatchObject({ fields: { ids: { text: "12x" } } });
});
