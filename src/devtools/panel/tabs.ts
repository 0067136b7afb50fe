import { isError, marksOf } from "../../form/checks/marks.js";
import { hostOf } from "../../form/display/hosts.js";
import { statusOf } from "../../form/display/snapshots.js";
import { isContainer, type Field } from "../../form/tree/field.js";
import { hasChildren, isInForm, walk } from "../../form/tree/walk.js";
import { checkName, checksOf, readsOf, verdictOf, type Check } from "../checks.js";
import { blockerOf, type Obstacle } from "../explain.js";
import { gapsOf, type Language } from "../language.js";
import type { Moment, Recorder } from "../recorder.js";
import { count, duration, heldBy, isSecret, listed, showName, showText, showValue, type Mask } from "../show.js";
import { h, type Child } from "./dom.js";

declare const process: { env: { NODE_ENV?: string } };

/** What one drawing of the panel works from. */
export interface Scene {
  readonly recorder: Recorder;
  readonly obstacles: readonly Obstacle[];
  readonly language: Language;
  readonly mask: Mask;
  /** In lower case. */
  readonly query: string;
  readonly folded: WeakSet<Field>;
  readonly redraw: () => void;
}

/** Only the rows of one page are made, so a tab costs little however large the form is. */
export interface Listing {
  readonly length: number;
  readonly rows: (from: number, to: number) => HTMLElement[];
  readonly note?: string | false | undefined;
}

function listing<T>(
  { query }: Scene,
  all: readonly T[],
  words: (item: T) => string,
  row: (item: T) => HTMLElement,
  empty: string,
): Listing {
  const items = query ? all.filter((item) => words(item).toLowerCase().includes(query)) : all;
  const note = !items.length && (all.length ? "Nothing matches the search." : empty);
  return { length: items.length, rows: (from, to) => items.slice(from, to).map(row), note };
}

const tag = (text: string | false | undefined, tone = ""): Child => text && h("span", { class: `tag ${tone}` }, text);

const facts = (entries: Record<string, Child>): HTMLElement =>
  h(
    "dl",
    {},
    ...Object.entries(entries).map(([name, value]) => value && h("div", {}, h("dt", {}, name), h("dd", {}, value))),
  );

/** As a link of an error summary does, it has `onReveal` open the step of a field that is not mounted. */
function pathButton(field: Field, text = showName(field)): HTMLElement {
  if (!field.parent && !hostOf(field)) return h("span", { class: "path" }, text);
  const onclick = (): void => field.tree.store.platform?.focus([field], false);
  return h("button", { type: "button", class: "path", title: "Focus this field", onclick }, text);
}

function blockers(scene: Scene): Listing {
  const { localizer } = scene.language;
  const row = (obstacle: Obstacle): HTMLElement => {
    const { path, id, source, whyNotShown, message, cause } = blockerOf(obstacle, localizer, scene.mask);
    const sight = whyNotShown === "pending" ? whyNotShown : whyNotShown ? `not shown: ${whyNotShown}` : "shown";
    const tone = !whyNotShown || whyNotShown === "not revealed" ? "" : whyNotShown === "pending" ? "wait" : "bad";
    return h(
      "li",
      {},
      h(
        "div",
        { class: "line" },
        pathButton(obstacle.field, path || undefined),
        tag(id),
        tag(source),
        tag(sight, tone),
      ),
      h("p", {}, cause),
      facts({ message: message && h("bdi", { lang: localizer.locale }, message) }),
    );
  };
  const words = ({ field, mark, pending, why }: Obstacle): string =>
    [showName(field), mark?.unmatchedPath, mark?.problem.constraint.id, pending?.constraint?.info.id, why].join(" ");
  return listing(scene, scene.obstacles, words, row, "No errors, and no check is pending.");
}

function fieldDetails(field: Field, mask: Mask): [flags: Child[], facts?: HTMLElement] {
  if (!isInForm(field)) return [[tag("does not apply")]];
  const { isRequired, isDirty, isTouched, isPending } = statusOf(field);
  const flags = [
    tag(field.rows && field.schema.item && count(field.rows.length, "row")),
    tag(isRequired && "required"),
    tag(isDirty && "dirty"),
    tag(isTouched && "touched"),
    tag(isSecret(field) && "secret"),
    tag(isPending && "pending", "wait"),
    tag(!isContainer(field) && !hostOf(field) && "not mounted", "wait"),
    ...marksOf(field).map((mark) => tag(mark.problem.constraint.id, isError(mark) ? "bad" : "wait")),
  ];
  if (isContainer(field)) return [flags];
  const [value, saved] = [heldBy(field), field.defaultValue].map((own) => showValue(field, own, mask));
  return [flags, facts({ text: showText(field, mask), value, default: saved })];
}

const MAX_INDENT = 6;

