import { deepEqual } from "../engine/deep-equal.js";
import { getProperty, isRecord, isThenable } from "../engine/values.js";
import type { StandardSchema } from "../interop/foreign/from-standard-schema.js";
import type { Details } from "../violation/violation.js";
import { checkAgain, type Field } from "./store-access.js";
import type { FieldValues } from "./paths.js";
import type { Rules } from "./types.js";

/** A broken rule: its name, the app's message, and the constraint whose words stand in for a missing one. */
type Failure = readonly [rule: string, message: unknown, id: string, details?: Details];
type Verdict = Failure | undefined | PromiseLike<Failure | undefined>;

const RULES = ["required", "min", "max", "minLength", "maxLength", "pattern", "validate"] as const;

/** A rule is a value, or `{ value, message }`. */
const partsOf = (rule: unknown): { value?: unknown; message?: unknown } =>
  isRecord(rule) && "value" in rule ? rule : { value: rule };

const isEmpty = (value: unknown): boolean =>
  value == null || Number.isNaN(value) || (value as { length?: unknown }).length === 0;

function breaksBound(side: "min" | "max", rule: unknown, value: unknown): Failure | undefined {
  const { value: bound, message } = partsOf(rule);
  if (bound == null) return undefined;
  const isDate = value instanceof Date || Number.isNaN(Number(value));
  // Dates and times are ISO text, which sorts as they do.
  const [own, limit] = [value, bound].map((one) =>
    !isDate ? Number(one) : value instanceof Date ? +new Date(one as string) : (one as string),
  );
  if (!(side === "min" ? own! < limit! : own! > limit!)) return undefined;
  return isDate
    ? [side, message, side === "min" ? "After" : "Before", { date: bound, inclusive: true }]
    : [side, message, side === "min" ? "Min" : "Max", { value: limit }];
}

function breaksBuiltIn(rules: Rules, value: unknown): Failure | undefined {
  const required =
    typeof rules.required === "string" ? { value: rules.required, message: rules.required } : partsOf(rules.required);
  if (required.value && (isEmpty(value) || value === false))
    return ["required", required.message, value === false ? "AssertTrue" : "NotBlank"];
  if (isEmpty(value)) return undefined;
  const failure = breaksBound("max", rules.max, value) ?? breaksBound("min", rules.min, value);
  if (failure || typeof value !== "string") return failure;
  const [max, min, pattern] = [partsOf(rules.maxLength), partsOf(rules.minLength), partsOf(rules.pattern)];
  if (value.length > Number(max.value ?? Infinity))
    return ["maxLength", max.message, "Size", { max: Number(max.value) }];
  if (value.length < Number(min.value ?? 0)) return ["minLength", min.message, "Size", { min: Number(min.value) }];
  // Unlike `test`, `search` does not go on from the last match of a global pattern.
  const isUnmatched = pattern.value instanceof RegExp && value.search(pattern.value) < 0;
  return isUnmatched ? ["pattern", pattern.message, "Check"] : undefined;
}

/** Asks the functions in order, and waits only if one of them gives a promise. */
function breaksOwn(
  [first, ...rest]: [string, (value: unknown, values: FieldValues) => unknown][],
  value: unknown,
  values: FieldValues,
): Verdict {
  if (!first) return undefined;
  const judge = (answer: unknown): Verdict => {
    const isText = typeof answer === "string" || Array.isArray(answer);
    return answer === false || isText ? [first[0], [answer].flat()[0], "Check"] : breaksOwn(rest, value, values);
  };
  const answer = first[1](value, values);
  return isThenable(answer) ? answer.then(judge) : judge(answer);
}

/** The rules of the fields that a form without a resolver has on the page, as that form's schema. */
export class FieldRules implements StandardSchema {
  readonly "~standard" = {
    version: 1,
    vendor: "fieldproof",
    validate: (values: unknown) => this.#validate(values),
  } as const;
  readonly #entries = new Map<Field, readonly [name: string, rules: Rules]>();
  /** An async rule may ask a server, so an edit of another field does not ask it again. */
  readonly #answers = new Map<Field, readonly [value: unknown, verdict: Verdict]>();
  #checked: unknown[] = [];
  /** The root of the form, while its verdicts may be those of other rules. */
  #stale: Field | undefined;

  /** No `options`, or disabled ones, take the field's rules away. */
  set(field: Field, name: string, options?: Rules & { disabled?: boolean | undefined }): void {
    const given = RULES.filter((rule) => !options?.disabled && options?.[rule] != null);
    if (given.length) this.#entries.set(field, [name, Object.fromEntries(given.map((rule) => [rule, options![rule]]))]);
    else if (!this.#entries.delete(field)) return;
    // Many fields that mount together are checked once.
    if (!this.#stale) void Promise.resolve().then(this.catchUp);
    this.#stale = field.tree.root;
  }

  /** Checks again if a rule has come, gone or changed. */
  readonly catchUp = (): void => {
    const root = this.#stale;
    // On a server, no rule is asked.
    if (!root?.tree.store.isMounted) return;
    this.#stale = undefined;
    const entries = [...this.#entries.values()].sort(([a], [b]) => (a < b ? -1 : 1));
    if (!deepEqual(entries, this.#checked, { ignoreFunctions: true })) checkAgain(root);
    this.#checked = entries;
  };

  /** A function may close over anything, so each is asked again before its verdict is acted on. */
  askAgain(root: Field): void {
    this.#answers.clear();
    if (this.#entries.size || this.#stale) checkAgain(root);
  }

  #judge(field: Field, rules: Rules, value: unknown, values: FieldValues): Verdict {
    const failure = breaksBuiltIn(rules, value);
    const { validate } = rules;
    if (failure || !validate) return failure;
    const last = this.#answers.get(field);
    if (last && deepEqual(last[0], value)) return last[1];
    const verdict = breaksOwn(Object.entries(typeof validate === "function" ? { validate } : validate), value, values);
    if (isThenable(verdict)) this.#answers.set(field, [value, verdict]);
    return verdict;
  }

  #validate(values: unknown): unknown {
    const entries = [...this.#entries].map(([field, [name, rules]]) => {
      const path = name
        .split(/[.[\]]+/)
        .filter(Boolean)
        .map((key) => (/^\d+$/.test(key) ? Number(key) : key));
      const value = path.reduce((parent, key) => getProperty(parent, String(key)), values);
      return { path, verdict: this.#judge(field, rules, value, values as FieldValues) };
    });
    const resultOf = (failures: (Failure | undefined)[]): unknown => {
      const issues = failures.flatMap((failure, index) => {
        if (!failure) return [];
        const [rule, message, id, details] = failure;
        const text = typeof message === "string" ? message : "";
        const constraint = { id, details: { ...details, fieldRule: rule } };
        return { path: entries[index]!.path, message: text, template: text || undefined, constraint };
      });
      return issues.length ? { issues } : { value: values };
    };
    const verdicts = entries.map(({ verdict }) => verdict);
    return verdicts.some(isThenable)
      ? Promise.all(verdicts.map(async (verdict) => verdict)).then(resultOf)
      : resultOf(verdicts as (Failure | undefined)[]);
  }
}
