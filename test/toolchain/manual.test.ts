import { expect, onTestFinished, test } from "vitest";
import { manualAsMdx } from "../../.storybook/write-manual.js";
import { llmsTxt } from "../../scripts/build/llms-txt.mjs";
import { Scratch } from "../support/scratch.js";
import { fromRoot } from "../support/vite-plugins.js";

const example = "```tsx\n# not a title\nconst call = rows[0](first.md);\n```";

function manualWith(files: Record<string, string> = {}): string {
  const scratch = new Scratch();
  onTestFinished(() => scratch.remove());
  const all = {
    "README.md": `# Lib\n\nChecks\nforms.\n\n${example}\n\n[Z](docs/zebra.md) [R](docs/guides/rows.md) ![A form](docs/a.png)`,
    "docs/zebra.md": "# Zebra\n\nSee [`rows`](guides/rows.md#focus). More.\n\n## One\n\n## Two\n",
    "docs/guides/rows.md": `# Rows\n\n${example}\n\n<!-- story: a.stories.tsx -->\n\n## Focus\n\nCopy [it](../../kit.tsx).`,
    "docs/unlisted.md": "# Unlisted\n",
    "a.stories.tsx": "export default {};\nexport const First = {};\nexport const Second = {};\n",
    "kit.tsx": "export const kit = 1;\n",
    ...files,
  };
  for (const [path, text] of Object.entries(all)) scratch.write(path, text);
  return scratch.path;
}

test("llms.txt has the README's example and every page, by folder and in the README's order", () => {
  const [head, ...lists] = llmsTxt(manualWith(), ["lib", "lib/locales/de", "lib/locales/fr"]).split("\n## ");
  expect(head).toContain(`# Lib\n\n> Checks forms.\n\n${example}\n\nEntry points: \`lib\`, \`lib/locales/*\`.`);
  expect(lists).toEqual([
    "Docs\n\n- [Zebra](docs/zebra.md): See `rows`. Sections: One; Two.\n- [Unlisted](docs/unlisted.md)\n",
    "Guides\n\n- [Rows](docs/guides/rows.md): Sections: Focus.\n",
  ]);
});

test("Storybook gets each page, with its links, pictures and stories, and its code untouched", () => {
  const [readme, zebra, rows, unlisted, kit] = manualAsMdx(manualWith()).values();
  expect(readme).toContain("![A form](./docs/a.png)");
  expect(zebra).toContain("[`rows`](?path=/docs/manual-docs-guides-rows-md--docs#focus)");
  expect(rows).toContain('<Meta title="Manual/Guides/Rows" id="manual-docs-guides-rows-md" />');
  expect(rows).toMatch(/rows\[0\]\(first\.md\)[^]*<Canvas of=\{Stories1\.First\}[^]*\/docs\/manual-kit-tsx--docs/);
  expect(unlisted).toContain("Manual/Unlisted");
  expect(kit).toContain("export const kit = 1;");
});

test("a page that shows a story which has gone is named", () => {
  const root = manualWith({ "docs/zebra.md": "# Zebra\n\n<!-- story: gone.stories.tsx -->\n" });
  expect(() => manualAsMdx(root)).toThrow("docs/zebra.md shows gone.stories.tsx, which is no file of stories.");
});

test("the manual shows live stories, and no two of its pages have one title", () => {
  const pages = [...manualAsMdx(fromRoot("")).values()];
  expect(pages.filter((page) => page.includes("<Canvas")).length).toBeGreaterThan(5);
  const titles = pages.map((page) => /<Meta title="([^"]*)"/.exec(page)![1]);
  expect(titles).toEqual([...new Set(titles)]);
});
