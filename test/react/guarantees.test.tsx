import { cleanup } from "@testing-library/react";
import { expect, test, vi } from "vitest";
import { randomOf, seeds } from "../form/model/random.js";
import { Session } from "./guarantees/session.js";

test("whatever happens in whichever order, what is sent was checked, shown and meant, is not invented, and goes once", async () => {
  vi.spyOn(console, "warn").mockImplementation(() => {});
  const tried = seeds(30);
  let sentCount = 0;
  for (const seed of tried) {
    const session = new Session(randomOf(seed));
    try {
      for (let step = 0; step < 50; step++) await session.step();
      sentCount += session.sentCount;
      await session.finish();
    } catch (error) {
      (error as Error).message += `\nFUZZ_SEED=${seed}\n${session.log.join("\n").replaceAll("\n  ", " ")}`;
      throw error;
    }
    cleanup();
  }
  // The guarantees speak only of submits that go out.
  expect(sentCount).toBeGreaterThan(tried.length / 2);
}, 300_000);
