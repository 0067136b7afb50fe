import { standalone } from "../engine/definition.js";
import { Run, type RunOptions } from "../engine/run.js";
import type {
  AnySchema,
  Context,
  ContextOf,
  OptionsArgument,
  Output,
  Result,
  ValidateOptions,
  WrapForeignSchema,
} from "../engine/types.js";
import { maskSecrets } from "../engine/secrets.js";
import { safeViolation } from "../engine/supplied.js";
import { resultOf, validateAsync } from "../engine/validate.js";
import { misuse } from "../violation/misuse.js";
import type { Violation, ViolationInput } from "../violation/violation.js";
import { DRAFT_FORMAT, DRAFT_VERSION, type Draft, type DraftField } from "./draft-format.js";
import { readSubmission } from "./entries.js";
import { EntryReader } from "./entry-reader.js";
import { explained } from "./explain.js";

/** The options of `validateFormData`: those of `validate`, and the language in which the text was typed. */
export type FormDataOptions<C = unknown> = ValidateOptions<C> & {
  /** Matters only for a form that was sent without JavaScript. By default the localizer's, else `en`. */
  locale?: string | undefined;
};

/** A server's answer to a form, as plain JSON. One with no violations and no `editedList` is a success. */
export interface Reply {
  readonly violations: Violation[];
  /** What was typed, less secrets and files, for a page that comes back without JavaScript. */
  readonly draft?: Draft;
  /** The path of a list whose row button was pressed without JavaScript. Nothing was submitted. */
  readonly editedList?: string;
}

// Not enumerable, so that a result which is logged or sent on is just like that of `validate`.
const DRAFT_KEY = "~draft";
const EDIT_KEY = "~editedList";

// Beside the result and not on it, where a log could show them.
const secretsOf = /* @__PURE__ */ new WeakMap<object, readonly string[]>();

/** Empties the fields that repeat a secret, such as a confirmation that was not marked as one. */
function dropRepeats(field: DraftField, secrets: ReadonlySet<string>): void {
  if (field.text && field.text.length > 3 && secrets.has(field.text)) {
    delete field.text;
    delete field.value;
  }
  for (const below of field.rows ?? Object.values(field.fields ?? {})) dropRepeats(below, secrets);
}

/**
 * Reads a request's entries by the schema, as the form reads its controls, and validates them.
 * @example
 * const result = await validateFormData(order, await request.formData(), { locale: "de" });
 */
export function validateFormData<S extends AnySchema>(
  schema: S | WrapForeignSchema,
  data: FormData | URLSearchParams,
  ...options: OptionsArgument<ContextOf<S>, FormDataOptions<Context<S>>>
): Promise<Result<Output<S>>>;
export async function validateFormData(
  given: AnySchema,
  data: FormData | URLSearchParams,
  options: RunOptions & { locale?: string | undefined } = {},
): Promise<Result<unknown>> {
  const schema = standalone(given, "validateFormData(): the first argument");
  if (typeof (data as Partial<FormData> | undefined)?.getAll !== "function") {
    throw misuse(
      "argument:validateFormData",
      process.env.NODE_ENV !== "production" &&
        "validateFormData() takes FormData or URLSearchParams. For parsed JSON, use validate().",
    );
  }
  options.signal?.throwIfAborted();
  const run = new Run(options, true);
  const submission = readSubmission(data, run);
  if (!submission) return resultOf(run);

  const { entries, timeZone: formZone } = submission;
  const timeZone = options.timeZone ?? formZone;
  const locale = formZone ? undefined : options.locale || (options.localizer?.locale ?? "en");
  const format = { locale, timeZone, context: options.context };
  const reader = new EntryReader(run, format, entries.length);
  const [input, root = {}] = reader.read(schema, entries);
  if (run.isHalted) return resultOf(run);
  if (reader.secrets.length) dropRepeats(root, new Set(reader.secrets));
  const withDraft = (result: Result<unknown>): Result<unknown> => {
    secretsOf.set(result, reader.secrets);
    const draft: Draft = { format: DRAFT_FORMAT, version: DRAFT_VERSION, root };
    return Object.defineProperty(result, DRAFT_KEY, { value: draft });
  };
  if (submission.isRowEdit) {
    // Not valid, so that no action saves it, and with no violations, since the user has not finished.
    const unchecked = withDraft({ isValid: false, violations: [], warnings: [] });
    return Object.defineProperty(unchecked, EDIT_KEY, { value: reader.editedList ?? "" });
  }

  let result = await validateAsync(given as AnySchema & { "~context"?: (context: unknown) => void }, input, {
    ...options,
    timeZone,
  });
  const withCause = (violation: Violation): Violation => {
    const leaf = reader.unreadable.get(violation.path);
    const own = leaf ? explained(violation, ...leaf, format) : violation;
    return own === violation || !options.localizer ? own : { ...own, message: options.localizer.message(own) };
  };
  if (run.errors || !result.isValid) {
    const violations = [...result.violations.map(withCause), ...resultOf(run).violations];
    result = { isValid: false, violations, warnings: result.warnings };
  }
  return withDraft(result);
}

/**
 * The answer to a form, from the result of `validateFormData` and any violations of the server's own.
 * @example
 * return reply(result, [{ path: "email", id: "EmailTaken" }]);
 */
export function reply(result: Result<unknown>, violations: readonly ViolationInput[] = []): Reply {
  if (!Array.isArray((result as Partial<Reply> | undefined)?.violations)) {
    throw misuse(
      "argument:reply",
      process.env.NODE_ENV !== "production" && "reply() takes the result of validateFormData(). Did you await it?",
    );
  }
  if (!Array.isArray(violations))
    throw misuse(
      "argument:reply",
      process.env.NODE_ENV !== "production" && "reply() takes a list of violations as its second argument.",
    );
  const { [DRAFT_KEY]: draft, [EDIT_KEY]: editedList } = result as { [DRAFT_KEY]?: Draft; [EDIT_KEY]?: string };
  const added = (violations as readonly ViolationInput[]).map((given) => {
    const secrets = secretsOf.get(result) ?? [];
    const violation = safeViolation(given, secrets);
    return { ...violation, message: maskSecrets(violation.message, secrets) };
  });
  return {
    violations: [...result.violations, ...added],
    ...(draft && { draft }),
    ...(editedList !== undefined && { editedList }),
  };
}
