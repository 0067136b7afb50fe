import { readdirSync, readFileSync } from "node:fs";
import * as v from "fieldproof";
import { fromJsonSchema, JsonSchemaError, type FromJsonSchemaOptions } from "fieldproof/interop";
import { expect, test } from "vitest";
import { dataPath, hasOutsideData } from "../support/outside-data.js";

interface Group {
  description: string;
  schema: unknown;
  tests: { description: string; data: unknown; valid: boolean }[];
}

const folder = dataPath("corpora/json-schema");

// The cases where our verdict is not the suite's, by the difference that docs/reference/json-schema.md gives.
const blankIsMissing = "type.json: string type matches strings: an empty string is still a string";
const absentIsNull = "allOf.json: allOf with base schema: mismatch second allOf";

function judgeSuite(options: FromJsonSchemaOptions) {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".json"));
  const outcome = { agreed: 0, refused: 0, keywords: new Set<string>(), differing: [] as string[] };
  for (const file of files.sort()) {
    for (const group of JSON.parse(readFileSync(`${folder}/${file}`, "utf8")) as Group[]) {
      let schema: v.Schema;
      try {
        schema = fromJsonSchema(group.schema, options);
      } catch (error) {
        if (!(error instanceof JsonSchemaError)) throw error;
        const keyword = error.pointer.split("/").at(-1)!;
        expect(error.message).toContain(`"${keyword}"`);
        expect(JSON.stringify(group.schema)).toContain(`"${keyword}":`);
        outcome.keywords.add(keyword);
        outcome.refused += group.tests.length;
        continue;
      }
      for (const { description, data, valid } of group.tests) {
        expect(v.validate(schema, data).isValid).toBe(v.isValid(schema, data));
        if (v.isValid(schema, data) === valid) outcome.agreed++;
        else outcome.differing.push(`${file.replace(/^.*[\\/]/, "")}: ${group.description}: ${description}`);
      }
    }
  }
  return outcome;
}

test.skipIf(!hasOutsideData)(
  "every case of the JSON Schema Test Suite gets the suite's verdict, a named refusal or a documented difference",
  () => {
    const { agreed, refused, keywords, differing } = judgeSuite({});
    expect(differing).toEqual([absentIsNull, blankIsMissing]);
    expect([...keywords].sort()).toEqual(["$ref"]);
    expect([agreed, refused, differing.length]).toEqual([1149, 2, 2]);
    const docs = readFileSync("docs/reference/json-schema.md", "utf8");
    for (const count of [agreed, refused, differing.length]) expect(docs).toMatch(new RegExp(`\\| +${count} \\|`));
  },
);

test.skipIf(!hasOutsideData)("with allowBlank, blank text gets the suite's verdict too", () => {
  expect(judgeSuite({ allowBlank: true }).differing).toEqual([absentIsNull]);
});

test.skipIf(!hasOutsideData)("with exact, no verdict differs", () => {
  expect(judgeSuite({ exact: true })).toMatchObject({ agreed: 1151, refused: 2, differing: [] });
});
