import type { ReactNode } from "react";
import type { AutoParts, Texts } from "./types.js";

// Plain HTML with no styles. `data-part` is there for the app's own.

const caption = ({ label, note }: Texts): ReactNode => (
  <>
    {label}
    {note && <span data-part="note"> {note}</span>}
  </>
);

const hint = ({ description, hintProps }: Texts): ReactNode =>
  description && (
    <p data-part="description" {...hintProps}>
      <bdi>{description}</bdi>
    </p>
  );

const problems = ({ errors = [], warnings = [], errorProps }: Texts): ReactNode =>
  errorProps && (
    <div data-part={errors.length || !warnings.length ? "error" : "warning"} {...errorProps}>
      {(errors.length ? errors : warnings).join(" ")}
    </div>
  );

export const plainParts: AutoParts = {
  Field: (props) => (
    <div data-part={props.isCheckbox ? "checkbox" : "field"}>
      {props.isCheckbox && props.children}
      <label {...props.labelProps}>{caption(props)}</label>
      {hint(props)}
      {!props.isCheckbox && props.children}
      {problems(props)}
    </div>
  ),
  Group(props) {
    const Tag = props.label ? "fieldset" : "div";
    return (
      <Tag data-part="group" {...props.groupProps}>
        {props.label && <legend>{caption(props)}</legend>}
        {hint(props)}
        {props.children}
        {problems(props)}
      </Tag>
    );
  },
  Row: ({ children, buttons }) => (
    <div data-part="row">
      {children}
      <div data-part="buttons">{buttons}</div>
    </div>
  ),
  Input: ({ inputProps }) => <input {...inputProps} />,
  Textarea: ({ inputProps }) => <textarea {...inputProps} />,
  Select: ({ selectProps, options }) => (
    <select {...selectProps}>
      {options.map(({ value, label }) => (
        <option key={value} value={value}>
          {label}
        </option>
      ))}
    </select>
  ),
  Checkbox: ({ field }) => <input {...field.inputProps} type="checkbox" />,
  Choices: ({ field, options }) =>
    options.map(({ value, label }) => {
      const props = field.optionProps(value as never);
      return (
        <label key={props.id} data-part="option">
          <input {...props} /> {label || '""'}
        </label>
      );
    }),
  Button: ({ action, buttonProps, children }) => (
    <button data-part={action} {...buttonProps}>
      {children}
    </button>
  ),
  Summary: ({ summary }) => (
    <div data-part="summary" {...summary.summaryProps}>
      <strong>{summary.title}</strong>
      <ul>
        {summary.items.map(({ key, label, message, linkProps }) => (
          <li key={key}>
            {label ? (
              <a {...linkProps}>
                {label}: {message}
              </a>
            ) : (
              message
            )}
          </li>
        ))}
      </ul>
    </div>
  ),
};
