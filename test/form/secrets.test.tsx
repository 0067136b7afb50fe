import user from "@testing-library/user-event";
import * as v from "fieldproof";
import { expect, test } from "vitest";
import { button, control, Input, renderForm } from "../react/inputs.js";
import { run } from "../support/forms.js";

const SECRET = "4111111111111111";
const kinds: [string, v.Schema<string>, string][] = [
  ["secret()", v.string(v.secret()), "text"],
  ["password()", v.string(v.password()), "text"],
  ["creditCardNumber()", v.string(v.creditCardNumber()), "text"],
  ["a password input", v.string(), "password"],
];

async function typeSecret(old: v.Schema<string>, type: string, options: object = {}) {
  const rule = v.rule<any>((own, scope) => void scope.check("next", v.notContains(own.old)));
  const schema = v.object({ old, next: v.string() }, rule);
  const body = (type: string) => (form: any) => <Input at={form.field("old")} type={type} />;
  const page = renderForm(schema, body(type), { defaultValues: { next: "other" }, onInvalid() {}, ...options });
  await user.click(control("old"));
  await user.paste(SECRET);
  // As a button that shows the password does.
  page.again(body("text"));
  return { ...page, schema };
}

test.each(kinds)("a draft holds nothing of %s", async (_, schema, type) => {
  const { form } = await typeSecret(schema, type);
  expect(JSON.stringify(form.getDraft())).not.toContain(SECRET);
});

test.each(kinds)("another field's violation does not quote %s", async (_, schema, type) => {
  const { form } = await typeSecret(schema, type);
  await run(() => form.setValue("next", `${SECRET}!`));
  expect(form.getViolations().map(({ path }) => path)).toContain("next");
  expect(JSON.stringify(form.getViolations())).not.toContain(SECRET);
});

test.each(kinds)("a server's violation does not echo %s", async (_, schema, type) => {
  const { form } = await typeSecret(schema, type);
  await run(() => form.setViolations([{ path: "old", message: `"${SECRET}" was leaked.` }]));
  expect(document.body.textContent).toContain("was leaked.");
  expect(document.body.textContent + JSON.stringify(form.getViolations())).not.toContain(SECRET);
});

test.each(kinds)("the reply to an action holds nothing of %s", async (_, old, type) => {
  let posted!: FormData;
  const { schema } = await typeSecret(old, type, { action: (data: FormData) => void (posted = data) });
  // A password's own rules would refuse the text.
  button("Send").setAttribute("formnovalidate", "");
  await user.click(button("Send"));
  expect(posted.get("old")).toBe(SECRET);
  expect(JSON.stringify(v.reply(await v.validateFormData(schema, posted)))).not.toContain(SECRET);
});
