import { render, screen } from "@testing-library/react";
import * as v from "fieldproof";
import { AutoFields, type AutoControlProps, type AutoParts } from "fieldproof/auto";
import { useValidatedField, useValidatedForm } from "fieldproof/react";
import { Profiler } from "react";
import { expect, test, vi } from "vitest";
import { control, has, press, show, type } from "./support.js";

const order = v.object({
  id: v.string(),
  mail: v.string(v.email()),
  lines: v.array(v.object({ sku: v.string(), qty: v.integer() })),
  note: v.string(),
});
const defaultValues = { id: "7", mail: "a@example.com", lines: [{ sku: "x", qty: 1 }], note: "n" };

const labels = (): string[] => [...document.querySelectorAll("label")].map((own) => own.textContent);

const marked = (mark: string) =>
  function Marked({ of, label }: AutoControlProps<string>) {
    const field = useValidatedField(of);
    return (
      <label>
        {`${mark} ${label}`}
        <input {...field.inputProps} />
      </label>
    );
  };

test("a control is replaced by path, else by constraint, else by kind", async () => {
  const controls = {
    kinds: { string: marked("kind") },
    constraints: { Email: marked("constraint") },
    paths: { "lines[].sku": marked("path") },
  };
  const { submit } = show(order, { controls, defaultValues });
  expect(labels()).toEqual(["kind Id", "constraint Mail", "path Sku", "Qty", "kind Note"]);
  await type("path Sku", "y");
  expect(await submit()).toMatchObject({ lines: [{ sku: "xy", qty: 1 }] });
});

test("a control can add to the generated one", () => {
  const Framed = ({ children }: AutoControlProps<unknown>) => <section aria-label="Frame">{children}</section>;
  show(order, { controls: { paths: { note: Framed } } });
  expect(screen.getByRole("region")).toContainElement(control("Note"));
});

test("fields are ordered and hidden at any depth, and a hidden value is still sent", async () => {
  const { submit } = show(order, { order: ["note", "lines[].qty", "*", "mail"], hide: ["id"], defaultValues });
  expect(labels()).toEqual(["Note", "Qty", "Sku", "Mail"]);
  expect(await submit()).toEqual(defaultValues);
});

test("a hidden field's error is in the summary", async () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const { submit, container } = show(order, { hide: ["id"], defaultValues: { ...defaultValues, id: "" } });
  await submit();
  expect(container.querySelector("[data-part=summary]")).toHaveTextContent("Id: ");
  warn.mockRestore();
});

test("a path that means no field is named in development", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  show(order, { hide: ["lines[].qyt"] });
  expect(warn.mock.calls[0]![0]).toContain("qyt");
  warn.mockRestore();
});

test("AutoFields renders a part of a form that is otherwise written by hand", async () => {
  function Page() {
    return <AutoFields of={useValidatedForm(order)} path="lines" />;
  }
  render(<Page />);
  await press("Add: Lines");
  expect([has("Sku"), has("Mail")]).toEqual([true, false]);
});

test("a key renders one control, and options written inline render none", async () => {
  const rendered = new Set<string>();
  const Input: AutoParts["Input"] = ({ inputProps }) => (
    <Profiler id={inputProps.name} onRender={(id) => rendered.add(id)}>
      <input {...inputProps} />
    </Profiler>
  );
  const { update } = show(order, { parts: { Input }, hide: ["id"], defaultValues });
  rendered.clear();
  await type("Sku", "yz");
  update({ parts: { Input }, hide: ["id"] });
  expect([...rendered]).toEqual(["lines[0].sku"]);
});
