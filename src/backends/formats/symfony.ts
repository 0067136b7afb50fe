import * as to from "../codes.js";
import { asRecord, asText, firstText } from "../json.js";
import { saysMore } from "../own-message.js";
import type { EntryReader } from "../reader.js";

const LIMIT = "{{ limit }}";
const COMPARED = "{{ compared_value }}";

// By the first eight digits of the code's UUID.
const CODES: to.CodeTable = {
  c1051bb4: "NotBlank",
  ad32d13f: "NotNull",
  "2fa2158c": "NotNull",
  "183ad2de": "Null",
  "60d2f30b": "Null",
  "2beabf1c": "AssertTrue",
  d53a91b0: "AssertFalse",
  ba785a8c: (values) => to.mistyped(values["{{ type }}"]),
  "9ff3fdc4": (values) => to.size(values[LIMIT]),
  bef8e338: (values) => to.size(values[LIMIT]),
  d94b19cc: (values) => to.maxSize(values[LIMIT]),
  "756b1212": (values) => to.maxSize(values[LIMIT]),
  "4b6f5c76": (values) => to.exactSize(values[LIMIT]),
  "9fe5d43f": (values) => to.exactSize(values[LIMIT]),
  ea4e51d1: (values) => to.atLeast(values[COMPARED]),
  "778b7ae0": (values) => to.above(values[COMPARED]),
  "30fbb013": (values) => to.atMost(values[COMPARED]),
  "079d7420": (values) => to.below(values[COMPARED]),
  "76454e69": (values) => to.atLeast(values[LIMIT]),
  "2d28afcb": (values) => to.atMost(values[LIMIT]),
  "04b91c99": (values) => to.range(values["{{ min }}"], values["{{ max }}"]),
  de1e3db3: "Pattern",
  "8e179f1b": "OneOf",
  bd79c0ab: "Email",
  "57c2f299": "URL",
  "7057ffdb": "Hostname",
  b1b427ae: "IpAddress",
  de78ee2c: "IBAN",
  "8d3d85e4": "IBAN",
  b9401321: "IBAN",
  c8d318f1: "IBAN",
  e2c259f3: "IBAN",
};

/** Symfony's and API Platform's `violations`. Their `parameters` also hold the input, so only limits are read. */
export const symfony: EntryReader = (entry, reading) => {
  const { propertyPath, parameters } = entry;
  const code = firstText(entry, "code", "type")?.replace(/^urn:uuid:/, "");
  if (typeof propertyPath !== "string" || !(parameters || /^[\da-f]{8}-/.test(code ?? ""))) return undefined;
  const ours = to.known(CODES, code?.slice(0, 8), asRecord(parameters));
  const template = asText(entry["template"])?.replace(/\{\{ \w+ \}\}/g, "") ?? "";
  return {
    // A form's paths go through its own structure: `children[address].children[zip].data`.
    path: reading.pathOf(
      propertyPath.startsWith("children[") ? propertyPath.replace(/\.?children(?=\[)|\.data\b/g, "") : propertyPath,
    ),
    message: asText(entry["title"] ?? entry["message"]),
    rejected: asText(asRecord(parameters)["{{ value }}"])?.replace(/^"(.*)"$/s, "$1") ?? entry["invalidValue"],
    // The template is the message before it was translated.
    isDefaultMessage: !!ours && template.startsWith("This ") && !saysMore(template, ours, ""),
    code: ours ?? to.ownCode(code),
  };
};
