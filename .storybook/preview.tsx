import type { Decorator, Preview } from "@storybook/react-vite";
import type { Catalog } from "fieldproof";
import { FormInspector } from "fieldproof/devtools";
import { ValidationProvider } from "fieldproof/react";
import { configure } from "storybook/test";
import { server } from "../stories/server.js";
import "../stories/styles.css";

const shipped = Object.values(
  import.meta.glob<Catalog>(["../src/locales/*.ts", "!**/en-labelled.ts"], { eager: true, import: "default" }),
);
const locales = [...new Set(["en", ...shipped.map((catalog) => catalog.locale)])];

const nameOf = (locale: string) => new Intl.DisplayNames(locale, { type: "language" }).of(locale) ?? locale;
// Not every browser has `Intl.Locale`'s text info.
const isRightToLeft = (locale: string) => ["Arab", "Hebr"].includes(new Intl.Locale(locale).maximize().script ?? "");

/**
 * Words every story in the toolbar's locale. A story adds catalogs of its own through `parameters.catalogs`. One that
 * lists its `parameters.locales` is in English for any other, so that no form mixes two languages.
 */
const withLocale: Decorator = (Story, { globals, parameters }) => {
  const translated: string[] = parameters.locales ?? [globals.locale];
  const locale: string = translated.includes(globals.locale) ? globals.locale : "en";
  return (
    <div className="story" lang={locale} dir={isRightToLeft(locale) ? "rtl" : "ltr"}>
      {/* The localizer picks the locale's catalog, and its parents', from all that it is given. */}
      <ValidationProvider locale={locale} catalogs={[...shipped, ...(parameters.catalogs ?? [])]}>
        <Story globals={{ ...globals, locale }} />
      </ValidationProvider>
      {locale !== globals.locale && (
        <p className="hint note">
          This story is translated into {translated.map(nameOf).join(", ")}. Messages shows every language.
        </p>
      )}
    </div>
  );
};

/** A page of the manual shows several stories, whose inspectors would cover each other. */
const withInspector: Decorator = (Story, { globals, viewMode }) => (
  <>
    <Story />
    {globals.inspector === "on" && viewMode !== "docs" && <FormInspector defaultOpen />}
  </>
);

/**
 * When an effect moves focus, user-event fires `change` inside the `act` of the key that caused it. Storybook would
 * open a second `act` there, at which React warns.
 */
function avoidNestedAct() {
  let isInside = false;
  configure(({ eventWrapper }) => ({
    eventWrapper(dispatch) {
      if (isInside) return dispatch() as unknown;
      isInside = true;
      try {
        return eventWrapper(dispatch);
      } finally {
        isInside = false;
      }
    },
  }));
}

const preview: Preview = {
  beforeAll: avoidNestedAct,
  loaders: ({ globals }) => void (server.isDown = globals.server === "down"),
  decorators: [withLocale, withInspector],
  initialGlobals: { locale: "en", server: "up", inspector: "off" },
  globalTypes: {
    inspector: {
      description: "Inspector",
      toolbar: {
        icon: "search",
        dynamicTitle: true,
        items: [
          { value: "off", title: "Inspector off" },
          { value: "on", title: "Inspector on" },
        ],
      },
    },
    server: {
      description: "The pretend server",
      toolbar: {
        icon: "cloud",
        dynamicTitle: true,
        items: [
          { value: "up", title: "Server up" },
          { value: "down", title: "Server down" },
        ],
      },
    },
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
          "Invoice editor",
          "Sign up",
          "Lone field",
          "Custom constraint",
          "Real forms",
          ["Rules", "Async checks", "Lists", "Controls", "Wizard", "Error summary", "Editing a record"],
          "UI kits",
          "*",
          "Manual",
        ],
      },
    },
  },
};

export default preview;
