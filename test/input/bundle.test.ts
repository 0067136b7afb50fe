import { expect, test } from "vitest";
import { bundleSize, fieldproofBundles } from "../support/bundle-size.js";
import { fromRoot } from "../support/vite-plugins.js";

const filesOf = async (source: string, pattern: RegExp) =>
  [...(await bundleSize(source, fromRoot(""))).modules.keys()].filter((file) => pattern.test(file));

const loginForm = 'export * from "./test/bench/size/apps/fieldproof-form.js";';
const AMOUNTS = /src\/(input|constraints)\/(amounts|amount-words|formatted)\.ts$/;
const DATES = /src\/input\/date-(names|calendar|controls)\.ts$/;
const CAUSES = /src\/input\/refusal\.ts$/;

test.for([
  { app: "a login form", source: loginForm, unused: [AMOUNTS, DATES, CAUSES] },
  {
    app: "a form with plain numbers",
    source: `${loginForm} export { number, min } from "./src/index.js";`,
    unused: [AMOUNTS, DATES],
  },
  {
    app: "a form with amounts",
    source: `${loginForm} export { decimal, currency } from "./src/index.js";`,
    unused: [DATES],
  },
])("$app ships no code for reading what it does not have", async ({ source, unused }) => {
  const pattern = new RegExp(unused.map((own) => own.source).join("|"));
  expect(await filesOf(source, pattern)).toEqual([]);
});

test("the files that those patterns name exist", async () => {
  const all = await filesOf(fieldproofBundles.coreAndHooks, /./);
  expect([AMOUNTS, DATES, CAUSES].map((pattern) => all.filter((file) => pattern.test(file)).length)).toEqual([4, 3, 1]);
});
