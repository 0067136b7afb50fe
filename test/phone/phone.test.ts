import * as v from "fieldproof";
import { phone } from "fieldproof/phone";
import { describe, expect, it } from "vitest";
import { expectVerdicts, violationsOf } from "../constraints/support.js";

describe("phone", () => {
  it("takes a number typed in any usual way", () => {
    const national = ["(202) 555-0123", "202.555.0123", "1 202 555 0123", "202‑555‑0123", "202-555-0123 ext. 12"];
    const abroad = ["+44 20 7946 0958", "+44 (0)20 7946 0958", "(+44) 20 7946 0958", "011 44 20 7946 0958"];
    const pasted = ["+1\u00a0202\u202f555\u00a00123", "٢٠٢٥٥٥٠١٢٣"];
    expectVerdicts(phone({ region: "US" }), [...national, ...abroad, ...pasted], []);
  });

  it("needs a calling code when it has no region", () => {
    expectVerdicts(phone(), ["+12025550123"], ["202 555 0123"]);
  });

  it("refuses a number that no plan has, and one inside other text", () => {
    const invalid = ["123", "+999 1234567", "+49 1000 0000", "call 202 555 0123", "2".repeat(1_000_000), ""];
    expectVerdicts(phone({ region: "US" }), [], invalid);
  });

  it("reports Phone, or Type for what is not text, and outputs the text as given", () => {
    expect(violationsOf(phone({ region: "DE" }), "1")).toEqual([
      { path: "", message: "Enter a valid phone number.", constraint: { id: "Phone", details: {} } },
    ]);
    expect(violationsOf(phone(), 2025550123)[0]?.constraint.id).toBe("Type");
    expect(v.validate(v.string(phone()), "+1 202-555-0123").value).toBe("+1 202-555-0123");
  });

  it("throws on a region that does not exist", () => {
    expect(() => phone({ region: "UK" as never })).toThrow('phone(): "UK" is not a region');
  });
});
