import { render, screen } from "@testing-library/react";
import user from "@testing-library/user-event";
import * as v from "fieldproof";
import { loadCatalog } from "fieldproof/catalogs";
import de from "fieldproof/locales/de";
import ja from "fieldproof/locales/ja";
import zh from "fieldproof/locales/zh";
import zhHant from "fieldproof/locales/zh-Hant";
import { useErrorSummary, useValidatedField, useValidatedForm, ValidationProvider } from "fieldproof/react";
import { afterEach, describe, expect, test, vi } from "vitest";

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

const spyOnWarnings = () => vi.spyOn(console, "warn").mockImplementation(() => {});

const profile = v.object({ firstName: v.string(v.size({ min: 2 })), city: v.string() });

function Profile({ label }: { label?: string }) {
  const form = useValidatedForm(profile, { defaultValues: { firstName: "A" } });
  const name = useValidatedField(form, "firstName", { label });
  const city = useValidatedField(form, "city", { label: "Ort" });
  const { items } = useErrorSummary(form);
  return (
    <form {...form.formProps}>
      <input {...name.inputProps} />
      <input {...city.inputProps} />
      {items.map((item) => (
        <li key={item.key}>{`${item.label}: ${item.message}`}</li>
      ))}
      <button>Send</button>
    </form>
  );
}

const shown = () => screen.getAllByRole("listitem").map((item) => item.textContent);
const submit = () => user.click(screen.getByRole("button"));

describe("a provider below another", () => {
  const outerOwn = { locale: "de", messages: { NotNull: "außen" }, labels: { firstName: "Vorname" } };
  const innerOwn = { locale: "de", messages: { NotNull: "innen" } };

  test("starts afresh unless it inherits", async () => {
    render(
      <ValidationProvider locale="de" catalogs={[de]}>
        <ValidationProvider>
          <Profile />
        </ValidationProvider>
      </ValidationProvider>,
    );
    await submit();
    expect(shown()).toEqual(["First name: Enter at least 2 characters.", "Ort: This field is required."]);
  });

  test("inherits the locale and catalogs, puts its own first, and follows a change above", async () => {
    const page = (locale: string) => (
      <ValidationProvider locale={locale} catalogs={[de, outerOwn]}>
        <ValidationProvider inherit catalogs={[innerOwn]}>
          <Profile />
        </ValidationProvider>
      </ValidationProvider>
    );
    const { rerender } = render(page("de"));
    await submit();
    expect(shown()).toEqual(["Vorname: Geben Sie mindestens 2 Zeichen ein.", "Ort: innen"]);
    rerender(page("en"));
    expect(shown()).toEqual(["First name: Enter at least 2 characters.", "Ort: This field is required."]);
  });

  test("asks the outer translate for what its own leaves, and needs no provider above", async () => {
    render(
      <ValidationProvider inherit translate={({ id }) => `outer ${id}`}>
        <ValidationProvider inherit translate={({ id }) => (id === "Size" ? "inner" : undefined)}>
          <Profile />
        </ValidationProvider>
      </ValidationProvider>,
    );
    await submit();
    expect(shown()).toEqual(["First name: inner", "Ort: outer NotNull"]);
  });
});

describe("a label that is missing", () => {
  test("is named once when another language shows the English key", async () => {
    const warn = spyOnWarnings();
    render(
      <ValidationProvider locale="ja" catalogs={[ja]}>
        <Profile />
      </ValidationProvider>,
    );
    await submit();
    await submit();
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/"firstName" has no label in "ja".*"First name"/)]]);
  });

  test("is not named in English, where it is not shown, or for a record's key", () => {
    const warn = spyOnWarnings();
    v.createLocalizer({ locale: "en-GB" }).label("lastName");
    const { label, message } = v.createLocalizer({ locale: "de", catalogs: [de], translate: () => undefined });
    message({ path: "lastName", id: "NotNull" });
    expect([label("prices[EUR]"), label(""), label("lastName", "Nachname")]).toEqual(["EUR", "", "Nachname"]);
    expect(warn).not.toHaveBeenCalled();
    message({ path: "lastName", id: "NotNull", message: "{label} fehlt" });
    expect(warn).toHaveBeenCalledOnce();
  });
});

describe("with the Intl that Hermes has", () => {
  const { NumberFormat, DateTimeFormat, Collator, getCanonicalLocales } = Intl;
  const asInHermes = () => vi.stubGlobal("Intl", { NumberFormat, DateTimeFormat, Collator, getCanonicalLocales });

  test("English works and says nothing", async () => {
    asInHermes();
    const warn = spyOnWarnings();
    render(<Profile />);
    await submit();
    expect(shown()).toEqual(["First name: Enter at least 2 characters.", "Ort: This field is required."]);
    const messages = { Seats: { count: "n", one: "One of {all}", other: "{n} of {all}" } };
    const { message } = v.createLocalizer({ locale: "en-GB", catalogs: [{ locale: "en", messages }] });
    const seats = (n: number) => message({ path: "", id: "Seats", details: { n, all: ["A", "B"] } });
    expect([seats(1), seats(2)]).toEqual(["One of A, B", "2 of A, B"]);
    expect(warn).not.toHaveBeenCalled();
  });

  test("another language works, and names its polyfills once", async () => {
    asInHermes();
    const warn = spyOnWarnings();
    render(
      <ValidationProvider locale="de-CH" catalogs={[await loadCatalog("de-CH")]}>
        <Profile label="Vorname" />
      </ValidationProvider>,
    );
    await submit();
    expect(shown()[0]).toBe("Vorname: Geben Sie mindestens 2 Zeichen ein.");
    const { message } = v.createLocalizer({ locale: "zh-TW", catalogs: [zhHant, zh] });
    expect(message({ path: "", id: "NotNull" })).toBe(zhHant.messages!["NotNull"]);
    expect(warn.mock.calls).toEqual([[expect.stringContaining("@formatjs/intl-pluralrules")]]);
  });
});
