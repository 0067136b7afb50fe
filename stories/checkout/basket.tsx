import { useFieldValue, type PartialValue } from "fieldproof/react";
import { sum } from "./money.js";
import type { Line, OrderForm } from "./order.js";
import { useText } from "./text.js";

/** The order so far. It alone renders at each key. */
export function LiveBasket({ form, hint }: { form: OrderForm; hint: string }) {
  return <Basket lines={useFieldValue(form, "lines") ?? []} hint={hint} />;
}

/** A line has no total while its quantity or price is invalid, and then counts for nothing. */
export function Basket({ lines, hint }: { lines: readonly NonNullable<PartialValue<Line>>[]; hint?: string }) {
  const text = useText();
  const euros = formatter(text.locale, { style: "currency", currency: "EUR" });
  const kilos = formatter(text.locale, { style: "unit", unit: "kilogram" });
  return (
    <section className="basket" aria-label={text.basket}>
      <h2>{text.basket}</h2>
      <ul>
        {lines.map(({ sku, quantity, total }, index) => (
          <li key={index}>
            <bdi>{sku?.toUpperCase() ?? text.line(index + 1)}</bdi>
            <small>{total && quantity ? kilos(quantity) : text.notCounted}</small>
            <span>{total && euros(total)}</span>
          </li>
        ))}
      </ul>
      <label className="total">
        {text.total} <output>{euros(sum(lines.flatMap(({ total }) => total ?? [])))}</output>
      </label>
      {hint && <p className="hint">{hint}</p>}
    </section>
  );
}

/** A number is near enough to display an amount that is already rounded. */
function formatter(locale: string, options: Intl.NumberFormatOptions) {
  const format = new Intl.NumberFormat(locale, options);
  return (decimal: string) => format.format(Number(decimal));
}
