import type { Reading } from "./reader.js";

const MAX_PARTS = 16;
const MAX_PASSED_OVER = 3;

/**
 * Passes over the parts of a path that name no field, such as a union's class or an embedded struct, if the rest then
 * leads to a field. The first part is left for `locate`, which sees from all the paths whether it is a prefix.
 */
export function withoutTypeNames<Part>(
  parts: readonly Part[],
  pathOf: (parts: readonly Part[]) => string,
  reading: Reading,
): readonly Part[] {
  if (!reading.hasSchema || parts.length > MAX_PARTS || reading.has(pathOf(parts))) return parts;

  function fit(kept: Part[], index: number, passes: number): Part[] | undefined {
    if (index === parts.length) return kept;
    const next = [...kept, parts[index]!];
    const mayPass = passes > 0 && kept.length > 0 && index < parts.length - 1;
    return (
      (reading.has(pathOf(next)) ? fit(next, index + 1, passes) : undefined) ??
      (mayPass ? fit(kept, index + 1, passes - 1) : undefined)
    );
  }

  const whole = fit([], 0, MAX_PASSED_OVER);
  const rest = whole || parts.length < 2 ? undefined : fit([], 1, MAX_PASSED_OVER);
  return whole ?? (rest ? [parts[0]!, ...rest] : parts);
}
