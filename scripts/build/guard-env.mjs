import { nodesOf, parse, rewritten, withImport } from "./syntax-tree.mjs";

const guards = new Map([
  ['process.env.NODE_ENV !== "production"', (test) => `(/* @__PURE__ */ hasEnv() && ${test})`],
  ['process.env.NODE_ENV === "production"', (test) => `(!(/* @__PURE__ */ hasEnv()) || ${test})`],
]);

/**
 * Makes a module's tests of `NODE_ENV` say "production" where there is no `process`. Each stays in place, so that a
 * bundler can still work out its value and drop the code behind it.
 */
export function guardEnv(code, file, pathOfHasEnv) {
  if (!/\bprocess\b/.test(code)) return code;
  const program = parse(code, file);
  const nodes = [...nodesOf(program)];
  const edits = nodes
    .filter(({ type }) => type === "BinaryExpression")
    .map((node) => [node, guards.get(code.slice(node.start, node.end))])
    .filter(([, guard]) => guard);
  const uses = nodes.filter(({ type, object }) => type === "MemberExpression" && object.name === "process");
  if (uses.length > edits.length) {
    throw new Error(
      `${file} uses process, which not every platform has. Only write ${[...guards.keys()].join(" or ")}.`,
    );
  }
  return edits.length ? withImport(rewritten(code, edits), program, `import { hasEnv } from "${pathOfHasEnv}";`) : code;
}
