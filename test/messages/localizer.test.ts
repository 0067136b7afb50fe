import fc from "fast-check";
import * as v from "fieldproof";
import ar from "fieldproof/locales/ar";
import de from "fieldproof/locales/de";
import nb from "fieldproof/locales/nb";
import pt from "fieldproof/locales/pt";
import ptPT from "fieldproof/locales/pt-PT";
import ru from "fieldproof/locales/ru";
import zh from "fieldproof/locales/zh";
import zhHant from "fieldproof/locales/zh-Hant";
import { describe, expect, it, vi } from "vitest";

const tooFew = { path: "lines[2].qty", message: "server", constraint: { id: "Min", details: { value: 5 } } };
const app = (locale: string, messages: v.Catalog["messages"]): v.Catalog => ({ locale, messages });
const word = (locale: string, catalogs: v.Catalog[], violation: v.ViolationInput = tooFew) =>
  v.createLocalizer({ locale, catalogs }).message(violation);
const sent = (id: string, message: string, details: v.Details = {}) => ({
  path: "a",
  message,
  constraint: { id, details },
});

describe("precedence", () => {
  it("goes from translate to the app's catalogs, the template, the shipped catalog, English and the message", () => {
    const own = app("de", { Min: "app" });
    const templated = { ...tooFew, template: "template {value}" };
    const translate = () => "translated";
    expect(v.createLocalizer({ locale: "de", catalogs: [own, de], translate }).message(templated)).toBe("translated");
    expect(word("de", [own, de], templated)).toBe("app");
    expect(word("de", [de], templated)).toBe("template 5");
    expect(word("de", [de])).toBe("Geben Sie mindestens 5 ein.");
    expect(word("de", [])).toBe("Enter 5 or more.");
    expect(word("de", [de], sent("InStock", "Only 3 left."))).toBe("Only 3 left.");
  });

  it("tells translate about the violation, and goes on when it has no text", () => {
    const translate = vi.fn<v.Translate>();
    expect(v.createLocalizer({ locale: "de-ch", translate }).message(tooFew)).toBe("Enter 5 or more.");
    expect(translate.mock.calls).toEqual([
      [{ id: "Min", details: { value: 5 }, path: "lines[2].qty", label: "Qty", locale: "de-CH" }],
    ]);
    expect(v.createLocalizer({ translate: () => "" }).message(tooFew)).toBe("Enter 5 or more.");
  });

  it("takes the locale before its parent, then the later catalog, then the path", () => {
    const perPath = app("de", { Min: "id", "lines[].qty:Min": "any row", "lines[0].qty:Min": "first row" });
    expect(word("de-CH", [app("de-CH", { Min: "Swiss" }), perPath])).toBe("Swiss");
    expect(word("de-CH", [perPath, app("de", { Min: "later" })])).toBe("later");
    expect(word("de-CH", [perPath, app("de-AT", { Min: "Austrian" }), app("en", { Min: "English" })])).toBe("any row");
    expect(word("de", [perPath], { ...tooFew, path: "lines[0].qty" })).toBe("first row");
    expect(word("de", [perPath], { ...tooFew, path: "qty" })).toBe("id");
  });

  it.each(["prices[EUR].amount", 'prices["a]b"].amount', "prices[where id=a.1].amount"])(
    "lets [] stand for the key in %s",
    (path) => {
      expect(word("en", [app("en", { "prices[].amount:Min": "found" })], { ...tooFew, path })).toBe("found");
    },
  );

  it("looks an id up whole, then by its last part", () => {
    const violation = sent("jakarta.validation.constraints.Size", "", { min: 2 });
    expect(word("en", [app("en", { "jakarta.validation.constraints.Size": "whole", Size: "short" })], violation)).toBe(
      "whole",
    );
    expect(word("en", [app("en", { Size: "short" })], violation)).toBe("short");
  });

  it("skips an entry whose placeholder cannot be filled", () => {
    const catalogs = [app("en", { Size: "At least {min}.", "a:Size": "{min} to {max}." })];
    expect(word("en", catalogs, sent("Size", "", { min: 2, max: 4 }))).toBe("2 to 4.");
    expect(word("en", catalogs, sent("Size", "", { min: 2, max: 2147483647 }))).toBe("At least 2.");
    expect(word("en", [], { ...tooFew, template: "{typo}" })).toBe("Enter 5 or more.");
    expect(word("en", [], { ...sent("Own", "Over {typo}."), template: "Over {typo}." })).toBe("Enter a valid value.");
  });

  it("lets a later built-in catalog correct one case", () => {
    const catalogs = [de, { locale: "de", builtIn: true, messages: { "Size.min": "Mindestens {min}." } }];
    expect(word("de", catalogs, sent("Size", "", { min: 2 }))).toBe("Mindestens 2.");
    expect(word("de", catalogs, sent("Size", "", { max: 2 }))).toBe("Geben Sie höchstens 2 Zeichen ein.");
  });

  it.each(["constructor", "__proto__", "toString"])("treats %s as an ordinary id and key", (name) => {
    expect(word("de", [de, app("de", {})], sent(name, "server"))).toBe("server");
    expect(word("de", [app("de", { [name]: "own" })], sent(name, "server"))).toBe("own");
    expect(word("en", [app("en", { Min: `{${name}}` })])).toBe("Enter 5 or more.");
  });
});

