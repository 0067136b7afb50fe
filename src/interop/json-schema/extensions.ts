import type { ConstraintDefinition } from "../../engine/constraint.js";
import { deepEqual } from "../../engine/deep-equal.js";
import type { ConstraintOptions } from "../../engine/types.js";
import { getProperty, isRecord, type PlainObject } from "../../engine/values.js";
import { pointerTo } from "../../violation/json-pointer.js";
import { causeOf } from "../registry/registry.js";
import type { Reading } from "./keys.js";
import { JsonSchemaError, OTHER, type Node } from "./node.js";
import { changesText, kindKeywords, translate, type Keywords } from "./vocabulary.js";

const entriesIn = (source: unknown): unknown[] => [getProperty(source, "x-constraints") ?? []].flat();

const expectedBy = (entry: unknown): unknown =>
  getProperty(entry, "id") === "Type" ? getProperty(getProperty(entry, "details"), "expected") : undefined;

/** JSON holds a date or a bigint as text, and equality needs the real one. */
function revived(entry: PlainObject, source: PlainObject): unknown {
  const value = getProperty(entry["details"], "value");
  if (typeof value !== "string" || !/^(Not)?(EqualTo|Contains)$/.test(entry["id"] as string)) return entry["details"];
  const kinds = [source, source["items"]].flatMap(entriesIn).map(expectedBy);
  return { value: kinds.includes("date") ? new Date(value) : kinds.includes("bigint") ? BigInt(value) : value };
}

function optionsOf({ groups, severity }: PlainObject): ConstraintOptions {
  if (groups !== undefined && !(Array.isArray(groups) && groups.every((group) => typeof group === "string"))) {
    throw new TypeError(`"groups" must be a list of names.`);
  }
  if (severity !== undefined && severity !== "warning" && severity !== "error") {
    throw new TypeError(`"severity" must be "error" or "warning".`);
  }
  return { groups, severity };
}

/** Takes out keywords that only repeat an entry for other validators, so that nothing is reported twice. */
function without(source: PlainObject, keywords: Keywords): PlainObject {
  const entries = Object.entries(keywords).filter(([key]) => key !== "type");
  if (entries.every(([key, value]) => deepEqual(source[key], value))) {
    return { ...source, ...Object.fromEntries(entries.map(([key]) => [key, undefined])) };
  }
  const { allOf } = source;
  if (!Array.isArray(allOf)) return source;
  // Members stay in their places, for the pointers in errors.
  return { ...source, allOf: allOf.map((member: unknown) => (deepEqual(member, keywords) ? true : member)) };
}

/** Reads `x-constraints`, and gives the keywords that are left to read. */
export function readExtensions(node: Node, { registry, ignored }: Reading): PlainObject {
  let { source } = node;
  const entries = ignored.includes("x-constraints") ? [] : (source["x-constraints"] ?? []);
  const place = pointerTo(node.place, "x-constraints");
  if (!Array.isArray(entries)) throw new JsonSchemaError(place, `"x-constraints" must be a list.`);
  for (const [index, entry] of entries.entries()) {
    try {
      if (!isRecord(entry) || typeof entry["id"] !== "string") throw new TypeError(`an entry needs an "id".`);
      const { id } = entry;
      if (ignored.includes(id)) continue;
      if (id === "Type") {
        const expected = expectedBy(entry);
        const keywords = kindKeywords(expected);
        if (!keywords) throw new Error(`the "Type" ${JSON.stringify(expected)} cannot be built from data.`);
        node.kind = expected as string;
        if (!keywords["type"]) node.types = OTHER;
        source = without(source, keywords);
        continue;
      }
      const details = revived(entry, source) as PlainObject | undefined;
      const made = registry.create({ id, details }, optionsOf(entry)) as ConstraintDefinition;
      const translation = node.extensions.some(changesText) ? undefined : translate(made, source["type"]);
      if (translation) source = without(source, translation[0]);
      node.extensions.push(made);
    } catch (error) {
      throw new JsonSchemaError(pointerTo(place, index), causeOf(error));
    }
  }
  return source;
}
