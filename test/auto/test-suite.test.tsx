import { readdirSync, readFileSync } from "node:fs";
import { act, cleanup } from "@testing-library/react";
import * as v from "fieldproof";
import { fromJsonSchema, JsonSchemaError } from "fieldproof/interop";
import { expect, onTestFinished, test, vi } from "vitest";
import { dataPath, hasOutsideData } from "../support/outside-data.js";
import { show } from "./support.js";

interface Group {
  description: string;
  schema: unknown;
  tests: { description: string; data: unknown }[];
}

const folder = dataPath("corpora/json-schema");
const files = hasOutsideData ? readdirSync(folder).filter((name) => name.endsWith(".json")) : [];

function convert(json: unknown): v.Schema | undefined {
  try {
    return fromJsonSchema(json);
  } catch (error) {
    if (error instanceof JsonSchemaError) return undefined;
    throw error;
  }
}

test.skipIf(!hasOutsideData)(
  "every schema of the JSON Schema Test Suite renders with each of its values, and sends only what is valid",
  { timeout: 180_000 },
  async () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const faults: string[] = [];
    let sent = 0;
    for (const group of files.flatMap((file) => JSON.parse(readFileSync(`${folder}/${file}`, "utf8")) as Group[])) {
      const schema = convert(group.schema);
      for (const { description, data } of schema ? group.tests : []) {
        const note = (fault: unknown) => void faults.push(`${group.description}: ${description}: ${String(fault)}`);
        const onSubmit = (value: unknown): void => {
          sent++;
          if (!v.isValid(schema!, value)) note(`sent ${JSON.stringify(value)}`);
        };
        try {
          const { form } = show(schema!, { defaultValues: data as never, onSubmit, onError: note });
          if (form.getState().isDirty) note("dirty");
          await act(() => form.submit());
        } catch (error) {
          note(error);
        }
        cleanup();
      }
    }
    expect(faults).toEqual([]);
    expect(sent).toBeGreaterThan(300);
  },
);
