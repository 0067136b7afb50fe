import { nodesOf, parse, rewritten, withImport } from "./syntax-tree.mjs";

/**
 * A Rolldown plugin. V8 checks every regular expression literal as it loads a file, and for `\p{L}` and its like that
 * means building the set, which took a fifth of the time to import the core. So those in functions are made on
 * first use, and the others are built once where they were built twice.
 */
export const deferPatterns = { name: "defer-patterns", transform: withDeferredPatterns };

export function withDeferredPatterns(code, file) {
  if (!code.includes("\\p{")) return null;
  const program = parse(code, file);
  const nodes = [...nodesOf(program)];
  const functions = nodes.filter(({ type }) => /Function/.test(type));
  // These methods start at 0, wherever the last use of a global expression ended.
  const restarted = nodes.flatMap(({ callee, arguments: given }) =>
    /^(replace|match)$/.test(callee?.property?.name) ? [given[0]] : [],
  );
  const names = [];
  const edits = nodes
    .filter(({ regex }) => regex?.pattern.includes("\\p{"))
    .sort((a, b) => a.start - b.start)
    .map((node) => {
      const { pattern, flags } = node.regex;
      const made = `/* @__PURE__ */ new RegExp(${JSON.stringify(pattern)}, "${flags}")`;
      const hasState = flags.includes("y") || (flags.includes("g") && !restarted.includes(node));
      if (hasState || !functions.some(({ start, end }) => start < node.start && node.end <= end)) {
        return [node, () => made];
      }
      const name = `pattern$${names.length}`;
      names.push(name);
      return [node, () => `(${name} ??= ${made})`];
    });
  const deferred = rewritten(code, edits);
  return names.length ? withImport(deferred, program, `var ${names.join(", ")};`) : deferred;
}
