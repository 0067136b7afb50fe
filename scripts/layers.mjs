const core = ["violation", "messages", "locales", "engine", "input", "constraints", "schemas"];
const above = (folder) => core.slice(0, core.indexOf(folder));

/**
 * What each folder of `src/` may import besides itself: other `folders`, and `packages`. `index` stands for
 * `src/index.ts`. The linter refuses any other import, and a folder that has no row.
 * @type {Record<string, { folders: string[], packages?: string[] }>}
 */
export const layers = {
  ...Object.fromEntries(core.map((folder) => [folder, { folders: above(folder) }])),
  auto: { folders: [...core, "form", "react"], packages: ["react"] },
  backends: { folders: core },
  catalogs: { folders: ["messages", "locales"] },
  compile: { folders: core },
  contracts: { folders: core },
  decorators: { folders: [...core, "contracts"] },
  devtools: { folders: [...core, "catalogs", "form", "react"], packages: ["react"] },
  form: { folders: core },
  "hook-form": { folders: [...core, "form", "react", "interop"], packages: ["react"] },
  index: { folders: [...core, "form", "contracts"] },
  interop: { folders: core },
  native: { folders: [...core, "form", "react"], packages: ["react", "react-native"] },
  phone: { folders: core, packages: ["libphonenumber-js"] },
  react: { folders: [...core, "form"], packages: ["react"] },
  slim: { folders: [...core, "form", "react"], packages: ["react"] },
  "react-router": { folders: [...core, "form", "react"], packages: ["react", "react-router"] },
  testing: { folders: [...core, "form", "react"], packages: ["react"] },
};

/**
 * The parts of a folder, lowest first. A part imports only itself and those before it; `*` stands for the rest.
 * @type {Record<string, string[]>}
 */
export const parts = {
  form: ["types", "throttle", "tree", "checks", "display", "*", "features"],
  react: ["types", "dom", "*"],
};
