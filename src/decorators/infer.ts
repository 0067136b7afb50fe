import type { ConstraintDefinition } from "../engine/constraint.js";
import { define, definitionOf, type Definition, type Judge } from "../engine/definition.js";
import type { AnySchema, Schema } from "../engine/types.js";
import { isPlain, isRecord } from "../engine/values.js";
import { isPlainTime } from "../input/guards.js";
import { boolean } from "../schemas/choices.js";
import { date, plainDate, plainTime } from "../schemas/dates.js";
import { map, record } from "../schemas/keyed.js";
import { array, set } from "../schemas/lists.js";
import { bigint, decimal, integer, number } from "../schemas/numbers.js";
import { file } from "../schemas/opaque.js";
import { string, textCodec } from "../schemas/string.js";
import type { Remake } from "./extend.js";

const TEXT =
  /^(NotBlank|Pattern|Email|Password|(Starts|Ends)With|Characters|UR[LI]|Hostname|(Ip|Mac)Address|UUID|CreditCardNumber|IBAN|Phone|Trim|(Lower|Upper)Case|Secret|AllowBlank)$/;
const BOOLEAN = /^Assert(True|False)$/;
const FILE = /^File(Size|Type)$/;
const NUMERIC = /^(Currency|Percent|Unit|Format|Min|Max|Range|MultipleOf|(Positive|Negative)(OrZero)?)$/;
const DECIMAL = /^(Decimal(Min|Max)|Digits)$/;
const TEMPORAL = /^((Past|Future)(OrPresent)?|Before|After)$/;

/** The schema of an instance's class, if that is decorated. */
type SchemaOfInstance = (value: object) => Definition | undefined;

/** The kinds whose input (a password field, a keypad, a file picker's filter) depends on their constraints. */
export const remake: Remake = (kind, constraints) => {
  const kinds: Record<string, (...all: never[]) => AnySchema> = { string, number, integer, bigint, decimal, file };
  return kinds[kind]?.(...(constraints as never[])) as Definition | undefined;
};

/** The item of a collection that starts empty. Plain objects are refused, since no rule for them is known. */
function openItem(schemaOfInstance: SchemaOfInstance): Definition {
  const parse: Judge = (input, run) => {
    if (!isRecord(input) && !Array.isArray(input)) return input;
    const schema = schemaOfInstance(input);
    return schema ? schema.judge(input, run) : run.mistyped("string");
  };
  return define({ kind: "unknown", codec: textCodec, blankIsMissing: true, parse }, []);
}

function kindOfValue(value: unknown, schemaOfInstance: SchemaOfInstance): AnySchema | undefined {
  const item = (example: unknown): Schema =>
    (kindOfValue(example, schemaOfInstance) ?? openItem(schemaOfInstance)) as Schema;
  if (typeof value === "string") return string();
  if (typeof value === "number") return number();
  if (typeof value === "boolean") return boolean();
  if (typeof value === "bigint") return bigint();
  if (typeof value !== "object" || !value) return undefined;
  if (value instanceof Date) return date();
  if (Array.isArray(value)) return array(item(value[0]));
  if (value instanceof Set) return set(item([...value][0]));
  if (value instanceof Map) return map(item([...value.keys()][0]), item([...value.values()][0]));
  if (isPlain(value) && !Object.keys(value).length) return record(string(), item(undefined));
  return schemaOfInstance(value) as AnySchema | undefined;
}

/** The kind of a field with no schema. `initial` is called only if the constraints leave a doubt. */
export function inferKind(
  constraints: readonly ConstraintDefinition[],
  initial: () => unknown,
  schemaOfInstance: SchemaOfInstance,
): Definition | undefined {
  const has = (family: RegExp): boolean => constraints.some(({ name }) => family.test(name));
  const kind = (): AnySchema | undefined => {
    if (has(BOOLEAN)) return boolean();
    const isNumeric = has(NUMERIC) || has(DECIMAL);
    const isText = has(TEXT);
    // A pattern is about the text as typed, whose leading zeros a decimal would drop.
    if (isText && !has(TEMPORAL)) return isNumeric && !has(/^Pattern$/) ? decimal() : string();
    if (has(FILE)) return file();
    const value = initial();
    if (isText || typeof value === "string") {
      if (isNumeric) return decimal();
      if (has(TEMPORAL)) return isPlainTime(value) ? plainTime() : plainDate();
    }
    if (value == null && has(NUMERIC) && !has(DECIMAL)) return number();
    return kindOfValue(value, schemaOfInstance);
  };
  const found = kind();
  return found && definitionOf(found, "The inferred kind");
}
