import { useFieldArray, type RowButtonProps } from "fieldproof/react";
import { Field, Message } from "../fields.js";
import type { OrderForm } from "./order.js";
import { useText } from "./text.js";

export function Lines({ form }: { form: OrderForm }) {
  const text = useText();
  const lines = useFieldArray(form, "lines");
  return (
    <>
      {lines.rows.map((line, index) => (
        <fieldset key={line.key} className="panel line">
          <legend>{text.line(index + 1)}</legend>
          <div className="row">
            <Field of={line.field("sku")} caption={text.lineLabels.sku} dir="ltr" />
            <Field of={line.field("quantity")} caption={text.lineLabels.quantity} />
            <Field of={line.field("price")} caption={text.lineLabels.price} />
          </div>
          <div className="tools">
            <Tool name={text.moveUp} icon={UP} button={lines.moveProps(line, index - 1)} />
            <Tool name={text.moveDown} icon={DOWN} button={lines.moveProps(line, index + 1)} />
            <Tool name={text.remove} icon={CROSS} button={lines.removeProps(line)} />
          </div>
        </fieldset>
      ))}
      <button {...lines.appendProps()} className="add" ref={lines.focusRef} aria-describedby={lines.errorProps.id}>
        {text.addLine}
      </button>
      <Message of={lines} />
    </>
  );
}

const UP = "M8 13V3M3.5 7.5 8 3l4.5 4.5";
const DOWN = "M8 3v10M3.5 8.5 8 13l4.5-4.5";
const CROSS = "m4 4 8 8M12 4l-8 8";

function Tool({ name, icon, button }: { name: string; icon: string; button: RowButtonProps }) {
  return (
    <button {...button} aria-label={name} title={name}>
      <svg viewBox="0 0 16 16" aria-hidden="true">
        <path d={icon} />
      </svg>
    </button>
  );
}
