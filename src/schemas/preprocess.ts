import { adopt, attemptEach } from "../engine/attempt.js";
import { UNREADABLE, type Codec } from "../engine/codec.js";
import {
  Definition,
  definitionOf,
  resolved,
  typed,
  type Judge,
  type Parts,
  type Wrapping,
} from "../engine/definition.js";
import { isMissing } from "../engine/judge.js";
import { HOLE } from "../engine/run.js";
import type { AnySchema, Context, Input, Output, Schema } from "../engine/types.js";
import { isBlank, refusePromise } from "../engine/values.js";
import { misuse } from "../violation/misuse.js";
import { textCodec } from "./string.js";
import { asContainer } from "./union-reading.js";
import { defineLazy, wrap } from "./wrappers.js";

type Prepare = (input: unknown) => unknown;

/** The text is the input. Only where the function leaves text that the kind cannot take is that read as typed. */
function codecFor(prepare: Prepare, { codec, accepts, kind }: Definition): Codec {
  const read: Codec["read"] = (typedText, format) => {
    const text = textCodec.read(typedText, format) as string;
    if (isBlank(text)) return codec!.read(text, format);
    let result: unknown;
    try {
      result = prepare(text);
    } catch {
      // It throws again in the validation, where that is reported.
      return text;
    }
    if (typeof result !== "string" || kind === "string" || accepts?.(result)) return text;
    return codec!.read(result, format);
  };
  return { ...codec!, read };
}

function leafParts(prepare: Prepare, inner: Definition): Wrapping & Partial<Parts> {
  const { judge, codec, empty } = inner;
  return {
    judge: (input, run) => judge(prepare(input), run),
    preprocess: (input) => (inner.preprocess ? inner.preprocess(prepare(input)) : prepare(input)),
    // A checkbox and a file input have no text.
    ...(codec && empty !== false && { codec: codecFor(prepare, inner) }),
  };
}

/** A list of words or numbers may be typed into one control, unless a path or a request's name leads into it. */
function textParts({ kind, item, key, collection }: Definition): object | undefined {
  if (!item || key || item.resolve || !item.codec || item.options || item.empty === false) return undefined;
  const write = (value: unknown): string =>
    typeof value === "object" ? [...(value as unknown[])].join(", ") : (value as string);
  return {
    kind: "unknown",
    item: undefined,
    collection: undefined,
    codec: { read: textCodec.read, write },
    accepts: (value: unknown) => !!collection!.entries(value),
    blankIsMissing: true,
    isSecret: item.isSecret,
    grow: (schema: Definition) => asContainer(schema, { kind, item, collection: collection! }),
  };
}

/** The function may move anything in a container, which is therefore judged whole. */
function containerParts(prepare: Prepare, inner: Definition): object {
  const schemas = [inner];
  const asText = textParts(inner);
  const parse: Judge = (input, run) => {
    const attempts = attemptEach(schemas, prepare(input), run, schemas);
    return attempts === HOLE ? HOLE : adopt(attempts[0]!, run);
  };
  const judge: Judge = (input, run) =>
    input == null ? inner.judge(input, run) : asText && isBlank(input) ? inner.judge(null, run) : parse(input, run);
  return {
    ...asText,
    isWhole: true,
    children: schemas,
    parse,
    judge,
    // A form still lists them, and `parse` has run them.
    constraints: inner.constraints.map((own) => ({ ...own, test: () => true })),
    asyncConstraints: undefined,
    convert: undefined,
  };
}

function definePreprocess(change: Prepare, inner: Definition): Definition {
  if (inner.resolve) return defineLazy(() => definePreprocess(change, resolved(inner)), inner.conditions);
  const advice =
    process.env.NODE_ENV !== "production" && "preprocess() returned a promise. Await in checkAsync() instead.";
  const prepare: Prepare = (input) =>
    input == null || input === UNREADABLE || isMissing(inner, input) ? input : refusePromise(change(input), advice);
  const rewrap: Wrapping["rewrap"] = ({ conditions, computation }, changes) =>
    new Definition(definePreprocess(change, wrap(inner, changes)), { conditions, computation });
  const parts = (inner.shape ?? inner.item) ? containerParts(prepare, inner) : leafParts(prepare, inner);
  return new Definition(inner, parts, { preprocessed: inner, rewrap, fields: undefined, holders: undefined });
}

/**
 * Changes the input before a schema judges it. The function never sees a missing value, and in a form it gets the text.
 * It may then get the value that was read from that text, and must pass it on.
 * Name the type of its argument to widen the schema's input type by it.
 * @example
 * preprocess((input) => (typeof input === "string" ? input.replace("€", "") : input), decimal());
 */
export function preprocess<S extends AnySchema, Raw = unknown>(
  change: (input: Raw) => unknown,
  schema: S,
): Schema<Output<S>, Input<S> | (unknown extends Raw ? string : Raw), Context<S>> {
  if (typeof change !== "function")
    throw misuse(
      "argument:preprocess",
      process.env.NODE_ENV !== "production" && "preprocess() takes a function, and then a schema.",
    );
  return typed(definePreprocess(change as Prepare, definitionOf(schema, "preprocess(): the second argument")));
}
