import type { Meta, StoryObj } from "@storybook/react-vite";
import { createLocalizer, type Catalog } from "fieldproof";
import { expect } from "storybook/test";
import { causeSamples, samples as caseSamples } from "./message-samples.js";

const samples = [...caseSamples, ...causeSamples];

// An app imports only the catalogs that it needs: `import de from "fieldproof/locales/de"`.
const catalogs = Object.values(
  import.meta.glob<Catalog>(["../src/locales/*.ts", "!**/en-labelled.ts"], { eager: true, import: "default" }),
);

const cell = { padding: "0.375rem 0.5rem", borderBlockEnd: "1px solid var(--line)", textAlign: "start" } as const;

function Messages({ locale }: { locale: string }) {
  const localizer = createLocalizer({ locale, catalogs });
  const { script } = new Intl.Locale(locale).maximize();
  return (
    <div
      className="form"
      style={{ maxInlineSize: "60rem" }}
      dir={script === "Arab" || script === "Hebr" ? "rtl" : "ltr"}
    >
      <h1 lang="en">Every built-in message</h1>
      <table style={{ borderCollapse: "collapse" }}>
        <thead lang="en">
          <tr>
            <th style={cell}>Violation</th>
            <th style={cell}>Message ({localizer.locale})</th>
          </tr>
        </thead>
        <tbody>
          {samples.map(({ id, details, items, kind }, index) => (
            <tr key={index}>
              <th scope="row" lang="en" style={{ ...cell, inlineSize: "45%", overflowWrap: "anywhere" }}>
                <bdi>
                  {id}{" "}
                  <code className="hint" style={{ fontWeight: 400 }}>
                    {Object.keys(details).length > 0 && JSON.stringify(details)} {items && "on a list"}{" "}
                    {kind && `on ${kind}`}
                  </code>
                </bdi>
              </th>
              <td lang={locale} style={cell}>
                {localizer.message({ path: "", id, details }, { items, kind })}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

const meta = {
  title: "Messages",
  argTypes: { locale: { control: "text", description: "A language tag, in place of the toolbar's" } },
  render: ({ locale }, { globals }) => <Messages locale={locale || globals["locale"]} />,
} satisfies Meta<{ locale?: string }>;

export default meta;
type Story = StoryObj<{ locale?: string }>;

/** Choose a language in the toolbar. */
export const EveryMessage: Story = {
  async play({ canvas }) {
    const messages = canvas.getAllByRole("cell").map((element) => element.textContent);
    await expect(messages).toHaveLength(samples.length);
    await expect(messages.filter((text) => !text || /undefined|NaN|[{}]/.test(text))).toEqual([]);
  },
};

/** Egyptian Arabic: right to left, with its own digits and a dual form. */
export const RightToLeft: Story = {
  args: { locale: "ar-EG" },
  async play({ canvas }) {
    await expect(canvas.getByRole("table").closest("[dir]")).toHaveAttribute("dir", "rtl");
    await expect(canvas.getByText("أدخل ١٨ أو أكثر.")).toBeVisible();
    await expect(canvas.getAllByText("أضف عنصرين على الأقل.")).toHaveLength(1);
  },
};
