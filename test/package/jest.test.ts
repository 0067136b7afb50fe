import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { fromRoot } from "../support/vite-plugins.js";
import { appWithTarball, runJest } from "./app.js";

// Each folder holds only the settings that its tool's own guide asks for.
describe.each([
  ["Babel", "babel", "jsx"],
  ["ts-jest", "ts-jest", "tsx"],
  ["next/jest", "next", "tsx"],
])("Jest with %s", (_, folder, extension) => {
  const app = appWithTarball(`test/jest/${folder}`, "test/jest");

  test("tests a form with no setting for Fieldproof", async () => {
    app.write(`form.spec.${extension}`, readFileSync(fromRoot("test/jest/form.spec.tsx"), "utf8"));
    const { isSuccess, passed, output } = await runJest(app);
    expect({ isSuccess, passed }, output).toEqual({ isSuccess: true, passed: 5 });
    expect(output).not.toMatch(/console\.(warn|error)/);
  });
});
