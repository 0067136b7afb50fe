import { bundleSize, fieldproofBundles, reexport, type BundleSize } from "../../support/bundle-size.js";
import { HOOK_FORM_8 } from "../forms/libraries.js";
import type { Options } from "../options.js";
import { shortPath } from "../profile.js";
import { printTable, say, verdict, whole } from "../report.js";

interface Group {
  readonly title: string;
  readonly entries: readonly (readonly [id: string, title: string, source: string, details?: Details])[];
}

interface Details {
  /** Gzipped bytes. */
  readonly target?: number;
  readonly alias?: Record<string, string>;
}

const app = (name: string): string => `export * from "./size/apps/${name}.js";`;

const groups: Group[] = [
  {
    title: "Login form",
    entries: [
      ["fieldproof", "Fieldproof", app("fieldproof-form"), { target: 28_000 }],
      ["fieldproof", "Fieldproof, slim", app("fieldproof-slim"), { target: 21_000 }],
      ["rhf", "React Hook Form, own rules", app("rhf-form")],
      ["rhf-zod", "React Hook Form + Zod", app("rhf-zod-form")],
      ["rhf-valibot", "React Hook Form + Valibot", app("rhf-valibot-form")],
      ["rhf8-zod", "React Hook Form 8 + Zod", app("rhf-zod-form"), { alias: HOOK_FORM_8 }],
      ["formisch", "Formisch + Valibot", app("formisch-form")],
      ["tanstack", "TanStack Form + Zod", app("tanstack-form")],
      ["tanstack2", "TanStack Form 2 + Zod", app("tanstack2-form")],
    ],
  },
  {
    title: "Login schema",
    entries: [
      ["fieldproof", "Fieldproof", app("fieldproof-schema"), { target: 6000 }],
      ["valibot", "Valibot", app("valibot-schema")],
      ["zod", "Zod", app("zod-schema")],
      ["zod-mini", "Zod Mini, with English", app("zod-mini-schema")],
      ["arktype", "ArkType", app("arktype-schema")],
    ],
  },
  {
    title: "Every export",
    entries: [
      ["fieldproof", "Fieldproof and its hooks", fieldproofBundles.coreAndHooks],
      ["fieldproof", "Fieldproof, all entry points but the locales", fieldproofBundles.everything],
      ["rhf", "React Hook Form", reexport("react-hook-form")],
      [
        "rhf-zod",
        "React Hook Form + Zod, with its locales",
        reexport("react-hook-form", "@hookform/resolvers/zod", "zod"),
      ],
      ["formisch", "Formisch + Valibot", reexport("@formisch/react", "valibot")],
      ["tanstack", "TanStack Form + Zod, with its locales", reexport("@tanstack/react-form", "zod")],
    ],
  },
];

export const sizeLibraries = groups.flatMap(({ entries }) => entries.map(([id]) => id));

const kilobytes = (bytes: number): string => (bytes / 1000).toFixed(2);

function printModules(title: string, { modules, minified }: BundleSize): void {
  printTable(
    [`${title}, by module`, "Minified bytes", "Share"],
    [...modules]
      .sort((a, b) => b[1] - a[1])
      .map(([file, bytes]) => [shortPath(file), whole(bytes), `${((100 * bytes) / minified).toFixed(1)}%`]),
  );
}

export async function sizeSuite({ libs, why }: Options): Promise<void> {
  say("## Bundle size");
  say(
    "Minified by esbuild for production, gzipped at level 9, without React and libphonenumber-js. A kB is 1,000 bytes.",
  );
  for (const { title, entries } of groups) {
    const asked = entries.filter(([id]) => !libs || libs.includes(id));
    const sizes = await Promise.all(
      asked.map(([, , source, details]) => bundleSize(source, "bench", "production", details?.alias)),
    );
    const rows = asked.map(([, name, , { target } = {}], at) => {
      const { gzipped, minified } = sizes[at]!;
      return [
        name,
        kilobytes(gzipped),
        kilobytes(minified),
        target ? `≤ ${target / 1000}: ${verdict(gzipped <= target)}` : "",
      ];
    });
    if (rows.length) printTable([title, "Gzipped, kB", "Minified, kB", "Target"], rows);
    if (why) asked.forEach(([id, name], at) => id === "fieldproof" && printModules(`${title}: ${name}`, sizes[at]!));
  }
}
