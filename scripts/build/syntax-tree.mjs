import { parseAst } from "rolldown/parseAst";

export const parse = (code, file) => parseAst(code, { lang: "js" }, file);

/** Every node below this one, parents first. */
export function* nodesOf(node) {
  if (node.type) yield node;
  for (const child of Object.values(node)) if (child && typeof child === "object") yield* nodesOf(child);
}

/** Applies `[node, rewrite]` pairs, where `rewrite` is given the node's text. The nodes are in order and apart. */
export const rewritten = (code, edits) =>
  edits.reduceRight(
    (text, [{ start, end }, rewrite]) => text.slice(0, start) + rewrite(code.slice(start, end)) + text.slice(end),
    code,
  );

/** Adds an import after the directives, such as "use client", which count only at the top. */
export function withImport(code, program, line) {
  const at = program.body.findLast(({ directive }) => directive)?.end;
  return at ? `${code.slice(0, at)}\n${line}${code.slice(at)}` : `${line}\n${code}`;
}
