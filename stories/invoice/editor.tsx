import {
  useAutosave,
  useDraft,
  useFieldArray,
  useFieldChange,
  useUndo,
  useUnsavedChanges,
  useValidatedField,
  useValidatedForm,
  type AutosaveStatus,
  type FieldRef,
} from "fieldproof/react";
import type { KeyboardEvent } from "react";
import { Field, Message, Select } from "../fields.js";
import "./invoice.css";
import { countries, invoice, type Line } from "./invoice.js";
import type { Api } from "./mock-api.js";

/** All the glue. The rest is markup. */
function useInvoiceEditor(api: Api) {
  const form = useValidatedForm(invoice, { defaultValues: () => api.load() });
  const { status } = useAutosave(form, (_, { changes }) => api.patch(changes), { debounceMs: 600 });
  const history = useUndo(form);
  const draft = useDraft(form, { key: "invoice-draft" });
  useUnsavedChanges(form);
  useFieldChange(form, "country", (country, { source }) => {
    if (source === "user" && country) form.setValue("vatRate", countries[country].vatRate);
  });
  function onKeyDown(event: KeyboardEvent) {
    const key = (event.ctrlKey || event.metaKey) && !event.altKey && event.key.toLowerCase();
    if (key !== "z" && key !== "y") return;
    // The browser's own undo knows only one input.
    event.preventDefault();
    if (key === "y" || event.shiftKey) history.redo();
    else history.undo();
  }
  return { form, status, history, onKeyDown, isRestored: draft.status === "restored" && status !== "saved" };
}

const statusText: Record<AutosaveStatus, string> = {
  saved: "All changes are saved.",
  unsaved: "Unsaved changes.",
  saving: "Saving…",
  invalid: "Not saved: something is missing or wrong.",
  failed: "Not saved: the server did not answer.",
};
const buttonText: Partial<typeof statusText> = { invalid: "Show errors", failed: "Try again" };

export function InvoiceEditor({ api }: { api: Api }) {
  const { form, status, history, onKeyDown, isRestored } = useInvoiceEditor(api);
  return (
    <form className="form invoice" {...form.formProps} onKeyDown={onKeyDown}>
      <h2>Invoice</h2>
      <div className="actions">
        {/* With no onSubmit, a submit shows the errors or saves at once. */}
        <button>{buttonText[status] ?? "Save now"}</button>
        <button type="button" onClick={history.undo} aria-disabled={!history.canUndo}>
          Undo
        </button>
        <button type="button" onClick={history.redo} aria-disabled={!history.canRedo}>
          Redo
        </button>
        <p className={`status ${status}`} role="status">
          {isRestored && "Your draft is back. "}
          {statusText[status]}
        </p>
      </div>
      <div className="row">
        <Field of={form.field("number")} />
        <Field of={form.field("customer")} />
        <Select of={form.field("country")}>
          {Object.entries(countries).map(([code, { name }]) => (
            <option key={code} value={code}>
              {name}
            </option>
          ))}
        </Select>
        <Field of={form.field("vatRate")} label="VAT rate" />
      </div>
      <Lines of={form.field("lines")} />
      <div className="totals">
        <Amount of={form.field("net")} label="Net" />
        <Amount of={form.field("vat")} label="VAT" />
        <Amount of={form.field("total")} label="Total" />
      </div>
    </form>
  );
}

function Lines({ of }: { of: FieldRef<Line[]> }) {
  const list = useFieldArray(of);
  return (
    <>
      {list.rows.map((row, index) => (
        <div key={row.key} className="row line" role="group" aria-label={`Line ${index + 1}`}>
          <Field of={row.field("description")} />
          <Field of={row.field("quantity")} />
          <Field of={row.field("price")} />
          <Amount of={row.field("amount")} label="Amount" />
          <button {...list.removeProps(row)} aria-label={`Remove line ${index + 1}`}>
            Remove
          </button>
        </div>
      ))}
      <div className="actions">
        <button {...list.appendProps({ quantity: "1" })} ref={list.focusRef} aria-describedby={list.errorProps.id}>
          Add a line
        </button>
        <Message of={list} />
      </div>
    </>
  );
}

/** A computed field is absent while anything that it reads is missing or invalid. */
function Amount({ of, label }: { of: FieldRef<string>; label: string }) {
  const { text, labelProps, inputProps } = useValidatedField(of);
  return (
    <div className="field amount">
      <label {...labelProps}>{label}</label>
      {/* Not live: each key would have a screen reader say four amounts. */}
      <output id={inputProps.id} aria-live="off">
        {text || "–"}
      </output>
    </div>
  );
}
