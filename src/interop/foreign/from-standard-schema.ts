import { suspend } from "../../engine/async.js";
import { UNREADABLE } from "../../engine/codec.js";
import { define, Definition, typed } from "../../engine/definition.js";
import { HOLE, type Run } from "../../engine/run.js";
import type { Schema } from "../../engine/types.js";
import { isBlank } from "../../engine/values.js";
import { misuse } from "../../violation/misuse.js";
import { partsOf, prepare, type Unreadable } from "../whole.js";
import { arktype } from "./arktype.js";
import { sketchStandard } from "./json-sketch.js";
import type { Blank } from "./reading.js";
import { report, type Outcome } from "./report.js";
import { skeletonOf, type Skeleton } from "./skeleton.js";
import { valibot } from "./valibot.js";
import type { Vendor } from "./sketch.js";
import { keysOf, readPlain, type Foreign, type Issue } from "./vendor.js";
import { yup } from "./yup.js";
import { zod } from "./zod.js";
import { zod3 } from "./zod3.js";

/** A schema of any library that implements Standard Schema, version 1. */
export interface StandardSchema<Input = unknown, Output = Input> {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => unknown;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

/** The issues of a `createValidator` result are violations already. */
const readOurs = (issue: Foreign): Issue[] => {
  const { id, details } = issue["constraint"];
  const items = /\bitems?\b/.test(issue["message"]);
  return [{ keys: keysOf(issue), meaning: [id, details, items], text: issue["template"] && issue["message"] }];
};

function vendorOf(schema: Foreign): Vendor {
  const name: unknown = schema["~standard"].vendor;
  // Zod 3 has the same vendor name, and none of the same insides.
  if (name === "zod" && schema["safeParse"]) return schema["_zod"] ? zod : zod3;
  if (name === "yup" && schema["validateSync"]) return yup;
  if (name === "valibot") return valibot;
  if (name === "arktype") return arktype;
  return { sketch: sketchStandard, read: name === "fieldproof" ? readOurs : readPlain };
}

/** No library takes it for a number, a date or an option, so each says what the app wrote for a wrong type. */
const UNREADABLE_STAND_IN = "?";

/** The input for the library, and the places in it that hold a stand-in. */
function inputFor(root: Skeleton, given: unknown, run: Run): Omit<Outcome, "issues"> {
  const { depth } = run;
  const unreadable: Unreadable[] = [];
  const missing: Unreadable[] = [];
  const input = prepare(root, given, run, unreadable, (skeleton: Skeleton, value) => {
    if (value === UNREADABLE) return UNREADABLE_STAND_IN;
    // A nullable field that was never given `null` is blank text like any other.
    const { empty, codec, isNullable, isOptional } = skeleton;
    if (value === undefined && empty === "" && codec?.readsBlank && isNullable && !isOptional) return "";
    if (!skeleton.spellsMissing?.()) return undefined;
    if (!skeleton.fallback) missing.push({ at: run.keys.slice(depth, run.depth), skeleton });
    return "";
  });
  return { input, unreadable, missing };
}

/** `fromStandardSchema`, with each way of handing over blank text. */
export function adaptSchema(schema: StandardSchema, blank: Blank): Definition {
  if (schema instanceof Definition) return schema;
  const standard = (schema as StandardSchema | undefined)?.["~standard"];
  if (standard?.version !== 1 || typeof standard.validate !== "function") {
    throw misuse(
      "argument:fromStandardSchema",
      process.env.NODE_ENV !== "production" &&
        `fromStandardSchema() takes a Standard Schema of version 1, which has a "~standard" property. Zod has it from 3.24, and Yup from 1.7.`,
    );
  }
  const vendor = vendorOf(schema);
  const validate = vendor.validator?.(schema) ?? ((input: unknown): unknown => standard.validate(input));
  const skeleton = skeletonOf(vendor.sketch(schema), { blank, made: new WeakMap() });
  const { fallback, isOptional, isNullable, defaultValue } = skeleton;
  // A marker would do its work a second time, on the library's output.
  const constraints = skeleton.constraints.filter(({ traits }) => !traits.amend);

  const parse: Definition["parse"] = (given, run) => {
    // The library is given no default, since it applies its own.
    const isMissing = fallback && (given == null || (skeleton.blankIsMissing && isBlank(given)));
    const prepared = inputFor(skeleton, !isMissing ? given : isNullable && given !== undefined ? null : undefined, run);
    if (run.isHalted) return run.hole();
    const result = suspend(run, parse, () => validate(prepared.input, run));
    if (result === HOLE) return result;
    const { issues, value } = result as { issues?: Iterable<Foreign>; value?: unknown };
    if (!issues && !prepared.unreadable.length && !prepared.missing.length) return value;
    const found = [...(issues ?? [])].flatMap(vendor.read);
    // A failure is never a pass, even if the library gives no reason.
    if (issues && !found.length) found.push({ keys: [], meaning: ["Check"] });
    report({ ...prepared, issues: found }, skeleton, run, blank === "absent" ? undefined : standard.vendor);
    return run.hole();
  };

  // Where the library takes a missing value, it also says what becomes of it.
  const presence = fallback || skeleton.takesMissing ? { takesMissing: true, blankIsMissing: false } : {};
  const made = define({ ...partsOf(skeleton), ...presence, parse }, constraints);
  const isAsync = vendor === valibot && (schema as Foreign)["async"] === true;
  return new Definition(made, { fallback, isOptional, isNullable, defaultValue }, isAsync ? { holdsAsync: true } : {});
}

/** The options of `fromStandardSchema`. */
export interface FromStandardSchemaOptions {
  /**
   * What the library gets for a blank text field: no key (the default), or `""` as from a resolver. With `"empty"`
   * the verdict, messages and output are the library's own.
   */
  readonly blank?: "absent" | "empty" | undefined;
}

/**
 * Makes a Zod, Yup, Valibot, ArkType or other Standard Schema one of ours, for a whole form or for one field.
 * The library's built-in issues become our violations, which the catalogs word; your own messages stay.
 * @example
 * useValidatedForm(fromStandardSchema(z.object({ bio: z.string().max(160) }), { blank: "empty" }));
 */
export function fromStandardSchema<Input, Output>(
  schema: StandardSchema<Input, Output>,
  options?: FromStandardSchemaOptions,
): Schema<Output, Input> {
  const blank: unknown = options?.blank ?? "absent";
  if (blank !== "absent" && blank !== "empty") {
    throw misuse(
      "argument:fromStandardSchema",
      process.env.NODE_ENV !== "production" &&
        `fromStandardSchema(): blank is "absent" or "empty", not ${JSON.stringify(blank)}.`,
    );
  }
  return typed(adaptSchema(schema, blank));
}
