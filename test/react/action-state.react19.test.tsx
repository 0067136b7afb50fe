import { act, render, screen, waitFor } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import * as v from "fieldproof";
import { useValidatedField, useValidatedForm, type Form } from "fieldproof/react";
import { useActionState, type ReactNode } from "react";
import { useFormStatus } from "react-dom";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Boundary, deferred, entriesOf, Frame, Input } from "./action-support.js";

beforeEach(() => void vi.spyOn(console, "error"));
afterEach(() => void vi.restoreAllMocks());

type Save = (previous: v.Reply | undefined, data: FormData) => Promise<v.Reply | undefined>;

const account = v.object({ email: v.string(v.email()) });
const refuse: Save = async (_, data) =>
  v.reply(await v.validateFormData(account, data), [{ path: "email", id: "EmailTaken", message: "Taken." }]);
const press = (name = "Send") => userEvent.click(screen.getByRole("button", { name }));

const FormStatus = () => <p>Status {useFormStatus().pending ? "pending" : "idle"}</p>;

function Account(props: {
  save: Save;
  schema?: typeof account;
  onForm?: (form: Form<typeof account>) => unknown;
  onError?: () => void;
  children?: ReactNode;
}) {
  const [reply, action, isPending] = useActionState(props.save, undefined);
  const defaultValues = { email: "ada@example.com" };
  const form = useValidatedForm(props.schema ?? account, { action, reply, defaultValues, onError: props.onError });
  return (
    <Frame form={form} onForm={props.onForm}>
      <Input of={form.field("email")} />
      <p>Action {isPending ? "pending" : "idle"}</p>
      <FormStatus />
      {props.children}
    </Frame>
  );
}

test("each reply is applied once, also one that equals the last, and none returns after a reset", async () => {
  let form!: Form<typeof account>;
  const { rerender } = render(<Account save={refuse} onForm={(own) => (form = own)} />);
  const email = screen.getByLabelText("email");
  for (const submitCount of [1, 2]) {
    await press();
    await waitFor(() => expect(email).toHaveFocus());
    expect(email).toHaveAccessibleDescription("Taken.");
    expect(form.getState()).toMatchObject({ submitCount, isSubmitting: false, isSubmitSuccessful: false });
  }
  act(() => form.reset());
  rerender(<Account save={refuse} />);
  expect(screen.queryByText("Taken.")).toBeNull();
  expect(console.error).not.toHaveBeenCalled();
});

test.each<[string, v.Reply | undefined, boolean]>([
  ["nothing", undefined, true],
  ["a success", { violations: [] }, true],
  ["violations", v.reply(v.validate(account, {})), false],
])("after an async check, the submit spans an action that returns %s", async (_, reply, isSuccessful) => {
  const [check, answer] = [deferred<boolean>(), deferred<v.Reply | undefined>()];
  const schema = v.object({ email: v.string(v.checkAsync(() => check.promise, { id: "Known" })) });
  const save = vi.fn(() => answer.promise);
  let form!: Form<typeof account>;
  render(<Account save={save} schema={schema} onForm={(own) => (form = own)} />);
  await press();
  const submission = form.submit();
  expect(save).not.toHaveBeenCalled();

  await act(async () => check.resolve(true));
  expect(save).toHaveBeenCalledOnce();
  expect(screen.getByText("Action pending")).toBeVisible();
  expect(form.getState().isSubmitting).toBe(true);

  await act(async () => answer.resolve(reply));
  expect(await submission).toBe(isSuccessful);
  expect(screen.getByText("Action idle")).toBeVisible();
  expect(form.getState()).toMatchObject({ isSubmitting: false, isSubmitSuccessful: isSuccessful });
  expect(console.error).not.toHaveBeenCalled();
});

test("a thrown redirect reaches React's boundary and not onError, and the submit settles", async () => {
  vi.mocked(console.error).mockImplementation(() => {});
  const [answer, onError] = [deferred<undefined>(), vi.fn()];
  let form!: Form<typeof account>;
  render(
    <Boundary>
      <Account save={() => answer.promise} onError={onError} onForm={(own) => (form = own)} />
    </Boundary>,
  );
  await press();
  const submission = form.submit();
  await act(async () => answer.reject(new Error("redirect")));

  expect(screen.getByText("Caught redirect")).toBeVisible();
  expect(await submission).toBe(false);
  expect(form.getState().isSubmitting).toBe(false);
  expect(onError).not.toHaveBeenCalled();
});

