import { expect, onTestFinished, test } from "vitest";
import { Scratch, tool } from "../support/scratch.js";

const typeTests = `
import { expectTypeOf, test } from "vitest";
test("true claim", () => expectTypeOf(1).toEqualTypeOf<number>());
test("false claim", () => expectTypeOf(1).toEqualTypeOf<string>());
test("missing error", () => {
  // @ts-expect-error
  Math.abs(1);
});
`;

test("a type test fails when its claim is false or its expected error does not come", async () => {
  const scratch = new Scratch().linkDependencies().write("test/claims.test-d.ts", typeTests);
  onTestFinished(() => scratch.remove());
  scratch.copy("package.json", "tsconfig.json", "vitest.config.ts", "test/support");

  const { status, stdout } = await scratch.attempt(tool("vitest"), "run", "--project=types", "--reporter=json");

  const results: { title: string; status: string }[] = JSON.parse(stdout.split("\n")[0]!).testResults[0]
    .assertionResults;
  expect(Object.fromEntries(results.map((result) => [result.title, result.status]))).toEqual({
    "true claim": "passed",
    "false claim": "failed",
    "missing error": "failed",
  });
  expect(status).toBe(1);
}, 120_000);
