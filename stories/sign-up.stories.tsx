import type { Meta, StoryObj } from "@storybook/react-vite";
import * as v from "fieldproof";
import { useValidatedForm } from "fieldproof/react";
import { expect, fn, waitFor } from "storybook/test";
import { Checkbox, Field, Outcome, Submit } from "./fields.js";
import { playOutcomes } from "./play.js";
import { request } from "./server.js";
import { catalogs, english, texts } from "./sign-up-words.js";

const signUp = v.object(
  {
    email: v.string(v.email()),
    age: v.optional(v.integer(v.min(18))),
    password: v.string(v.password({ minLength: 12 })),
    confirm: v.string(v.secret()),
    terms: v.boolean(v.assertTrue()),
  },
  v.rule((user, scope) => {
    if (user.confirm !== user.password) {
      scope.report("confirm", { id: "PasswordsMatch", message: "The passwords differ." });
    }
  }),
);

interface Props {
  register: (user: v.Output<typeof signUp>) => unknown;
  text?: typeof english;
}

function SignUp({ register, text = english }: Props) {
  const form = useValidatedForm(signUp, {
    showErrors: "change",
    readOnly: "submitting",
    onSubmit: (user) => register(user),
  });
  return (
    <form className="form" {...form.formProps}>
      <h2>{text.title}</h2>
      <Field of={form.field("email")} autoComplete="email" />
      <Field of={form.field("age")} />
      <Field of={form.field("password")} autoComplete="new-password" />
      <Field of={form.field("confirm")} autoComplete="new-password" />
      <Checkbox of={form.field("terms")} />
      <Submit form={form}>{text.submit}</Submit>
      <Outcome form={form}>{text.done}</Outcome>
    </form>
  );
}

const meta = {
  title: "Sign up",
  args: { register: fn(request) },
  parameters: { catalogs, locales: Object.keys(texts) },
  render: (args, { globals }) => <SignUp {...args} text={texts[globals.locale] ?? english} />,
} satisfies Meta<Props>;
export default meta;
type Story = StoryObj<typeof meta>;

/** Type in it, and switch to German, Spanish, Japanese or Arabic in the toolbar. */
export const TryIt: Story = {
  async play({ canvas }) {
    for (const input of canvas.getAllByRole("textbox")) await expect(input).not.toHaveAttribute("aria-invalid");
  },
};

/** An error shows as you type, and goes the moment it is fixed. */
export const AsYouType: Story = {
  globals: { locale: "en" },
  async play({ canvas, userEvent }) {
    const email = canvas.getByLabelText("Email");
    await userEvent.type(email, "ada@");
    await expect(email).toHaveAccessibleDescription("Enter a valid email address.");
    await userEvent.type(email, "example.com");
    await expect(email).not.toHaveAttribute("aria-invalid");

    await userEvent.type(canvas.getByLabelText(/Age/), "17");
    await expect(canvas.getByLabelText(/Age/)).toHaveAccessibleDescription("Enter 18 or more.");
    await userEvent.type(canvas.getByLabelText("Password"), "short");
    await expect(canvas.getByLabelText("Password")).toHaveAccessibleDescription("Enter at least 12 characters.");
    await userEvent.type(canvas.getByLabelText("Repeat password"), "shirt");
    await expect(canvas.getByLabelText("Repeat password")).toHaveAccessibleDescription("The passwords differ.");
  },
};

/** A submit shows every error and moves focus to the first. */
export const InGerman: Story = {
  globals: { locale: "de" },
  async play({ args, canvas, userEvent }) {
    await userEvent.type(canvas.getByLabelText("Passwort"), "kurz");
    await userEvent.type(canvas.getByLabelText("Passwort wiederholen"), "lang");
    await userEvent.click(canvas.getByRole("button", { name: "Registrieren" }));
    await waitFor(() => expect(canvas.getByLabelText("E-Mail")).toHaveFocus());
    await expect(canvas.getByLabelText("Passwort")).toHaveAccessibleDescription(/mindestens 12 Zeichen/);
    await expect(canvas.getByText("Die Passwörter stimmen nicht überein.")).toBeVisible();
    await expect(args.register).not.toHaveBeenCalled();
  },
};

/** `onSubmit` gets typed values: the age is a number. */
export const Submitted: Story = {
  globals: { locale: "en" },
  async play({ args, canvas, userEvent }) {
    const password = "twelve letters";
    await userEvent.type(canvas.getByLabelText("Email"), "ada@example.com");
    await userEvent.type(canvas.getByLabelText(/Age/), "36");
    await userEvent.type(canvas.getByLabelText("Password"), password);
    await userEvent.type(canvas.getByLabelText("Repeat password"), password);
    await userEvent.click(canvas.getByLabelText(/terms/));
    await playOutcomes(
      { canvas, userEvent },
      {
        button: "Sign up",
        success: "Your account is ready.",
        edit: () => userEvent.type(canvas.getByLabelText(/Age/), "x"),
      },
    );
    const user = { email: "ada@example.com", age: 36, password, confirm: password, terms: true };
    await expect(args.register).toHaveBeenCalledWith(user);
  },
};
