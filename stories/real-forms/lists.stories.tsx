import type { Meta, StoryObj } from "@storybook/react-vite";
import * as v from "fieldproof";
import { useFieldArray, useValidatedForm, type FieldRef } from "fieldproof/react";
import { expect, waitFor, within } from "storybook/test";
import { Field, Message, Outcome, Submit } from "../fields.js";
import { playOutcomes } from "../play.js";
import { request } from "../server.js";

const team = v.object({
  name: v.string(),
  members: v.array(v.string(v.email()), v.notEmpty(), v.unique()),
});
const league = v.object({ teams: v.array(team, v.size({ min: 2 }), v.unique("name")) });

const teams = [
  { name: "Otters", members: ["ada@example.com"] },
  { name: "Herons", members: ["alan@example.com"] },
];

function League() {
  const form = useValidatedForm(league, { defaultValues: { teams }, readOnly: "submitting", onSubmit: request });
  const list = useFieldArray(form, "teams");
  return (
    <form className="form" {...form.formProps}>
      <h2>Teams</h2>
      {list.rows.map((row, index) => (
        <fieldset key={row.key} className="panel">
          <legend>Team {index + 1}</legend>
          <Field of={row.field("name")} />
          <Members of={row.field("members")} />
          <div className="actions">
            <button {...list.moveProps(row, index - 1)}>Move up</button>
            <button {...list.removeProps(row)}>Remove team</button>
          </div>
        </fieldset>
      ))}
      <Message of={list} />
      <div className="actions">
        <Submit form={form}>Save</Submit>
        <button {...list.appendProps({ members: [""] })} ref={list.focusRef} aria-describedby={list.errorProps.id}>
          Add a team
        </button>
      </div>
      <Outcome form={form}>The teams are saved.</Outcome>
    </form>
  );
}

function Members({ of }: { of: FieldRef<string[]> }) {
  const list = useFieldArray(of);
  return (
    <div>
      {list.rows.map((row, index) => (
        <div key={row.key} className="row">
          <Field of={row} label={`Email of member ${index + 1}`} />
          <button {...list.removeProps(row)} aria-label={`Remove member ${index + 1}`}>
            Remove
          </button>
        </div>
      ))}
      <div className="actions">
        <button {...list.appendProps()} ref={list.focusRef} aria-describedby={list.errorProps.id}>
          Add a member
        </button>
        <Message of={list} />
      </div>
    </div>
  );
}

export default { title: "Real forms/Lists", component: League, globals: { locale: "en" } } satisfies Meta;

/** Text and errors follow a row when it moves, in a nested list too. A list's own error focuses its button. */
export const Lists: StoryObj = {
  async play({ canvas, userEvent }) {
    const team = (row: number) => within(canvas.getByRole("group", { name: `Team ${row}` }));
    await userEvent.click(team(2).getByRole("button", { name: "Add a member" }));
    await userEvent.type(team(2).getByLabelText("Email of member 2"), "grace@");
    await userEvent.click(team(2).getByRole("button", { name: "Move up" }));
    const moved = team(1).getByLabelText("Email of member 2");
    await expect(moved).toHaveValue("grace@");
    await expect(moved).toHaveAccessibleDescription("Enter a valid email address.");

    await userEvent.type(moved, "example.com");
    await userEvent.click(team(2).getByRole("button", { name: "Remove member 1" }));
    await userEvent.click(canvas.getByRole("button", { name: "Save" }));
    await waitFor(() => expect(team(2).getByRole("button", { name: "Add a member" })).toHaveFocus());
    await expect(team(2).getByText("Add at least 1 item.")).toBeVisible();

    await userEvent.keyboard("{Enter}");
    await waitFor(() => expect(team(2).getByLabelText("Email of member 1")).toHaveFocus());
    await userEvent.keyboard("ada@example.com");
    await playOutcomes(
      { canvas, userEvent },
      {
        button: "Save",
        success: "The teams are saved.",
        edit: () => userEvent.dblClick(team(1).getByRole("button", { name: "Remove member 1" })),
      },
    );
    await expect(team(1).getByLabelText("Email of member 1")).toHaveValue("grace@example.com");
    await expect(team(1).getByLabelText("Email of member 1")).toHaveFocus();
  },
};
