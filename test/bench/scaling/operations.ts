import "../../growth/page.js";
import { operations, perform } from "../../growth/operations.js";
import { Samples, say } from "../report.js";
import { printGrowth } from "./growth.js";

async function time(work: () => Promise<void>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Times the operations whose work CI counts. */
export async function measureOperations(given: readonly number[], rounds: number): Promise<void> {
  const sizes = given.toSorted((a, b) => a - b);
  const names = Object.keys(operations);
  const samples = new Samples();
  for (const name of names) {
    await perform(name, sizes[0]!, time);
    for (let round = 0; round < rounds; round++) {
      for (const size of sizes) samples.add(String(size), name, await perform(name, size, time));
    }
  }
  say(
    "Each operation in Node, with a summary, a state hook, a draft and undo mounted. The hooks render nothing. " +
      'An operation on "each" row or field is a loop over all of them.',
  );
  printGrowth("Rows or fields, ms", samples, names, sizes);
}
