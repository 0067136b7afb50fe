import { constraint, violated } from "../engine/constraint.js";
import type { Judge, Parts } from "../engine/definition.js";
import { HOLE } from "../engine/run.js";
import type { Constraint, ConstraintOptions } from "../engine/types.js";
import { isRecord, setProperty, type PlainObject } from "../engine/values.js";
import { Incomplete } from "../engine/view.js";
import { UnknownKey } from "../messages/english.js";
import { misuse } from "../violation/misuse.js";
import { marker } from "./marker.js";

// The `parse` below each one that a marker made, so that a later marker replaces an earlier.
const plainParsers = /* @__PURE__ */ new WeakMap<Judge, Judge>();

const keysBeside = (value: unknown, isKnown: (key: string) => boolean): string[] =>
  isRecord(value) ? Object.keys(value).filter((key) => !isKnown(key) && value[key] !== undefined) : [];

function keeping({ shape, alternatives }: Parts, plain: Judge): Pick<Parts, "parse" | "keptKeys"> {
  // Another branch's key would pass unchecked under a name that the type declares.
  const isKnown = (key: string): boolean =>
    shape!.has(key) || (!!alternatives && [...alternatives.values()].some((branch) => branch.shape!.has(key)));
  const keptKeys = (value: unknown, into: PlainObject = {}): PlainObject => {
    for (const key of keysBeside(value, isKnown)) setProperty(into, key, (value as PlainObject)[key]);
    return into;
  };
  const parse: Judge = (input, run) => {
    const output = plain(input, run);
    if (output !== HOLE && run.admits(Object.keys(input as object).length)) {
      keptKeys(input, (output instanceof Incomplete ? output.cells : output) as PlainObject);
    }
    return output;
  };
  return { parse, keptKeys };
}

function rejecting({ shape }: Parts, plain: Judge, options?: ConstraintOptions): Pick<Parts, "parse" | "keptKeys"> {
  const own = constraint("UnknownKey", UnknownKey, {}, options, () => true);
  const parse: Judge = (input, run) => {
    const output = plain(input, run);
    if (output === HOLE || !run.includes(own)) return output;
    for (const key of keysBeside(input, (name) => shape!.has(name))) {
      if (run.isHalted) break;
      run.add(violated(own, false), [key]);
    }
    return output;
  };
  return { parse, keptKeys: undefined };
}

/**
 * Says what an object or a variant does with keys that it does not declare: report each, or pass it on unchecked.
 * @example
 * object({ name: string() }, unknownKeys("reject"));
 */
export function unknownKeys(mode: "keep"): Constraint<object> & { readonly "~keeps": true };
export function unknownKeys(mode: "reject" | "keep", options?: ConstraintOptions): Constraint<object>;
export function unknownKeys(mode: "reject" | "keep", options?: ConstraintOptions): Constraint<object> {
  if (mode !== "reject" && mode !== "keep")
    throw misuse(
      "argument:unknownKeys",
      process.env.NODE_ENV !== "production" && `unknownKeys() takes "reject" or "keep".`,
    );
  return marker(
    "UnknownKeys",
    {
      amend(parts) {
        if (parts.kind !== "object")
          throw misuse(
            "argument:unknownKeys",
            process.env.NODE_ENV !== "production" && `unknownKeys() belongs on an object(), not on ${parts.kind}().`,
          );
        const plain = plainParsers.get(parts.parse) ?? parts.parse;
        const changes = mode === "keep" ? keeping(parts, plain) : rejecting(parts, plain, options);
        plainParsers.set(changes.parse, plain);
        return { ...changes, unknownKeys: mode };
      },
    },
    options,
  );
}
