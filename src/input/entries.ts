import type { Run } from "../engine/run.js";
import { nameOf } from "../engine/step.js";
import { isPlain } from "../engine/values.js";
import { parsePath, type Segment } from "../violation/path.js";
import { PACKING_ENTRY, type Note } from "./packing.js";
import { readRowCommand, ROW_ENTRY, type RowCommand } from "./row-command.js";

/** One entry of a request, with its name taken apart. */
export interface FormEntry {
  readonly segments: Segment[];
  readonly value: unknown;
  readonly note: Note | undefined;
  readonly isSecret?: boolean | undefined;
  /** Set for a row button, whose entry has the name of its list. */
  readonly command?: RowCommand;
}

/** The entries at and below one place, by the next step of their names. */
export interface Grouped {
  readonly own: FormEntry[];
  readonly children: Map<string, FormEntry[]>;
  /** The edited keys of a record or map. */
  readonly keys: Map<string, FormEntry[]>;
}

export interface Submission {
  readonly entries: FormEntry[];
  /** The form's time zone, if it packed the entries. */
  readonly timeZone: string | undefined;
  /** A row button sent it, so it is an edit and no submit. */
  readonly isRowEdit: boolean;
}

const MAX_ENTRIES = 100_000;

const isNote = (pair: unknown): pair is [string, Note] =>
  Array.isArray(pair) &&
  typeof pair[0] === "string" &&
  ["undefined", "null", "empty", "json", "unreadable"].includes(pair[1] as string);

/** Takes only what a form writes, so nothing else that a client sends can reach a validation's options. */
function readPacking(text: unknown): { timeZone: string; notes: Map<string, Note>; secrets: Set<unknown> } | undefined {
  try {
    const packing: unknown = JSON.parse(text as string);
    if (!isPlain(packing)) return undefined;
    const { timeZone, notes, secrets } = packing;
    if (typeof timeZone !== "string" || !Array.isArray(notes) || !notes.every(isNote)) return undefined;
    // Formats are cached by the zone's name, which has endless spellings but one canonical one.
    return {
      timeZone: new Intl.DateTimeFormat("en", { timeZone }).resolvedOptions().timeZone,
      notes: new Map(notes),
      secrets: new Set(Array.isArray(secrets) ? secrets : []),
    };
  } catch {
    return undefined;
  }
}

function segmentsOf(name: string): Segment[] | undefined {
  // React's own entries, which a record at the root would take for its keys.
  if (name.startsWith("$ACTION_")) return undefined;
  try {
    return parsePath(name.endsWith("[]") ? name.slice(0, -2) : name);
  } catch {
    return undefined;
  }
}

/** Takes a request apart. One that is too large or forged is reported to `run`, and gives nothing. */
export function readSubmission(data: FormData | URLSearchParams, run: Run): Submission | undefined {
  const max = run.options.limits?.entries ?? MAX_ENTRIES;
  const given: [string, unknown][] = [];
  const packings: unknown[] = [];
  const presses: unknown[] = [];
  for (const entry of data) {
    if (entry[0] === ROW_ENTRY && presses.push(entry[1]) === 1) continue;
    if (entry[0] === PACKING_ENTRY && packings.push(entry[1]) === 1) continue;
    if (given.push(entry) <= max) continue;
    run.exceed("entries", max);
    return undefined;
  }
  const packing = packings.length === 1 ? readPacking(packings[0]) : undefined;
  if (packings.length && !packing) return void run.mistyped("FormData");
  const command = presses.length === 1 ? readRowCommand(presses[0]) : undefined;
  const list = command && segmentsOf(command.list);
  if (presses.length && !list) return void run.mistyped("FormData");

  const entries: FormEntry[] = [];
  for (const [sent, value] of given) {
    // Browsers escape the quotes of a name in a multipart body, and some parsers do not undo that.
    const name = /(^|[.[])%22/.test(sent) ? sent.replaceAll("%22", '"') : sent;
    const segments = segmentsOf(name);
    if (segments)
      entries.push({ segments, value, note: packing?.notes.get(name), isSecret: packing?.secrets.has(name) });
  }
  if (list) entries.push({ segments: list, value: "", note: undefined, command });
  return { entries, timeZone: packing?.timeZone, isRowEdit: !!list };
}

function addTo(groups: Map<string, FormEntry[]>, name: string, entry: FormEntry): void {
  const group = groups.get(name);
  if (group) group.push(entry);
  else groups.set(name, [entry]);
}

/** Entries are sorted one level at a time, as the schema asks for them, so a name that it lacks costs nothing more. */
export function group(entries: readonly FormEntry[], depth: number, isKeyed: boolean): Grouped {
  const own: FormEntry[] = [];
  const children = new Map<string, FormEntry[]>();
  const keys = new Map<string, FormEntry[]>();
  for (const entry of entries) {
    const segment = entry.segments[depth];
    if (segment === undefined) own.push(entry);
    else if (typeof segment !== "object" || !("keyOf" in segment)) addTo(children, nameOf(segment), entry);
    else if (isKeyed) {
      addTo(keys, segment.keyOf, entry);
      if (!children.has(segment.keyOf)) children.set(segment.keyOf, []);
    } else {
      // Outside a record, `keys[0]` is an item of a property called `keys`.
      entry.segments.splice(depth, 1, "keys", segment.keyOf);
      addTo(children, "keys", entry);
    }
  }
  return { own, children, keys };
}
