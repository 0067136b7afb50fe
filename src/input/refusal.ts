import { UNREADABLE, type Codec, type TextFormat } from "../engine/codec.js";
import { problemOf } from "../engine/problem.js";
import { TypedText } from "../messages/refined.js";
import type { Details } from "../violation/violation.js";
import { normalize, tidy } from "./typed-text.js";

/** Why text was refused. The manual lists what each means, and the details that come with it. */
export type Cause =
  | "currencySign"
  | "percentSign"
  | "otherCurrency"
  | "otherUnit"
  | "tooLarge"
  | "separator"
  | "grouping"
  | "fraction"
  | "day"
  | "month"
  | "year"
  | "calendar"
  | "order"
  | "weekday"
  | "time"
  | "skippedTime"
  | "incomplete";

/** What a reader gives for text whose fault it knows. For any other text that it cannot read, it gives `undefined`. */
export class Refusal {
  readonly details: Details;

  constructor(cause: Cause, details?: Details) {
    this.details = { cause, ...details };
  }
}

export type Attempt<Value> = Value | Refusal | undefined;

/** A native number input follows the browser's language, so its example does too. */
function explainNumber(_: string, { control }: TextFormat, { expected }: Details = {}): Details | undefined {
  if (control !== "number" || (expected !== "number" && expected !== "decimal")) return undefined;
  return { control, example: (1234.56).toLocaleString(undefined, { useGrouping: false }) };
}

/** Makes a codec from a reader of the fixed format, a reader of normalized text in a locale, and a writer. */
export function codecOf(
  readFixed: (text: string, format: TextFormat) => unknown,
  readLocal: (text: string, locale: string, format: TextFormat) => unknown,
  write: Codec["write"],
  explainControl = explainNumber,
): Codec {
  const attempt = (text: string, format: TextFormat): unknown =>
    format.locale ? readLocal(normalize(text), format.locale, format) : readFixed(text, format);
  return {
    read(text, format) {
      const value = attempt(text, format);
      return value instanceof Refusal ? UNREADABLE : (value ?? (tidy(text) ? UNREADABLE : null));
    },
    write,
    explain(text, format, details) {
      const value = attempt(text, format);
      return problemOf("Type", TypedText, {
        ...details,
        ...(value instanceof Refusal && value.details),
        ...explainControl(text, format, details),
      });
    },
  };
}
