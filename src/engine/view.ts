import { misuse } from "../violation/misuse.js";
import type { MakeView, ReadCell } from "./parts.js";
import { HOLE, type Run } from "./run.js";

export type { MakeView, ReadCell } from "./parts.js";

/** A container's output with a hole somewhere below it. Tests read it through a view. */
export class Incomplete {
  readonly cells: unknown;
  readonly makeView: MakeView;

  constructor(cells: unknown, makeView: MakeView) {
    this.cells = cells;
    this.makeView = makeView;
  }
}

// Made once, since taking a stack trace costs more than most tests.
let ended: Error | undefined;

export function endTest(run: Run): never {
  run.isEnded = true;
  throw (ended ??= misuse(
    "ended-test",
    process.env.NODE_ENV !== "production" &&
      "A test read a value that is missing or of the wrong type, which ends it. This is not a fault.",
    Error,
  ));
}

/** The value as a test may read it. A container keeps its identity, so that `indexOf` works. */
export function viewOf(value: unknown, run: Run): unknown {
  const views = new Map<Incomplete, object>();
  const read: ReadCell = (cell, substitute) => {
    if (cell === HOLE) return substitute ?? endTest(run);
    if (!(cell instanceof Incomplete)) return cell;
    if (!views.has(cell)) views.set(cell, cell.makeView(cell.cells as never, read));
    return views.get(cell);
  };
  return read(value);
}

/** Runs a test that may read a hole. What it reported until then stands. */
export function untilEnded<T>(run: Run, test: () => T): T | undefined {
  const { depth, isEnded } = run;
  try {
    return test();
  } catch (error) {
    if (!run.isEnded) throw error;
    return undefined;
  } finally {
    run.depth = depth;
    run.isEnded = isEnded;
  }
}

const refuseWrite = (): never => {
  throw misuse(
    "read-only",
    process.env.NODE_ENV !== "production" && "A test may not change the value that it checks. Copy it first.",
  );
};

/** The view of an object, array or record, whose cells are its own properties. */
export function propertyView(cells: object, read: ReadCell, more?: ProxyHandler<object>): object {
  return new Proxy(cells, {
    get: (_, key) => (Object.hasOwn(cells, key) ? read(Reflect.get(cells, key)) : Reflect.get(cells, key)) as unknown,
    set: refuseWrite,
    defineProperty: refuseWrite,
    deleteProperty: refuseWrite,
    ...more,
  });
}
