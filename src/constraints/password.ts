import { constraint, violated } from "../engine/constraint.js";
import type { Problem } from "../engine/problem.js";
import type { Constraint, ConstraintOptions } from "../engine/types.js";
import { Password } from "../messages/english.js";
import { badArgument, countBounds, finite } from "./arguments.js";
import { listedTest } from "./text.js";

/** A kind of character, in any script. A special character is neither a letter nor a digit. */
export type CharacterKind = "LOWERCASE_LETTERS" | "UPPERCASE_LETTERS" | "DIGITS" | "SPECIAL_CHARACTERS";

/** The demands of `password`. Lengths count code points. */
export interface PasswordOptions extends ConstraintOptions {
  minLength?: number | undefined;
  maxLength?: number | undefined;
  allowedCharacters?: string | undefined;
  forbiddenCharacters?: string | undefined;
  requiredCharacterKinds?: readonly CharacterKind[] | undefined;
  /** Length × log2 of the pool of characters that the password draws on. */
  minEntropyBits?: number | undefined;
}

const KINDS: Readonly<Record<CharacterKind, RegExp>> = {
  LOWERCASE_LETTERS: /\p{Ll}/u,
  UPPERCASE_LETTERS: /\p{Lu}/u,
  DIGITS: /\p{Nd}/u,
  SPECIAL_CHARACTERS: /[^\p{L}\p{Nd}]/u,
};

// Most text has no surrogate pair, and need not be taken apart.
const lengthOf = (text: string): number => (/[\ud800-\udbff]/.test(text) ? Array.from(text) : text).length;

function entropyOf(text: string): number {
  const pool =
    26 * +KINDS.LOWERCASE_LETTERS.test(text) +
    26 * +KINDS.UPPERCASE_LETTERS.test(text) +
    10 * +KINDS.DIGITS.test(text) +
    new Set(text.replace(/[\p{Ll}\p{Lu}\p{Nd}]/gu, "")).size;
  return Math.round(lengthOf(text) * Math.log2(pool || 1) * 10) / 10;
}

/**
 * A password policy, which also marks the text as a secret.
 * Each unmet demand is one violation, whose `details.reason` is the option's or the character kind's name.
 */
export function password(options: PasswordOptions = {}): Constraint<string> {
  const { minLength, maxLength, allowedCharacters, forbiddenCharacters, requiredCharacterKinds, minEntropyBits } =
    options;
  const [min, max] = countBounds("password", options, "minLength", "maxLength");
  const bits = minEntropyBits ?? 0;
  if (!(bits >= 0))
    throw badArgument(
      "password",
      process.env.NODE_ENV !== "production" && `minEntropyBits must be a number from 0, not ${bits}`,
    );
  const hasOnlyAllowed = listedTest("password", allowedCharacters, true);
  const hasNoForbidden = listedTest("password", forbiddenCharacters, false);
  const kinds = [...new Set(requiredCharacterKinds)];
  for (const kind of kinds)
    if (!KINDS[kind]?.test)
      throw badArgument(
        "password",
        process.env.NODE_ENV !== "production" && `"${kind}" is none of ${Object.keys(KINDS).join()}`,
      );

  const problems: Record<string, Problem> = {};
  const unmet = (reason: string): Problem =>
    (problems[reason] ??= violated(made, false, { ...made.info.details, reason }));
  const made = constraint<string>(
    "Password",
    Password,
    {
      minLength,
      maxLength: finite(maxLength),
      allowedCharacters,
      forbiddenCharacters,
      requiredCharacterKinds: requiredCharacterKinds && kinds,
      minEntropyBits,
    },
    options,
    (text, run) => {
      if (typeof text !== "string") return "string";
      const length = lengthOf(text);
      if (length < min) run.add(unmet("minLength"));
      if (length > max) run.add(unmet("maxLength"));
      if (!hasOnlyAllowed(text)) run.add(unmet("allowedCharacters"));
      if (!hasNoForbidden(text)) run.add(unmet("forbiddenCharacters"));
      for (const kind of kinds) if (!KINDS[kind].test(text)) run.add(unmet(kind));
      if (bits && entropyOf(text) < bits) run.add(unmet("minEntropyBits"));
      return true;
    },
    { secret: true },
  );
  return made;
}
