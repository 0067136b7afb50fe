import { gzipSync } from "node:zlib";
import { build } from "esbuild";

export interface BundleSize {
  readonly code: string;
  readonly minified: number;
  readonly gzipped: number;
  /** The minified bytes of each file that has any in the bundle. */
  readonly modules: ReadonlyMap<string, number>;
}

/** The source of a module that keeps every export of these. */
export const reexport = (...names: string[]): string =>
  names.map((name, index) => `export * as all${index} from "${name}";`).join("\n");

const otherEntryPoints = ["decorators", "backends", "interop", "phone"].map((name) => `fieldproof/${name}`);

export const fieldproofBundles = {
  coreAndHooks: reexport("fieldproof", "fieldproof/react"),
  everything: reexport("fieldproof", "fieldproof/react", ...otherEntryPoints),
};

/** Bundles a module as an app's build does, less the peer dependencies. Its imports are resolved from `folder`. */
export async function bundleSize(
  contents: string,
  folder: string,
  environment = "production",
  alias: Record<string, string> = {},
): Promise<BundleSize> {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: folder },
    define: { "process.env.NODE_ENV": JSON.stringify(environment) },
    external: ["react", "react-dom", "libphonenumber-js"],
    alias,
    bundle: true,
    minify: true,
    charset: "utf8",
    format: "esm",
    target: "es2022",
    legalComments: "none",
    metafile: true,
    write: false,
  });
  const { text, contents: bytes } = outputFiles[0]!;
  const inputs = Object.entries(Object.values(metafile.outputs)[0]!.inputs);
  return {
    code: text,
    minified: bytes.length,
    gzipped: gzipSync(bytes, { level: 9 }).length,
    modules: new Map(inputs.flatMap(([file, { bytesInOutput }]) => (bytesInOutput ? [[file, bytesInOutput]] : []))),
  };
}
