import { expect, test } from "vitest";
import { bundleSize, fieldproofBundles } from "../support/bundle-size.js";
import { fromRoot } from "../support/vite-plugins.js";

const TRACES = /\.observer\b|onPlace|onDue|fieldproof-inspector/;
const bundle = (source: string, environment?: string) => bundleSize(source, fromRoot(""), environment);
const ownFiles = (modules: ReadonlyMap<string, number>) =>
  [...modules.keys()].filter((file) => /devtools|observer|locales/.test(file));

test("a production build of all the hooks holds nothing of the devtools, not even the places that call them", async () => {
  const { code, modules } = await bundle(fieldproofBundles.coreAndHooks);
  expect(ownFiles(modules)).toEqual([]);
  expect(code).not.toMatch(TRACES);
  expect((await bundle(fieldproofBundles.coreAndHooks, "development")).code).toMatch(TRACES);
});

test("an inspector that only development renders is left out of production", async () => {
  const app = `import { FormInspector } from "fieldproof/devtools";
    export const inspector = process.env.NODE_ENV !== "production" && FormInspector;`;
  expect(ownFiles((await bundle(app)).modules)).toEqual([]);
  expect((await bundle(app, "development")).code).toContain("fieldproof-inspector");
});
