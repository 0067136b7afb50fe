import { createIntl } from "@formatjs/intl";
import * as v from "fieldproof";
import de from "fieldproof/locales/de";
import i18n from "i18next";
import { expect, test } from "vitest";
import { api } from "./orders-api.js";
import { invoice } from "./recipes/amounts.js";
import { booking } from "./recipes/booking.js";
import { pairs, qty, username } from "./recipes/checks.js";
import { checkOrder } from "./recipes/compile.js";
import * as contracts from "./recipes/contracts.js";
import { createUser, invitation, patchUser, publicProfile, signUp } from "./recipes/derive.js";
import { translateWith } from "./recipes/formatjs.js";
import { translate } from "./recipes/i18next.js";
import { line } from "./recipes/money.js";
import { schemasOf } from "./recipes/open-api.js";
import { receive } from "./recipes/order.js";
import { checkBody, checkInstance, Person } from "./recipes/person.js";
import { person } from "./recipes/to-json-schema.js";

const found = ({ violations }: v.Result<unknown>) =>
  violations.map(({ path, constraint }) => `${path} ${constraint.id}`.trim());
const faults = (schema: v.Schema<unknown, unknown>, input: unknown) => found(v.validate(schema, input));

test("an order comes out trimmed, or as its violations", () => {
  const lines = [{ sku: "a", qty: 1 }];
  expect(receive({ email: " ada@example.com ", note: "", lines })).toEqual({ email: "ada@example.com", lines });
  expect(receive({ email: "ada@example.com", lines: [...lines, ...lines] })).toMatchObject([{ path: "lines[1].sku" }]);
});

test("each derived schema asks for its own fields", () => {
  expect([createUser, patchUser, publicProfile, signUp, invitation].map((schema) => faults(schema, {}))).toEqual([
    ["email NotNull"],
    [],
    ["id NotNull", "bio NotNull"],
    ["email NotNull", "password NotNull"],
    ["to NotNull"],
  ]);
});

test("checks of one's own report, and a warning blocks nothing", () => {
  expect([faults(username, "admin1"), faults(username, "ada")]).toEqual([["Reserved"], []]);
  expect(v.validate(pairs, 3).violations).toMatchObject([{ message: "Enter a multiple of 2." }]);
  expect(v.validate(qty, 500)).toMatchObject({ isValid: true, warnings: [{ message: "That is a lot. Is it right?" }] });
});

test("each rule runs whatever the other lacks", () => {
  expect(faults(booking, { from: "2031-03-09", until: "2031-03-01" })).toEqual(["country NotNull", "until After"]);
  expect(faults(booking, { country: "DE" })).toEqual(["from NotNull", "until NotNull", "vat NotBlank"]);
});

test("half a cent rounds up", () => {
  expect(v.assertValid(line, { quantity: "0.5", price: "16.15" }).total).toBe("8.08");
  expect(v.assertValid(line, { quantity: "1", price: "0.05" }).total).toBe("0.05");
});

test("amounts are read as their comments say", async () => {
  const typed = { price: "1.200,50 €", discount: "12,5", weight: "3 kg", iban: "de89 3704 0044 0532 0130 00" };
  const { value } = await v.validateFormData(invoice, new URLSearchParams(typed), { locale: "de" });
  expect(value).toEqual({ price: "1200.50", discount: "0.125", weight: 3, iban: "DE89370400440532013000" });
});

test("a compiled schema reports by path", () => {
  expect(found(checkOrder({ lines: [{ sku: "a", qty: 0 }] }))).toEqual(["lines[0].qty Min"]);
});

test("schemas come from a document, and one goes to a document", () => {
  const { order, address, age } = schemasOf(api);
  expect([faults(order, { email: "ada" }), faults(address, {}), faults(age, 17)]).toEqual([
    ["email Email"],
    ["city NotNull"],
    ["Min"],
  ]);
  expect(person).toMatchObject({
    properties: {
      age: { type: "integer", minimum: 18 },
      born: { type: "string", format: "date", "x-constraints": [{ id: "Past", details: {} }] },
    },
  });
});

test("a class checks its instances and plain data", () => {
  const ada = Object.assign(new Person(), { name: "Ada", email: "ada@example.com", friends: [new Person()] });
  expect(found(checkInstance(ada))).toContain("friends[0].name NotBlank");
  expect(found(checkBody({ name: "Ada", email: "ada", age: -1 }))).toEqual(["email Email", "age PositiveOrZero"]);
});

test("contracts refuse invalid values", () => {
  const wallet = new contracts.Wallet();
  expect(() => (wallet.cents = -1)).toThrow(v.ViolationError);
  expect(wallet.cents).toBe(0);
  expect([{ email: "ada@example.com" }, { email: "ada" }, 1].map((input) => contracts.createUser(input).kind)).toEqual([
    "Success",
    "EmailIsInvalid",
    "Invalid",
  ]);
  expect(contracts.progress(1, 2)).toBe(0.5);
  expect(() => contracts.progress(3, 2)).toThrow(v.ViolationError);
});

function expectGerman(translate: v.Translate): void {
  const { message } = v.createLocalizer({ locale: "de", catalogs: [de], translate });
  const tooShort = (min: number) => ({ path: "name", id: "jakarta.validation.constraints.Size", details: { min } });
  expect(message(tooShort(1))).toBe("Name braucht einen Buchstaben.");
  expect(message(tooShort(3))).toBe("Name braucht 3 Buchstaben.");
  expect(message({ path: "name", id: "Taken", details: { name: "<Tom & Co>" } })).toBe("<Tom & Co> ist vergeben.");
  expect(message({ path: "name", id: "Email" })).toBe("Geben Sie eine gültige E-Mail-Adresse ein.");
}

test("i18next words what it has keys for, and leaves the rest to the catalogs", async () => {
  const errors = {
    Size_one: "{{label}} braucht einen Buchstaben.",
    Size_other: "{{label}} braucht {{min}} Buchstaben.",
    Taken: "{{name}} ist vergeben.",
  };
  await i18n.init({ lng: "en", resources: { de: { errors } } });
  expectGerman(translate);
});

test("FormatJS words what it has keys for, and leaves the rest to the catalogs", () => {
  const messages: Record<string, string> = {
    "errors.Size": "{label} braucht {min, plural, one {einen Buchstaben} other {# Buchstaben}}.",
    "errors.Taken": "{name} ist vergeben.",
  };
  expectGerman(translateWith(createIntl({ locale: "de", messages })));
});
