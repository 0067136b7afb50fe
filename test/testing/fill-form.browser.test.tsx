import { render } from "@testing-library/react";
import type { Form } from "fieldproof/react";
import { fillForm } from "fieldproof/testing";
import { expect, test } from "vitest";
import { filled, GermanOrder, type order } from "./support.js";

test("fillForm fills in a browser's own controls, with no act", async () => {
  let form!: Form<typeof order>;
  const { container } = render(<GermanOrder onForm={(own) => void (form = own)} />);
  await fillForm(container, { ...filled, email: "ada", photo: new File(["x"], "a.txt") });
  expect(form.getValue()).toMatchObject({ ...filled, email: "ada", photo: { name: "a.txt" } });
  expect([...container.querySelectorAll("[aria-invalid]")].map((own) => own.getAttribute("name"))).toEqual(["email"]);
});
