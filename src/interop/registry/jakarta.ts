import { creditCardNumber, uuid } from "../../constraints/identifiers.js";
import { range, type RangeOptions } from "../../constraints/numbers.js";
import { unique } from "../../constraints/unique.js";
import { deepEqual } from "../../engine/deep-equal.js";
import type { Details } from "../../violation/violation.js";
import { entriesOf, narrowed, narrowedUrl, sharedMakers, type Make } from "./common.js";
import type { Entry, RegistryModule } from "./registry.js";

/** Refuses an attribute that would change the verdict in a way that we cannot follow. */
function onlyDefaults(details: Details, defaults: Details): void {
  for (const [key, value] of Object.entries(defaults)) {
    if (!deepEqual(details[key] ?? value, value)) throw new Error(`"${key}" can only be ${JSON.stringify(value)}.`);
  }
}

const hibernateUuid: Make = (details, options) => {
  onlyDefaults(details, { variant: [0, 1, 2] });
  const { version = [1, 2, 3, 4, 5], allowNil = true, letterCase = "LOWER_CASE" } = details;
  if (!Array.isArray(version)) throw new TypeError(`"version" must be a list.`);
  const holds = (text: string): boolean => {
    if (/^[0-]+$/.test(text)) return !!allowNil;
    const wrongCase = letterCase === "LOWER_CASE" ? /[A-F]/ : letterCase === "UPPER_CASE" && /[a-f]/;
    const hasKnownVariant = parseInt(text[19]!, 16) < 14;
    return version.includes(parseInt(text[14]!, 16)) && hasKnownVariant && !(wrongCase && wrongCase.test(text));
  };
  return narrowed(uuid(options), holds);
};

function jakartaEntries(): Entry[] {
  const shared = sharedMakers();
  const hibernate: Record<string, Make> = {
    Email: shared["Email"]!,
    NotBlank: shared["NotBlank"]!,
    NotEmpty: shared["NotEmpty"]!,
    Length: shared["Size"]!,
    CodePointLength: (details, options) => {
      onlyDefaults(details, { normalizationStrategy: "NONE" });
      return shared["Size"]!({ ...details, unit: "codePoints" }, options);
    },
    // `Long.MAX_VALUE` means "none".
    Range: ({ min = 0, max }, options) =>
      range({ min, max: Number(max) < 2 ** 63 ? max : undefined, ...options } as RangeOptions),
    URL: ({ protocol, ...details }, options) =>
      narrowedUrl({ ...details, protocols: protocol ? [protocol] : ["http", "https", "ftp"] }, options),
    CreditCardNumber: (_, options) => creditCardNumber(options),
    UniqueElements: (_, options) => unique(options),
    UUID: hibernateUuid,
  };
  return [
    ...entriesOf(shared, "jakarta.validation.constraints.", "javax.validation.constraints."),
    ...entriesOf(hibernate, "org.hibernate.validator.constraints."),
  ];
}

/** The constraints of Jakarta Validation (`javax` too) and Hibernate Validator, under their class names. */
export const jakartaConstraints: RegistryModule = /* @__PURE__ */ jakartaEntries();
