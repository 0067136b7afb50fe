import { describe, expect, test } from "vitest";
import { bundleSize, fieldproofBundles } from "./support/bundle-size.js";
import { fromRoot } from "./support/vite-plugins.js";

const loginSchema = 'export * from "./test/bench/size/apps/fieldproof-schema.js";';
const loginForm = 'export * from "./test/bench/size/apps/fieldproof-form.js";';
const slimForm = 'export * from "./test/bench/size/apps/fieldproof-slim.js";';

// Gzipped bytes. `npm run bench -- size --why` shows where they go.
const limits = [
  { name: "a login schema", source: loginSchema, limit: 8250 },
  { name: "a login form", source: loginForm, limit: 45_100 },
  { name: "a slim login form", source: slimForm, limit: 35_500 },
  { name: "the core and the hooks, whole", source: fieldproofBundles.coreAndHooks, limit: 90_500 },
  { name: "the whole library but its locales", source: fieldproofBundles.everything, limit: 152_500 },
];

const bundle = (source: string, environment?: string) => bundleSize(source, fromRoot(""), environment);

test.for(limits)("the bundle of $name stays within its limit", async ({ source, limit }) => {
  expect((await bundle(source)).gzipped).toBeLessThanOrEqual(limit);
});

describe("a login form", () => {
  const filesOf = async (source: string, pattern: RegExp) =>
    [...(await bundle(source)).modules.keys()].filter((file) => pattern.test(file));

  test.for([
    { job: "reading or checking numbers", pattern: /src\/.*\/(numbers|decimal|decimal-text)\.ts$/ },
    { job: "reading or checking dates", pattern: /src\/.*\/(dates?(-\w+)?|plain-\w+|time-zone|moment)\.ts$/ },
    { job: "reading FormData", pattern: /src\/input\/(form-data|entries|entry-reader)\.ts$/ },
  ])("holds no code for $job", async ({ pattern }) => {
    // A pattern that a renamed file has left behind would match nothing anywhere.
    expect(await filesOf(fieldproofBundles.coreAndHooks, pattern)).not.toEqual([]);
    expect(await filesOf(loginForm, pattern)).toEqual([]);
  });

  test.for([
    { job: "drafts", pattern: /src\/form\/features\/draft\.ts$/ },
    { job: "actions", pattern: /src\/(react\/(run-)?action|react\/dom\/send|form\/features\/(pack|reply))\.ts$/ },
    { job: "a server's paths", pattern: /src\/(form\/features\/server|engine\/match-path)\.ts$/ },
    { job: "the table of all English", pattern: /src\/messages\/english-catalog\.ts$/ },
  ])("that is slim holds no code for $job", async ({ pattern }) => {
    expect(await filesOf(loginForm, pattern)).not.toEqual([]);
    expect(await filesOf(slimForm, pattern)).toEqual([]);
  });

  test("holds warnings for developers in development, and none in production", async () => {
    const warnings = /console\.warn|Fieldproof: .{0,40}/g;
    expect((await bundle(loginForm, "development")).code.match(warnings)).not.toBeNull();
    expect((await bundle(loginForm)).code.match(warnings)).toBeNull();
  });
});
