import * as v from "fieldproof";
import { example, toHaveViolation } from "fieldproof/testing";
import { expect, test } from "vitest";
import { signUp } from "./sign-up-schema.js";

expect.extend({ toHaveViolation });

test("a child is refused", () => {
  expect(v.validate(signUp, { ...example(signUp), age: 17 })).toHaveViolation("age", "Min");
});
