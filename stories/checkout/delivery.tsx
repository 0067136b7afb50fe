import { useValidatedField, type FieldRef } from "fieldproof/react";
import { Checkbox, Field, Message } from "../fields.js";
import type { OrderForm } from "./order.js";
import { useText } from "./text.js";

export function Delivery({ form }: { form: OrderForm }) {
  const text = useText();
  return (
    <>
      <div className="row">
        <Field of={form.field("delivery.from")} type="date" />
        <Field of={form.field("delivery.until")} type="date" />
      </div>
      <Upload of={form.field("purchaseOrder")} />
      <Checkbox of={form.field("terms")} caption={text.acceptTerms} />
    </>
  );
}

/** The input lies invisibly over a box that names its file. */
function Upload({ of }: { of: FieldRef<File> }) {
  const text = useText();
  const file = useValidatedField(of);
  return (
    <div className="field">
      <label {...file.labelProps}>{file.label}</label>
      <div className="upload">
        <input {...file.inputProps} />
        <span {...file.hintProps}>{file.value?.name ?? text.chooseFile}</span>
        <button type="button" aria-disabled={!file.value || file.isReadOnly} onClick={() => file.setValue(null)}>
          {text.remove}
        </button>
      </div>
      <Message of={file} />
    </div>
  );
}
