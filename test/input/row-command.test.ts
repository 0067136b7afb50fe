import * as v from "fieldproof";
import { expect, test, vi } from "vitest";
import { listed } from "../support/verdicts.js";

const isFree = vi.fn(async () => true);
const schema = v.object({ name: v.string(v.checkAsync(isFree)), pin: v.string(v.secret()), tags: v.array(v.string()) });

async function press(...commands: unknown[]) {
  const data = new URLSearchParams("name=Ada&pin=4711&tags[0]=a&tags[1]=b");
  for (const own of commands) data.append("$fieldproof-row", typeof own === "string" ? own : JSON.stringify(own));
  const result = await v.validateFormData(schema, data);
  const reply = v.reply(result);
  return { result, reply, tags: reply.draft?.root.fields?.["tags"]?.rows?.map(({ text }) => text) };
}

test("a row button's post is not valid, runs no check and echoes no secret", async () => {
  const { result, reply, tags } = await press({ list: "tags", count: 2, from: 0 });
  expect(result).toEqual({ isValid: false, violations: [], warnings: [] });
  expect([tags, reply.editedList]).toEqual([["b"], "tags"]);
  expect(JSON.stringify(reply)).not.toContain("4711");
  expect(isFree).not.toHaveBeenCalled();
});

test.each([
  { list: "tags", count: 2, from: 5 },
  { list: "tags", count: 1, from: 0 },
  { list: "name", count: 2, from: 0 },
  { list: "other", count: 0, to: 0 },
])("the command %j, which does not fit the page, changes nothing and is no success", async (command) => {
  const { result, reply, tags } = await press(command);
  expect([result.isValid, tags, reply.draft?.root.fields?.["name"]?.text]).toEqual([false, ["a", "b"], "Ada"]);
  expect(reply.editedList).toBeDefined();
});

test.each([
  [["{"]],
  [[{ list: "tags", count: 2, from: -1 }]],
  [[{ list: "tags[", count: 2, to: 0 }]],
  [[{ list: "tags", count: 2, to: 0, row: 5 }]],
  [[0, 1].map((from) => ({ list: "tags", count: 2, from }))],
])("the malformed %j fails as a whole", async (commands) => {
  expect(listed((await press(...commands)).result.violations)).toEqual([":Type"]);
});

test("a huge count makes no rows", async () => {
  const { result, tags } = await press({ list: "tags", count: 1e9, to: 0 });
  expect([listed(result.violations), tags]).toEqual([[":Limit"], undefined]);
});
