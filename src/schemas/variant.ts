import { isConstraint } from "../engine/constraint.js";
import { allConstraints, define, definitionOf, resolved, typed, type Definition } from "../engine/definition.js";
import type { AllOf, AnySchema, Constraints, Context, Fitting, Input, Output, Schema } from "../engine/types.js";
import { getProperty, isRecord } from "../engine/values.js";
import { misuse } from "../violation/misuse.js";
import { defineOneOf } from "./choices.js";
import { defineObject, type Flat } from "./object.js";

type Branches = Readonly<Record<string, AnySchema>>;

export type VariantOutput<Tag extends string, B extends Branches> = {
  [Name in keyof B]: Flat<{ [K in Tag]: `${Name & (string | number)}` } & Output<B[Name]>>;
}[keyof B];

export type VariantInput<Tag extends string, B extends Branches> = {
  [Name in keyof B]: Flat<{ [K in Tag]: `${Name & (string | number)}` } & Input<B[Name]>>;
}[keyof B];

/**
 * One of several objects, told apart by the property `tag`, which it adds to each.
 * @example
 * variant("kind", { person: object({ name: string() }), company: object({ vat: string() }) });
 */
export function variant<Tag extends string, B extends Branches, Cs extends Fitting<VariantOutput<Tag, B>>>(
  tag: Tag,
  given: B,
  ...constraints: Constraints<VariantOutput<Tag, B>, Cs>
): Schema<VariantOutput<Tag, B>, VariantInput<Tag, B>, Context<B[keyof B]> & AllOf<Cs>> {
  const names = typeof tag === "string" && isRecord(given) ? Object.keys(given) : [];
  if (!names.length)
    throw misuse(
      "argument:variant",
      process.env.NODE_ENV !== "production" &&
        `variant() takes a key and its branches, as in variant("kind", { a: object({}) }).`,
    );
  const shape = new Map([[tag, defineOneOf(names, [])]]);
  const branches = new Map<unknown, Definition>();
  const isMeta = (own: unknown): boolean => isConstraint(own) && own.name === "Meta";
  const shared = [...constraints].filter((own) => !isMeta(own));
  for (const name of names) {
    const where = `variant(): the branch "${name}"`;
    const branch = resolved(definitionOf(given[name], where));
    if (branch.kind !== "object" || branch.convert || branch.fallback || branch.conditions || branch.preprocessed) {
      throw misuse(
        "argument:variant",
        process.env.NODE_ENV !== "production" && `${where} must be a plain object(). Put wrappers around the variant.`,
      );
    }
    if (branch.shape!.has(tag))
      throw misuse(
        "argument:variant",
        process.env.NODE_ENV !== "production" && `${where} declares "${tag}", which the variant adds by itself.`,
      );
    branches.set(
      name,
      defineObject(new Map([...shape, ...branch.shape!]), [...allConstraints(branch), ...shared], branches),
    );
  }
  const undecided = defineObject(shape, []);
  return typed(
    define(
      {
        kind: "variant",
        tag,
        shape,
        branches,
        children: [...branches.values()],
        parse(input, run) {
          if (!isRecord(input)) return run.mistyped("variant");
          const branch = branches.get(getProperty(input, tag));
          if (branch) return branch.judge(input, run);
          undecided.judge(input, run);
          return run.hole();
        },
      },
      // A missing value has no branch, so these word its violation from here.
      [...constraints].filter((own) => isMeta(own) || (isConstraint(own) && own.traits.presence)),
    ),
  );
}
