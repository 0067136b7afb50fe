import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { Scratch, tool } from "../support/scratch.js";
import { fromRoot } from "../support/vite-plugins.js";

const locales = readdirSync(fromRoot("src/locales")).map((file) => `./locales/${file.replace(/\.ts$/, "")}`);
const subpaths = [...Object.keys(manifest.exports).filter((subpath) => !/\*|\.json$/.test(subpath)), ...locales];
const entries = subpaths.map((subpath) => subpath.replace(".", "fieldproof"));
const entriesWithoutPeers = entries.filter((entry) => !["fieldproof/react", "fieldproof/phone"].includes(entry));

const peers = ["react", "react-dom", "@types/react", "@types/react-dom", "libphonenumber-js"] as const;
const olderTypeScripts = ["5.4", "5.9"];
const typeTools = [
  "expect-type@1",
  "@standard-schema/spec@1",
  "temporal-polyfill",
  ...olderTypeScripts.map((version) => `typescript-${version}@npm:typescript@${version}`),
];

/** The type tests that need nothing but the package and its peers. */
const typeTests = readdirSync(fromRoot("test"))
  .filter((folder) => !/\.|^(bench|next|react18)$/.test(folder))
  .flatMap((folder) => readdirSync(fromRoot(`test/${folder}`)).map((file) => `${folder}/${file}`))
  .filter((file) => /\.test-d\.tsx?$/.test(file))
  .map((file) => ({ file, text: readFileSync(fromRoot(`test/${file}`), "utf8") }))
  .filter(({ text }) => !/ from "(?!(fieldproof|react|vitest|@standard-schema|temporal-polyfill)["/])/.test(text));

// Packing builds, so it happens in a copy and leaves the checkout's dist alone.
const source = new Scratch();
const tarball = join(source.path, `${manifest.name}-${manifest.version}.tgz`);

beforeAll(async () => {
  const listing = execFileSync("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], {
    cwd: fromRoot(""),
    encoding: "utf8",
  });
  source.copy(...listing.split("\0").filter((file) => file && existsSync(fromRoot(file))));
  await source.run("git", "init");
  await source.run("git", "add", ".");
  await source.run("git", "-c", "user.name=Test", "-c", "user.email=test@example.com", "commit", "-m", "Copy");
  await source.linkDependencies().run("npm", "pack");
});
afterAll(() => source.remove());

const install = (app: Scratch, ...specs: string[]) => app.run("npm", "install", "--prefer-offline", ...specs);

/** The entries that load and export something. */
async function loadable(app: Scratch, names: string[], load: "require" | "await import"): Promise<unknown> {
  const script = `const loaded = [];
    for (const name of ${JSON.stringify(names)}) if (Object.keys(${load}(name)).length > 0) loaded.push(name);
    console.log(JSON.stringify(loaded));`;
  const file = load === "require" ? "load.cjs" : "load.mjs";
  return JSON.parse(await app.write(file, script).run("node", file));
}

describe("the tarball", () => {
  test("holds the build, the manifest, the licence and the README, and nothing else", async () => {
    const files = (await source.run("tar", "-tzf", tarball)).split("\n").map((file) => file.replace("package/", ""));
    const others = files.filter((file) => !/^dist\/.+\.(js|d\.ts)$|^dist\/cjs\/package.json$/.test(file));
    expect(others.sort()).toEqual(["LICENSE", "README.md", "package.json"]);
  });

  test("marks the React entry as client code", async () => {
    const entry = await source.run("tar", "-xzOf", tarball, "package/dist/react/index.js");
    expect(entry).toMatch(/^(\s|\/\/.*|\/\*[^]*?\*\/)*"use client";/);
  });

  test("passes publint", async () => {
    const { status, output } = await source.attempt(tool("publint"), "run", tarball, "--strict");
    expect(status, output).toBe(0);
  });

  test("passes Are the Types Wrong", async () => {
    const options = ["--no-definitely-typed", "--entrypoints", ...subpaths];
    const { status, output } = await source.attempt(tool("attw"), tarball, ...options);
    expect(status, output).toBe(0);
  });
});

describe.each([
  ["the tarball", tarball],
  ["a git URL", `git+${pathToFileURL(source.path).href}`],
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

      test("the public declarations are those of the checked-in report, and hold no any", async () => {
        const named = [...entries.filter((entry) => !entry.includes("/locales/")), "fieldproof/locales/de"];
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
