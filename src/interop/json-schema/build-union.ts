import { UNREADABLE, type Codec } from "../../engine/codec.js";
import { resolved, type Definition } from "../../engine/definition.js";
import { numberCodec } from "../../input/numbers.js";
import { textCodec } from "../../schemas/string.js";
import { defineUnion } from "../../schemas/union.js";
import { wrap } from "../../schemas/wrappers.js";
import { isAnnotation } from "./keys.js";
import { BOOLEAN, Node, NULL, NUMBER, STRING, typeOf, typesOf } from "./node.js";
import type { Builder, Plan } from "./plan.js";
import { FIRST_MATCH } from "./vocabulary.js";

/** Reads a number where there is one, and text where that is allowed. */
export function mixedCodec(types: number): Codec {
  return {
    read(text, format) {
      if (types & BOOLEAN && !(types & STRING) && /^(true|false)$/.test(text)) return text === "true";
      const number = numberCodec.read(text, format);
      // A leading zero, as in a postcode, would be lost in a number.
      const isText = number === UNREADABLE || (number !== null && !(typeOf(number) & types)) || /^\s*0\d/.test(text);
      return types & STRING && isText ? textCodec.read(text, format) : number;
    },
    write: (value, format) => (typeof value === "number" ? numberCodec : textCodec).write(value, format),
  };
}

/** A value that is a number, a boolean or text, as a union with an option for each of its types. */
export function buildScalarUnion({ nodes, types, keepsAll }: Plan, builder: Builder): Definition | undefined {
  const each = [types & NUMBER, types & BOOLEAN, types & STRING].filter(Boolean);
  if (each.length < 2 || types & ~(NUMBER | BOOLEAN | STRING)) return undefined;
  const only = (own: number): Node => Object.assign(new Node(nodes[0]!.place), { types: own });
  const options = each.map((own) => builder.body([...nodes, only(own)], keepsAll));
  const union = defineUnion(options, []);
  if (!(types & NUMBER) || types & BOOLEAN || resolved(options.at(-1)!).kind !== "string") return union;
  return wrap(union, () => ({ codec: mixedCodec(types) }) as object);
}

/**
 * A `union` that `toJsonSchema` wrote. Another document's branches may each know a part of an object,
 * so the first that matches must not give the output there.
 */
export function buildWrittenUnion({ parts, unions, keepsAll }: Plan, builder: Builder): Definition | undefined {
  const [[union, owner] = [], other] = unions;
  if (!union || other || owner!.source[FIRST_MATCH] !== true) return undefined;
  const saysNoMore = ({ source }: Node): boolean =>
    Object.keys(source).every((key) => key === "anyOf" || key === "$ref" || isAnnotation(key));
  if (!parts.every(saysNoMore)) return undefined;
  const branches = union.branches.filter((branch) => typesOf(branch) & ~NULL);
  return defineUnion(
    branches.map((branch) => builder.value([branch], keepsAll)),
    parts.flatMap(({ extensions }) => extensions),
  );
}
