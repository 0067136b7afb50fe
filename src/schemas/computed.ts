import { Definition, resolved, standalone, typed, type Computation } from "../engine/definition.js";
import type { Finding } from "../engine/problem.js";
import { HOLE, type Run } from "../engine/run.js";
import { nameOf } from "../engine/step.js";
import type { AnySchema, Context, Input, Output, Schema } from "../engine/types.js";
import { getProperty, isPlain, refusePromise, setProperty, type PlainObject } from "../engine/values.js";
import { Incomplete, propertyView, untilEnded, viewOf } from "../engine/view.js";
import { misuse } from "../violation/misuse.js";

/** The places of invalid values, by the names that lead to them. */
type Invalid = Map<string, Invalid | true>;

function invalidPlaces(found: readonly Finding[], depth: number): Invalid {
  const root: Invalid = new Map();
  for (const { at, problem, owner = 0 } of found) {
    let place: Invalid | true = root;
    for (let index = depth; index < owner && !problem.severity && place !== true; index++) {
      const name = nameOf(at[index]!);
      if (index === owner - 1) place.set(name, true);
      else if (!place.has(name)) place.set(name, new Map());
      place = place.get(name)!;
    }
  }
  return root;
}

/** An output with a hole for each invalid value in it. */
function withHoles(output: unknown, invalid: Invalid | true | undefined): unknown {
  if (!invalid) return output;
  if (invalid === true) return HOLE;
  const isPropertyView = output instanceof Incomplete && output.makeView === propertyView;
  const own = isPropertyView ? output.cells : output;
  if (!Array.isArray(own) && !isPlain(own)) return HOLE;
  const cells = (Array.isArray(own) ? [...own] : { ...own }) as PlainObject;
  for (const [name, below] of invalid) setProperty(cells, name, withHoles(getProperty(cells, name), below));
  return new Incomplete(cells, propertyView);
}

/** Says which fields wait for each other. */
export const cycleError = (names: readonly string[]): Error =>
  misuse(
    "cycle",
    process.env.NODE_ENV !== "production" &&
      `These computed() fields depend on each other: ${names.map((name) => `"${name}"`).join(" → ")}.`,
    Error,
  );

const link: Computation["link"] = (parse, shape, applies) => {
  const keys = [...shape.keys()];
  const computedKeys = keys.filter((key) => shape.get(key)!.computation);

  /** Adds the computed properties to `cells`, each when it is first read. */
  function computeAll(input: unknown, cells: PlainObject, invalid: Invalid, run: Run): void {
    const { depth } = run;
    const readable: PlainObject = {};
    for (const key of keys) {
      if (Object.hasOwn(cells, key) || computedKeys.includes(key)) {
        setProperty(readable, key, withHoles(getProperty(cells, key), invalid.get(key)));
      }
    }
    const due = new Set(computedKeys);
    const waiting: string[] = [];
    const settle = (key: string): void => {
      if (waiting.includes(key)) throw cycleError([...waiting.slice(waiting.indexOf(key)), key]);
      if (!due.delete(key) || run.isHalted) return;
      const { computation, conditions, judge } = shape.get(key)!;
      if (conditions && !applies!(key, (sibling) => getProperty(input, sibling), run)) return;
      waiting.push(key);
      const result = untilEnded(run, () => {
        const value = computation!.compute(parent);
        return run.isEnded ? undefined : [value];
      });
      waiting.pop();
      const before = run.found.length;
      run.keys[run.depth++] = key;
      // The value may be a view of a sibling, in which reading goes on.
      const judged = result && untilEnded(run, () => [judge(result[0], run)]);
      run.depth = depth;
      const output = judged ? judged[0] : run.hole();
      setProperty(cells, key, output);
      setProperty(readable, key, withHoles(output, invalidPlaces(run.found.slice(before), depth).get(key)));
    };
    const view = viewOf(new Incomplete(readable, propertyView), run) as PlainObject;
    const parent: object = new Proxy(view, {
      get(_, key) {
        if (typeof key === "string" && shape.get(key)?.computation) settle(key);
        return view[key as string];
      },
    });
    for (const key of computedKeys) settle(key);
  }

  return (input, run) => {
    const { holes } = run;
    const before = run.found.length;
    const parsed = parse(input, run);
    if (parsed === HOLE || run.isHalted) return parsed;
    const cells = (parsed instanceof Incomplete ? parsed.cells : parsed) as PlainObject;
    computeAll(input, cells, invalidPlaces(run.found.slice(before), run.depth), run);
    const output: PlainObject = {};
    for (const key of keys) {
      const value = getProperty(cells, key);
      if (value !== undefined) setProperty(output, key, value);
    }
    return run.holes === holes ? output : new Incomplete(output, propertyView);
  };
};

/**
 * A property whose value is computed from its siblings, and then checked by `schema`. Whatever the input holds under
 * its key is ignored. It is absent while something that it reads is missing or invalid.
 * @example
 * object({
 *   price: integer(),
 *   quantity: integer(),
 *   total: computed(integer(), (line: { price: number; quantity: number }) => line.price * line.quantity),
 * });
 */
export function computed<S extends AnySchema, Parent = Readonly<Record<string, unknown>>>(
  schema: S,
  compute: (parent: Parent) => Input<S>,
): Schema<Output<S>, Input<S> | undefined, Context<S>> {
  const inner = resolved(standalone(schema, "computed(): the first argument"));
  if (typeof compute !== "function")
    throw misuse(
      "argument:computed",
      process.env.NODE_ENV !== "production" && "computed() takes a schema and a function.",
    );
  const advice = process.env.NODE_ENV !== "production" && "computed() returned a promise. It cannot wait.";
  const computation: Computation = {
    compute: (parent) => refusePromise(compute(parent as Parent), advice),
    link,
  };
  return typed(new Definition(inner, { computation, holders: undefined }));
}
