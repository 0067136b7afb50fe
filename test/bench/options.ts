import { parseArgs } from "node:util";

export const usage = `npm run bench -- [SUITE...] [OPTION...]

Suites: engine, forms, list, auto, size, types, scaling. All of them by default.

  --libs a,b     Only these libraries. A ratio needs its reference: valibot (engine) or plain (forms, list).
  --sizes n,m    Fields (forms, auto, scaling), rows (list) or an order's lines (engine).
  --rounds n     Rounds of each measurement.
  --cases a,b    engine: valid, invalid, order, start. scaling: fields, rows, strings, formdata, operations.
  --budget s     Seconds that one step in the browser may take before its library is cut off; 10 by default.
  --profile      engine, forms, list: write CPU profiles of Fieldproof and print the costliest functions.
  --why          size: print Fieldproof's bytes by module.`;

export interface Options {
  readonly suites: string[];
  readonly libs: string[] | undefined;
  readonly cases: string[] | undefined;
  readonly sizes: number[] | undefined;
  readonly rounds: number | undefined;
  readonly budget: number;
  readonly profile: boolean;
  readonly why: boolean;
  readonly help: boolean;
}

/** A mistake on the command line. */
export class UsageError extends Error {}

function count(option: string, text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new UsageError(`--${option} takes whole numbers from 1, not "${text}".`);
  return Number(text);
}

function parse(args: string[]) {
  const text = { type: "string" } as const;
  const flag = { type: "boolean", default: false } as const;
  const options = {
    libs: text,
    cases: text,
    sizes: text,
    rounds: text,
    budget: text,
    profile: flag,
    why: flag,
    help: flag,
  };
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
}

export function readOptions(args: string[]): Options {
  const { values, positionals } = parse(args);
  return {
    ...values,
    suites: positionals,
    libs: values.libs?.split(","),
    cases: values.cases?.split(","),
    sizes: values.sizes?.split(",").map((size) => count("sizes", size)),
    rounds: values.rounds === undefined ? undefined : count("rounds", values.rounds),
    budget: count("budget", values.budget ?? "10"),
  };
}

/** Those of `known` that were asked for, or all. */
export const chosen = <T extends string>(known: readonly T[], asked: readonly string[] | undefined): T[] =>
  known.filter((name) => !asked || asked.includes(name));

export const keysOf = <T extends object>(record: T) => Object.keys(record) as (keyof T & string)[];
