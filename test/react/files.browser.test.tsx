import * as v from "fieldproof";
import type { Form } from "fieldproof/react";
import { useState, type ReactNode } from "react";
import { expect, test, vi } from "vitest";
import { userEvent as user } from "vitest/browser";
import { button, control, Input, renderForm } from "./inputs.js";

const schema = v.object({ scan: v.optional(v.file()), photos: v.array(v.file()) });
const files = (...names: string[]) => names.map((name) => new File([name], name));
const listed = (label: string) => Array.from(control(label).files!, ({ name }) => name);

function Steps({ children }: { children: (turn: number) => ReactNode }) {
  const [turn, setTurn] = useState(0);
  return (
    <>
      <button type="button" onClick={() => setTurn(turn + 1)}>
        Turn
      </button>
      {children(turn)}
    </>
  );
}

const inputs = (form: Form<typeof schema>, key?: number) => (
  <div key={key}>
    <Input at={form.field("scan")} />
    <Input at={form.field("photos")} />
  </div>
);

test.each<[string, (form: Form<typeof schema>, turn: number) => ReactNode]>([
  ["after it was gone", (form, turn) => turn % 2 === 0 && inputs(form)],
  ["under a new key", inputs],
])("a file input that is mounted again %s lists exactly the files that are sent", async (_, content) => {
  const onSubmit = vi.fn<(value: v.Output<typeof schema>) => void>();
  renderForm(schema, (form) => <Steps>{(turn) => content(form, turn)}</Steps>, { onSubmit });
  async function remountAndSend() {
    const before = control("scan");
    for (let turns = 0; turns < 2; turns++) await user.click(button("Turn"));
    expect(control("scan")).not.toBe(before);
    const shown = [listed("scan"), listed("photos")];
    await user.click(button("Send"));
    const [{ scan, photos }] = onSubmit.mock.lastCall!;
    expect([scan ? [scan.name] : [], photos.map(({ name }) => name)]).toEqual(shown);
    return shown;
  }

  await user.upload(control("scan"), files("a.pdf"));
  await user.upload(control("photos"), files("b.png", "c.png"));
  expect(await remountAndSend()).toEqual([["a.pdf"], ["b.png", "c.png"]]);

  await user.upload(control("photos"), files("d.png"));
  expect(await remountAndSend()).toEqual([["a.pdf"], ["d.png"]]);

  await user.click(button("Reset"));
  expect(await remountAndSend()).toEqual([[], []]);
});

test("a file input lists a default, and a file that code wrote while it was gone", async () => {
  const { form } = renderForm(schema, (form) => <Steps>{(turn) => turn !== 1 && inputs(form)}</Steps>, {
    defaultValues: { photos: files("old.png") },
  });
  expect(listed("photos")).toEqual(["old.png"]);
  await user.click(button("Turn"));
  form.setValue("scan", files("new.pdf")[0]);
  await user.click(button("Turn"));
  expect([listed("scan"), listed("photos")]).toEqual([["new.pdf"], ["old.png"]]);
});
