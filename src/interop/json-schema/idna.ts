// JSON Schema's `hostname` asks that an `xn--` label stand for a valid international one (RFC 5890 to 5893).
// `URL` cannot tell: it follows UTS 46, which allows more, and runtimes differ in how much of that they check.

/** Decodes Punycode (RFC 3492), given in lower case and less its prefix. */
function decode(encoded: string): string | undefined {
  const split = encoded.lastIndexOf("-");
  const points = Array.from(encoded.slice(0, Math.max(split, 0)), (letter) => letter.charCodeAt(0));
  let [point, position, bias] = [128, 0, 72];
  for (let at = split > 0 ? split + 1 : 0; at < encoded.length; position++) {
    const before = position;
    for (let weight = 1, level = 36; ; level += 36) {
      const digit = "abcdefghijklmnopqrstuvwxyz0123456789".indexOf(encoded[at++] ?? "?");
      if (digit < 0) return undefined;
      position += digit * weight;
      const threshold = Math.min(Math.max(level - bias, 1), 26);
      if (digit < threshold) break;
      weight *= 36 - threshold;
    }
    const count = points.length + 1;
    let delta = Math.floor((position - before) / (before ? 2 : 700));
    delta += Math.floor(delta / count);
    for (bias = 0; delta > 455; bias += 36) delta = Math.floor(delta / 35);
    bias += Math.floor((36 * delta) / (delta + 38));
    point += Math.floor(position / count);
    if (point > 0x10ffff) return undefined;
    points.splice((position %= count), 0, point);
  }
  return String.fromCodePoint(...points);
}

// RFC 5892, section 2: letters, marks and digits that folding leaves alone, and the exceptions in both directions.
const ALLOWED = /[-\u00df\u03c2\u06fd\u06fe\u0f0b\u3007]|(?!\p{CWKCF})[\p{Ll}\p{Lu}\p{Lo}\p{Lm}\p{Mn}\p{Mc}\p{Nd}]/u;
const EXCLUDED =
  /[\u302e\u302f\u20d0-\u20ff\u0640\u07fa\u3031-\u3035\u303b\u1100-\u11ff\ua960-\ua97f\ud7b0-\ud7ff\u{1d100}-\u{1d24f}]/u;

// Expressions know neither joining types nor directions, so scripts stand in for them.
const JOINING = /[\p{sc=Arab}\p{sc=Syrc}\p{sc=Nkoo}\p{sc=Mand}\p{sc=Mong}\p{sc=Phag}\p{sc=Adlm}\p{sc=Rohg}]/u;
const RIGHT_TO_LEFT = /[\u0590-\u06ef\u06fa-\u08ff\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** A virama has the combining class 9, so normalizing sorts it between marks of the classes 8 and 10. */
const isVirama = (mark: string): boolean =>
  /[^\u3099\u05b0]/.test(mark) && `\u05b0${mark}\u3099`.normalize("NFD") === `\u3099${mark}\u05b0`;

/** Whether a character may stand at its place, by RFC 5892's appendix A where that depends on its neighbours. */
function isAllowed(character: string, index: number, all: string[]): boolean {
  const [before = "", after = ""] = [all[index - 1], all[index + 1]];
  switch (character) {
    case "\u200c":
      return isVirama(before) || ((JOINING.test(before) || /\p{Mn}/u.test(before)) && JOINING.test(after));
    case "\u200d":
      return isVirama(before);
    case "\u00b7":
      return before === "l" && after === "l";
    case "\u0375":
      return /\p{sc=Grek}/u.test(after);
    case "\u05f3":
    case "\u05f4":
      return /\p{sc=Hebr}/u.test(before);
    case "\u30fb":
      return /[\p{sc=Hira}\p{sc=Kana}\p{sc=Hani}]/u.test(all.join(""));
    default:
      return ALLOWED.test(character) && !EXCLUDED.test(character);
  }
}

/** A label that runs from right to left starts with no digit, has no letter of the other direction, and one set of digits. */
function hasOneDirection(label: string): boolean {
  if (!RIGHT_TO_LEFT.test(label)) return true;
  const mixesDigits = /[\u0660-\u0669]/.test(label) && /[\d\u06f0-\u06f9]/.test(label);
  return (
    !mixesDigits && !/^\p{N}/u.test(label) && (label.match(/\p{L}/gu) ?? []).every((own) => RIGHT_TO_LEFT.test(own))
  );
}

function isInternational(label: string | undefined): boolean {
  if (!label || !/[^\0-\x7f]/.test(label) || label !== label.normalize("NFC")) return false;
  return !/^\p{M}|^-|-$|^..--/u.test(label) && Array.from(label).every(isAllowed) && hasOneDirection(label);
}

/** Whether each `xn--` label of a well-formed host name is valid. */
export const hasValidLabels = (hostname: string): boolean =>
  hostname
    .toLowerCase()
    .split(".")
    .every((label) => !label.startsWith("xn--") || isInternational(decode(label.slice(4))));
