import { posix } from "node:path";
import { readManual } from "../manual.mjs";

const asPlainLine = (text) => text.replace(/!?\[([^\]]*)\]\([^)\s]*\)/g, "$1").replace(/\s+/g, " ");

/** The paragraph between a page's title and its first section, if it has one. */
const introOf = ({ prose }) =>
  prose
    .split(/^## /m)[0]
    .split(/\n{2,}/)
    .find((block) => /^(?![#|<!>]|- |\[!)\S/.test(block.trim()))
    ?.trim();

function lineOf(page) {
  const sections = page.prose.match(/(?<=^## ).*/gm) ?? [];
  const notes = [
    /^[^]*?\.(?=\s|$)/.exec(introOf(page) ?? "")?.[0],
    sections.length && `Sections: ${sections.join("; ")}.`,
  ];
  return [`- [${page.title}](${page.path})`, asPlainLine(notes.filter(Boolean).join(" "))].filter(Boolean).join(": ");
}

/**
 * An index of the manual for coding assistants, in the llms.txt format. Its links lead to files of the package.
 * @param {string} root
 * @param {string[]} entryNames
 */
export function llmsTxt(root, entryNames) {
  const [readme, ...pages] = readManual(root);
  const imports = new Set(entryNames.map((name) => `\`${name.replace(/(?<=\/locales\/).*/, "*")}\``));
  const folders = new Set(pages.map(({ path }) => posix.dirname(path)));
  const lists = [...folders].flatMap((folder) => [
    `## ${posix.basename(folder).replace(/^./, (letter) => letter.toUpperCase())}`,
    pages
      .filter(({ path }) => posix.dirname(path) === folder)
      .map(lineOf)
      .join("\n"),
  ]);
  const blocks = [
    `# ${readme.title}`,
    `> ${asPlainLine(introOf(readme) ?? "")}`,
    /^```tsx\n[^]*?^```/m.exec(readme.text)?.[0],
    `Entry points: ${[...imports].join(", ")}.`,
    "Each link is relative to this file, and describes the installed version. Start with the [README](README.md).",
    ...lists,
  ];
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}
