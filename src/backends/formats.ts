import { ajv, fastify } from "./formats/ajv.js";
import { classValidator } from "./formats/class-validator.js";
import { fluentValidation } from "./formats/fluent-validation.js";
import { gin } from "./formats/gin.js";
import { grapeEntry, grapeText } from "./formats/grape.js";
import { graphQlVariable } from "./formats/graphql.js";
import { joi } from "./formats/joi.js";
import { spring, validazor } from "./formats/jvm.js";
import { hapi, namedFields } from "./formats/named-fields.js";
import { play } from "./formats/play.js";
import { protovalidate, protovalidateText } from "./formats/protovalidate.js";
import { pydantic } from "./formats/pydantic.js";
import { pathAndColon } from "./formats/sentences.js";
import { symfony } from "./formats/symfony.js";
import { valibot } from "./formats/valibot.js";
import { wordPress } from "./formats/wordpress.js";
import { yup } from "./formats/yup.js";
import { zod } from "./formats/zod.js";
import type { BodyReader, EntryReader, TextReader } from "./reader.js";

/** The formats that have a mark of their own. The first that knows an entry reads it. */
export const entryReaders: readonly EntryReader[] = [
  validazor,
  spring,
  pydantic,
  ajv,
  zod,
  joi,
  yup,
  valibot,
  classValidator,
  symfony,
  fluentValidation,
  graphQlVariable,
  protovalidate,
  grapeEntry,
  hapi,
  namedFields,
];

export const textReaders: readonly TextReader[] = [fastify, gin, protovalidateText, pathAndColon, grapeText];

export const bodyReaders: readonly BodyReader[] = [wordPress, play];

/** What the first reader that knows the value makes of it. */
export function firstRead<Value, Context, Result>(
  readers: readonly ((value: Value, context: Context) => Result | undefined)[],
  value: Value,
  context: Context,
): Result | undefined {
  for (const read of readers) {
    const result = read(value, context);
    if (result) return result;
  }
  return undefined;
}
