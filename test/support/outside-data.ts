import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { TestProject } from "vitest/node";

/** The path of a file or folder of the recorded responses and public test sets, which lie beside the checkout. */
export const dataPath = (path: string): string => join(import.meta.dirname, "../../../shared/data", path);

// `required` makes the tests fail where they would skip. `absent` shows what a fresh clone does.
const setting = process.env.OUTSIDE_DATA;

/** A test that needs the data is marked `skipIf(!hasOutsideData)`. */
export const hasOutsideData = setting === "required" || (setting !== "absent" && existsSync(dataPath("")));

/** A file's text. It is empty with no data, since Vitest runs the body of a skipped `describe` too. */
export const readData = (path: string): string => (hasOutsideData ? readFileSync(dataPath(path), "utf8") : "");

/** The items of a JSON file that holds a list, or none with no data. */
export const readList = <Item>(path: string): Item[] => JSON.parse(readData(path) || "[]") as Item[];

/** Vitest calls this for each project, and what it returns after the last test. */
export const setup = (project: TestProject) => (): void => {
  if (hasOutsideData || !project.isRootProject()) return;
  console.log("The tests that need outside data were skipped: ../shared/data is absent.");
};
