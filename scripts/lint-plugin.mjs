// The linter's rule `fieldproof/layers`, which holds `src/` to the table in layers.mjs.
import { dirname, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { layers } from "./layers.mjs";

const src = fileURLToPath(new URL("../src", import.meta.url));
const layerOf = (file) => /^(\.\.|[^\\/.]+)/.exec(relative(src, file))?.[0];

function create(context) {
  const own = layerOf(context.filename);
  if (!Object.hasOwn(layers, own)) {
    return { Program: (node) => context.report({ node, message: `src/${own} has no row in scripts/layers.mjs.` }) };
  }
  const { folders, packages = [] } = layers[own];
  const isAllowed = (path) =>
    path.startsWith(".")
      ? [own, ...folders].includes(layerOf(resolve(dirname(context.filename), path)))
      : packages.some((name) => path === name || path.startsWith(`${name}/`));
  const check = ({ source: node }) => {
    if (typeof node?.value !== "string" || isAllowed(node.value)) return;
    context.report({ node, message: `scripts/layers.mjs does not let src/${own} import "${node.value}".` });
  };
  const kinds = [
    "ImportDeclaration",
    "ImportExpression",
    "ExportAllDeclaration",
    "ExportNamedDeclaration",
    "TSImportType",
  ];
  return Object.fromEntries(kinds.map((kind) => [kind, check]));
}

export default { meta: { name: "fieldproof" }, rules: { layers: { create } } };
