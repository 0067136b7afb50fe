// Storybook takes prose only as MDX, so each page of the manual gets a generated MDX file.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join, posix } from "node:path";
import { readManual, replaceInProse } from "../scripts/manual.mjs";

interface Page {
  path: string;
  title: string;
  text: string;
}

/** In a page, `<!-- story: stories/sign-up.stories.tsx -->` stands for that file's first story. */
const STORY = /^<!-- story: (\S+) -->$/m;
const LINK = /(!?)\[([^\]\n]*)\]\((?![a-z]+:|#)([^)#\s]+)(#[^)\s]*)?\)/;

const idOf = (path: string) => `manual-${path.toLowerCase().replace(/[^a-z\d]+/g, "-")}`;
const capitalized = (word: string) => word.charAt(0).toUpperCase() + word.slice(1);

function titleOf({ path, title }: Page): string {
  const folders = posix.dirname(path).split("/").slice(1).map(capitalized);
  return ["Manual", ...folders, title.replaceAll("`", "").replaceAll("/", "∕")].join("/");
}

/** The MDX of each page by its file's name. A source file that a page links to gets a page too. */
export function manualAsMdx(root: string): Map<string, string> {
  const pages: Page[] = readManual(root).map((page) => ({ ...page, title: titleOf(page) }));
  const read = (path: string) => readFileSync(join(root, path), "utf8");

  function withLinks({ path, text }: Page): string {
    return replaceInProse(text, LINK, (_, isImage, label, href, anchor = "") => {
      const target = posix.join(posix.dirname(path), href);
      if (isImage) return `![${label}](./${target})`;
      if (!statSync(join(root, target), { throwIfNoEntry: false })?.isFile()) return label;
      if (!pages.some((page) => page.path === target)) {
        const code = `\`\`\`\`${posix.extname(target).slice(1) || "text"}\n${read(target)}\`\`\`\``;
        const title = `Manual/Files/${posix.basename(target)}`;
        pages.push({ path: target, title, text: target.endsWith(".md") ? read(target) : `# ${target}\n\n${code}` });
      }
      return `[${label}](?path=/docs/${idOf(target)}--docs${anchor})`;
    });
  }

  function mdxOf(page: Page): string {
    const imports = ['import { Canvas, Markdown, Meta } from "@storybook/addon-docs/blocks";'];
    const blocks = (page.path.endsWith(".md") ? withLinks(page).split(STORY) : [page.text]).map((part, index) => {
      if (index % 2 === 0) return `<Markdown>{${JSON.stringify(part)}}</Markdown>`;
      const first = existsSync(join(root, part)) && /^export const (\w+)/m.exec(read(part))?.[1];
      if (!first) throw new Error(`${page.path} shows ${part}, which is no file of stories.`);
      imports.push(`import * as Stories${index} from ${JSON.stringify(`../../${part}`)};`);
      return `<Canvas of={Stories${index}.${first}} meta={Stories${index}} sourceState="none" />`;
    });
    const meta = `<Meta title=${JSON.stringify(page.title.replaceAll('"', "”"))} id="${idOf(page.path)}" />`;
    return `${[imports.join("\n"), meta, ...blocks].join("\n\n")}\n`;
  }

  const files = new Map<string, string>();
  // The sidebar follows the names. The loop reaches the pages that it adds.
  for (const page of pages) files.set(`${String(files.size).padStart(3, "0")}-${idOf(page.path)}.mdx`, mdxOf(page));
  return files;
}

/** Touches only what has changed, since a Storybook that is running reloads at each write. */
export function writeManual(root: string): void {
  const folder = join(root, ".storybook/manual");
  const files = manualAsMdx(root);
  mkdirSync(folder, { recursive: true });
  for (const name of readdirSync(folder)) if (!files.has(name)) rmSync(join(folder, name), { force: true });
  for (const [name, text] of files) {
    const path = join(folder, name);
    if (!existsSync(path) || readFileSync(path, "utf8") !== text) writeFileSync(path, text);
  }
}
