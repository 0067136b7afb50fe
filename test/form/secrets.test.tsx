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
  ["secret() on a union", v.union([v.string(v.email()), v.string()], v.secret()), "text"],
  ["secret() on custom()", v.custom<string>((value) => typeof value === "string", v.secret()), "text"],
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

test.each(kinds)("nor %s that was cleared after it was sent", async (_, schema, type) => {
  const onSubmit = (_value: unknown, { form }: any): void => {
    form.reset();
    form.setViolations([{ path: "", message: `"${SECRET}" was leaked.` }]);
  };
  const { form } = await typeSecret(schema, type, { onSubmit, groups: ["none"] });
  await user.click(button("Send"));
  expect(form.getViolations()).toContainEqual(expect.objectContaining({ message: '"••••" was leaked.' }));
});

test.each<[string, v.Schema]>([
  ["", v.string(v.secret())],
  [" behind lazy()", v.lazy(() => v.string(v.secret()))],
])("a secret%s in an object that a union holds whole stays out of drafts and violations", async (_, key) => {
  const page = renderForm(v.object({ auth: v.union([v.literal("none"), v.object({ key })]) }), () => null);
  const form: any = page.form;
  await run(() => form.setValue("auth", { key: SECRET }));
  await run(() => form.setViolations([{ path: "", message: `"${SECRET}" was leaked.` }]));
  expect(form.getViolations()).toMatchObject([{ message: '"••••" was leaked.' }]);
  expect(JSON.stringify(form.getDraft())).not.toContain(SECRET);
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
