import type { Schema } from "fieldproof";
import { AutoForm } from "fieldproof/auto";
import { fromJsonSchema } from "fieldproof/interop";
import { Component, useId, useState, type ReactNode } from "react";
import { examples } from "./examples.js";

const show = (value: unknown): string =>
  JSON.stringify(value, (_, own: unknown) => (own instanceof File ? `(${own.name})` : own), 2) ?? "(nothing)";

/** A schema can demand what no form can hold, such as an object that must contain itself. */
class Boundary extends Component<{ children: ReactNode }, { error?: Error }> {
  override state: { error?: Error } = {};

  static getDerivedStateFromError = (error: Error) => ({ error });

  override render() {
    const { error } = this.state;
    return error ? (
      <p className="error" role="alert" lang="en">
        {error.message}
      </p>
    ) : (
      this.props.children
    );
  }
}

function Generated({ schema }: { schema: Schema }) {
  const [sent, setSent] = useState("");
  return (
    <div className="form">
      <Boundary>
        <AutoForm
          className="generated"
          schema={schema}
          onSubmit={(value) => setSent(show(value))}
          onInvalid={() => setSent("")}
        />
      </Boundary>
      <output dir="ltr" data-testid="sent">
        {sent}
      </output>
    </div>
  );
}

interface Source {
  text: string;
  /** The last that could be read, so that the form stays while the text is edited. */
  read?: { schema: Schema; json: string } | undefined;
  problem?: string;
}

function parse(text: string, last?: Source["read"]): Source {
  try {
    const document: unknown = JSON.parse(text);
    const json = JSON.stringify(document);
    return { text, read: json === last?.json ? last : { schema: fromJsonSchema(document), json } };
  } catch (error) {
    return { text, read: last, problem: (error as Error).message };
  }
}

export function Playground() {
  const id = useId();
  const [{ text, read, problem }, setSource] = useState(() => parse(show(examples["Event booking"])));
  return (
    <div className="playground">
      <div className="form" lang="en" dir="ltr">
        <h1>A form from any JSON Schema</h1>
        <div className="actions" role="group" aria-label="Examples">
          {Object.entries(examples).map(([name, example]) => (
            <button
              key={name}
              type="button"
              aria-pressed={text === show(example)}
              onClick={() => setSource(parse(show(example), read))}
            >
              {name}
            </button>
          ))}
        </div>
        <div className="field">
          <label htmlFor={id}>JSON Schema</label>
          <p className="hint" id={`${id}-hint`}>
            Paste your own. The toolbar sets the form's language.
          </p>
          <textarea
            id={id}
            rows={24}
            spellCheck={false}
            value={text}
            aria-invalid={!!problem}
            aria-describedby={`${id}-hint ${id}-error`}
            onChange={({ target }) => setSource(parse(target.value, read))}
          />
          <p className="error" id={`${id}-error`} aria-live="polite">
            {problem}
          </p>
        </div>
      </div>
      {read && <Generated key={read.json} schema={read.schema} />}
    </div>
  );
}
