import { expect, test } from "vitest";
import { bundleSize } from "../support/bundle-size.js";
import { fromRoot } from "../support/vite-plugins.js";

const loginForm = 'export * from "./test/bench/size/apps/fieldproof-form.js";';
const FEATURES = /(?<=src\/form\/features\/)(autosave|draft-keeper|field-change|history)(?=\.ts$)/;

test.for([
  { hook: "useValidatedForm", features: [] },
  { hook: "useUnsavedChanges", features: [] },
  { hook: "useAutosave", features: ["autosave"] },
  { hook: "useDraft", features: ["draft-keeper"] },
  { hook: "useFieldChange", features: ["field-change"] },
  { hook: "useUndo", features: ["history"] },
])("a login form with $hook ships no other hook's code", async ({ hook, features }) => {
  const { modules } = await bundleSize(`${loginForm} export { ${hook} } from "./src/react/index.js";`, fromRoot(""));
  expect([...modules.keys()].flatMap((file) => FEATURES.exec(file)?.[0] ?? [])).toEqual(features);
});
