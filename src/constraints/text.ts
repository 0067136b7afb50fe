import { constraint, type Test } from "../engine/constraint.js";
import type { Constraint, ConstraintOptions } from "../engine/types.js";
import { Characters, EndsWith, Pattern, StartsWith } from "../messages/english.js";
import { badArgument, demandEither } from "./arguments.js";

/** The characters of `characters`, each list written as one string. */
export interface CharactersOptions extends ConstraintOptions {
  allowed?: string | undefined;
  forbidden?: string | undefined;
}

/** The test of a constraint that judges only text. */
export const onText =
  (holds: (text: string) => boolean): Test =>
  (value) =>
    typeof value === "string" ? holds(value) : "string";

/** Tests that all of a text's characters are in a list, or that none is. An empty list demands nothing. */
export function listedTest(call: string, list: string | undefined = "", isAllowed: boolean): (text: string) => boolean {
  if (typeof list !== "string")
    throw badArgument(call, process.env.NODE_ENV !== "production" && "characters are listed in one string");
  const listed = new Set(list);
  return (text) => {
    if (list) for (const character of text) if (listed.has(character) !== isAllowed) return false;
    return true;
  };
}

/** The whole text matches, as with HTML's `pattern`: no `^` or `$` is needed. */
export function pattern(regexp: RegExp, options?: ConstraintOptions): Constraint<string> {
  if (typeof regexp?.source !== "string")
    throw badArgument(
      "pattern",
      process.env.NODE_ENV !== "production" && "give a regular expression, as in pattern(/\\d{5}/)",
    );
  const { source, flags } = regexp;
  // Sticky and a lookahead, since `^` and `$` also match at line breaks under the `m` flag.
  const whole = new RegExp(`(?:${source})(?![\\s\\S])`, `${flags.replace(/[dgy]/g, "")}y`);
  return constraint("Pattern", Pattern, { regexp: source, flags }, options, (value) => {
    if (typeof value !== "string") return "string";
    whole.lastIndex = 0;
    try {
      return whole.test(value);
    } catch {
      // A repeated group can use up the matcher's stack on very long text.
      return false;
    }
  });
}

/** The text starts with `value`. */
export function startsWith(value: string, options?: ConstraintOptions): Constraint<string> {
  if (typeof value !== "string")
    throw badArgument("startsWith", process.env.NODE_ENV !== "production" && "give the text to start with");
  const test = onText((text) => text.startsWith(value));
  return constraint("StartsWith", StartsWith, { value }, options, test);
}

/** The text ends with `value`. */
export function endsWith(value: string, options?: ConstraintOptions): Constraint<string> {
  if (typeof value !== "string")
    throw badArgument("endsWith", process.env.NODE_ENV !== "production" && "give the text to end with");
  const test = onText((text) => text.endsWith(value));
  return constraint("EndsWith", EndsWith, { value }, options, test);
}

/** The text has only `allowed` characters, and no `forbidden` one. They are plain lists: `"a-c"` is three. */
export function characters(options: CharactersOptions): Constraint<string> {
  demandEither("characters", options, "allowed", "forbidden");
  const { allowed, forbidden } = options;
  const hasOnlyAllowed = listedTest("characters", allowed, true);
  const hasNoForbidden = listedTest("characters", forbidden, false);
  const test = onText((text) => hasOnlyAllowed(text) && hasNoForbidden(text));
  return constraint("Characters", Characters, { allowed, forbidden }, options, test);
}
