import { resolved, type Definition } from "../../engine/definition.js";
import { jsonDetails } from "../../engine/json.js";
import { missingProblem } from "../../engine/judge.js";
import type { Problem } from "../../engine/problem.js";
import type { Run } from "../../engine/run.js";
import { keyText, stepInto } from "../../engine/step.js";
import { getProperty } from "../../engine/values.js";
import { fullWordingOf } from "../../messages/english-catalog.js";
import { Check } from "../../messages/english.js";
import { wordEnglish } from "../../messages/word.js";
import { canonicalPath, type Segment } from "../../violation/path.js";
import { reportUnreadable, type Unreadable } from "../whole.js";
import { asTemplate } from "./hints.js";
import { within, type Issue, type Meaning } from "./vendor.js";

interface Place {
  readonly at: Segment[];
  readonly value: unknown;
  readonly skeleton: Definition | undefined;
}

/** Follows an issue's keys through the input and the skeleton, which knows a record's key from a property. */
function placeOf({ keys, isOfKey, countsEntries }: Issue, root: Definition, input: unknown): Place {
  const at: Segment[] = [];
  let [value, skeleton]: [unknown, Definition | undefined] = [input, root];
  for (let index = 0; index < keys.length; index++) {
    let key = keys[index];
    let isKey = !!isOfKey && index === keys.length - 1;
    if (countsEntries && value instanceof Map && /^(key|value)$/.test(keyText(keys[index + 1]))) {
      key = [...value.keys()][key as number];
      isKey = keys[++index] === "key";
    }
    // The libraries give a set's items no index.
    if (key == null || value instanceof Set) break;
    const name = keyText(key);
    const isIndex = Number.isSafeInteger(key) && Number(key) >= 0;
    const given: Segment = isKey
      ? { keyOf: name }
      : value instanceof Map
        ? { key: name }
        : isIndex
          ? Number(key)
          : name;
    const body: Definition | undefined = skeleton?.branches?.get(getProperty(value, skeleton.tag!)) ?? skeleton;
    const step: ReturnType<typeof stepInto> = body && stepInto([body], given);
    at.push(step?.[0] ?? given);
    skeleton = step && resolved(step[1][0]!);
    value = isKey ? key : value instanceof Map ? value.get(key) : getProperty(value, name);
  }
  return { at, value, skeleton };
}

/** Says better what the library could only call a wrong type or value. */
function refined(meaning: Meaning, { value, skeleton }: Place): Meaning {
  const [id, details] = meaning;
  if (value == null && /^(Type|OneOf|Assert)/.test(id)) return ["NotNull"];
  const isBlankField = value === "" && skeleton?.codec?.readsBlank;
  if (isBlankField && (/^(Type|OneOf)$/.test(id) || (id === "Size" && details!["min"] === 1))) return ["NotNull"];
  if (id === "OneOf" && skeleton?.kind === "file") return ["FileType", { accept: details!["options"] }];
  const isReadable =
    /^(Type|OneOf)$/.test(id) &&
    skeleton?.codec &&
    !skeleton.accepts!(value) &&
    !/^(unknown|oneOf)$/.test(skeleton.kind);
  return isReadable && (typeof value !== "string" || skeleton.kind !== "string")
    ? ["Type", { expected: skeleton.kind }]
    : meaning;
}

/** A default text that quotes free text may be quoting a password. An address or a date is no secret. */
const mayQuoteSecret = ({ defaultText = "", meaning: [id] }: Issue, { skeleton }: Place): boolean =>
  /(eceived|\(was) "[^"]/.test(defaultText) &&
  /^(string|unknown)$/.test(skeleton?.kind ?? "unknown") &&
  !/^(Email|URL|UUID|Type)$/.test(id);

function problemAt(issue: Issue, place: Place, wordedBy: string | undefined): Problem {
  const { text, defaultText } = issue;
  const [id, given, items] = refined(issue.meaning, place);
  const keepsDefault = wordedBy && defaultText && !mayQuoteSecret(issue, place);
  if (id === "NotNull" && place.skeleton && !(wordedBy && (text ?? keepsDefault))) {
    // `min(1, "Name it.")` is how these libraries word a blank field, which a form gives them as absent.
    const problem = missingProblem(place.skeleton);
    if (problem.template || !text) return problem;
  }
  const details = jsonDetails(given);
  const constraint = { id, details };
  if (text) return { message: text, constraint, template: asTemplate(text) };
  return keepsDefault
    ? { message: defaultText, constraint: { id, details: { ...details, wordedBy } } }
    : { message: wordEnglish(fullWordingOf(id) ?? Check, details, { items }), constraint };
}

/** In the place of a union's issue, those of the option that a generated form shows. */
function ofShownOption(issue: Issue, root: Definition, input: unknown, run: Run): Issue[] {
  if (!issue.options || !run.chosenKeys) return [issue];
  const { depth } = run;
  for (const segment of placeOf(issue, root, input).at) run.keys[run.depth++] = segment;
  const shown = run.chosenKeys();
  run.depth = depth;
  if (!shown) return [issue];
  const flat = (own: Issue): Issue[][] =>
    own.options!().flatMap((all) =>
      all.length === 1 && all[0]!.options && !all[0]!.keys.length ? flat(all[0]!) : [all],
    );
  const [nearest] = flat(issue)
    .filter((all) => all.every(({ keys }) => !keys.length || shown.has(keyText(keys[0]))))
    .sort((a, b) => a.length - b.length);
  return nearest?.flatMap((own) => ofShownOption(within(issue, own), root, input, run)) ?? [issue];
}

/** What a library was given and what it said, with the places where it was given a stand-in. */
export interface Outcome {
  readonly input: unknown;
  readonly issues: readonly Issue[];
  readonly unreadable: readonly Unreadable[];
  readonly missing: readonly Unreadable[];
}

/**
 * Reports the issues in their order. A stand-in is a violation whatever the library made of it. With `wordedBy`,
 * the library's name, each of its issues is reported, and in its own words.
 */
export function report(outcome: Outcome, root: Definition, run: Run, wordedBy: string | undefined): void {
  const { input, issues, unreadable, missing } = outcome;
  const waiting = new Map<string, (text?: string) => void>();
  for (const { at, skeleton } of missing) waiting.set(canonicalPath(at), () => run.add(missingProblem(skeleton), at));
  for (const place of unreadable) {
    const constraint = { id: "Type", details: { expected: place.skeleton.kind } };
    waiting.set(canonicalPath(place.at), (text) =>
      text
        ? run.add({ message: text, constraint, template: asTemplate(text) }, place.at)
        : reportUnreadable(place, run),
    );
  }
  const settled = new Set<string>();
  for (const issue of issues.flatMap((own) => ofShownOption(own, root, input, run))) {
    if (run.isHalted) return;
    const place = placeOf(issue, root, input);
    const path = canonicalPath(place.at);
    if (settled.has(path)) continue;
    const reportStandIn = waiting.get(path);
    if (reportStandIn) {
      // Only what the app says of the value's type is true of the text that it stood for.
      reportStandIn(/^(Type|OneOf)$/.test(issue.meaning[0]) ? issue.text : undefined);
      waiting.delete(path);
      settled.add(path);
      continue;
    }
    const problem = problemAt(issue, place, wordedBy);
    run.add(problem, place.at);
    // Of a value that is missing or of the wrong type there is no more to say.
    if (!wordedBy && /^(Type|NotNull)$/.test(problem.constraint.id)) settled.add(path);
  }
  for (const reportStandIn of waiting.values()) reportStandIn();
}
