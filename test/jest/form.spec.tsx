// It has no type annotation, so that it is JavaScript too.
import "@testing-library/jest-dom";
import { render, screen, waitFor } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import * as v from "fieldproof";
import { readViolations } from "fieldproof/backends";
import { fromJsonSchema } from "fieldproof/interop";
import de from "fieldproof/locales/de";
import { useValidatedField, useValidatedForm, ValidationProvider } from "fieldproof/react";
import { example, fillForm, toBeValid, toHaveViolation } from "fieldproof/testing";

expect.extend({ toBeValid, toHaveViolation });

const schema = v.object({ email: v.string(v.email()) });
const onSubscribe = jest.fn();

function Newsletter() {
  const form = useValidatedForm(schema, { onSubmit: ({ email }) => onSubscribe(email) });
  const email = useValidatedField(form, "email");
  return (
    <form {...form.formProps}>
      <label {...email.labelProps}>Email</label>
      <input {...email.inputProps} />
      <p {...email.errorProps}>{email.error}</p>
      <button>Subscribe</button>
    </form>
  );
}

test("an email is asked for, and then sent", async () => {
  render(<Newsletter />);
  const email = screen.getByLabelText("Email");

  await userEvent.click(screen.getByRole("button", { name: "Subscribe" }));
  expect(email).toHaveAccessibleDescription("This field is required.");
  expect(email).toHaveFocus();

  await userEvent.type(email, "ada@example.com{Enter}");
  await waitFor(() => expect(onSubscribe).toHaveBeenCalledWith("ada@example.com"));
});

test("the helpers fill in a form and say what is wrong with it", async () => {
  const { container } = render(<Newsletter />);
  await fillForm(container, { email: "ada" });
  expect(container).toHaveViolation("email", "Email");
  expect(() => expect(container).toBeValid()).toThrow('"email" Email');

  await fillForm(container, example(schema));
  expect(container).toBeValid();
  expect(screen.getByLabelText("Email")).toBeValid();
});

test("a catalog is a default import", async () => {
  render(
    <ValidationProvider locale="de" catalogs={[de]}>
      <Newsletter />
    </ValidationProvider>,
  );
  await userEvent.type(screen.getByLabelText("Email"), "ada{Enter}");
  expect(screen.getByLabelText("Email")).toHaveAccessibleDescription(/E-Mail-Adresse/);
});

test("a JSON Schema's defaults are kept with no structuredClone", () => {
  expect(typeof structuredClone).toBe("undefined");
  const properties = { role: { type: "string", default: "user" }, tags: { type: "array", default: ["new"] } };
  expect(v.assertValid(fromJsonSchema({ type: "object", properties }), {})).toEqual({ role: "user", tags: ["new"] });
});

test("a server's answer is read", () => {
  const violations = readViolations({ errors: { email: ["is taken"] } }, { schema });
  expect(violations).toMatchObject([{ path: "email", message: "is taken" }]);
});
