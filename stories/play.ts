import type { StoryContext } from "@storybook/react-vite";
import { expect, waitFor } from "storybook/test";
import { server } from "./server.js";

export const slowly = { timeout: 10_000 };

/** Runs the steps against a server that is down, and keeps its errors out of the console. */
export async function whileDown(steps: () => Promise<unknown>) {
  const [log, { isDown }] = [console.error, server];
  console.error = (...parts: unknown[]) => String(parts[0]).includes("503") || log(...parts);
  server.isDown = true;
  try {
    await steps();
  } finally {
    server.isDown = isDown;
    console.error = log;
  }
}

/** Sends a valid form twice by keyboard. It must show the failure, then the success until an edit, and keep the focus. */
export async function playOutcomes(
  { canvas, userEvent }: Pick<StoryContext, "canvas" | "userEvent">,
  { button, success, edit }: { button: string; success: string | RegExp; edit: () => Promise<unknown> },
) {
  const submit = canvas.getByRole("button", { name: button });
  await whileDown(async () => {
    await userEvent.click(submit);
    await waitFor(() => expect(canvas.getByRole("alert")).toHaveTextContent(/could not|try again/i), slowly);
  });
  await expect(canvas.queryByText(success)).not.toBeInTheDocument();

  // A summary may have taken the focus.
  await expect(submit.ownerDocument.body).not.toHaveFocus();
  await userEvent.type(submit, "{Enter}", { skipClick: submit.matches(":focus") });
  await expect(submit).toBeEnabled();
  await expect(await canvas.findByText(success, {}, slowly)).toHaveRole("status");
  await expect(submit).toHaveFocus();
  await expect(canvas.getByRole("alert")).toBeEmptyDOMElement();

  await edit();
  await expect(canvas.queryByText(success)).not.toBeInTheDocument();
}
