import { act } from "@testing-library/react";
import * as v from "fieldproof";
import { AutoForm } from "fieldproof/auto";
import { fromJsonSchema } from "fieldproof/interop";
import { hydrateRoot } from "react-dom/client";
import { renderToString } from "react-dom/server";
import { expect, onTestFinished, test, vi } from "vitest";
import { choose, control, press, show } from "./support.js";

const named = { type: "object", properties: { name: { type: "string" } } };
const schema = fromJsonSchema({
  type: "object",
  properties: {
    input: { anyOf: [{ type: "string" }, { type: "array", items: { enum: ["a", "b"] } }, named] },
    cache: { type: "object", properties: { isOn: { type: "boolean" } } },
    isPublic: { type: "boolean" },
    tags: { type: "array", items: { type: "string" } },
  },
});

/** Renders the form, and gives a function that submits it and says what its action's server read. */
function showWithAction(defaultValues: object) {
  let posted!: FormData;
  const { submit } = show(schema, { defaultValues, action: (data: FormData) => void (posted = data) });
  return async () => {
    await submit();
    const result = await v.validateFormData(schema, posted);
    return result.isValid ? result.value : result.violations;
  };
}

test.each([{}, { input: "a" }, { input: ["a"] }, { input: { name: "a" } }, { cache: {} }, { isPublic: false }])(
  "a server action gets %j as it was shown",
  async (values) => {
    expect(await showWithAction(values)()).toEqual(values);
  },
);

test("a server action gets an added object that holds only a no", async () => {
  const post = showWithAction({});
  await press("Add: Cache");
  await choose("Is on", "No");
  expect(await post()).toEqual({ cache: { isOn: false } });
});

test("a form that a server rendered has its values, and hydrates", async () => {
  const element = <AutoForm schema={schema} defaultValues={{ input: "text", tags: ["x"], cache: { isOn: false } }} />;
  const container = document.body.appendChild(document.createElement("div"));
  container.innerHTML = renderToString(element);
  expect([control("Tags, row 1").value, control("Is on").value]).toEqual(["x", "false"]);
  const onRecoverableError = vi.fn();
  const root = await act(async () => hydrateRoot(container, element, { onRecoverableError }));
  onTestFinished(() => (act(() => root.unmount()), container.remove()));
  expect(onRecoverableError).not.toHaveBeenCalled();
  expect(control("Input")).toHaveValue("text");
});