function fields(scene: Scene): Listing {
  const { mask, query, folded } = scene;
  const { root } = scene.recorder.store;
  const all: Field[] = [];
  walk(root, (field) => {
    if (field.parent || !isContainer(field)) all.push(field);
    return !!query || !folded.has(field);
  });
  const row = (field: Field): HTMLElement => {
    const [flags, details] = fieldDetails(field, mask);
    const isFolded = folded.has(field);
    const onclick = (): void => {
      folded[isFolded ? "delete" : "add"](field);
      scene.redraw();
    };
    const fold = { type: "button", class: "fold", "aria-label": `Fields of ${showName(field)}`, onclick };
    return h(
      "li",
      { class: "row" },
      ...Array.from({ length: query ? 0 : Math.min(field.depth - 1, MAX_INDENT) }, () =>
        h("span", { class: "indent" }),
      ),
      !query && hasChildren(field)
        ? h("button", { ...fold, "aria-expanded": `${!isFolded}` }, isFolded ? "▸" : "▾")
        : h("span", { class: "fold" }),
      h("div", {}, h("div", { class: "line" }, pathButton(field), tag(field.schema.kind), ...flags), details),
    );
  };
  // By the masked text, or a search would tell whether a secret holds it.
  const words = (field: Field): string =>
    `${showName(field)} ${isContainer(field) || !isInForm(field) ? "" : showText(field, mask)}`;
  return listing(scene, all, words, row, "The form has no fields.");
}

const NEEDS_DEVELOPMENT = "A production build does not tell when checks run, or which paths a server named.";

const withBuildNote = (own: Listing): Listing =>
  process.env.NODE_ENV === "production" ? { ...own, note: `${own.note || ""} ${NEEDS_DEVELOPMENT}` } : own;

function checks(scene: Scene): Listing {
  const { recorder } = scene;
  const row = (check: Check): HTMLElement => {
    const { field, task } = check;
    const runs = recorder.runsOf(check);
    const verdict = verdictOf(task);
    const { startedAt, took } = runs ?? {};
    return h(
      "li",
      {},
      h(
        "div",
        { class: "line" },
        pathButton(field),
        h("span", {}, checkName(check)),
        tag(verdict, verdict === "passes" ? "good" : task?.errors ? "bad" : "wait"),
      ),
      facts({
        read: listed(readsOf(check), 12) || "nothing",
        "ran because": runs?.cause,
        took: took !== undefined && duration(took),
        waiting: task?.isPending && startedAt !== undefined && duration(performance.now() - startedAt),
        runs: runs ? String(runs.count) : "none since the inspector was mounted",
      }),
    );
  };
  const words = (check: Check): string => `${showName(check.field)} ${checkName(check)} ${verdictOf(check.task)}`;
  return withBuildNote(listing(scene, checksOf(recorder.store.root), words, row, "The form has no checks."));
}

function timeline(scene: Scene): Listing {
  const { moments, startedAt } = scene.recorder;
  const textOf = ({ text, field, held }: Moment): string =>
    held ? `${text} to ${showValue(field!, held[0], scene.mask)}` : text;
  const row = (moment: Moment): HTMLElement =>
    h(
      "li",
      { class: "row" },
      h("time", {}, `${((moment.at - startedAt) / 1000).toFixed(1)} s`),
      h("span", { class: "kind" }, moment.kind),
      h("div", {}, textOf(moment)),
    );
  const words = (moment: Moment): string => `${moment.kind} ${textOf(moment)}`;
  const empty = "Edits, checks and submits appear here, the latest first.";
  return withBuildNote(listing(scene, [...moments].reverse(), words, row, empty));
}

function catalog(scene: Scene): Listing {
  const { recorder, language } = scene;
  const { locale } = language.localizer;
  const { messages, labels, lacksBuiltIn } = gapsOf(recorder.store, language, recorder.seen.values());
  const all = [
    ...[...messages].map(([key, text]) => ["no message", key, text] as const),
    ...[...labels].map(([key, text]) => ["no label", key, text] as const),
  ];
  const row = ([kind, key, text]: (typeof all)[number]): HTMLElement =>
    h(
      "li",
      {},
      h("div", { class: "line" }, h("span", { class: "path" }, key), tag(kind, "wait")),
      facts({ "users see": h("bdi", {}, text) }),
    );
  const empty = `No label is missing in "${locale}", and no message of the schema or of a rule that has reported.`;
  const own = listing(scene, all, (gap) => gap.join(" "), row, empty);
  const note = `ValidationProvider has no shipped catalog for "${locale}", so built-in messages are in English.`;
  return lacksBuiltIn ? { ...own, note } : own;
}

export const TABS = { Blockers: blockers, Fields: fields, Checks: checks, Timeline: timeline, Catalog: catalog };

export type Tab = keyof typeof TABS;
