import type { Decorator, Preview } from "@storybook/react-vite";
import type { Catalog } from "fieldproof";
import { ValidationProvider } from "fieldproof/react";
import "../stories/styles.css";

const shipped = Object.values(
  import.meta.glob<Catalog>(["../src/locales/*.ts", "!**/en-labelled.ts"], { eager: true, import: "default" }),
);
const locales = [...new Set(["en", ...shipped.map((catalog) => catalog.locale)])];

const nameOf = (locale: string) => new Intl.DisplayNames(locale, { type: "language" }).of(locale) ?? locale;
// Not every browser has `Intl.Locale`'s text info.
const isRightToLeft = (locale: string) => ["Arab", "Hebr"].includes(new Intl.Locale(locale).maximize().script ?? "");

/** Words every story in the toolbar's locale. A story adds catalogs of its own through `parameters.catalogs`. */
const withLocale: Decorator = (Story, { globals, parameters }) => {
  const locale: string = globals.locale;
  return (
    <div className="story" lang={locale} dir={isRightToLeft(locale) ? "rtl" : "ltr"}>
      {/* The localizer picks the locale's catalog, and its parents', from all that it is given. */}
      <ValidationProvider locale={locale} catalogs={[...shipped, ...(parameters.catalogs ?? [])]}>
        <Story />
      </ValidationProvider>
    </div>
  );
};

const preview: Preview = {
  decorators: [withLocale],
  initialGlobals: { locale: "en" },
  globalTypes: {
    locale: {
      description: "Language",
      toolbar: { icon: "globe", dynamicTitle: true, items: locales.map((value) => ({ value, title: nameOf(value) })) },
    },
  },
  parameters: {
    a11y: { test: "error" },
    docs: { codePanel: true },
    options: {
      storySort: {
        order: [
          "Checkout",
          "Sign up",
          "Lone field",
          "Custom constraint",
          "Real forms",
          ["Rules", "Async checks", "Lists", "Controls", "Wizard", "Error summary", "Editing a record"],
          "UI kits",
        ],
      },
    },
  },
};

export default preview;
