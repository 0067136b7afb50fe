import { constraint } from "../engine/constraint.js";
import type { Constraint, ConstraintOptions } from "../engine/types.js";
import { cleanCode } from "../input/typed-text.js";
import { CreditCardNumber, IBAN, UUID } from "../messages/english.js";
import { onText } from "./text.js";
import { verbatim } from "./verbatim.js";

/** Hex digits in groups of 8, 4, 4, 4 and 12, of any version and in either case. */
export function uuid(options?: ConstraintOptions): Constraint<string> {
  const test = onText((text) => /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text));
  return constraint("UUID", UUID, {}, options, test, { ...verbatim(), clean: cleanCode });
}

function isCardNumber(text: string): boolean {
  const digits = text.replace(/[\p{Zs}-]/gu, "");
  if (!/^\d{12,19}$/.test(digits)) return false;
  let sum = 0;
  // Luhn's check doubles every second digit from the right, and adds up all the digits.
  for (let place = 0; place < digits.length; place++) {
    const term = +digits.charAt(digits.length - 1 - place) * (1 + (place % 2));
    sum += term > 9 ? term - 9 : term;
  }
  return sum % 10 === 0;
}

const inFours = (text: string): string => text.replace(/.{4}(?!$)/g, "$& ");

function spellCardNumber(text: string): [string, string] | undefined {
  if (!isCardNumber(text)) return undefined;
  const digits = text.replace(/\D/g, "");
  // American Express and Diners Club print groups of 4, 6 and the rest.
  return [digits, /^3\d{13,14}$/.test(digits) ? digits.replace(/^(.{4})(.{6})/, "$1 $2 ") : inFours(digits)];
}

/** 12 to 19 digits that pass the Luhn check. Spaces and hyphens are allowed, and stay in the output. */
export const creditCardNumber = (options?: ConstraintOptions): Constraint<string> =>
  constraint("CreditCardNumber", CreditCardNumber, {}, options, onText(isCardNumber), {
    ...verbatim({ inputMode: "numeric" }),
    clean: cleanCode,
    spell: spellCardNumber,
    confidential: true,
  });

// Each country of the ISO 13616 registry, with the length of its IBANs.
const IBAN_LENGTHS = `
  AD24 AE23 AL28 AT20 AZ28 BA20 BE16 BG22 BH22 BI27 BR29 BY28 CH21 CR22 CY28 CZ24 DE22 DJ27 DK18 DO28 EE20 EG29 ES24
  FI18 FK18 FO18 FR27 GB22 GE22 GI23 GL18 GR27 GT28 HN28 HR21 HU28 IE22 IL23 IQ23 IS26 IT27 JO30 KW30 KZ20 LB28 LC32
  LI21 LT20 LU20 LV21 LY25 MC27 MD24 ME22 MK19 MN20 MR27 MT31 MU30 NI28 NL18 NO15 OM23 PK24 PL28 PS29 PT25 QA29 RO24
  RS22 RU33 SA24 SC31 SD18 SE24 SI19 SK24 SM27 SO23 ST25 SV28 TL23 TN24 TR26 UA29 VA22 VG24 XK20 YE30`;

function isIban(text: string): boolean {
  const compact = text.replace(/\p{Zs}/gu, "");
  // Check digits run from 02 to 98, though 00, 01 and 99 can leave the same remainder.
  if (!/^[a-z]{2}(?!0[01]|99)\d\d[a-z\d]{11,30}$/i.test(compact)) return false;
  if (!IBAN_LENGTHS.includes(compact.slice(0, 2).toUpperCase() + compact.length)) return false;
  let rest = 0;
  for (const character of compact.slice(4) + compact.slice(0, 4)) rest = +`${rest}${parseInt(character, 36)}` % 97;
  return rest === 1;
}

function spellIban(text: string): [string, string] | undefined {
  const compact = text.replace(/\s/g, "").toUpperCase();
  return isIban(text) ? [compact, inFours(compact)] : undefined;
}

/** An IBAN with its country's length and the right check digits. Spaces and lower case are allowed. */
export const iban = (options?: ConstraintOptions): Constraint<string> =>
  constraint("IBAN", IBAN, {}, options, onText(isIban), { ...verbatim(), clean: cleanCode, spell: spellIban });
