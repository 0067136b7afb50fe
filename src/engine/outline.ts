// What `fieldproof/compile` is told of a judge. It generates code only for judges that say here what they do.
import type { Applies, Definition, Judge } from "./parts.js";
import type { RunState } from "./run-state.js";

/** A property that an object's walk reads. */
export interface Member {
  readonly key: string;
  readonly judge: Judge;
  readonly isConditional: boolean;
  /** Every object inherits a property of this name. */
  readonly isInherited: boolean;
}

/** The walk over an object's properties. `size` also counts the computed ones. */
export interface ObjectWalk {
  readonly members: readonly Member[];
  readonly size: number;
  readonly applies: Applies | undefined;
}

/** The walk over a list's items. */
export interface ListWalk {
  readonly item: Judge;
}

export type Walk = (ObjectWalk | ListWalk) & { generated?: Judge | undefined };

export interface Outline {
  /** It judges presence, calls `parse`, and applies the constraints, all of this schema. */
  readonly schema?: Definition;
  /** It hands this judge every input but `null`, `undefined` and blank text. */
  readonly whenPresent?: Judge;
  /** It is the `parse` that does this walk and nothing else. */
  readonly walk?: Walk;
}

/** The generated code for a walk, if the run is inside a compiled schema. */
export const generatedIn = (run: RunState<Definition>, walk: Walk): Judge | undefined =>
  run.generatedFor?.(walk as never, run as never) as Judge | undefined;

export const outlined = (judge: Judge, outline: Outline): Judge => Object.assign(judge, outline);
