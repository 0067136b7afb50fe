import type { StoryContext } from "@storybook/react-vite";
import { expect, screen, waitFor } from "storybook/test";
import { playOutcomes } from "../play.js";

const MISSING = /This field is required\.|Choose one of the options\./;

interface Kit {
  select: () => HTMLElement;
  /** The date or autocomplete control, and the keys that fill it in. */
  third: () => HTMLElement;
  keys: string;
  value: object;
}

/** Each submit must focus the first control that is still invalid, whatever its kind, and describe it by its error. */
export async function bookDesk(
  {
    args,
    canvas,
    userEvent,
  }: Pick<StoryContext<{ book: (booking: unknown) => unknown }>, "args" | "canvas" | "userEvent">,
  kit: Kit,
) {
  const submit = async () => userEvent.click(await canvas.findByRole("button", { name: "Book" }));
  async function expectStopAt(control: () => HTMLElement, error: string | RegExp) {
    await submit();
    await waitFor(() => expect(control()).toHaveFocus());
    await expect(control()).toHaveAccessibleDescription(expect.stringMatching(error));
  }

  await expectStopAt(() => canvas.getByRole("textbox", { name: "Email" }), "This field is required.");
  await userEvent.keyboard("ada@example.com");

  await expectStopAt(kit.select, MISSING);
  await userEvent.keyboard("{ArrowDown}");
  await userEvent.click(await screen.findByRole("option", { name: "Window" }));
  await waitFor(() => expect(screen.queryByRole("listbox")).not.toBeInTheDocument(), { timeout: 5000 });
  await waitFor(() => expect(kit.select()).toHaveFocus());

  await expectStopAt(kit.third, MISSING);
  await userEvent.keyboard(kit.keys);

  await expectStopAt(() => canvas.getByRole("checkbox"), "Confirm this to continue.");
  await userEvent.keyboard(" ");

  await playOutcomes(
    { canvas, userEvent },
    {
      button: "Book",
      success: "Your desk is booked.",
      edit: () => userEvent.type(canvas.getByRole("textbox", { name: "Email" }), "m"),
    },
  );
  await expect(args.book).toHaveBeenCalledWith({ email: "ada@example.com", desk: "Window", rules: true, ...kit.value });

  // A reset reaches every control.
  await userEvent.click(canvas.getByRole("button", { name: "Reset" }));
  await expect(canvas.getByRole("checkbox")).not.toBeChecked();
  await expect(kit.select()).not.toHaveTextContent("Window");
  await submitBlank({ canvas, userEvent });
}

export async function submitBlank({ canvas, userEvent }: Pick<StoryContext, "canvas" | "userEvent">) {
  await expect(canvas.queryByText(MISSING)).not.toBeInTheDocument();
  await userEvent.click(canvas.getByRole("button", { name: "Book" }));
  await expect(await canvas.findAllByText(MISSING)).toHaveLength(3);
  await expect(canvas.getByRole("checkbox")).toHaveAccessibleDescription("Confirm this to continue.");
  await waitFor(() => expect(canvas.getByRole("textbox", { name: "Email" })).toHaveFocus());
}
