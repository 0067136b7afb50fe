import type { Meta, StoryContext, StoryObj } from "@storybook/react-vite";
import { expect, fn, waitFor, within } from "storybook/test";
import { Checkout } from "./checkout/checkout.js";
import { cart, mockApi } from "./checkout/mock-api.js";
import { slowly, whileDown } from "./play.js";

const quickApi = mockApi(150);
const draftKey = "checkout-test";

const meta = {
  title: "Checkout",
  component: Checkout,
  args: { api: { ...quickApi, placeOrder: fn(quickApi.placeOrder) }, cart, draftKey, locale: "en" },
  parameters: { layout: "fullscreen", controls: { disable: true }, locales: ["en", "de", "ar"] },
  render: (args, { globals }) => <Checkout {...args} locale={globals.locale} />,
  beforeEach: () => sessionStorage.removeItem(draftKey),
} satisfies Meta<typeof Checkout>;
export default meta;
type Story = StoryObj<typeof meta>;
type Player = Pick<StoryContext, "canvas" | "userEvent">;

const nextYear = new Date().getFullYear() + 1;

/** Replaces the text of the inputs with these labels. */
async function fill({ userEvent }: Player, scope: HTMLElement, values: Record<string, string>) {
  for (const [label, value] of Object.entries(values)) {
    await userEvent.clear(within(scope).getByLabelText(label));
    await userEvent.paste(value);
  }
}

const group = ({ canvas }: Player, name: string) => canvas.getByRole("group", { name });
const press = ({ canvas, userEvent }: Player, name: string) => userEvent.click(canvas.getByRole("button", { name }));

async function fillDetails(player: Player) {
  await fill(player, group(player, "Contact"), { "Full name": "Ada Lovelace", Email: "ada@example.com" });
  await fill(player, group(player, "Shipping address"), { Street: "Kaistraße 12", Postcode: "20457", City: "Hamburg" });
  await player.userEvent.selectOptions(player.canvas.getByLabelText("Country"), "DE");
}

async function proceed(player: Player, heading: string) {
  await press(player, "Continue");
  await waitFor(() => expect(player.canvas.getByRole("heading", { name: heading })).toHaveFocus(), slowly);
}

/** Yours to fill in, in English, German or Arabic. The other stories play by themselves. */
export const TryIt: Story = {
  args: { api: mockApi(1500), draftKey: "checkout" },
  decorators: (Story) => (
    <>
      <Story />
      <p className="hint note" lang="en" dir="ltr">
        The mock server knows taken@example.com and has only 40 kg of ETH-104. The toolbar’s globe switches to German or
        Arabic.
      </p>
    </>
  ),
  async play({ canvas }) {
    await expect(canvas.getByRole("listitem", { current: "step" })).toBeVisible();
    await expect(canvas.queryByRole("link")).not.toBeInTheDocument();
  },
};

/** The email is checked on the server, and the country of the invoice decides whether a VAT number is needed. */
export const Details: Story = {
  globals: { locale: "en" },
  async play(player) {
    const { canvas, userEvent, canvasElement } = player;
    await fillDetails(player);
    await fill(player, canvasElement, { Email: "taken@example.com", "Company (optional)": "Harbour Café" });
    await press(player, "Continue");
    await waitFor(() => expect(group(player, "Correct 2 errors")).toHaveFocus(), slowly);
    await expect(canvas.getByLabelText("Email")).toHaveAccessibleDescription("This email already has an account.");
    const vat = canvas.getByLabelText("VAT number");
    await expect(vat).toHaveAccessibleDescription("Companies in this country need a VAT number.");

    await userEvent.click(canvas.getByLabelText(/another address/));
    await userEvent.selectOptions(within(group(player, "Billing address")).getByLabelText("Country"), "US");
    await expect(vat).not.toHaveAttribute("aria-invalid");
    await userEvent.click(canvas.getByLabelText(/another address/));
    await userEvent.click(canvas.getByRole("link", { name: /^VAT number/ }));
    await expect(vat).toHaveFocus();
  },
};

/** Errors move with their line. The total follows each keystroke, to the cent, and leaves out what is invalid. */
export const Items: Story = {
  globals: { locale: "en" },
  async play(player) {
    const { canvas, userEvent } = player;
    const line = (row: number) => within(group(player, `Line ${row}`));
    await fillDetails(player);
    await proceed(player, "What would you like?");
    await expect(canvas.getByLabelText("Total")).toHaveTextContent("€1,469.00");

    await press(player, "Add a line");
    await waitFor(() => expect(line(3).getByLabelText("SKU")).toHaveFocus());
    await userEvent.keyboard("bra-210{Tab}2,5{Tab}10");
    await expect(canvas.getByLabelText("Total")).toHaveTextContent("€1,494.00");
    await userEvent.click(line(3).getByRole("button", { name: "Move up" }));
    await expect(line(2).getByLabelText("SKU")).toHaveAccessibleDescription("This item is already in the order.");

    await userEvent.click(line(3).getByRole("button", { name: "Remove" }));
    await waitFor(() => expect(line(2).getByLabelText("SKU")).toHaveFocus());
    await expect(canvas.getByLabelText("Total")).toHaveTextContent("€210.00");

    await fill(player, group(player, "Line 2"), { "Quantity (kg)": "0.5", "Price per kg (€)": "16.15" });
    await expect(canvas.getByLabelText("Total")).toHaveTextContent("€193.08");
    for (const invalid of ["-3", "12345", "1.234", "some"]) {
      await fill(player, group(player, "Line 1"), { "Quantity (kg)": invalid });
      await expect(canvas.getByLabelText("Total")).toHaveTextContent("€8.08");
    }
  },
};

