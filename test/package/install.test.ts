import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, inject, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { entries as entryPoints } from "../../scripts/entries.mjs";
import { layers } from "../../scripts/layers.mjs";
import { Scratch, tool } from "../support/scratch.js";
import { fromRoot } from "../support/vite-plugins.js";

const { repository, tarball } = inject("packed");
const packagesOf = (stem: string) => layers[stem.split("/")[0]!]!.packages ?? [];
// React Native loads only through its own tools, which native.test.ts uses.
const inNode = entryPoints.filter(({ stem }) => !packagesOf(stem).includes("react-native"));
const entries = inNode.map(({ name }) => name);
const entriesWithoutPeers = inNode.filter(({ stem }) => packagesOf(stem).length === 0).map(({ name }) => name);

const peers = ["react", "react-dom", "@types/react", "@types/react-dom", "libphonenumber-js", "react-router"] as const;
const olderTypeScripts = ["5.4", "5.9"];
const typeTools = [
  "expect-type@1",
  "@standard-schema/spec@1",
  "temporal-polyfill",
  ...olderTypeScripts.map((version) => `typescript-${version}@npm:typescript@${version}`),
];

/** The type tests that need nothing but the package and its peers. */
const typeTests = readdirSync(fromRoot("test"))
  .filter((folder) => !/\.|^(bench|jest|native|next|react18)$/.test(folder))
  .flatMap((folder) => readdirSync(fromRoot(`test/${folder}`)).map((file) => `${folder}/${file}`))
  .filter((file) => /\.test-d\.tsx?$/.test(file))
  .map((file) => ({ file, text: readFileSync(fromRoot(`test/${file}`), "utf8") }))
  .filter(({ text }) => !/ from "(?!(fieldproof|react|vitest|@standard-schema|temporal-polyfill)["/])/.test(text));

const install = (app: Scratch, ...specs: string[]) => app.run("npm", "install", "--prefer-offline", ...specs);

/** The entries that load and export something. */
async function loadable(app: Scratch, names: string[], load: "require" | "await import"): Promise<unknown> {
  const script = `const loaded = [];
    for (const name of ${JSON.stringify(names)}) if (Object.keys(${load}(name)).length > 0) loaded.push(name);
    console.log(JSON.stringify(loaded));`;
  const file = load === "require" ? "load.cjs" : "load.mjs";
  return JSON.parse(await app.write(file, script).run("node", file));
}

describe.each([
  ["the tarball", tarball],
  ["a git URL", `git+${pathToFileURL(repository).href}`],
])("installed from %s", (_, spec) => {
  const app = new Scratch().write("package.json", JSON.stringify({ private: true, type: "module" }));
  beforeAll(() => install(app, spec));
  afterAll(() => app.remove());

  test("it brings no other package along", () => {
    expect(readdirSync(join(app.path, "node_modules")).filter((name) => !name.startsWith("."))).toEqual(["fieldproof"]);
  });

  test.each(["await import", "require"] as const)("%s() loads the core with React absent", async (load) => {
    expect(await loadable(app, entriesWithoutPeers, load)).toEqual(entriesWithoutPeers);
  });

  describe("beside its peers", () => {
    beforeAll(async () => {
      await install(app, ...typeTools, ...peers.map((name) => `${name}@${manifest.devDependencies[name]}`));
      for (const file of readdirSync(fromRoot("test/package/consumer"))) {
        app.write(file, readFileSync(fromRoot(`test/package/consumer/${file}`), "utf8"));
      }
      for (const { file, text } of typeTests) app.write(`type-tests/${file}`, text);
      app.write("entries.ts", entries.map((entry, index) => `export * as entry${index} from "${entry}";\n`).join(""));
    });

    test.each(["await import", "require"] as const)("%s() loads every entry point", async (load) => {
      expect(await loadable(app, entries, load)).toEqual(entries);
    });

    // Both ways to install give the same files, so the slow checks run once.
    if (spec === tarball) {
      const compilers = [
        ...olderTypeScripts.map((version) => [version, join(app.path, `node_modules/typescript-${version}/bin/tsc`)]),
        ["7", tool("tsc")],
      ];
      const setups = compilers.flatMap((compiler) => [
        [compiler[0], "bundler", "preserve", compiler[1]],
        [compiler[0], "nodenext", "nodenext", compiler[1]],
      ]) as [string, string, string, string][];

      test.each(setups)("the type tests pass on TypeScript %s under %s", async (_, moduleResolution, module, tsc) => {
        const compilerOptions = { module, moduleResolution, noEmit: true, paths: { vitest: ["./vitest-types.d.ts"] } };
        app.write("types.json", JSON.stringify({ extends: "./tsconfig.json", compilerOptions, include: ["."] }));
        const { status, output } = await app.attempt(tsc, "-p", "types.json");
        expect(typeTests.length).toBeGreaterThan(5);
        expect(status, output).toBe(0);
      });

      test("a schema that is typed by one build fits the other, and an app can emit its declaration", async () => {
        const compilerOptions = { declaration: true, emitDeclarationOnly: true, outDir: "declarations" };
        const files = ["mixed/schema.cts", "mixed/form.mts"];
        app.write("mixed.json", JSON.stringify({ extends: "./tsconfig.json", compilerOptions, files }));
        app.write(
          files[0]!,
          `import * as v from "fieldproof";
          export const id = v.brand(v.string(v.uuid()), "Id");`,
        );
        app.write(
          files[1]!,
          `import * as v from "fieldproof";
          import { useValidatedForm } from "fieldproof/react";
          import { id } from "./schema.cjs";
          export const user = v.object({ id });
          export const useUser = () => useValidatedForm(user);
          export const same: v.Output<typeof id> = v.assertValid(v.brand(v.string(), "Id"), "");`,
        );
        const { status, output } = await app.attempt(
          join(app.path, "node_modules/typescript-5.9/bin/tsc"),
          "-p",
          "mixed.json",
        );
        expect(status, output).toBe(0);
      });

      test("the public declarations are those of the checked-in report, and hold no any", async () => {
        const named = entryPoints.map(({ name }) => name).filter((name) => !name.includes("/locales/"));
        named.push("fieldproof/locales/de");
        const report = await app.run("node", "api-report.mjs", ...named);
        expect(report.match(/.*\bany\b.*/g)).toBeNull();
        await expect(`${report}\n`).toMatchFileSnapshot("api-report.md");
      });
    }

    test("an app validates, words violations in German and renders a form", async () => {
      await app.run(tool("tsc"), "--noCheck");
      const seen = JSON.parse(await app.run("node", "app.js"));

      expect(seen.acceptsGoodInput).toBe(true);
      expect(seen.violations).toEqual(["email: Email", "age: Min", "confirm: PasswordsMatch"]);
      expect(seen.german[1]).toContain("18");
      expect(seen.german[1]).not.toBe(seen.english[1]);
      expect(seen.html).toMatch(/<form[^>]* method="post"/);
      expect(seen.html).toMatch(/<input(?=[^>]* name="email")(?=[^>]* value="ada@example.com")/);
    });
  });
});
