export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)]! + sorted[Math.ceil(middle)]!) / 2;
}

export const figure = (value: number): string => value.toLocaleString("en", { maximumSignificantDigits: 3 });

export const whole = (value: number): string => value.toLocaleString("en");

export const verdict = (isMet: boolean): string => (isMet ? "met" : "**missed**");

/** A cell for a ratio's target, which says whether it is met if the ratio was measured. */
export function target(ratio: number | undefined, sign: "≤" | "≥", limit: number): string {
  const outcome = ratio === undefined ? "" : `: ${verdict(sign === "≤" ? ratio <= limit : ratio >= limit)}`;
  return `${sign} ${limit}×${outcome}`;
}

/** One figure a round, by row and column. */
export class Samples {
  readonly #cells = new Map<string, number[]>();

  add(row: string, column: string, value: number): void {
    this.#cells.set(`${row}/${column}`, [...(this.#of(row, column) ?? []), value]);
  }

  #of(row: string, column: string): number[] | undefined {
    return this.#cells.get(`${row}/${column}`);
  }

  median(row: string, column: string): number | undefined {
    const values = this.#of(row, column);
    return values && median(values);
  }

  ratio(row: string, column: string, reference: string): number | undefined {
    const own = this.median(row, column);
    const other = this.median(reference, column);
    return own === undefined || !other ? undefined : own / other;
  }

  /** The median and the range, after the ratio to the reference row if that was measured. */
  cell(row: string, column: string, reference?: string): string | undefined {
    const values = this.#of(row, column);
    if (!values) return undefined;
    const ratio = reference === undefined ? undefined : this.ratio(row, column, reference);
    const range = values.length > 1 ? ` (${figure(Math.min(...values))}–${figure(Math.max(...values))})` : "";
    return `${ratio === undefined ? "" : `**${figure(ratio)}×** `}${figure(median(values))}${range}`;
  }
}

/** The order for one round. It turns, so that nobody always runs first, or last. */
export const inTurn = <T>(items: readonly T[], round: number): T[] =>
  items.map((_, index) => items[(index + round) % items.length]!);

export const say = (text: string): void => console.log(`${text}\n`);

export function printTable(head: readonly string[], body: readonly (readonly (string | undefined)[])[]): void {
  const widths = head.map((title, at) => Math.max(4, title.length, ...body.map((row) => row[at]?.length ?? 0)));
  const rule = widths.map((width, at) => (at ? `${"-".repeat(width - 1)}:` : "-".repeat(width)));
  const line = (row: readonly (string | undefined)[]) =>
    `| ${widths.map((width, at) => (row[at] ?? "")[at ? "padStart" : "padEnd"](width)).join(" | ")} |`;
  say([head, rule, ...body].map(line).join("\n"));
}

/** Milliseconds of this process's CPU time, which other programs on the machine disturb less than they do the clock. */
export function cpuTime(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** Milliseconds that one call takes, averaged over as many calls as fill the time. */
export function timePerCall(
  call: (index: number) => unknown,
  milliseconds: number,
  now = () => performance.now(),
): number {
  const start = now();
  let calls = 0;
  let elapsed = 0;
  // Batches grow, so that reading the clock costs next to nothing.
  for (let batch = 1; elapsed < milliseconds; batch = Math.ceil(calls / 8)) {
    for (const end = calls + batch; calls < end; calls++) call(calls);
    elapsed = now() - start;
  }
  return elapsed / calls;
}
