import type { Definition } from "../engine/definition.js";
import type { PlainObject } from "../engine/values.js";
import type { Details } from "../violation/violation.js";

/** A constraint: ours where the backend's code is known, else that code. */
export interface Code {
  readonly id: string;
  readonly details?: Details;
}

/** One thing that a server objected to, before its path is matched. */
export interface Finding {
  /** With the default separators, and still in the server's spelling. */
  readonly path: string;
  readonly message?: string | undefined;
  readonly code?: Code | undefined;
  /** The message is known to be the framework's, whatever its words. */
  readonly isDefaultMessage?: boolean;
  /** The submitted value, if the server sent it back. It is only used to take it out of the message. */
  readonly rejected?: unknown;
  readonly isWarning?: boolean;
  readonly template?: string | undefined;
  /** The path may begin with the names of a method and its parameter, as in `create.order.email`. */
  readonly mayHavePrefix?: boolean;
  /** This path alone may begin with a name that is no field's: that of an embedded struct. */
  readonly hasTypeName?: boolean;
  /** The path is in our own notation, so `base` or `.1` in it are only names. */
  readonly isVerbatim?: boolean;
}

/** What a reader may ask while one body is read. */
export interface Reading {
  readonly hasSchema: boolean;
  /** The schemas at exactly this path; none if there is no such field, or no schema. */
  schemasAt(path: string): readonly Definition[];
  has(path: string): boolean;
  /** Rewrites a path from the server's separators to the default ones. */
  pathOf(text: string): string;
  /** Whether to look at one more value. It ends data that is too deep, too large or holds itself. */
  admits(depth: number): boolean;
}

/** Reads one entry of a list of errors, or gives `undefined` if the entry is of another format. */
export type EntryReader = (entry: PlainObject, reading: Reading) => Finding | Finding[] | undefined;

/** Reads an object that holds all the errors, or gives `undefined` if the object is of another format. */
export type BodyReader = (body: PlainObject, reading: Reading) => Finding[] | undefined;

/** Reads errors whose paths exist only inside a text, or gives `undefined` if the text is of another format. */
export type TextReader = (text: string, reading: Reading) => Finding[] | undefined;