describe("a server's own message", () => {
  it("shows when the details that ours needs are missing, and for an error with no code", () => {
    expect(word("de", [de], sent("Size", "Too long for a label."))).toBe("Too long for a label.");
    expect(word("de", [de], { path: "", message: "Sold out.", constraint: null })).toBe("Sold out.");
    expect(word("de", [de], { path: "", constraint: null })).toBe("Der Server hat die Eingabe nicht angenommen.");
  });

  it.each([
    ["Size", "size must be between 2 and 2147483647"],
    ["Size", "must have {min} characters"],
    ["Size", "Enter a valid value."],
    ["InStock", "{com.example.InStock.message}"],
    ["InStock", "InStock"],
    ["InStock", " "],
  ])("gives way to the general text when %s comes with %j", (id, message) => {
    expect(word("de", [de], sent(id, message))).toBe("Geben Sie einen gültigen Wert ein.");
  });

  it.each([{}, { reason: "unheard of" }, { reason: "minLength" }])("never shows for a password with %j", (details) => {
    expect(word("en", [], sent("Password", "must not contain 'x'", details))).toBe(
      "Choose a password that meets the requirements.",
    );
  });
});

describe("plural forms", () => {
  const counted = (min: unknown) => sent("Size", "", { min });

  it("are chosen by the rules of the language", () => {
    const own = app("ru", { Size: { count: "min", one: "one", few: "few", many: "many", other: "other" } });
    const chosen = [1, 2, 5, 21, 1.5, "22", 101n].map((min) => word("ru", [own], counted(min)));
    expect(chosen).toEqual(["one", "few", "many", "one", "other", "few", "one"]);
    expect(word("ru", [ru], counted(21))).toBe("Введите не менее 21 символа.");
    expect(word("ar-EG", [ar], counted(2))).toBe("أدخل حرفين على الأقل.");
    expect(word("ar-EG", [ar], counted(8))).toBe("أدخل ٨ أحرف على الأقل.");
  });

  it("follow English where the text is English", () => {
    expect(word("ru", [], counted(21))).toBe("Enter at least 21 characters.");
    expect(word("ja", [], counted(1))).toBe("Enter at least 1 character.");
  });

  it("fall back to `other`, and are skipped without their count", () => {
    const own = app("en", { Size: { count: "min", other: "other" } });
    expect(word("en", [own], counted(1))).toBe("other");
    expect(word("en", [own], sent("Size", "", { max: 3 }))).toBe("Enter at most 3 characters.");
  });
});

describe("a size", () => {
  const tags = v.array(v.string(), v.size({ min: 2 }));
  const localizer = v.createLocalizer({ locale: "de", catalogs: [de] });

  it.each([undefined, localizer])("still counts items after a trip through JSON", (given) => {
    const [violation] = JSON.parse(
      JSON.stringify(v.validate(tags, [], { localizer: given }).violations),
    ) as v.Violation[];
    expect(localizer.message(violation!)).toBe("Fügen Sie mindestens 2 Einträge hinzu.");
  });

  it("counts what the hint says", () => {
    const violation = sent("Size", "must be of size min 0 and max 2", { min: 0, max: 2 });
    expect(localizer.message(violation, { items: true })).toBe("Verwenden Sie höchstens 2 Einträge.");
    expect(localizer.message(violation)).toBe("Geben Sie höchstens 2 Zeichen ein.");
  });
});

