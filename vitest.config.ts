import { defineConfig, type TestProjectInlineConfiguration as Project } from "vitest/config";
import type { Mode } from "./test/support/mode.ts";
import { fromRoot, reactCompiler, sourceAliases, standardDecorators } from "./test/support/vite-plugins.ts";

// A test's file name and folder decide where it runs, so a new test needs no entry here.
const installed = "**/node_modules/**";
const browserTests = "test/**/*.browser.test.tsx";
const hookTests = "test/react/**/*.test.tsx";
const engineTests = "test/{engine,schemas,constraints}/**/*.test.ts";
const notInNpmTest = [installed, browserTests, "test/bench/**", "test/e2e/**", "test/package/**"];

const inJsdom = (mode: Mode, include: string) => ({
  name: mode,
  provide: { mode },
  include: [include],
  exclude: notInNpmTest,
  environment: "jsdom",
  setupFiles: ["test/setup.ts"],
});

const withoutBrowser: Project[] = [
  { test: { name: "node", include: ["test/**/*.test.ts"], exclude: notInNpmTest } },
  {
    // As under a strict content security policy.
    test: {
      name: "no-eval",
      include: [engineTests],
      execArgv: ["--disallow-code-generation-from-strings"],
      setupFiles: ["test/support/no-code-generation.ts"],
    },
  },
  {
    test: {
      name: "compiled",
      include: [engineTests, "test/{contracts,decorators,interop}/**/*.test.ts"],
      setupFiles: ["test/support/always-compiled.ts"],
    },
  },
  {
    test: {
      ...inJsdom("react19", "test/**/*.test.tsx"),
      // Without both of these, Storybook's axe check passes whatever it finds.
      env: { VITEST_STORYBOOK: "false" },
      server: { deps: { inline: [/addon-a11y/] } },
    },
  },
  {
    resolve: {
      alias: {
        react: fromRoot("test/react18/node_modules/react"),
        "react-dom": fromRoot("test/react18/node_modules/react-dom"),
        // Aliases reach only inlined ES modules.
        "@testing-library/react": "@testing-library/react/dist/@testing-library/react.esm.js",
      },
    },
    test: {
      ...inJsdom("react18", hookTests),
      exclude: [...notInNpmTest, "**/*.react19.test.tsx"],
      server: { deps: { inline: [/@testing-library\/react/] } },
    },
  },
  { test: inJsdom("strict", hookTests) },
  { plugins: [reactCompiler()], test: inJsdom("compiler", hookTests) },
  {
    test: {
      name: "types",
      include: [],
      typecheck: { enabled: true, only: true, include: ["test/**/*.test-d.{ts,tsx}"], ignoreSourceErrors: true },
    },
  },
];

async function inBrowsers(): Promise<Project[]> {
  const { instancesOf } = await import("./test/support/browsers/instances.ts");
  const { storybookTest } = await import("@storybook/addon-vitest/vitest-plugin");
  const browser = () => ({
    enabled: true,
    headless: true,
    api: { host: "127.0.0.1" },
    screenshotFailures: false,
    instances: instancesOf(process.env.BROWSERS ?? "chromium"),
  });
  return [
    {
      test: {
        name: "browser",
        provide: { mode: "browser" },
        include: [browserTests],
        setupFiles: ["test/setup.ts", "test/support/browsers/page-actions.ts"],
        browser: browser(),
      },
    },
    {
      plugins: [storybookTest({ configDir: fromRoot(".storybook") })],
      // The stories share a page, as in Storybook. Loading it for each file took longer than playing them.
      test: { name: "stories", isolate: false, browser: browser() },
    },
  ];
}

const slowInNode = (name: string, globalSetup: string[] = []): Project[] => [
  { test: { name, include: [`test/${name}/**/*.test.ts`], globalSetup, testTimeout: 180_000, hookTimeout: 600_000 } },
];

// `--mode` picks the suite, so that `npm test` never looks for a browser.
async function projectsOf(suite: string): Promise<Project[]> {
  if (suite === "browsers") return inBrowsers();
  if (suite === "package") return slowInNode(suite, ["test/package/pack.ts"]);
  return suite === "e2e" ? slowInNode(suite) : withoutBrowser;
}

export default defineConfig(async ({ mode }) => ({
  plugins: [sourceAliases(), standardDecorators()],
  test: {
    testTimeout: 30_000,
    // By default one core is left to the main process, which is mostly idle.
    maxWorkers: "100%",
    // Vitest reads this at the root alone. A first start waits for Vite to bundle the dependencies.
    browser: { connectTimeout: 180_000 },
    globalSetup: mode === "test" ? "test/support/outside-data.ts" : [],
    coverage: { provider: "v8" as const, include: ["src"], reporter: ["text"] },
    projects: (await projectsOf(mode)).map((project) => ({ ...project, extends: true as const })),
  },
}));
