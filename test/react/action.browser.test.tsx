import { render, screen, waitFor } from "@testing-library/react";
import * as v from "fieldproof";
import { useValidatedForm, ValidationProvider } from "fieldproof/react";
import type { ReactNode } from "react";
import { expect, test, vi } from "vitest";
import { page, userEvent } from "vitest/browser";
import { entriesOf, Frame, Input } from "./action-support.js";

const names = ["elements", "reset", "submit", "action", "id", "method"] as const;
const schema = v.object({
  ...(Object.fromEntries(names.map((name) => [name, v.string()])) as Record<string, v.Schema<string>>),
  price: v.number(v.checkAsync(() => new Promise((resolve) => setTimeout(resolve, 20, true)), { id: "Slow" })),
});
const defaultValues = Object.fromEntries(names.map((name) => [name, name]));

function Page({ action, children }: { action: string | ((data: FormData) => void); children?: ReactNode }) {
  const form = useValidatedForm(schema, { action, defaultValues });
  return (
    <Frame form={form}>
      <input type="hidden" name="csrf" value="token" />
      {[...names, "price"].map((name: string) => (
        <Input key={name} of={form.field(name)} />
      ))}
      {children}
    </Frame>
  );
}

/** Lets the form submit into a frame, and gives the addresses that the frame loads. */
function renderWithFrame(content: ReactNode) {
  render(<ValidationProvider locale="de">{content}</ValidationProvider>);
  render(<iframe name="answer" title="answer" sandbox="allow-same-origin" />);
  const requests: URL[] = [];
  const frame = screen.getByTitle<HTMLIFrameElement>("answer");
  frame.addEventListener("load", () => {
    const address = new URL(frame.contentWindow!.location.href);
    if (address.protocol !== "about:") requests.push(address);
  });
  document.forms[0]!.setAttribute("target", "answer");
  return requests;
}

const press = (name: string) => page.getByRole("button", { name }).click();
const expected = Object.entries({ csrf: "token", ...defaultValues, price: "1234.5" });

test("fields named like the form's own members reach a function action", async () => {
  const action = vi.fn<(data: FormData) => void>();
  renderWithFrame(<Page action={action} />);
  await userEvent.type(page.getByLabelText("price"), "1.234,5{Enter}");
  await waitFor(() => expect(action).toHaveBeenCalledOnce());
  expect(entriesOf(action.mock.lastCall![0])).toEqual(expected);
});

test("a button's own address, method and name hold for its submit only", async () => {
  const requests = renderWithFrame(
    <Page action="/orders">
      <button formAction="/preview" formMethod="get" formNoValidate name="intent" value="look">
        Preview
      </button>
    </Page>,
  );
  await userEvent.type(page.getByLabelText("price"), "12abc");
  await press("Preview");

  await waitFor(() => expect(requests).toHaveLength(1), { timeout: 10_000 });
  const { pathname, searchParams } = requests[0]!;
  expect([pathname, searchParams.get("intent"), searchParams.get("price")]).toEqual(["/preview", "look", "12abc"]);
  const attributes = ["action", "method", "enctype"].map((name) => document.forms[0]!.getAttribute(name));
  expect(attributes).toEqual(["/orders", "post", null]);
});
