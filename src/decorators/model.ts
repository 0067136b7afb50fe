import { isConstraint, redacted, type ConstraintDefinition } from "../engine/constraint.js";
import { allConstraints, Definition } from "../engine/definition.js";
import { misuse } from "../violation/misuse.js";
import { declarationsOf, memo, type DeclaredMember, type Demand } from "./declarations.js";
import type { Resolve } from "./types.js";

/** All that a class and its ancestors ask of one member. */
export interface Member {
  readonly key: string;
  readonly schema: Definition | undefined;
  readonly constraints: readonly ConstraintDefinition[];
  readonly isGuarded: boolean;
  readonly isReadable: boolean;
  /** A getter with no setter: it is derived from the other members, so nobody types it. */
  readonly isComputed: boolean;
}

/** A decorated class, with what it inherits. */
export interface Model {
  readonly name: string;
  readonly members: readonly Member[];
  readonly rules: readonly ConstraintDefinition[];
  /** Built on first use: what `validateObject` runs, and what `schemaOf` returns. */
  walker?: Definition;
  schema?: Definition;
}

const isSchema = (demand: Demand): demand is Definition => demand instanceof Definition;

const constraintsOf = (demands: readonly Demand[], resolve?: Resolve): ConstraintDefinition[] =>
  demands.flatMap((demand) => {
    if (isSchema(demand)) return allConstraints(demand);
    return isConstraint(demand) ? demand : demand(resolve);
  });

function descriptorOf(prototype: object | null, key: string): PropertyDescriptor | undefined {
  if (!prototype) return undefined;
  return (
    Object.getOwnPropertyDescriptor(prototype, key) ?? descriptorOf(Object.getPrototypeOf(prototype) as object, key)
  );
}

/** The last schema says what the member holds. Of an inherited one, the constraints still apply. */
export function memberOf(key: string, demands: readonly Demand[], isGuarded: boolean, resolve?: Resolve): Member {
  const schema = demands.findLast(isSchema);
  const all = constraintsOf(
    demands.filter((demand) => demand !== schema),
    resolve,
  );
  const isSecret = schema?.isSecret || all.some(({ traits }) => traits.secret || traits.confidential);
  const constraints = isSecret ? all.map(redacted) : all;
  return { key, schema, constraints, isGuarded, isReadable: true, isComputed: false };
}

export function buildModel(prototype: object, resolve?: Resolve): Model | undefined {
  const classes = declarationsOf(prototype);
  if (!classes.length) return undefined;
  const name = prototype.constructor.name || "The class";
  const declared = new Map<string, DeclaredMember[]>();
  for (const { members } of classes) {
    // Standard decorators reach accessors before fields, and legacy ones go by the source. This order suits both.
    for (const [key, member] of [...members].sort(([, a], [, b]) => +b.isField - +a.isField)) {
      if (member.demands.filter(isSchema).length > 1) {
        throw misuse(
          "two-schemas",
          process.env.NODE_ENV !== "production" &&
            `${name}.${key} has two schemas. Give it one, and the rest as constraints.`,
        );
      }
      declared.set(key, [...(declared.get(key) ?? []), member]);
    }
  }
  const members = Array.from(declared, ([key, levels]): Member => {
    const { get, set } = descriptorOf(prototype, key) ?? {};
    const demands = levels.flatMap((level) => level.demands);
    const isGuarded = levels.some((level) => level.isGuarded);
    const member = memberOf(key, demands, isGuarded, resolve);
    return { ...member, isReadable: !!get || !set, isComputed: !!get && !set };
  });
  const rules = classes.flatMap((own) => constraintsOf(own.rules, resolve));
  return { name, members, rules };
}

/** The model of the class with this prototype, unless neither it nor an ancestor has a decorator. */
export function modelOf(prototype: object | null): Model | undefined {
  if (!prototype) return undefined;
  let model = memo.get(prototype) as Model | null | undefined;
  if (model === undefined) memo.set(prototype, (model = buildModel(prototype) ?? null));
  return model ?? undefined;
}

export const modelOfInstance = (value: object): Model | undefined =>
  modelOf(Object.getPrototypeOf(value) as object | null);