/** The server refuses a line on a step that is not mounted. The summary leads there. One retry fails, and the next goes through. */
export const WholeOrder: Story = {
  globals: { locale: "en" },
  async play(player) {
    const { args, canvas, userEvent } = player;
    const purchaseOrder = new File(["%PDF"], "order-4711.pdf", { type: "application/pdf" });
    await fillDetails(player);
    await proceed(player, "What would you like?");
    await proceed(player, "When should it arrive?");

    const until = canvas.getByLabelText("Latest day");
    await userEvent.type(canvas.getByLabelText("Earliest day"), `${nextYear}-03-09`);
    await userEvent.type(until, `${nextYear}-03-02`);
    await userEvent.click(canvas.getByLabelText(/terms/));
    await expect(until).toHaveAccessibleDescription(/must be after/);
    await userEvent.clear(until);
    await userEvent.type(until, `${nextYear}-03-12`);
    await userEvent.upload(canvas.getByLabelText(/Purchase order/), purchaseOrder);
    await press(player, "Place order");

    await userEvent.click(await canvas.findByRole("link", { name: /line 2: Only 40 kg in stock/ }, slowly));
    await waitFor(() => expect(within(group(player, "Line 2")).getByLabelText(/Quantity/)).toHaveFocus());
    await fill(player, group(player, "Line 2"), { "Quantity (kg)": "40" });
    await proceed(player, "When should it arrive?");
    await expect(canvas.getByText("order-4711.pdf")).toBeVisible();
    await whileDown(async () => {
      await press(player, "Place order");
      await waitFor(() => expect(group(player, "Correct 1 error")).toHaveTextContent(/could not be sent/), slowly);
      await waitFor(() => expect(group(player, "Correct 1 error")).toHaveFocus());
    });
    await press(player, "Place order");

    await expect(await canvas.findByRole("heading", { name: /Thank you/ }, slowly)).toHaveFocus();
    const lines = [
      { ...cart[0], total: "185.00" },
      { ...cart[1], quantity: "40", total: "856.00" },
    ];
    await expect(args.api.placeOrder).toHaveBeenLastCalledWith(
      expect.objectContaining({ lines, total: "1041.00", purchaseOrder }),
    );
    await waitFor(() => expect(sessionStorage.getItem(draftKey)).toBeNull());
  },
};

/** Numbers are shown and read the German way. */
export const InGerman: Story = {
  globals: { locale: "de" },
  async play(player) {
    const { canvas, canvasElement, userEvent } = player;
    const details = { "Vor- und Nachname": "Ada Lovelace", "E-Mail": "ada@example.com", Straße: "Kaistraße 12" };
    await fill(player, canvasElement, { ...details, PLZ: "20457", Ort: "Hamburg" });
    await userEvent.selectOptions(canvas.getByLabelText("Land"), "Deutschland");
    await press(player, "Weiter");
    const first = await canvas.findByRole("group", { name: "Position 1" }, slowly);
    await expect(within(first).getByLabelText("Menge (kg)")).toHaveValue("12,5");

    await fill(player, first, { "Menge (kg)": "1.000,5" });
    await fill(player, group(player, "Position 2"), { "Preis je kg (€)": "teuer" });
    await expect(canvas.getByLabelText("Summe")).toHaveTextContent("14.807,40 €");
    await press(player, "Weiter");
    await expect(await canvas.findByRole("link", { name: /^Preis in Position 2: Geben Sie/ })).toBeVisible();
  },
};

export const InArabic: Story = {
  globals: { locale: "ar" },
  async play(player) {
    const { canvas, canvasElement, userEvent } = player;
    await fill(player, canvasElement, { "الاسم الكامل": "آدا لوفلايس", "البريد الإلكتروني": "ada@", المدينة: "جدة" });
    await userEvent.selectOptions(canvas.getByLabelText("البلد"), "SA");
    await press(player, "متابعة");
    await expect(await canvas.findAllByRole("link")).toHaveLength(3);
    await expect(canvas.getByLabelText("الشارع")).toHaveAccessibleDescription("هذا الحقل مطلوب.");
    await expect(canvas.getByRole("main")).toHaveAttribute("dir", "rtl");
  },
};
