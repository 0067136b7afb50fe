// Runs on Node and on Hermes, which must print the same.
// React Native sets up the same polyfill.
import "abort-controller/polyfill";
import * as v from "fieldproof";
import { readViolations } from "fieldproof/backends";
import { fromJsonSchema } from "fieldproof/interop";
import de from "fieldproof/locales/de";
import { useFieldArray, useValidatedField, useValidatedForm, ValidationProvider } from "fieldproof/react";
import { createElement as h } from "react";
import { create } from "react-test-renderer";

const order = v.object(
  {
    email: v.string(
      v.email(),
      v.checkAsync(async (email) => email !== "ada@example.com", { id: "Taken", message: "Taken." }),
    ),
    name: v.string(v.size({ min: 2 })),
    price: v.number(v.min(999.5)),
    day: v.plainDate(),
    lines: v.array(v.object({ qty: v.integer(v.positive()) })),
  },
  v.rule(({ name, email }, scope) => void (name === email && scope.report("name", { id: "Same", message: "Same." }))),
);
const listed = (violations) => violations.map(({ path, message }) => `${path}: ${message}`);

/** Lets React render what `run` has changed. Its `act` relies on microtasks, and this Hermes runs promises as tasks. */
async function settled(run) {
  const result = await run();
  for (let turn = 0; turn < 30; turn++) await new Promise((resolve) => setTimeout(resolve, 0));
  return result;
}

async function fillIn(locale, attempts) {
  const sent = [];
  const seen = {};
  function Screen() {
    const defaultValues = { lines: [{ qty: 1 }, { qty: 0 }] };
    seen.form = useValidatedForm(order, { defaultValues, onSubmit: (value) => void sent.push(value) });
    seen.lines = useFieldArray(seen.form, "lines");
    seen.fields = ["email", "name", "price", "day"].map((path) => useValidatedField(seen.form, path));
    return seen.fields.map(({ error }) => error).join();
  }
  await settled(() => void create(h(ValidationProvider, { locale, catalogs: [de] }, h(Screen))));
  await settled(() => void seen.lines.remove(1));
  const errors = [];
  for (const texts of attempts) {
    await settled(() => texts.forEach((text, index) => seen.fields[index].setText(text)));
    await settled(() => seen.form.submit());
    errors.push(seen.fields.map(({ error }) => error ?? ""));
  }
  const { isRestored } = await settled(() => seen.form.restoreDraft(seen.form.getDraft()));
  return { errors, sent, isDraftRestored: isRestored };
}

async function run() {
  const input = { email: "ada@example.com", name: "x", price: 5, day: "2031-02-30", lines: [{ qty: 0 }] };
  const refused = ["ada@example.com", "x", "5", "soon"];
  return {
    engine: listed((await v.validateAsync(order, input)).violations),
    backend: listed(readViolations({ errors: { Name: ["is rude"] } }, { schema: order })),
    jsonSchema: v.validate(
      fromJsonSchema({ type: "object", properties: { tags: { type: "array", default: ["a"] } } }),
      {},
    ).value,
    english: await fillIn("en-US", [refused, ["bea@example.com", "Bea", "1,234.5", "3/9/2031"]]),
    warningsInEnglish: globalThis.warnings.splice(0),
    german: await fillIn("de", [refused, ["bea@example.com", "Bea", "1.234,5", "9.3.2031"]]),
    warningsInGerman: globalThis.warnings,
  };
}

run().then(
  (result) => print(JSON.stringify(result)),
  (error) => print(JSON.stringify({ error: String(error.stack) })),
);
