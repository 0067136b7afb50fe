import type { ConstraintDefinition } from "../../engine/constraint.js";
import { allConstraints, resolved, type Definition } from "../../engine/definition.js";
import { DEFAULT_GROUPS } from "../../engine/run.js";
import { wordingOf } from "../../messages/english-catalog.js";
import { changesText, detailsOf, translate, type Described, type Keywords } from "./vocabulary.js";

/** Adds keywords, under `allOf` if one of them is taken. */
function merge(json: Keywords, keywords: Keywords): void {
  if (Object.keys(keywords).some((key) => key in json)) append(json, "allOf", keywords);
  else Object.assign(json, keywords);
}

export function append(json: Keywords, keyword: "allOf" | "x-constraints", entry: Keywords): void {
  ((json[keyword] ??= []) as Keywords[]).push(entry);
}

function entryOf(constraint: ConstraintDefinition): Keywords {
  const { name, info, traits, groups, options } = constraint;
  // The app's own code is known by the app's id, unless that would pass it off as a built-in.
  const opaqueId = wordingOf(info.id) && name !== "Rule" ? "Check" : wordingOf(info.id) ? name : info.id;
  return {
    id: traits.isOpaque ? opaqueId : name,
    details: detailsOf(constraint),
    ...(groups !== DEFAULT_GROUPS && { groups }),
    ...(options.severity === "warning" && { severity: "warning" }),
  };
}

/** Whether items that are equal as they come are equal, and present, as the list's constraints see them. */
function comparesItems({ item }: Definition): boolean {
  const own = item && resolved(item);
  return (
    !!own && !own.fallback && !own.takesMissing && !own.convert && !!own.accepts && !own.anyOf && !own.preprocessed
  );
}

/** Writes each constraint as keywords where they say it exactly, and else as an entry of `x-constraints` too. */
export function writeConstraints(schema: Definition, json: Keywords, isOutput: boolean): void {
  // A marker has said what it has to in the schema's parts.
  const constraints = allConstraints(schema).filter(({ traits }) => !traits.amend);
  const isPlainText = /^(string|oneOf|literal)$/.test(schema.kind);
  const type =
    schema.kind === "record" ? "record" : json["type"] === "string" && !isPlainText ? undefined : json["type"];
  let isChanged = isOutput && constraints.some(changesText);
  for (const constraint of constraints) {
    // How a form shows a value is no demand on it.
    if (constraint.traits.adapt) continue;
    const { keywords } = constraint as Described;
    isChanged ||= changesText(constraint);
    const mayTranslate = !isChanged && (constraint.name !== "UniqueElements" || comparesItems(schema));
    const translation = keywords ? ([keywords, true] as const) : mayTranslate ? translate(constraint, type) : undefined;
    if (translation) merge(json, translation[0]);
    if (!translation?.[1]) append(json, "x-constraints", entryOf(constraint));
  }
}
