import type { Definition } from "./parts.js";
import { RunState } from "./run-state.js";

export { DEFAULT_GROUPS, HOLE, MAX_DEPTH, MAX_VISITS, type RunOptions } from "./run-state.js";

/** The state of one validation, and the scope that its tests get. */
export type Run = RunState<Definition>;
export const Run: typeof RunState<Definition> = RunState;
