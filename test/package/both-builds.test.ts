import { expect, test } from "vitest";
import { appWithTarball } from "./app.js";

const app = appWithTarball("test/package/both-builds");

test.each(["import", "require"])(
  "schemas, errors, providers and forms pass between the builds, %s first",
  async (how) => {
    expect(JSON.parse(await app.run("node", "mix.mjs", how))).toEqual({
      areTwo: true,
      validated: [["from: Type"], ["range.to: Order", "name: Taken"]],
      errors: [true, true],
      exported: 1,
      decorated: ["age: Min"],
      refused: ["range.from: Type", "name: Taken"],
      message: expect.stringContaining("Zahl"),
      accepted: [],
      sent: [{ range: { from: 1, to: 2.5 }, name: "bea" }],
    });
  },
);
