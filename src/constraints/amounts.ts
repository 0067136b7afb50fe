import { constraint, isConstraint, violated, type ConstraintDefinition, type Traits } from "../engine/constraint.js";
import type { Constraint } from "../engine/types.js";
import { amountCodec } from "../input/amounts.js";
import { misuse } from "../violation/misuse.js";
import { badArgument } from "./arguments.js";
import type { Numeric } from "./numbers.js";

type Options = Intl.NumberFormatOptions;

const LIMIT = /^((Decimal)?(Min|Max)|Range|MultipleOf|Digits|(Positive|Negative)(OrZero)?)$/;

/** The same constraint, whose violation also says how its numbers are written. */
function withFormat(limit: ConstraintDefinition, optionsIn: (context: unknown) => Options): ConstraintDefinition {
  return {
    ...limit,
    test(value, run, context) {
      const verdict = limit.test(value, run, context);
      if (verdict !== false) return verdict;
      run.add(violated(limit, false, { ...limit.info.details, format: optionsIn(context) }));
      return true;
    },
  };
}

const adapt: NonNullable<Traits["adapt"]> = (codec, constraints) => {
  const formats = constraints.filter(isConstraint).flatMap(({ traits }) => traits.numberFormat ?? []);
  const optionsIn = (context: unknown): Options => formats.reduce((all, own) => ({ ...all, ...own(context) }), {});
  const isLimit = (own: unknown): own is ConstraintDefinition =>
    isConstraint(own) && LIMIT.test(own.name) && !own.traits.isOpaque && !own.defer;
  return [amountCodec(codec, optionsIn), constraints.map((own) => (isLimit(own) ? withFormat(own, optionsIn) : own))];
};

function marker<C>(name: string, numberFormat: (context: unknown) => Options): Constraint<Numeric, C> {
  const verify: Traits["verify"] = ({ kind }) => {
    if (!/^(number|integer|decimal|bigint)$/.test(kind))
      throw badArgument(
        name.toLowerCase(),
        process.env.NODE_ENV !== "production" && `put it on a number, an integer or a decimal, not on ${kind}()`,
      );
  };
  return constraint<Numeric, C>(name, undefined, {}, {}, () => true, { numberFormat, adapt, verify });
}

/** Throws at once what `Intl` would throw later, and says which call was wrong. */
function tryOut(call: string, options: Options): void {
  try {
    new Intl.NumberFormat("en", options).format(0);
  } catch (cause) {
    throw misuse(
      `argument:${call}`,
      process.env.NODE_ENV !== "production" && `${call}(): ${(cause as Error).message}`,
      TypeError,
      { cause },
    );
  }
}

function currencyOptions(code: unknown): Options {
  if (typeof code !== "string" || !/^[a-z]{3}$/i.test(code))
    throw badArgument(
      "currency",
      process.env.NODE_ENV !== "production" && `"${String(code)}" is not a code, such as "EUR"`,
    );
  return { style: "currency", currency: code.toUpperCase() };
}

/**
 * Marks a number as money: a form reads `€1,200.50`, refuses other currencies, and formats the field once it is left.
 * A function picks the ISO 4217 code from the context, or gives `undefined` while there is none.
 * @example decimal(currency("EUR"), min(10))
 */
export function currency<C = unknown>(code: string | ((context: C) => string | undefined)): Constraint<Numeric, C> {
  const fixed = typeof code === "function" ? undefined : currencyOptions(code);
  return marker("Currency", (context) => {
    const own = typeof code === "function" && code(context as C);
    return own ? currencyOptions(own) : (fixed ?? {});
  });
}

/** Marks a number as a percentage. It holds a fraction, as `Intl` does: typed `12.5` and `12.5%` are 0.125. */
export const percent = (): Constraint<Numeric> => marker("Percent", () => ({ style: "percent" }));

/** Marks a number as a measure in one of `Intl`'s units, such as `"kilogram"`. Other units are refused, not converted. */
export function unit(name: string): Constraint<Numeric> {
  const options = { style: "unit", unit: name } as const;
  tryOut("unit", options);
  return marker("Unit", () => options);
}

/**
 * Says how a number is shown once its field is left, alone or beside `currency`, `percent` or `unit`.
 * It never rounds: to limit the decimal places, use `digits`.
 * @example decimal(currency("USD"), format({ currencySign: "accounting" }))
 */
export function format(options: Intl.NumberFormatOptions = {}): Constraint<Numeric> {
  tryOut("format", options);
  if (options.notation ?? "standard" !== "standard")
    throw badArgument(
      "format",
      process.env.NODE_ENV !== "production" && `the ${options.notation} notation cannot be read back`,
    );
  const kept: Options = Object.fromEntries(
    Object.entries(options).filter(
      ([key, value]) => value !== undefined && !/^(maximum|rounding)|Significant/.test(key),
    ),
  );
  // A maximum of no places also takes the cents from a whole amount.
  if (options.maximumFractionDigits === 0) kept.minimumFractionDigits = 0;
  return marker("Format", () => kept);
}
