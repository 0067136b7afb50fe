import { intl } from "../messages/format.js";

const WINDOW = 128;

const startsPair = (text: string, index: number): boolean => text.codePointAt(index)! > 0xffff;

/** Counts code points, and stops at `enough`. */
export function countCodePoints(text: string, enough: number): number {
  let count = 0;
  for (let index = 0; index < text.length && count < enough; index += startsPair(text, index) ? 2 : 1) count++;
  return count;
}

/** Near to Unicode's rules: marks, skin tones, joined emoji, flags and CRLF are right, and Indic conjuncts count as two. */
function countClusters(text: string, enough: number): number {
  let count = 0;
  let last = "";
  for (const character of text) {
    const joins = /^(?:\r\n|\p{RI}{2}|[^\p{Cc}][\p{M}\p{Gr_Ext}\p{EMod}\u200d\u1160-\u11ff]|\u200d\p{ExtPict})$/u.test(
      last + character,
    );
    if (!joins && ++count >= enough) break;
    // A flag is two letters, and a third starts the next.
    last = joins && /\p{RI}/u.test(character) ? " " : character;
  }
  return count;
}

/**
 * Counts what people see as characters, and may stop at `enough`.
 * V8 copies the whole text for each segment, so it gets one short window at a time.
 */
export function countGraphemes(text: string, enough: number): number {
  if (!/[^ -~]/.test(text)) return text.length;
  // Hermes has no `Segmenter`.
  if (!Intl.Segmenter) return countClusters(text, enough);
  const segmenter = intl(Intl.Segmenter, "en");
  let count = 0;
  let start = 0;
  let width = WINDOW;
  while (start < text.length && count < enough) {
    const end = start + width + +startsPair(text, start + width - 1);
    let counted = 0;
    for (const { index, segment } of segmenter.segment(text.slice(start, end))) {
      // The last one may go on beyond the window.
      if (end < text.length && start + index + segment.length === end) break;
      counted = index + segment.length;
      count++;
      if (width > WINDOW) break;
    }
    start += counted;
    width = counted ? WINDOW : width * 2;
  }
  return count;
}
