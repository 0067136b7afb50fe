import * as v from "fieldproof";
import { describe, expect, it } from "vitest";
import { hasOutsideData, readData } from "../support/outside-data.js";
import { violationsOf, type AnyConstraint } from "./support.js";

interface Case {
  id: string;
  details: { value: string; regexp: string; flags?: string; inclusive?: boolean };
  value: unknown;
  expect: boolean;
  why?: string;
}

const { now, cases = [] } = JSON.parse(readData("constraint-verdicts.json") || "{}") as { now: string; cases?: Case[] };

function build({ id, details }: Case): AnyConstraint {
  if (id === "Null") return v.isNull();
  if (id === "Pattern") return v.pattern(new RegExp(details.regexp, details.flags));
  const name = id.charAt(0).toLowerCase() + id.slice(1);
  const make = Reflect.get(v, name) as (...args: unknown[]) => AnyConstraint;
  return "value" in details ? make(details.value, { inclusive: details.inclusive }) : make(details);
}

const TAGS: Record<string, (text: never) => unknown> = {
  bigint: BigInt,
  number: Number,
  date: (text) => new Date(text),
  set: (items) => new Set(items),
  map: (entries) => new Map(entries),
};

function decode(value: unknown): unknown {
  const { $: tag, v: content } = (value ?? {}) as { $?: string; v: never };
  return tag ? (TAGS[tag] ? TAGS[tag](content) : content) : value;
}

describe.skipIf(!hasOutsideData)("the recorded edge cases of the common constraints", () => {
  const ids = [...new Set(cases.map(({ id }) => id))];

  it("are all read", () => {
    expect([ids.length, cases.length]).toEqual([23, 422]);
  });

  it.each(ids)("get their expected verdict from %s", (id) => {
    const wrong = cases.filter((own) => {
      if (own.id !== id) return false;
      const found = violationsOf(build(own), decode(own.value), { now: new Date(now), timeZone: "UTC" });
      if (own.why?.includes("is a Type violation")) return found[0]?.constraint.id !== "Type";
      return own.expect ? found.length > 0 : !found.length || found.some(({ constraint }) => constraint.id !== id);
    });
    expect(wrong).toEqual([]);
  });
});
