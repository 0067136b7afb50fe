import type { Details } from "../violation/violation.js";
import { NO_BOUND, formatValue } from "./format.js";

const PLACEHOLDER = /\{\{|\}\}|\{ *([\p{L}_$][^\s{},]*) *(?:, *(\w+) *)?\}(\.?)/gu;

/**
 * Substitutes each placeholder once. Gives `undefined` if any of them cannot be filled.
 * The limits of an amount are written in its `format`.
 */
export function fill(template: string, values: Details, locale: string, timeZone?: string): string | undefined {
  let isComplete = true;
  const text = template.replace(PLACEHOLDER, (match, name?: string, style?: string, stop: string = "") => {
    if (!name) return match.charAt(0);
    const value = values[name];
    // Under `value` the number is meant: `max(2147483647)`.
    const isUnset = value === NO_BOUND && name !== "value";
    const format = /^(value|min|max)$/.test(name) ? values["format"] : undefined;
    const part = isUnset ? undefined : formatValue(value, style, locale, timeZone, format);
    if (part === undefined) isComplete = false;
    // Some languages end a date with a full stop, which then ends the sentence too.
    return `${part}${style === "date" && part?.endsWith(".") ? "" : stop}`;
  });
  return isComplete ? text : undefined;
}
