import * as v from "fieldproof";
import { readList } from "../support/outside-data.js";

export const responses = readList<{
  name: string;
  body: unknown;
  expect: { path: string; id?: string; details?: v.Details }[];
}>("server-errors.json");

export const validazorLists = readList<{
  name: string;
  separators?: v.PathOptions;
  violations: v.Violation[];
}>("validazor-violations.json");

/** The form that the responses are about. */
export const order = v.object({
  email: v.string(),
  firstName: v.string(),
  address: v.object({ zip: v.string() }),
  lines: v.array(v.object({ sku: v.string(), qty: v.integer() })),
});

const text = v.string();
const line = v.object({ id: text, sku: text, qty: v.integer() });
const lines = v.array(line);
const price = v.object({ amount: v.decimal() });
const prices = v.record(text, price);
const period = v.object({ from: text });
const address = v.object({ street: text, zip: text });

class Currency {
  readonly code: string;
  constructor(code: string) {
    this.code = code;
  }
  toString(): string {
    return this.code;
  }
}

const byCurrency = v.map(v.object({ code: text }), price);
const currencies = (...codes: string[]) => new Map(codes.map((code) => [new Currency(code), { amount: "0" }]));
const rows = [{ id: "a0" }, { id: "a1" }, { id: "a2" }];
const oddKeys = ["example.com", "a[0]", "a]b", "007", "two words", "", "null", '"q"', "where id=a1", "größe"];

export interface ValidazorForm {
  readonly schema: v.AnySchema;
  readonly values?: unknown;
  /** Our path for each of the server's that differs. */
  readonly paths?: Readonly<Record<string, string>>;
}

const separated = (paths: string[]): ValidazorForm => ({
  schema: v.object({ address, lines, prices: byCurrency, reserved: lines }),
  values: { lines: rows, reserved: rows, prices: currencies("EURO") },
  paths: Object.fromEntries(
    [
      "address.street",
      "address.zip",
      "lines[1].qty",
      "prices.keys[EURO].code",
      "prices[EURO].amount",
      "reserved[where id=a1].qty",
    ].map((path, index) => [paths[index]!, path]),
  ),
});
const pathsOf = (list: string) =>
  validazorLists.find(({ name }) => name === list)?.violations.map(({ path }) => path) ?? [];

/** For each of Validazor's lists, a form like the object that it validated. */
export const validazorForms: Readonly<Record<string, ValidazorForm>> = {
  properties: { schema: v.object({ name: text, nickname: text, email: text, age: v.integer(), address }) },
  "list-index": {
    schema: v.object({ lines, parcels: v.array(lines) }),
    values: { lines: rows, parcels: [rows, rows] },
  },
  "map-value": {
    schema: v.object({ prices, tiers: v.map(v.integer(), price), byStore: v.record(text, lines) }),
    values: { prices: { EUR: {} }, tiers: new Map([[10, {}]]), byStore: { north: rows } },
    paths: { "tiers[10].amount": 'tiers["10"].amount' },
  },
  "map-key": {
    schema: v.object({ prices: byCurrency, regional: v.map(v.object({ country: text }), price) }),
    values: { prices: currencies("EURO", "US"), regional: currencies("Region[country=, zone=north]") },
    paths: {
      "regional.keys[Region[country=, zone=north]].country": 'regional.keys["Region[country=, zone=north]"].country',
    },
  },
  "unquoted-keys": {
    schema: v.object({ prices, keys: lines, ring: v.object({ keys: lines }) }),
    values: { prices: Object.fromEntries(oddKeys.map((key) => [key, {}])), keys: rows, ring: { keys: rows } },
    paths: {
      ...Object.fromEntries(
        oddKeys.map((key) => [`prices[${key}].amount`, v.formatPath(["prices", { key }, "amount"])]),
      ),
      "keys[0].qty": '"keys"[0].qty',
      "ring.keys[0].qty": 'ring."keys"[0].qty',
    },
  },
  "set-and-iterable": {
    schema: v.object({ tags: v.set(v.object({ name: text })), queue: lines }),
    values: { tags: new Set([{ name: "a" }, { name: "long" }]), queue: rows },
  },
  "class-level": { schema: v.object({ guest: text, stay: period, extras: v.array(period) }), values: { extras: [{}] } },
  "root-list": { schema: lines, values: rows },
  "root-map": { schema: byCurrency, values: currencies("EURO") },
  where: { schema: v.object({ lines }), values: { lines: rows } },
  "jakarta-module": {
    schema: v.object({ name: text, nickname: text, email: text, code: text, price: v.decimal(), lines }),
    values: { lines: rows },
  },
  password: { schema: v.object({ password: text }) },
  "all-common-constraints": {
    schema: v.object(Object.fromEntries(pathsOf("all-common-constraints").map((path) => [path, text]))),
  },
  "custom-separators": separated(pathsOf("custom-separators")),
  "long-separators": separated(pathsOf("long-separators")),
};
