import { isPlain } from "../engine/values.js";
import type { DraftField } from "./draft-format.js";
import { readJson } from "./read-json.js";

/** The name of a row button on a page without JavaScript. Its value is a `RowCommand` as JSON. */
export const ROW_ENTRY = "$fieldproof-row";

/** With only `from` it removes a row, with only `to` it adds one, and with both it moves one. */
export interface RowCommand {
  /** The list's name. */
  readonly list: string;
  /** How many rows the page showed. A row of unticked boxes sends nothing, so the entries do not tell. */
  readonly count: number;
  readonly from?: number;
  readonly to?: number;
  /** What an added row starts with. It goes back to the page that sent it, and to nothing else. */
  readonly row?: DraftField | undefined;
}

const isIndex = (value: unknown): boolean => Number.isSafeInteger(value) && (value as number) >= 0;

export function readRowCommand(text: unknown): RowCommand | undefined {
  const command = typeof text === "string" && readJson(text);
  if (!isPlain(command)) return undefined;
  const { list, count, from = 0, to = 0, row = {} } = command;
  const isWellFormed = typeof list === "string" && [count, from, to].every(isIndex) && isPlain(row);
  return isWellFormed ? (command as unknown as RowCommand) : undefined;
}

export function applyRowCommand(rows: DraftField[], { count, from, to, row }: RowCommand, isKeyed: boolean): void {
  // With other rows than the page showed, the index would name the wrong one.
  if (from !== undefined && rows.length !== count) return;
  const taken = from === undefined ? [{ ...(isKeyed && { key: {} }), ...row }] : rows.splice(from, 1);
  if (to !== undefined) rows.splice(to, 0, ...taken);
}
