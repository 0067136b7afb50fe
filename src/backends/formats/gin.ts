import * as to from "../codes.js";
import type { TextReader } from "../reader.js";
import { withoutTypeNames } from "../type-names.js";
import { commonCode } from "./common.js";

const TAGS: to.CodeTable = {
  required_if: "NotNull",
  required_unless: "NotNull",
  required_with: "NotNull",
  required_without: "NotNull",
  oneof: "OneOf",
  eqfield: "EqualTo",
  unique: "UniqueElements",
};

const LINE = /^Key: '([^']*)' Error:[^']*'[^']*' failed on the '([^']*)' tag$/;
const dotted = (names: readonly string[]): string => names.join(".");

/** Gin's `Key: 'Order.Email' Error:Field validation for 'Email' failed on the 'email' tag`, one a line. */
export const gin: TextReader = (text, reading) => {
  if (!text.startsWith("Key: '")) return undefined;
  const errors = text.split("\n").flatMap((line) => {
    const [, key, tag] = LINE.exec(line) ?? [];
    return key ? { names: key.split("."), tag } : [];
  });
  // Each key begins with the name of the struct, if that has one.
  const struct = errors[0]?.names[0] ?? "";
  const isNamed =
    !struct.includes("[") &&
    errors.every(({ names }) => names.length > 1 && names[0] === struct) &&
    !errors.some(({ names }) => reading.has(dotted(names)));
  return errors.map(({ names, tag }) => ({
    // The name of an embedded struct is in the key too. The sentence is for programmers, so it is left out.
    path: dotted(withoutTypeNames(names.slice(+isNamed), dotted, reading)),
    code: to.known(TAGS, tag) ?? commonCode(tag),
    hasTypeName: true,
  }));
};
