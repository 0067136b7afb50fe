import * as v from "fieldproof";
import { describe, expect, test } from "vitest";
import { listed, untyped } from "../support/verdicts.js";

const SECRET = "hunter2-Secret";
const secret = v.string(v.secret());

type Demand = (old: string, scope: v.RuleScope<{ next: string }>) => unknown;

const quoting = v.defineConstraint({
  id: "Quoting",
  message: "Not {text}.",
  test: (_: string, __: { text: string }) => false,
});

describe.each<[string, Demand]>([
  ["notContains", (old, scope) => scope.check("next", v.notContains(old))],
  ["a part of it", (old, scope) => scope.check("next", v.endsWith(old.slice(0, 7).toUpperCase()))],
  ["a pattern", (old, scope) => scope.check("next", v.pattern(new RegExp(`x${old.replace("-", "\\-")}`)))],
  ["a schema", (old, scope) => scope.check("next", v.oneOf([old]))],
  ["the app's constraint", (old, scope) => scope.check("next", quoting({ text: old }))],
  ["a constraint's message", (old, scope) => scope.check("next", v.email({ message: `Unlike ${old}!` }))],
  ["details", (old, scope) => scope.report("next", { id: "Same", details: { was: [{ old }] } })],
  ["a message", (old, scope) => scope.report("next", { id: "Same", message: `You had “${old}”.` })],
  [
    "a warning",
    (old, scope) => scope.report("", { id: "Same", severity: "warning", message: "{old}?", details: { old } }),
  ],
])("a secret that a rule puts in %s", (_, demand) => {
  test.each<[string, v.Schema, unknown, (value: never) => string]>([
    ["a sibling", v.optional(v.string(v.password())), SECRET, (old) => old],
    ["a list", v.array(v.object({ pin: secret })), [{}, { pin: SECRET }], (old: { pin: string }[]) => old[1]!.pin],
    ["a union", v.union([v.number(), v.array(secret)]), [SECRET], (old: string[]) => old[0]!],
    ["a lazy tuple", v.lazy(() => v.tuple([secret])), [SECRET], (old: string[]) => old[0]!],
    [
      "a variant",
      v.variant("by", { a: v.object({ secret }) }),
      { by: "a", secret: SECRET },
      (old: { secret: string }) => old.secret,
    ],
    [
      "a transform",
      v.transform(v.object({ secret }), (own) => [own.secret]),
      { secret: SECRET },
      (old: string[]) => old[0]!,
    ],
    ["a map", v.map(v.number(), secret), new Map([[1, SECRET]]), (old: Map<number, string>) => old.get(1)!],
  ])("is left out, from %s", async (_, old, input, read) => {
    const test = (value: { old?: unknown; next: string }, scope: v.RuleScope<{ next: string }>) =>
      void demand(read(untyped(value.old)), scope);
    for (const rule of [v.rule(test), v.ruleAsync(async (...args: Parameters<typeof test>) => test(...args))]) {
      const result = await v.validateAsync(v.object({ old, next: v.string() }, rule), {
        old: input,
        next: `${SECRET}1`,
      });
      const reported = [...result.violations, ...result.warnings].filter(({ path }) => !path.startsWith("old"));
      expect(reported).toHaveLength(1);
      expect(JSON.stringify(reported)).not.toMatch(/hunter2/i);
      expect(reported[0]!.message).not.toMatch(/[{}]/);
    }
  });
});

test("details and messages that hold no secret stay as they are, while a password is being typed too", () => {
  const schema = v.object(
    { pin: secret, next: secret },
    v.rule((_, scope) => {
      scope.check("next", v.size({ min: 12 }));
      scope.report("next", { id: "Match", message: "The passwords do not match.", details: { field: "other" } });
    }),
  );
  for (const pin of ["a", "not", "12", "pass", "password"]) {
    expect(v.validate(schema, { pin, next: "x" }).violations).toMatchObject([
      { constraint: { details: { min: 12 } } },
      { message: "The passwords do not match.", constraint: { details: { field: "other" } } },
    ]);
  }
});

test("a transform of a secret does not quote it", () => {
  const schema = v.transform(secret, (text, scope) => scope.report("", { id: "Weak", details: { text, score: 1 } }));
  expect(v.validate(schema, SECRET).violations[0]!.constraint.details).toEqual({ score: 1 });
});

test("a constraint that would show what a secret holds leaves its value out", () => {
  for (const [schema, input] of [
    [v.string(v.notContains(SECRET), v.password()), SECRET],
    [v.array(secret, v.notContains(SECRET)), [SECRET]],
    [v.union([secret, v.number()], v.notEqualTo<unknown>(SECRET)), SECRET],
    [v.record(secret, v.number()), { [SECRET]: "x" }],
  ] as [v.Schema, unknown][]) {
    const { violations } = v.validate(schema, input);
    expect(violations).toHaveLength(1);
    expect(JSON.stringify(violations)).not.toContain(SECRET);
  }
});

test("a reply holds no secret: not in its draft, in a field that repeats it, or in the server's own violations", async () => {
  const schema = v.object({
    name: v.string(),
    password: v.union([v.number(), v.string(v.password())]),
    confirm: v.string(),
    card: v.string(v.creditCardNumber()),
  });
  const data = new URLSearchParams({ name: "Ada", password: SECRET, confirm: SECRET, card: "4111 1111 1111 1111" });
  const answer = v.reply(await v.validateFormData(schema, data), [
    { path: "card", id: "Declined", details: { number: "4111111111111111" } },
    { path: "password", message: `${SECRET} was leaked.` },
  ]);
  expect(listed(answer.violations)).toEqual(["card:Declined", "password:Server"]);
  expect(JSON.stringify(answer)).not.toMatch(/hunter2|4111/);
  expect(JSON.stringify(answer.draft)).toContain("Ada");
});
