import { render, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import * as v from "fieldproof";
import { createFormContext, Field, FieldArray, FormState, useValidatedForm, type FieldGroup } from "fieldproof/react";
import { expect, test, vi } from "vitest";

const order = v.object({ email: v.string(v.email()), note: v.optional(v.string()), tags: v.array(v.string()) });

function Order({ onRender, onSubmit }: { onRender: (name: string) => null; onSubmit: (value: unknown) => void }) {
  const form = useValidatedForm(order, { defaultValues: { tags: ["a"] }, onSubmit: (value) => onSubmit(value) });
  return (
    <form {...form.formProps}>
      {onRender("form")}
      <Field of={form} path="email" label="Address" id="address">
        {(email) => (
          <>
            {onRender("email")}
            <label {...email.labelProps}>{email.label}</label>
            <input {...email.inputProps} />
            <p {...email.errorProps}>{email.error}</p>
          </>
        )}
      </Field>
      <Field of={form.field("note")}>{(note) => onRender(`note ${note.text}`)}</Field>
      <FieldArray of={form} path="tags">
        {({ rows, append }) => (
          <>
            {onRender("list")}
            {rows.map((row) => (
              <Field key={row.key} of={row}>
                {(tag) => <input aria-label={tag.name} {...tag.inputProps} />}
              </Field>
            ))}
            <button type="button" onClick={() => append("b")}>
              Add
            </button>
          </>
        )}
      </FieldArray>
      <FormState of={form}>{({ isDirty }) => <button>{isDirty ? "Save changes" : "Save"}</button>}</FormState>
      <FormState of={form} select={({ submitCount }) => submitCount}>
        {(count) => <output>{onRender("count") ?? count}</output>}
      </FormState>
    </form>
  );
}

function setUp() {
  const rendered = new Set<string>();
  const onSubmit = vi.fn();
  render(<Order onRender={(name) => (rendered.add(name), null)} onSubmit={onSubmit} />);
  rendered.clear();
  return { rendered, onSubmit, user: userEvent.setup() };
}

test("a form of components shows its errors and sends its values", async () => {
  const { user, onSubmit } = setUp();
  await user.click(screen.getByText("Save"));
  expect(screen.getByLabelText("Address")).toHaveAttribute("id", "address");
  expect(screen.getByLabelText("Address")).toBeInvalid();
  await user.keyboard("ann@example.com");
  await user.click(screen.getByText("Add"));
  await user.click(screen.getByText("Save changes"));
  expect(onSubmit).toHaveBeenCalledExactlyOnceWith({ email: "ann@example.com", tags: ["a", "b"] });
  expect(screen.getByRole("status")).toHaveTextContent("2");
});

test("each component renders alone on its own changes", async () => {
  const { user, rendered } = setUp();
  await user.type(screen.getByLabelText("tags[0]"), "x");
  expect([...rendered]).toEqual([]);
  await user.click(screen.getByText("Add"));
  expect([...rendered]).toEqual(["list"]);
  await user.type(screen.getByLabelText("Address"), "a");
  expect([...rendered]).toEqual(["list", "email"]);
});

const { FormProvider, useFormContext } = createFormContext<typeof order>();

function Email() {
  return (
    <Field of={useFormContext()} path="email">
      {(email) => <input {...email.inputProps} />}
    </Field>
  );
}

test("one block serves a form, an object in it and a row", async () => {
  const Address = ({ of }: { of: FieldGroup<{ city: string }> }) => (
    <Field of={of} path="city">
      {(city) => <input aria-label={city.name} {...city.inputProps} />}
    </Field>
  );
  const place = v.object({ city: v.string(), zip: v.optional(v.string()) });
  const trip = v.object({ city: v.string(), goal: place, stops: v.array(place) });
  const onSubmit = vi.fn();
  function Trip() {
    const form = useValidatedForm(trip, { defaultValues: { stops: [{}] }, onSubmit: (value) => onSubmit(value) });
    return (
      <form {...form.formProps}>
        <Address of={form} />
        <Address of={form.field("goal")} />
        <FieldArray of={form} path="stops">
          {({ rows }) => rows.map((row) => <Address key={row.key} of={row} />)}
        </FieldArray>
        <button>Save</button>
      </form>
    );
  }
  render(<Trip />);
  await userEvent.keyboard("{Tab}Oslo{Tab}Rome{Tab}Bern{Enter}");
  expect(onSubmit.mock.calls).toEqual([[{ city: "Oslo", goal: { city: "Rome" }, stops: [{ city: "Bern" }] }]]);
});

test("a context gives each part the form of its nearest provider", () => {
  function Two() {
    const outer = useValidatedForm(order, { defaultValues: { email: "outer" } });
    const inner = useValidatedForm(order, { defaultValues: { email: "inner" } });
    return (
      <FormProvider form={outer}>
        <Email />
        <FormProvider form={inner}>
          <Email />
        </FormProvider>
      </FormProvider>
    );
  }
  render(<Two />);
  expect(screen.getAllByRole<HTMLInputElement>("textbox").map(({ value }) => value)).toEqual(["outer", "inner"]);
});

test("a part outside of its provider says what is missing", () => {
  vi.spyOn(console, "error").mockImplementation(() => {});
  expect(() => render(<Email />)).toThrow(/needs a <FormProvider form={form}>/);
});
