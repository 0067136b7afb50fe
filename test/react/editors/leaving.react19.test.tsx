import { fireEvent, render, screen } from "@testing-library/react";
import * as v from "fieldproof";
import { useDraft, useUnsavedChanges, useValidatedForm } from "fieldproof/react";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { createMemoryRouter, Link, RouterProvider, useBlocker, useNavigate } from "react-router";
import { input, Input, run, type } from "../../support/forms.js";
import { Boundary } from "../action-support.js";
import { memoryStorage } from "./support.js";

const schema = v.object({ name: v.string() });

test("a router's blocker holds a link while there are edits, and lets the redirect after a save pass", async () => {
  function Editor() {
    const navigate = useNavigate();
    const form = useValidatedForm(schema, { onSubmit: () => Promise.resolve().then(() => navigate("/done")) });
    const blocker = useBlocker(useUnsavedChanges(form));
    return (
      <form {...form.formProps}>
        <Input at={form} path="name" />
        <Link to="/done">Leave</Link>
        {blocker.state === "blocked" && <input type="button" value="Stay" onClick={() => blocker.reset()} />}
      </form>
    );
  }
  const router = createMemoryRouter([
    { path: "/", Component: Editor },
    { path: "/done", element: "Done" },
  ]);
  render(<RouterProvider router={router} />);
  type("name", "Ada");
  await run(() => fireEvent.click(screen.getByText("Leave")));
  await run(() => fireEvent.click(screen.getByText("Stay")));
  expect(router.state.location.pathname).toBe("/");
  await run(() => fireEvent.submit(input("name").form!));
  expect(await screen.findByText("Done")).toBeVisible();
});

describe("the draft of a form whose action", () => {
  beforeEach(() => void vi.spyOn(console, "error").mockImplementation(() => {}));
  afterEach(() => void vi.restoreAllMocks());

  /** Submits, leaves the page, and gives what a later visit finds. */
  async function afterSubmit(action: () => Promise<unknown>): Promise<string[]> {
    const storage = memoryStorage();
    function Order() {
      const form = useValidatedForm(schema, { action });
      const { status } = useDraft(form, { key: "k", storage });
      return (
        <form {...form.formProps}>
          <Input at={form} path="name" />
          <output>{status}</output>
        </form>
      );
    }
    const { unmount } = render(<Order />, { wrapper: Boundary });
    type("name", "Ada");
    await run(() => fireEvent.submit(input("name").form!));
    await run(unmount);
    render(<Order />);
    return [screen.getByRole("status").textContent, input("name").value];
  }

  test("returns is cleared", async () => {
    expect(await afterSubmit(async () => {})).toEqual(["empty", ""]);
  });

  test("redirects in Next.js is cleared", async () => {
    const redirect = Object.assign(new Error("NEXT_REDIRECT"), { digest: "NEXT_REDIRECT;push;/thanks;307;" });
    expect(await afterSubmit(() => Promise.reject(redirect))).toEqual(["empty", ""]);
  });

  test("throws says that it may have gone out", async () => {
    expect(await afterSubmit(() => Promise.reject(new TypeError("Failed to fetch")))).toEqual(["interrupted", "Ada"]);
  });

  test("outlives the form says so too", async () => {
    let end = (): void => {};
    expect(await afterSubmit(() => new Promise<void>((resolve) => (end = resolve)))).toEqual(["interrupted", "Ada"]);
    await run(end);
  });
});
