import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect, waitFor, within } from "storybook/test";
import { InvoiceEditor } from "./invoice/editor.js";
import { mockApi } from "./invoice/mock-api.js";
import { slowly, whileDown } from "./play.js";

const meta = { title: "Invoice editor", component: InvoiceEditor, globals: { locale: "en" } } satisfies Meta<
  typeof InvoiceEditor
>;
export default meta;

export const TryIt: StoryObj<typeof meta> = {
  name: "Try it",
  args: { api: mockApi({ delay: 1500, failsEvery: 3 }) },
  decorators: (Story) => (
    <>
      <Story />
      <p className="note hint">
        The server is slow, fails every third save, and refuses the number 2031-001. Try Ctrl+Z, and reload at any time.
      </p>
    </>
  ),
  // It only looks, since it runs again after each reload.
  async play({ canvas }) {
    await expect(canvas.getByRole("button", { name: "Undo" })).toHaveAttribute("aria-disabled", "true");
  },
};

/** Totals follow the lines, a failed save is sent again, the server's refusal shows, and undo takes it all back. */
export const Tour: StoryObj<typeof meta> = {
  args: { api: mockApi({ delay: 100, failsEvery: Infinity }) },
  beforeEach() {
    const forget = () => ["invoice-database", "invoice-draft"].forEach((key) => sessionStorage.removeItem(key));
    forget();
    return forget;
  },
  async play({ args, canvas, userEvent }) {
    const press = (name: string) => userEvent.click(canvas.getByRole("button", { name }));
    const says = (text: RegExp) => waitFor(() => expect(canvas.getByText(text)).toHaveRole("status"), slowly);
    const total = canvas.getByLabelText("Total");
    await expect(within(canvas.getByRole("group", { name: "Line 2" })).getByText("€8.08")).toBeVisible();
    await expect(total).toHaveTextContent("€313.07");

    await whileDown(async () => {
      await userEvent.selectOptions(canvas.getByLabelText("Country"), "Finland");
      await says(/did not answer/);
    });
    await expect(canvas.getByLabelText("VAT rate")).toHaveValue("25.5%");
    await press("Try again");
    await says(/All changes are saved/);
    await expect(args.api.load()).toMatchObject({ country: "FI", total: "330.17" });

    await press("Remove line 1");
    const number = canvas.getByLabelText("Number");
    await userEvent.type(number, "{Backspace}{Backspace}01");
    await waitFor(() => expect(number).toHaveAccessibleDescription("Another invoice has this number."), slowly);
    await expect(total).toHaveTextContent("€10.14");

    await userEvent.keyboard("{Control>}zzz{/Control}");
    await expect(total).toHaveTextContent("€313.07");
    await says(/All changes are saved/);
    await expect(args.api.load()).toMatchObject({ number: "2031-017", country: "DE", total: "313.07" });
  },
};
