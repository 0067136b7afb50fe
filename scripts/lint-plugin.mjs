// The linter's rule `fieldproof/layers`, which holds `src/` to the table in layers.mjs.
import { dirname, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { layers, parts } from "./layers.mjs";

const src = fileURLToPath(new URL("../src", import.meta.url));
const layerOf = (file) => /^(\.\.|[^\\/.]+)/.exec(relative(src, file))?.[0];

function rankOf(file) {
  const [folder, part] = relative(src, file).split(/[\\/.]/);
  const order = parts[folder] ?? [];
  return order.indexOf(order.includes(part) ? part : "*");
}

function create(context) {
  const own = layerOf(context.filename);
  if (!Object.hasOwn(layers, own)) {
    return { Program: (node) => context.report({ node, message: `src/${own} has no row in scripts/layers.mjs.` }) };
  }
  const { folders, packages = [] } = layers[own];
  const isAllowed = (path) => {
    if (!path.startsWith(".")) return packages.some((name) => path === name || path.startsWith(`${name}/`));
    const target = resolve(dirname(context.filename), path);
    return layerOf(target) === own ? rankOf(target) <= rankOf(context.filename) : folders.includes(layerOf(target));
  };
  const check = ({ source: node }) => {
    if (typeof node?.value !== "string" || isAllowed(node.value)) return;
    context.report({ node, message: `scripts/layers.mjs does not let this file import "${node.value}".` });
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
