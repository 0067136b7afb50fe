import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { Scratch, tool } from "./support/scratch.js";
import { fromRoot } from "./support/vite-plugins.js";

const pages = ["README.md", "CONTRIBUTING.md", ...readdirSync(fromRoot("docs")).map((name) => `docs/${name}`)]
  .filter((name) => name.endsWith(".md"))
  .map((name) => ({ name, text: readFileSync(fromRoot(name), "utf8") }));

const withoutCode = (text: string) => text.replace(/^ *```[^]*?^ *```/gm, "");

test("every TypeScript example of the manual compiles", { timeout: 180_000 }, async () => {
  const scratch = new Scratch().linkDependencies().copy("src", "shadcn", "stories/shadcn", "tsconfig.json");
  onTestFinished(() => scratch.remove());
  let count = 0;
  for (const { name, text } of pages) {
    for (const { 1: language, 2: code, index } of text.matchAll(/^ *```(tsx?)\n([^]*?)^ *```/gm)) {
      // Named by page and line, so that an error says where to look.
      const line = text.slice(0, index).split("\n").length;
      scratch.write(`examples/${name.replace("/", "-")}-${line}.${language}`, `${code}\nexport {};\n`);
      count++;
    }
  }
  // The settings of a usual strict app.
  const compilerOptions = { exactOptionalPropertyTypes: false, noUncheckedIndexedAccess: false };
  scratch.write(
    "examples/tsconfig.json",
    JSON.stringify({ extends: "../tsconfig.json", compilerOptions, include: ["."] }),
  );

  const { status, output } = await scratch.attempt(tool("tsc"), "-p", "examples");
  expect(count).toBeGreaterThan(pages.length);
  expect(status, output).toBe(0);
});

test.each(pages)("each link of $name leads to a file and a heading that exist", ({ name, text }) => {
  const prose = withoutCode(text).replace(/`[^`\n]*`/g, "");
  const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].filter(([, file, anchor]) => {
    const target = fromRoot(file ? join(dirname(name), file) : name);
    if (!existsSync(target)) return true;
    if (!anchor) return false;
    const headings = withoutCode(readFileSync(target, "utf8")).match(/(?<=^#+ ).*/gm) ?? [];
    return !headings.some(
      (heading) =>
        heading
          .toLowerCase()
          .replace(/[^\w -]/g, "")
          .replaceAll(" ", "-") === anchor,
    );
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test("the README lists every page", () => {
  const unlisted = pages.slice(1).filter(({ name }) => !pages[0]!.text.includes(`(${name})`));
  expect(unlisted.map(({ name }) => name)).toEqual([]);
});
