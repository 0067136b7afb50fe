import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { formLibraries } from "./forms/libraries.js";
import { chosen, keysOf, type Options } from "./options.js";
import { inTurn, printTable, Samples, say, whole } from "./report.js";

interface Model {
  /** Statements that define `schema`. */
  readonly schema: string;
  /** The paths of the text fields to use, with list indexes in brackets. */
  readonly paths: readonly string[];
}

/** Thirty sections of ten text fields. */
function wide(object: string, text: string): Model {
  const sections = Array.from({ length: 30 }, (_, section) =>
    Array.from({ length: 10 }, (_, field) => `field${section}_${field}`),
  );
  const shape = sections.map(
    (keys, at) => `section${at}: ${object}({ ${keys.map((key) => `${key}: ${text}`).join(", ")} })`,
  );
  return {
    schema: `const schema = ${object}({ ${shape.join(",\n")} });`,
    paths: sections.flatMap((keys, at) => keys.map((key) => `section${at}.${key}`)),
  };
}

// React Hook Form's paths end where a type first repeats, so none of these goes deeper.
const treePaths = ["root.title", "root.note", "root.children[0].name", "root.children[0].note"];

const programs = {
  fieldproof: {
    wide: wide("v.object", "v.string(v.size({ min: 2 }))"),
    recursive: {
      schema: `interface Tree { name: string; note: string; children: Tree[] }
        const tree: v.Schema<Tree> = v.object({ name: v.string(), note: v.string(), children: v.array(v.lazy(() => tree)) });
        const schema = v.object({ root: v.object({ title: v.string(), note: v.string(), children: v.array(tree) }) });`,
      paths: treePaths,
    },
    source: ({ schema, paths }: Model) => `import * as v from "fieldproof";
      import { useValidatedField, useValidatedForm } from "fieldproof/react";
      ${schema}
      export function Form() {
        const form = useValidatedForm(schema, { onSubmit: (value) => value.${paths[0]}.length });
        // @ts-expect-error
        useValidatedField(form, "${paths[0]}Typo");
        return <form {...form.formProps}>
          ${paths.map((path) => `<input {...useValidatedField(form, "${path}").inputProps} />`).join("\n")}
        </form>;
      }`,
  },
  "rhf-zod": {
    wide: wide("z.object", "z.string().min(2)"),
    recursive: {
      schema: `const tree = z.object({ name: z.string(), note: z.string(), get children() { return z.array(tree); } });
        const schema = z.object({ root: z.object({ title: z.string(), note: z.string(), children: z.array(tree) }) });`,
      paths: treePaths,
    },
    source: ({ schema, paths }: Model) => `import * as z from "zod";
      import { zodResolver } from "@hookform/resolvers/zod";
      import { useForm } from "react-hook-form";
      ${schema}
      export function Form() {
        const { register, handleSubmit } = useForm({ resolver: zodResolver(schema) });
        // @ts-expect-error
        register("${paths[0]}Typo");
        return <form onSubmit={handleSubmit((value) => value.${paths[0]}.length)}>
          ${paths.map((path) => `<input {...register("${path.replace(/\[(\d+)]/g, ".$1")}")} />`).join("\n")}
        </form>;
      }`,
  },
};

const MODELS = { wide: "300 fields", recursive: "Recursive" };

function typeCheck(name: string, source: string): { instantiations: number; milliseconds: number } {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    jsx: "react-jsx",
    module: "preserve",
    target: "es2022",
    types: [],
  };
  mkdirSync(`types/${name}`, { recursive: true });
  writeFileSync(`types/${name}/form.tsx`, source);
  writeFileSync(`types/${name}/tsconfig.json`, JSON.stringify({ compilerOptions }));
  const args = ["node_modules/typescript/bin/tsc", "-p", `types/${name}`, "--extendedDiagnostics", "--singleThreaded"];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
  if (status !== 0) throw new Error(`The form ${name} does not compile:\n${stdout}${stderr}`);
  const read = (label: string) => Number(new RegExp(`^${label}:\\s+([\\d.]+)`, "m").exec(stdout)![1]);
  return { instantiations: read("Instantiations"), milliseconds: 1000 * read("Check time") };
}

export async function typesSuite({ libs, rounds = 3 }: Options): Promise<void> {
  const libraries = chosen(keysOf(programs), libs);
  if (!libraries.length) return;
  const instantiations = new Map<string, number>();
  const samples = new Samples();
  for (let round = 0; round < rounds; round++) {
    for (const model of keysOf(MODELS)) {
      for (const id of inTurn(libraries, round)) {
        const result = typeCheck(`${id}-${model}`, programs[id].source(programs[id][model]));
        instantiations.set(id + model, result.instantiations);
        samples.add(id, model, result.milliseconds);
      }
    }
  }
  say("## Type checking");
  say(
    "`tsc` on one thread, against the published declarations. Each form binds all its fields, and a mistyped path must be refused.",
  );
  printTable(
    [
      "React Hook Form + Zod = 1",
      ...Object.values(MODELS).flatMap((title) => [`${title}: instantiations`, "Check time, ms"]),
    ],
    libraries.map((id) => [
      formLibraries[id].title,
      ...keysOf(MODELS).flatMap((model) => [
        whole(instantiations.get(id + model)!),
        samples.cell(id, model, "rhf-zod"),
      ]),
    ]),
  );
}
