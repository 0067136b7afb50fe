import { fileSize, fileType } from "../../constraints/files.js";
import { allowBlank } from "../../constraints/markers.js";
import { assertFalse, assertTrue } from "../../constraints/presence.js";
import { UNREADABLE } from "../../engine/codec.js";
import type { ConstraintDefinition } from "../../engine/constraint.js";
import { define, Definition } from "../../engine/definition.js";
import { defineOneOf } from "../../schemas/choices.js";
import { textCodec } from "../../schemas/string.js";
import { kindOf } from "../kinds.js";
import { buildScalarUnion, mixedCodec } from "./build-union.js";
import { typeProblem } from "./evaluate.js";
import { ANY, BOOLEAN, FRACTION, inPlace, INTEGER, NULL, NUMBER, STRING, typeOf, valuesOf } from "./node.js";
import { constraintsOf, logicOf, orEvaluated, ruleOf, type Builder, type Plan } from "./plan.js";
import { hasUnevaluated } from "./unevaluated.js";

const everything = ({ nodes }: Plan): ConstraintDefinition =>
  ruleOf((evaluation, value, run) => evaluation.all(nodes, value, run));

const isOneType = (types: number): boolean => types === NUMBER || !(types & (types - 1));

/** Zod bounds a file's bytes by `minLength` and `maxLength`. */
function buildFile(plan: Plan): Definition {
  const constraints = plan.parts.flatMap(({ source: { minLength, maxLength, contentMediaType: type } }) => [
    typeof minLength === "number" && minLength > 0 && fileSize({ min: minLength }),
    typeof maxLength === "number" && maxLength >= 0 && fileSize({ max: maxLength }),
    typeof type === "string" && /^[\w.+-]+\/(?!octet-stream)([\w.+-]+|\*)$/.test(type) && fileType([type]),
  ]);
  const extensions = plan.parts.flatMap((part) => part.extensions);
  const file = kindOf("file", ...constraints.filter(Boolean), ...extensions, ...logicOf(plan));
  return orEvaluated(file, plan.nodes, (input) => typeof input !== "string");
}

function buildText(plan: Plan, builder: Builder): Definition {
  const constraints = [...constraintsOf(plan), ...logicOf(plan)];
  const formats = plan.parts.flatMap(({ format, kind }) => (kind ? kindOf(kind) : (format?.kind ?? [])));
  const [first] = formats;
  if (formats.some(({ kind }) => kind !== first!.kind)) return kindOf("string", everything(plan));
  if (first) return define(first, constraints);
  if (
    plan.parts.some(({ format }) => format?.isBinary) ||
    plan.unions.some(([{ branches }]) => branches.every(({ format }) => format?.isBinary))
  ) {
    return buildFile(plan);
  }
  const listsBlank = plan.unions.some(([{ branches }]) => branches.some((branch) => valuesOf([branch])?.includes("")));
  return kindOf("string", ...(builder.settings.allowsBlank || listsBlank ? [allowBlank()] : []), ...constraints);
}

/** A value of several types, or of any. */
function buildMixed(plan: Plan, builder: Builder): Definition {
  const { parts, types } = plan;
  const isAny = (types | NULL) === ANY;
  const saysMore = parts.some((part) => {
    const { checks, properties, required, patternProperties, prefixItems, allOf } = part;
    const counts = [checks.length, properties.size, required.length, patternProperties.length, prefixItems.length];
    const others = [part.format, part.additionalProperties, part.propertyNames, part.items, part.contains, part.values];
    const logic = inPlace(part).length - allOf.length - part.unions.reduce((sum, own) => sum + own.branches.length, 0);
    return [...counts, ...others, logic, hasUnevaluated(part)].some(Boolean);
  });
  if (isAny && !saysMore && !plan.unions.length) return kindOf("unknown", ...constraintsOf(plan));
  const readsNumbers = isAny ? parts.some(({ checks }) => checks.some(([own]) => own === NUMBER)) : types & NUMBER;
  const parse: Definition["parse"] = (input, run) =>
    input === UNREADABLE ? run.hole(typeProblem(types & NUMBER || types)) : input;
  return define(
    {
      kind: "unknown",
      parse,
      accepts: (value) => value !== UNREADABLE,
      codec: readsNumbers ? mixedCodec(types) : textCodec,
      blankIsMissing: !isAny && !!(types & STRING) && !builder.settings.allowsBlank,
    },
    [everything(plan)],
  );
}

export function buildLeaf(plan: Plan, builder: Builder): Definition {
  const { parts, types } = plan;
  const values = valuesOf(parts)?.filter((value) => typeOf(value) & types);
  const constraints = (): ConstraintDefinition[] => [...constraintsOf(plan), ...logicOf(plan)];
  if (types === BOOLEAN && values?.length !== 0) {
    // A question with two listed answers must be answered; one that lists only `true` is a box to tick.
    if (values && new Set(values).size > 1) return defineOneOf(values as boolean[], constraints());
    return kindOf("boolean", ...(values ? [values[0] ? assertTrue() : assertFalse()] : []), ...constraints());
  }
  if (values?.every((value) => typeOf(value) & (STRING | NUMBER | BOOLEAN))) {
    const isPlain = isOneType(types) && !parts.some(({ format, kind }) => kind ?? format?.kind);
    const isBare = parts.every(({ checks, format, kind }) => !checks.length && !format && !kind);
    const listed = defineOneOf(values as string[], isPlain || isBare ? constraints() : [everything(plan)]);
    const isConstant = values.length === 1 && parts.some(({ source }) => "const" in source);
    return isConstant ? new Definition(listed, { kind: "literal" }) : listed;
  }
  if (types === STRING) return buildText(plan, builder);
  if (types === INTEGER) return kindOf("integer", ...constraints());
  if (types === NUMBER) return kindOf("number", ...constraints());
  if (types === FRACTION) return kindOf("number", everything(plan));
  return buildScalarUnion(plan, builder) ?? buildMixed(plan, builder);
}
