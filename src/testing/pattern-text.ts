// It reads a regular expression loosely and skips its lookarounds. The caller checks whatever comes out.

const TOKEN =
  /\\(?:[pPu]\{[^}]*\}|k<[^>]*>|u[\da-fA-F]{4}|x[\da-fA-F]{2}|.)|\[(?:\\.|[^\\\]])*\]|\((?:\?(?:<?[=!]|<[^>]*>|[a-z-]*:))?|\{\d+(?:,\d*)?\}\??|[*+?]\??|./gsu;
const COUNT = /^(?:([*+?])|\{(\d+)(,?)(\d*)\})/;
const LETTERS_AND_DIGITS = Array.from("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ1234567890");
const OTHERS = Array.from("-_.!@#$%&*+/:;=?,()[]{}<>^|~'\"`\\ \t\néÉαяאبあア中한");
const MAX_LENGTH = 10_000;

/** The characters that a class, an escape or a literal matches, letters and digits if there are any. */
function charactersOf(atom: string, flags: string): string[] {
  const regexp = new RegExp(`^(?:${atom})$`, flags.replace(/[^suv]/g, ""));
  const matches = (character: string): boolean => regexp.test(character);
  const plain = LETTERS_AND_DIGITS.filter(matches);
  const spelt = [...atom.matchAll(/\\[ux]\{?([\da-f]{2,6})/gi)].map(([, hex]) =>
    String.fromCodePoint(parseInt(hex!, 16) % 0x110000),
  );
  return plain.length ? plain : [...OTHERS, ...spelt, ...Array.from(atom)].filter(matches).slice(0, 1);
}

/** Text that probably matches. `n` picks among the choices, and `stretch` is how often to repeat what may repeat. */
export function patternText(source: string, flags: string, n: number, stretch: number): string {
  const tokens = source.match(TOKEN) ?? [];
  const groups: string[] = [];
  let position = 0;
  // The first choices are the digits of `n`, so that each `n` gives another text.
  let rest = n;
  const choose = (choices: readonly string[]): string => {
    const choice = choices[rest % choices.length] ?? "";
    rest = Math.floor(rest / (choices.length || 1));
    return choice;
  };

  function readAtom(): () => string {
    const token = tokens[position++]!;
    if (token[0] === "(") {
      const index = /^\((\?<\w+>)?$/.test(token) ? groups.push("") - 1 : -1;
      const text = (groups[index] = readAlternatives());
      position++;
      return () => (/[=!]$/.test(token) ? "" : text);
    }
    if (/^\\[1-9]$/.test(token)) return () => groups[+token[1]! - 1] ?? "";
    const characters = /^([$^]|\\[bBk])/.test(token) ? [] : charactersOf(token, flags);
    return () => choose(characters);
  }

  function readCount(): number {
    const [match, sign, least, comma, most] = COUNT.exec(tokens[position] ?? "") ?? [];
    if (!match) return 1;
    position++;
    const min = sign ? +(sign === "+") : +least!;
    const max = sign === "?" ? 1 : (sign ?? (comma && !most)) ? Infinity : +(most || least!);
    return Math.min(Math.max(min, stretch), max, MAX_LENGTH);
  }

  function readAlternatives(): string {
    const texts = [""];
    while (position < tokens.length && tokens[position] !== ")") {
      if (tokens[position] === "|") {
        position++;
        texts.push("");
        continue;
      }
      const next = readAtom();
      let text = texts.pop()!;
      for (let count = readCount(); count > 0 && text.length < MAX_LENGTH; count--) text += next();
      texts.push(text);
    }
    return choose(texts);
  }

  return readAlternatives();
}
