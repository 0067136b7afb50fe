import type { Meta, StoryObj } from "@storybook/react-vite";
import * as v from "fieldproof";
import { useValidatedField, useValidatedForm } from "fieldproof/react";
import { expect, fn, waitFor } from "storybook/test";
import { Field, Message, Outcome, Submit } from "../fields.js";
import { playOutcomes, slowly } from "../play.js";
import { request } from "../server.js";

interface Api {
  isTaken: (name: string, signal: AbortSignal | undefined) => Promise<boolean>;
  claim: (profile: { username: string; website: string | undefined }) => unknown;
}

const profile = v.object({
  username: v.string(
    v.size({ min: 3 }),
    // It starts only once the size holds and typing has paused. An edit aborts the signal.
    v.checkAsync(async (name, { signal }, { api }: { api: Api }) => !(await api.isTaken(name, signal)), {
      id: "UsernameTaken",
      message: "This username is taken.",
      debounce: 400,
    }),
  ),
  website: v.optional(v.string(v.url())),
});

function ClaimName(api: Api) {
  const form = useValidatedForm(profile, {
    context: { api },
    showErrors: "change",
    onSubmit: ({ username, website }) => api.claim({ username, website }),
  });
  const username = useValidatedField(form, "username");
  return (
    <form className="form" {...form.formProps}>
      <h2>Claim your name</h2>
      <div className="field">
        <label {...username.labelProps}>Username</label>
        <p className="hint" role="status" {...username.hintProps}>
          {username.isPending ? "Checking…" : username.isValid ? "This one is free." : "“admin” and “ada” are gone."}
        </p>
        <input {...username.inputProps} autoComplete="username" />
        <Message of={username} />
      </div>
      <Field of={form.field("website")} label="Website (optional)" />
      <Submit form={form}>Claim</Submit>
      <Outcome form={form}>The name is yours.</Outcome>
    </form>
  );
}

async function isTaken(name: string) {
  await new Promise((resolve) => setTimeout(resolve, 600));
  return ["admin", "ada"].includes(name);
}

const meta = {
  title: "Real forms/Async checks",
  component: ClaimName,
  args: { isTaken: fn(isTaken), claim: fn(request) },
  globals: { locale: "en" },
} satisfies Meta<typeof ClaimName>;
export default meta;

/** The answer about an old value never shows, and a submit waits for the answer about the current one. */
export const AsyncChecks: StoryObj<typeof meta> = {
  name: "Async checks",
  async play({ args, canvas, userEvent }) {
    const username = canvas.getByLabelText("Username");
    await userEvent.type(username, "ada");
    await waitFor(() => expect(args.isTaken).toHaveBeenCalledWith("ada", expect.any(AbortSignal)), slowly);
    await userEvent.keyboard("m{Enter}");
    await waitFor(() => expect(args.claim).toHaveBeenCalledWith({ username: "adam", website: undefined }), slowly);
    await expect(args.isTaken).toHaveBeenCalledTimes(2);
    await expect(username).not.toHaveAttribute("aria-invalid");
    await canvas.findByText("The name is yours.", {}, slowly);

    await playOutcomes(
      { canvas, userEvent },
      { button: "Claim", success: "The name is yours.", edit: () => userEvent.type(username, "{Backspace}") },
    );
    await waitFor(() => expect(username).toHaveAccessibleDescription(/This username is taken/), slowly);
  },
};
