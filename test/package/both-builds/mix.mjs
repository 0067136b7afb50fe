// Makes things with one build and uses them with the other. Usage: node mix.mjs import|require
import { createRequire } from "node:module";
import { JSDOM } from "jsdom";

const { window } = new JSDOM("<main></main>");
Object.assign(globalThis, {
  window,
  document: window.document,
  Element: window.Element,
  IS_REACT_ACT_ENVIRONMENT: true,
});
globalThis.navigator ??= window.navigator;

const require = createRequire(import.meta.url);
const { act, createElement: h } = require("react");
const { createRoot } = require("react-dom/client");

async function load(how) {
  const entries = [];
  for (const entry of ["", "/react", "/interop", "/decorators", "/locales/de"]) {
    entries.push(how === "import" ? await import(`fieldproof${entry}`) : require(`fieldproof${entry}`));
  }
  const [v, hooks, interop, decorators, { default: de }] = entries;
  return { v, hooks, interop, decorators, de };
}

const one = await load(process.argv[2]);
const other = await load(process.argv[2] === "import" ? "require" : "import");
const listed = ({ violations }) => violations.map(({ path, constraint }) => `${path}: ${constraint.id}`);
function thrownBy(run) {
  try {
    run();
  } catch (error) {
    return error;
  }
}

const range = other.v.object(
  { from: one.v.integer(other.v.min(1)), to: one.v.optional(other.v.number()) },
  one.v.rule(({ from, to }, scope) => {
    if (to < from) scope.report("to", { id: "Order" });
  }),
);
const schema = one.v.object({
  range,
  name: other.v.string(one.v.checkAsync(async (name) => name !== "ada", { id: "Taken" })),
});

class User {
  age = 3;
}
one.decorators.Min(18)(User.prototype, "age");

const sent = [];
let fields;
function Fields({ form }) {
  fields = ["range.from", "range.to", "name"].map((path) => other.hooks.useValidatedField(form, path));
  return fields.map((field) => h("input", { key: field.name, ...field.inputProps }));
}
let form;
function Form() {
  form = one.hooks.useValidatedForm(schema, { onSubmit: (value) => void sent.push(value) });
  return h("form", form.formProps, h(Fields, { form }));
}
const page = h(other.hooks.ValidationProvider, { locale: "de", catalogs: [one.de] }, h(Form));
await act(async () => createRoot(document.querySelector("main")).render(page));
async function submit(...texts) {
  await act(async () => texts.forEach((text, index) => fields[index].setText(text)));
  await act(async () => form.submit());
  return listed({ violations: form.getViolations() });
}

const seen = {
  areTwo: one.v.validate !== other.v.validate,
  validated: [
    listed(one.v.validate(range, { from: "x", to: 0 })),
    listed(await other.v.validateAsync(schema, { range: { from: 2, to: 1 }, name: "ada" })),
  ],
  errors: [
    thrownBy(() => one.v.assertValid(range, {})) instanceof other.v.ViolationError,
    thrownBy(() => one.interop.fromJsonSchema({ type: 1 })) instanceof other.interop.JsonSchemaError,
  ],
  exported: other.interop.toJsonSchema(one.v.integer(other.v.min(1))).minimum,
  decorated: listed(other.decorators.validateObject(new User())),
  refused: await submit("x", "1", "ada"),
  message: fields[0].error,
  accepted: await submit("1", "2,5", "bea"),
  sent,
};
console.log(JSON.stringify(seen));
