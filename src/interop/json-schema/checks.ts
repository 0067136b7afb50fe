import { decimalMax, decimalMin, max, min, multipleOf, negative, positive } from "../../constraints/numbers.js";
import { size } from "../../constraints/size.js";
import { onText } from "../../constraints/text.js";
import { unique } from "../../constraints/unique.js";
import { constraint, violated, type ConstraintDefinition } from "../../engine/constraint.js";
import type { Constraint } from "../../engine/types.js";
import { getProperty } from "../../engine/values.js";
import { untilEnded } from "../../engine/view.js";
import { Pattern, UniqueElements } from "../../messages/english.js";
import { NO_BOUND } from "../../messages/format.js";
import type { Offsets } from "../rfc3339.js";
import { formatOf, passes } from "./formats.js";
import type { Keys } from "./keys.js";
import { ARRAY, NUMBER, OBJECT, STRING, type Node } from "./node.js";

// The keywords that judge a value by itself, as constraints.

function sizes(keys: Keys, suffix: string): Constraint<never>[] {
  const least = keys.count(`min${suffix}`) || undefined;
  const given = keys.count(`max${suffix}`);
  const most = given === NO_BOUND ? undefined : given;
  const bounds = least! > most! ? [{ min: least }, { max: most }] : [{ min: least, max: most }];
  if (least === undefined && most === undefined) return [];
  return bounds.map((own) => size({ ...own, unit: suffix === "Length" ? "codePoints" : undefined }));
}

/** Older drafts and OpenAPI 3.0 write `exclusiveMinimum: true` beside `minimum`. */
function limits(keys: Keys, name: string, exclusiveName: string, short: string): (number | undefined)[] {
  // Pydantic writes `ge` and its like where the bound is not directly on a number. Beside the others they would throw.
  if ([name, exclusiveName].every((own) => keys.take(own) === undefined))
    return [keys.number(`${short}e`), keys.number(`${short}t`)];
  const bound = keys.number(name);
  const flag = keys.take(exclusiveName);
  if (typeof flag !== "boolean") return [bound, keys.number(exclusiveName)];
  return flag ? [undefined, bound] : [bound, undefined];
}

function numberChecks(keys: Keys): Constraint<never>[] {
  const [least, above] = limits(keys, "minimum", "exclusiveMinimum", "g");
  const [most, below] = limits(keys, "maximum", "exclusiveMaximum", "l");
  const step = keys.read<number>("multipleOf", "a number above 0", (own) => Number.isFinite(own) && Number(own) > 0);
  const isInt32 = keys.take("format") === "int32";
  return [
    least !== undefined && min(least),
    above !== undefined && (above ? decimalMin(above, { inclusive: false }) : positive()),
    isInt32 && (least ?? above ?? -Infinity) < ~NO_BOUND && min(~NO_BOUND),
    most !== undefined && max(most),
    below !== undefined && (below ? decimalMax(below, { inclusive: false }) : negative()),
    isInt32 && (most ?? below ?? Infinity) > NO_BOUND && max(NO_BOUND),
    step !== undefined && multipleOf(step),
  ].filter((check) => !!check);
}

/** Unlike `pattern()`, it may match anywhere. It is silent where the format has already said what is wrong. */
function search(source: string, regexp: RegExp, format: ConstraintDefinition | undefined): Constraint<never> {
  const holds = (text: string): boolean => {
    try {
      return regexp.test(text) || (!!format && !passes(format, text));
    } catch {
      // A repeated group can use up the matcher's stack on very long text.
      return false;
    }
  };
  const made = constraint("Pattern", Pattern, { regexp: source, flags: regexp.flags }, {}, onText(holds));
  return Object.assign(made, { keywords: { pattern: source } });
}

/** Unlike `unique()`, it counts `null` as a value. */
function uniqueItems(): Constraint<never> {
  const { test } = unique() as ConstraintDefinition;
  const made: ConstraintDefinition = constraint("UniqueElements", UniqueElements, {}, {}, (value, run, context) => {
    const items = value as unknown[];
    let nulls = 0;
    for (let index = 0; index < items.length; index++) {
      if (untilEnded(run, () => items[index] === null) && nulls++) run.add(violated(made, true), [index]);
    }
    return test(value, run, context);
  });
  return Object.assign(made, { keywords: { uniqueItems: true } });
}

/** `toJsonSchema` writes `x-offset` where a time may do without one. */
function offsetsAt(keys: Keys): Offsets {
  const own = keys.take("x-offset");
  return own === "optional" || own === "omitted" ? own : keys.reading.offsets;
}

/** OpenAPI 3.1 has no format for a file: it is text with a media type that nothing encodes. */
function isUpload({ reading, source: { contentEncoding, contentMediaType } }: Keys): boolean {
  if (!reading.request?.hasFiles) return false;
  if (contentEncoding) return contentEncoding === "binary";
  return typeof contentMediaType === "string" && !/^text\/|[/+](json|xml)$/.test(contentMediaType);
}

export function readChecks(node: Node, keys: Keys): void {
  const add = (types: number, checks: (Constraint<never> | undefined)[]): void => {
    for (const check of checks) if (check) node.checks.push([types, check as ConstraintDefinition]);
  };
  const source = keys.text("pattern");
  const name = keys.text("format");
  if (name !== undefined && node.types & STRING && !keys.ignores(name)) {
    node.format = formatOf(name, offsetsAt(keys));
    // Zod names formats of its own, and gives each one's rule as a pattern.
    const patterns = [keys.source, ...(keys.list("allOf") ?? [])].filter((own) => getProperty(own, "pattern"));
    if (!node.format && !patterns.length) keys.passOver("format", name);
  }
  if (name === undefined && node.types === STRING && isUpload(keys)) node.format = { isBinary: true };
  const format = node.format?.check;
  add(STRING, [...sizes(keys, "Length"), format]);
  if (source !== undefined) add(STRING, [search(source, keys.regexp(source, "pattern"), format)]);
  add(NUMBER, numberChecks(keys));
  add(ARRAY, [...sizes(keys, "Items"), keys.flag("uniqueItems") ? uniqueItems() : undefined]);
  add(OBJECT, sizes(keys, "Properties"));
}
