import { readFileSync } from "node:fs";
import { relative } from "node:path";
import { parse, rewritten, withImport } from "./syntax-tree.mjs";

const HELPER = "\0shared";

/** Whether an expression makes a value that code tells from others by identity, or a table keyed by such values. */
function hasIdentity({ type, callee, properties, elements, arguments: given }) {
  if (type === "ObjectExpression" || type === "ArrayExpression") return (properties ?? elements).length === 0;
  if (type === "NewExpression") return /^(Weak)?(Map|Set)$/.test(callee.name) && given.length === 0;
  return type === "ClassExpression" || (type === "CallExpression" && /^(Symbol|createContext)$/.test(callee.name));
}

/**
 * A Rolldown plugin. Node and Jest can load the ESM and the CommonJS build at once, and a schema, error or provider of
 * one must work with the other. So each top-level class, symbol, table and context is that of the first to load.
 * `buildId` keeps different releases apart.
 */
export const shareIdentities = (folder, buildId) => ({
  name: "share-identities",
  resolveId: (id) => (id === HELPER ? id : null),
  load: (id) =>
    id === HELPER
      ? readFileSync(new URL("runtime/shared.js", import.meta.url), "utf8").replace("BUILD_ID", buildId)
      : null,
  transform(code, id) {
    if (id === HELPER) return null;
    const program = parse(code, id);
    // A context belongs to one copy of React, of which `jest.resetModules` makes several.
    const share = (name, text, maker) =>
      `/* @__PURE__ */ shared(${JSON.stringify(`${relative(folder, id)} ${name}`)}, ${text}${maker === "createContext" ? ", createContext" : ""})`;
    const edits = program.body.flatMap((statement) => {
      const node = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
      if (node?.type === "ClassDeclaration") {
        return [[node, (text) => `const ${node.id.name} = ${share(node.id.name, text)};`]];
      }
      return (node?.kind === "const" ? node.declarations : [])
        .filter(({ id, init }) => id.name && hasIdentity(init))
        .map(({ id, init }) => {
          const pure = init.callee ? "/* @__PURE__ */ " : "";
          return [init, (text) => share(id.name, pure + text, init.callee?.name)];
        });
    });
    const line = `import { shared } from ${JSON.stringify(HELPER)};`;
    return edits.length ? withImport(rewritten(code, edits), program, line) : null;
  },
});
