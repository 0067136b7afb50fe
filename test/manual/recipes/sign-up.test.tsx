import { render } from "@testing-library/react";
import { fillForm, toBeValid, toHaveViolation } from "fieldproof/testing";
import { expect, test } from "vitest";
import { SignUp } from "./sign-up.js";

expect.extend({ toBeValid, toHaveViolation }); // once, in a setup file

test("a sign-up needs a real address", async () => {
  const { container } = render(<SignUp />);
  await fillForm(container, { email: "ada", password: "correct horse battery" });
  expect(container).toHaveViolation("email", "Email");

  await fillForm(container, { email: "ada@example.com" });
  expect(container).toBeValid();
});