describe("a locale", () => {
  it.each<[string, v.Catalog[], v.Catalog | undefined]>([
    ["de-CH", [de], de],
    ["DE-at-u-co-phonebk", [de], de],
    ["no", [nb], nb],
    ["no-NO", [nb], nb],
    ["pt", [pt, ptPT], pt],
    ["pt-BR", [pt, ptPT], pt],
    ["pt-pt", [ptPT, pt], ptPT],
    ["pt-AO", [ptPT, pt], ptPT],
    ["pt-PT", [pt], pt],
    ["pt-BR", [ptPT], ptPT],
    ["zh-CN", [zh, zhHant], zh],
    ["zh-Hans-HK", [zh, zhHant], zh],
    ["zh-TW", [zhHant, zh], zhHant],
    ["zh-HK", [zhHant, zh], zhHant],
    ["zh-MO", [zhHant, zh], zhHant],
    ["zh-TW", [zh], undefined],
    ["zh-HK", [zh], undefined],
    ["xx", [de], undefined],
  ])("%s finds its catalog", (locale, catalogs, expected) => {
    expect(word(locale, catalogs, { path: "", id: "Type", details: { expected: "file" } })).toBe(
      expected?.messages?.["Type.file"] ?? "Choose a file.",
    );
  });

  it("is en by default, and canonical", () => {
    expect(v.createLocalizer({}).locale).toBe("en");
    expect(v.createLocalizer({ locale: "ZH-hant-tw" }).locale).toBe("zh-Hant-TW");
  });

  it("is refused when malformed, as are a catalog without one and an unknown time zone", () => {
    expect(() => v.createLocalizer({ locale: "de_CH" })).toThrow(/The locale must be a language tag.*"de_CH"/);
    expect(() => v.createLocalizer({ catalogs: [{ default: de } as never] })).toThrow("A catalog's locale must be");
    expect(() => v.createLocalizer({ timeZone: "Mars/Olympus" })).toThrow("Mars/Olympus");
  });

  it("belongs to one validation, however they overlap", async () => {
    const releases: ((passes: boolean) => void)[] = [];
    const schema = v.string(v.checkAsync(() => new Promise<boolean>((resolve) => releases.push(resolve))));
    const inLocale = (locale: string) =>
      v.validateAsync(schema, "x", { localizer: v.createLocalizer({ locale, catalogs: [de] }) });
    const [german, english] = [inLocale("de"), inLocale("en")];
    await vi.waitFor(() => expect(releases).toHaveLength(2));
    releases[1]!(false);
    expect((await english).violations[0]?.message).toBe("Enter a valid value.");
    releases[0]!(false);
    expect((await german).violations[0]?.message).toBe("Geben Sie einen gültigen Wert ein.");
  });
});

describe("a label", () => {
  it.each([
    ["firstName", "First name"],
    ["address.zip_code", "Zip code"],
    ["homeURL", "Home URL"],
    ["VATNumber", "VAT number"],
    ["line2", "Line 2"],
    ["größeÜberAlles", "Größe über alles"],
    ["lines[2].qty", "Qty"],
    ["tags[2]", "Tags 3"],
    ["[0]", "1"],
    ["prices[EUR]", "EUR"],
    ["prices.keys[EUR]", "EUR"],
    ['hosts["a.b[0]"]', "a.b[0]"],
    ["lines[where id=a1]", "Lines"],
    ["constructor", "Constructor"],
    ["", ""],
  ])("for %j is %j", (path, label) => {
    expect(v.createLocalizer({ catalogs: [{ locale: "en", labels: {} }] }).label(path)).toBe(label);
  });

  it("comes from the hint, else from the catalog with its row", () => {
    const shop = {
      locale: "de",
      messages: { Min: "{label}: {value}" },
      labels: { "lines[].qty": "Menge in Zeile {row}" },
    };
    const localizer = v.createLocalizer({ locale: "de-CH", catalogs: [shop] });
    expect(localizer.message(tooFew)).toBe("Menge in Zeile 3: 5");
    expect(localizer.message(tooFew, { label: "{value}" })).toBe("{value}: 5");
    expect(localizer.label("lines[where id=a].qty")).toBe("Qty");
  });

  it("is found for any path without throwing", () => {
    const { label } = v.createLocalizer({});
    const path = fc.string({ unit: fc.constantFrom("a", "1", ".", '"', "[", "]", "\\", " ") });
    fc.assert(
      fc.property(path, (text) => !/NaN|undefined/.test(label(text))),
      { seed: 7 },
    );
  });
});