test("useFormStatus is pending while the action runs", async () => {
  const answer = deferred<undefined>();
  render(<Account save={() => answer.promise} />);
  await press();
  expect(screen.getByText("Status pending")).toBeVisible();
  await act(async () => answer.resolve(undefined));
  expect(screen.getByText("Status idle")).toBeVisible();
});

test("useFormStatus sees an action that waited for a check", async () => {
  const [check, answer] = [deferred<boolean>(), deferred<undefined>()];
  const schema = v.object({ email: v.string(v.checkAsync(() => check.promise)) });
  render(<Account schema={schema} save={() => answer.promise} />);
  await press();
  await act(async () => check.resolve(true));
  expect(screen.getByText("Status pending")).toBeVisible();
  await act(async () => answer.resolve(undefined));
  expect(screen.getByText("Status idle")).toBeVisible();
});

test("a button's formAction replaces the form's, with the checks or without", async () => {
  const [save, archive] = [vi.fn<Save>(), vi.fn<(data: FormData) => void>()];
  render(
    <Account save={save}>
      <button formAction={archive}>Archive</button>
      <button formAction={archive} formNoValidate>
        Force
      </button>
    </Account>,
  );
  await press("Archive");
  await waitFor(() => expect(screen.getByLabelText("email")).toBeEnabled());
  await userEvent.clear(screen.getByLabelText("email"));
  await press("Archive");
  await press("Force");
  expect(archive.mock.calls.map(([data]) => data.get("email"))).toEqual(["ada@example.com", ""]);
  expect(save).not.toHaveBeenCalled();
});

const survey = v.object({
  name: v.string(),
  plan: v.oneOf(["free", "team"]),
  news: v.boolean(),
  size: v.oneOf([1, 2]),
  topics: v.array(v.oneOf(["a", "b"])),
});

function Survey({ save }: { save: Save }) {
  const [reply, action] = useActionState(save, undefined);
  const form = useValidatedForm(survey, {
    action,
    reply,
    defaultValues: { name: "Ada", plan: "free", size: 1, topics: ["a"] },
  });
  const plan = useValidatedField(form, "plan");
  const size = useValidatedField(form, "size");
  const topics = useValidatedField(form, "topics");
  return (
    <Frame form={form}>
      <Input of={form.field("name")} />
      <select {...plan.inputProps}>
        <option>free</option>
        <option>team</option>
      </select>
      <Input of={form.field("news")} />
      <input {...size.optionProps(1)} />
      <input {...size.optionProps(2)} aria-label="two" />
      <input {...topics.optionProps("a")} aria-label="a" />
      <input {...topics.optionProps("b")} aria-label="b" />
      <button type="reset">Reset</button>
    </Frame>
  );
}

test("no reply resets a control, and a reset button still does", async () => {
  const sent: unknown[] = [];
  const save: Save = async (_, data) => {
    const isRefused = sent.push(entriesOf(data)) % 2;
    return v.reply(
      await v.validateFormData(survey, data),
      isRefused ? [{ path: "name", id: "No", message: "No." }] : [],
    );
  };
  const shown = () => String(new URLSearchParams([...new FormData(document.forms[0])] as string[][]));
  render(<Survey save={save} />);
  const atFirst = shown();
  await userEvent.type(screen.getByLabelText("name"), "m");
  await userEvent.selectOptions(screen.getByRole("combobox"), "team");
  for (const name of ["news", "two", "a", "b"]) await userEvent.click(screen.getByLabelText(name));

  for (const isRefused of [true, false, true]) {
    await press();
    await waitFor(() => expect(screen.getByLabelText("name")).toBeEnabled());
    expect(!!screen.queryByText("No.")).toBe(isRefused);
    expect(shown()).toMatch(/^name=Adam&plan=team&news=\w+&size=2&topics=b$/);
  }
  expect(sent).toEqual([sent[0], sent[0], sent[0]]);

  await press("Reset");
  expect(shown()).toBe(atFirst);
  expect(screen.queryByText("No.")).toBeNull();
});
