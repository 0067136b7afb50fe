import type * as v from "fieldproof";
import { useErrorSummary, type Form } from "fieldproof/react";

export function ErrorSummary<S extends v.AnySchema>({ form }: { form: Form<S> }) {
  const { title, items, summaryProps } = useErrorSummary(form);
  if (!items.length) return null;
  return (
    <div {...summaryProps}>
      <h2>{title}</h2>
      <ul>
        {items.map(({ key, label, message, linkProps }) => (
          <li key={key}>
            <a {...linkProps}>{label ? `${label}: ${message}` : message}</a>
          </li>
        ))}
      </ul>
    </div>
  );
}
