import { afterEach, expect, it, vi } from "vitest";
import { countGraphemes } from "../../src/constraints/count-text.js";

afterEach(() => vi.unstubAllGlobals());

it.each(["Zoe\u0308", "👍🏽👍", "👨\u200d👩\u200d👧!", "🇩🇪🇫🇷🇮", "a\r\n\n\u0301", "❤️1️⃣", "한글".normalize("NFD"), "ที่นี่"])(
  "counts %j the same on a runtime with no Segmenter",
  (text) => {
    const count = countGraphemes(text, Infinity);
    vi.stubGlobal("Intl", {});
    expect(countGraphemes(text, Infinity)).toBe(count);
  },
);
