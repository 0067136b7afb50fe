import { act, render } from "@testing-library/react";
import * as v from "fieldproof";
import { useAutosave, useDraft, useUndo, useValidatedForm } from "fieldproof/react";
import { Activity, useEffect } from "react";
import { expect, test, vi } from "vitest";
import { enter, input, start } from "../../support/forms.js";
import { Lines, memoryStorage, pass, press, withFakeTimers } from "./support.js";

withFakeTimers();

const line = v.object({ sku: v.string(), code: v.string(v.secret()), scan: v.optional(v.file()) });
const schema = v.object({ lines: v.array(line) });

test("an editor that is hidden and shown again keeps its rows' secrets and files, and goes on working", async () => {
  const [storage, save, seen] = [memoryStorage(), vi.fn(), vi.fn()];
  function Editor() {
    const form = useValidatedForm(schema);
    const hooks = { form, ...useUndo(form), ...useDraft(form, { key: "k", storage }), _: useAutosave(form, save) };
    useEffect(() => void seen(hooks));
    return <Lines form={form} keys={["sku", "code"]} />;
  }
  const page = (mode: "visible" | "hidden") => (
    <Activity mode={mode}>
      <Editor />
    </Activity>
  );
  const { rerender } = render(page("visible"));
  const { form, undo } = seen.mock.lastCall![0];
  const scan = new File(["x"], "scan.pdf");
  press("Add");
  enter("lines[0].code", "s3cret");
  start(() => void form.setValue("lines[0].scan", scan));
  enter("lines[0].sku", "first");
  rerender(page("hidden"));
  await pass(0);
  expect(storage.items.get("k") ?? save.mock.lastCall![0].lines[0].sku).toContain("first");
  rerender(page("visible"));
  expect(form.getValue()).toEqual({ lines: [{ sku: "first", code: "s3cret", scan }] });
  expect(seen.mock.lastCall![0].omitted).toEqual([]);
  enter("lines[0].sku", "second");
  await pass(300);
  expect(storage.items.get("k")).toContain("second");
  await pass(700);
  expect(save).toHaveBeenCalledTimes(2);
  act(undo);
  expect(input("lines[0].sku").value).toBe("first");
});
