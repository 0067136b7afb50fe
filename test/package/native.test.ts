import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { transformFileAsync } from "@babel/core";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { tool } from "../support/scratch.js";
import { fromRoot } from "../support/vite-plugins.js";
import { appWithTarball, runJest } from "./app.js";

const app = appWithTarball("test/native", "test/native");
const writeExample = () =>
  app.write("sign-up.tsx", /```jsx\n([^]*?)```/.exec(readFileSync(fromRoot("docs/react-native.md"), "utf8"))![1]!);

test("forms work under React Native Testing Library, with no react-dom and no setting for Jest", async () => {
  expect(() => createRequire(`${app.path}/`).resolve("react-dom")).toThrow("Cannot find module");
  const { isSuccess, passed, output } = await runJest(writeExample());
  expect({ isSuccess, passed }, output).toEqual({ isSuccess: true, passed: 10 });
});

test("the props fit React Native's own types", async () => {
  // The manual's example is JavaScript.
  const { status, output } = await writeExample().attempt(tool("tsc"), "--noImplicitAny", "false");
  expect(status, output).toBe(0);
});

/** The app as one script, in which React Native's Babel preset has compiled all but React, which needs none. */
async function scriptForHermes(): Promise<string> {
  const presets = [
    ["module:@react-native/babel-preset", { disableImportExportTransform: true, enableBabelRuntime: false }],
  ];
  const { outputFiles } = await build({
    entryPoints: [join(app.path, "on-hermes.js")],
    // Metro's conditions, which do not include "module".
    conditions: ["react-native"],
    bundle: true,
    write: false,
    // This Hermes takes `let` for `var`, which would break esbuild's own helpers.
    supported: { "const-and-let": false },
    plugins: [
      {
        name: "babel",
        setup: (bundler) =>
          bundler.onLoad({ filter: /\.js$/ }, async ({ path }) => {
            if (/node_modules\/(react|react-test-renderer|scheduler)\//.test(path)) return undefined;
            const result = await transformFileAsync(path, {
              cwd: app.path,
              configFile: false,
              compact: false,
              presets,
            });
            return { contents: result!.code! };
          }),
      },
    ],
  });
  return outputFiles[0]!.text;
}

const hermes = `../node_modules/hermes-engine-cli/${process.platform === "darwin" ? "osx" : "linux64"}-bin/hermes`;

test("the engine and a form give the same results on Hermes as on Node", async () => {
  const script = readFileSync(join(app.path, "globals.js"), "utf8") + (await scriptForHermes());
  const answers = {};
  const onNode = await new Promise<string>((print) => {
    runInNewContext(script, { print, answers, setTimeout, clearTimeout });
  });
  const onHermes = await app
    .write("script.js", `var answers = ${JSON.stringify(answers)};${script}`)
    .run(hermes, "-w", "script.js");

  const result = JSON.parse(onHermes);
  expect(result).toEqual(JSON.parse(onNode));
  const sent = [{ email: "bea@example.com", name: "Bea", price: 1234.5, day: "2031-03-09", lines: [{ qty: 1 }] }];
  const text = (part: string): unknown => expect.stringContaining(part);
  expect(result).toEqual({
    engine: [
      "email: Taken.",
      text("2 characters"),
      "price: Enter 999.5 or more.",
      text("day: "),
      text("lines[0].qty: "),
    ],
    backend: ["name: is rude"],
    jsonSchema: { tags: ["a"] },
    english: {
      errors: [
        ["Taken.", text("2 characters"), text("999.5"), text("date")],
        ["", "", "", ""],
      ],
      sent,
      isDraftRestored: true,
    },
    warningsInEnglish: [],
    german: {
      errors: [
        ["Taken.", text("2 Zeichen"), text("999,5"), text("Datum")],
        ["", "", "", ""],
      ],
      sent,
      isDraftRestored: true,
    },
    warningsInGerman: [text("@formatjs/intl-pluralrules")],
  });
});
