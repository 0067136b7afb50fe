import * as v from "fieldproof";
import { describe, expect, it } from "vitest";
import { hasOutsideData, readData, readList } from "../support/outside-data.js";
import { passes, type AnyConstraint } from "./support.js";

interface Group {
  tests: { data: unknown; valid: boolean }[];
}

/** The suite takes data that is not text as valid under every format, so only text is a case. */
const groupsOf = (format: string) =>
  readList<Group>(`corpora/json-schema/optional/format/${format}.json`).map(({ tests }) =>
    tests.filter(({ data }) => typeof data === "string"),
  );

describe.skipIf(!hasOutsideData)("the JSON Schema Test Suite's formats", () => {
  const formats: [string, number, AnyConstraint][] = [
    ["email", 21, v.email({ ascii: true })],
    ["idn-email", 12, v.email()],
    ["hostname", 20, v.hostname()],
    ["ipv4", 35, v.ipAddress({ version: 4 })],
    ["ipv6", 36, v.ipAddress({ version: 6 })],
    ["uri", 40, v.uri()],
    ["uuid", 22, v.uuid()],
  ];

  it.each(formats)("agree with us on %s, in %i cases", (format, count, constraint) => {
    const cases = groupsOf(format)[0]!;
    expect(cases.filter(({ data, valid }) => passes(constraint, data) !== valid)).toEqual([]);
    expect(cases).toHaveLength(count);
  });

  it("differ on host names only by IDNA's rules inside xn-- labels, which RFC 1123 does not have", () => {
    const cases = groupsOf("hostname")[1]!;
    const differing = cases.filter(({ data, valid }) => passes(v.hostname(), data) !== valid);
    expect(differing.filter(({ data, valid }) => valid || !/^xn--/i.test(data as string))).toEqual([]);
    expect([cases.length, differing.length]).toEqual([38, 23]);
  });
});

describe.skipIf(!hasOutsideData)("the web platform's URL data", () => {
  interface Case {
    input: string;
    base: string | null;
    failure?: true;
    href?: string;
    protocol: string;
  }
  const cases = readList<Case | string>("corpora/wpt-url/urltestdata.json").filter(
    (own): own is Case => typeof own === "object" && own.base === null,
  );

  it("is refused wherever the parser must fail, even with its scheme allowed", () => {
    const failures = cases.filter(({ failure }) => failure);
    const taken = failures.filter(({ input }) => {
      const scheme = /^[a-z][a-z\d+.-]*:/i.exec(input)?.[0] ?? "http";
      return passes(v.url({ protocols: [scheme] }), input);
    });
    expect(taken).toEqual([]);
    expect(failures).toHaveLength(205);
  });

  it("is taken wherever it needs no repair, but for bad Punycode that this runtime's parser refuses", () => {
    const intact = cases.filter(({ input, href }) => input === href && !input.includes(" "));
    const refused = intact.filter(({ input, protocol }) => !passes(v.url({ protocols: [protocol] }), input));
    expect(refused).toEqual(intact.filter(({ input }) => /xn--/.test(input) && !URL.canParse(input)));
    expect(intact).toHaveLength(144);
  });
});

describe.skipIf(!hasOutsideData)("the is_email test set", () => {
  const decode = (xml: string): string =>
    xml
      .replace(/&#x(\w+);/g, (_, hex: string) => String.fromCodePoint(parseInt(hex, 16)))
      .replace(/[\u2400-\u241f]/g, (picture) => String.fromCharCode(picture.charCodeAt(0) - 0x2400))
      .replaceAll("&amp;", "&");
  const cases = [...readData("corpora/isemail/tests.xml").matchAll(/<test id="\d+">(.*?)<\/test>/gs)].map(
    ([, body = ""]) => ({
      address: decode(/<address>(.*?)<\/address>/s.exec(body)?.[1] ?? ""),
      valid: /<category>ISEMAIL_(VALID_CATEGORY|DNSWARN|RFC5321)</.test(body),
    }),
  );

  it("has its RFC 5321 mailboxes taken, and all other addresses refused", () => {
    const mailbox = v.email({ dotless: true, ascii: true });
    expect(cases.filter(({ address, valid }) => passes(mailbox, address) !== valid)).toEqual([]);
    expect([cases.length, cases.filter(({ valid }) => valid).length]).toEqual([164, 38]);
  });
});
