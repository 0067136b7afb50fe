import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect, waitFor } from "storybook/test";
import { catalogs } from "./examples.js";
import { Playground } from "./playground.js";
import "./generated.css";

const meta = { title: "Generated forms", component: Playground, parameters: { catalogs } } satisfies Meta<
  typeof Playground
>;
export default meta;

type Story = StoryObj<typeof meta>;

/** Paste a JSON Schema, and choose a language in the toolbar. */
export const AnyJsonSchema: Story = {
  name: "Any JSON Schema",
  async play({ canvas }) {
    await expect(canvas.getByRole("textbox", { description: "The tickets are sent here." })).toBeVisible();
  },
};

export const PastedInGerman: Story = {
  globals: { locale: "de" },
  async play({ canvas, userEvent }) {
    const source = canvas.getByLabelText("JSON Schema");
    await userEvent.clear(source);
    await userEvent.paste('{ "type": "lisst" }');
    await expect(source).toHaveAccessibleDescription(/type/);
    await expect(canvas.getByLabelText("E-Mail")).toBeVisible();

    await userEvent.clear(source);
    await userEvent.paste('{ "title": "Preise", "type": "array", "items": { "type": "number", "minimum": 1 } }');
    await userEvent.click(canvas.getByRole("button", { name: "Hinzufügen: Preise" }));
    await waitFor(() => expect(canvas.getByLabelText("Preise, Zeile 1")).toHaveFocus());
    await userEvent.keyboard("0,5{Enter}");
    await userEvent.click(await canvas.findByRole("link", { name: /^Preise, Zeile 1: / }));
    await userEvent.keyboard("{Home}1{Enter}");
    await waitFor(() => expect(canvas.getByTestId("sent")).toHaveTextContent("[ 10.5 ]"));
  },
};

export const ErrorsRightToLeft: Story = {
  globals: { locale: "ar" },
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole("radio", { name: "طالب" }));
    await userEvent.type(canvas.getByLabelText("الجامعة"), "{Enter}");
    await expect(await canvas.findAllByRole("link")).toHaveLength(5);
    await expect(canvas.getByLabelText("الجامعة")).toHaveAccessibleDescription(/\p{Script=Arabic}/u);
  },
};
