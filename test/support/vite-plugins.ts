import { fileURLToPath } from "node:url";
import type { Plugin } from "vite";

/** The absolute path of a file or folder of the repository. */
export const fromRoot = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** Lets tests and stories import the package's entry points from `src`, as `paths` in tsconfig.json does. */
export const sourceAliases = (): Plugin => ({
  name: "source-aliases",
  config: () => ({
    resolve: {
      alias: [
        { find: /^fieldproof$/, replacement: fromRoot("src/index.ts") },
        { find: /^fieldproof\/locales\/(.+)$/, replacement: fromRoot("src/locales/$1.ts") },
        { find: /^fieldproof\/([\w-]+)$/, replacement: fromRoot("src/$1/index.ts") },
        // What shadcn/form.tsx imports from the app that it is copied into.
        { find: /^@\/components\/ui\/form$/, replacement: fromRoot("shadcn/form.tsx") },
        { find: /^@\//, replacement: fromRoot("stories/shadcn/") },
      ],
    },
  }),
});

/** Oxc does not lower standard decorators; esbuild does. It runs after Oxc, so docgen still sees the types. */
export const standardDecorators = (): Plugin => ({
  name: "standard-decorators",
  transform: {
    filter: { id: { include: /\.tsx?$/, exclude: /node_modules/ }, code: /(^|\s)@(?!__)[\w(]|\baccessor\s/ },
    async handler(source, id) {
      const { transform } = await import("esbuild");
      const { code, map } = await transform(source, { target: "es2022", sourcemap: true, sourcefile: id });
      return { code, map };
    },
  },
});

/** Compiles the tests' components and leaves `src` alone, as an app's build leaves its dependencies alone. */
export const reactCompiler = (): Plugin => ({
  name: "react-compiler",
  enforce: "pre",
  transform: {
    filter: { id: { include: `${fromRoot("test")}/**/*.tsx`, exclude: /node_modules/ } },
    async handler(source, id) {
      const { transformAsync } = await import("@babel/core");
      const result = await transformAsync(source, {
        filename: id,
        babelrc: false,
        configFile: false,
        sourceMaps: true,
        parserOpts: { plugins: ["typescript", "jsx", "decorators", "decoratorAutoAccessors"] },
        plugins: ["babel-plugin-react-compiler"],
      });
      return { code: result?.code ?? source, map: JSON.stringify(result?.map) };
    },
  },
});
