import { englishMessage } from "../messages/to-violation.js";
import { misuse } from "../violation/misuse.js";
import { parsePath, type Segment } from "../violation/path.js";
import type { Path, ValueAt } from "../violation/typed-path.js";
import type { Report } from "../violation/violation.js";
import { isConstraint, redacted, type ConstraintDefinition } from "./constraint.js";
import { resolved, standalone, type Definition } from "./definition.js";
import { jsonDetails } from "./json.js";
import { applyConstraints } from "./judge.js";
import type { Problem } from "./problem.js";
import { DEFAULT_GROUPS, type Run } from "./run.js";
import { secretsIn, withoutSecrets } from "./secrets.js";
import { nameOf, stepInto, unknownPath } from "./step.js";
import type { Constraint, ConstraintOptions, Schema, Scope } from "./types.js";
import { holdsAsync } from "./validate.js";
import { getProperty } from "./values.js";
import { untilEnded } from "./view.js";

type Demand = ConstraintDefinition | Definition;

type Checked<V> = unknown extends V ? never : NonNullable<V>;

/** The scope of a rule or a transform. Its paths are relative to the value. */
export interface RuleScope<T = unknown, Context = unknown> extends Scope {
  /** Reports a violation; `""` is the value itself. */
  readonly report: <P extends string>(path: Path<T, P>, report: Report) => undefined;
  /** Applies constraints or a schema to the value at a path, reports what fails, and returns whether no error arose. */
  readonly check: <P extends string>(
    path: Path<T, P>,
    ...demands: (Constraint<Checked<ValueAt<T, P>>, Context> | Schema<unknown, unknown, Context>)[]
  ) => boolean;
}

function childOf(owner: unknown, segment: Segment): unknown {
  const name = nameOf(segment);
  const isKey = typeof segment === "object" && "keyOf" in segment;
  if (owner instanceof Map) {
    const key: unknown = owner.has(name) ? name : [...owner.keys()].find((own) => String(own) === name);
    return isKey ? key : owner.get(key);
  }
  return isKey ? name : getProperty(owner instanceof Set ? [...owner] : owner, name);
}

function reportedProblem(report: Report, options: ConstraintOptions, items: boolean): Problem {
  if (typeof report?.id !== "string") {
    throw misuse(
      "argument:report",
      process.env.NODE_ENV !== "production" &&
        `scope.report() takes a path and an id, as in report("until", { id: "After" }).`,
    );
  }
  const { id, message: template = options.message, severity = options.severity } = report;
  const details = jsonDetails(report.details);
  // Also with a template, which gives way to this wording where it cannot be filled.
  const builtIn = englishMessage(id, details, { items });
  return {
    message: template || builtIn,
    constraint: { id, details },
    ...(severity === "warning" && { severity }),
    ...(template && { template }),
  };
}

/** Its methods are properties, so that a rule may destructure them. */
export class Reporter implements Scope {
  readonly #run: Run;
  readonly #value: unknown;
  readonly #schema: Definition | undefined;
  readonly #options: ConstraintOptions;
  #secrets: string[] | undefined;
  /** For each list and key that a `[where key=…]` has named: the items read so far, by their text. */
  #searches: Map<string, { items: unknown[]; read: number; indexes: Map<unknown, number> }> | undefined;

  constructor(run: Run, value: unknown, options: ConstraintOptions, schema = run.schema) {
    this.#run = run;
    this.#value = value;
    this.#schema = schema;
    this.#options = options;
  }

  get now(): Date {
    return this.#run.now;
  }
  get timeZone(): string {
    return this.#run.timeZone;
  }
  get path(): string {
    return this.#run.path;
  }
  get failFast(): boolean {
    return this.#run.failFast;
  }
  get signal(): AbortSignal {
    return this.#run.signal;
  }

  readonly report = (path: string, report: Report): undefined => {
    const [segments, [target]] = this.#locate(path);
    this.#run.add(this.#hidden(reportedProblem(report, this.#options, !!target?.item)), segments);
  };

  readonly check = (path: string, ...given: unknown[]): boolean => {
    const run = this.#run;
    const [segments, targets] = this.#locate(path);
    const isSecret = targets.some((target) => target.holdsSecret);
    const demands = given.map((demand) => demandOf(isSecret ? redacted(demand) : demand, path));
    // Nothing is recorded any more, so nothing can be known to hold.
    if (run.isHalted || run.isEnded) return false;
    if (demands.some((demand) => asksForValue(demand, run))) run.demand?.(segments);
    let value = segments.reduce(childOf, this.#value);
    const { depth, errors, holes, schema, failFast, mayWait, isInRule } = run;
    const before = run.found.length;
    const isWarning = this.#options.severity === "warning";
    try {
      run.isInRule = true;
      run.mayWait = false;
      run.failFast &&= !isWarning;
      for (const segment of segments) run.keys[run.depth++] = segment;
      for (const demand of demands) {
        if (run.isHalted) break;
        run.schema = targets[0];
        if (isConstraint(demand)) value = applyConstraints([demand], value, run);
        else demand.judge(value, run);
      }
      return run.errors === errors && !run.isEnded;
    } finally {
      Object.assign(run, { depth, holes, schema, failFast, mayWait, isInRule });
      // A rule that is a warning blocks nothing, whatever it checks.
      const softens = isWarning && !run.isHalted;
      if (softens) run.errors = errors;
      for (const { at, problem } of run.found.splice(before)) {
        const hidden = this.#hidden(problem);
        run.found.push({ at, problem: softens ? { ...hidden, severity: "warning" } : hidden, owner: depth });
      }
    }
  };

  /** A rule can put any secret that it reads into details or a message. Its own `message` is older than the value. */
  #hidden(problem: Problem): Problem {
    const isFixed = problem.template === this.#options.message;
    if (!Object.keys(problem.constraint.details).length && (isFixed || !problem.template)) return problem;
    const run = this.#run;
    this.#secrets ??= run.secrets?.() ?? secretsIn(this.#schema, this.#value, run);
    return withoutSecrets(problem, this.#secrets, isFixed);
  }

  /** The canonical segments of a relative path, and the schemas there. */
  #locate(path: string): [Segment[], Definition[]] {
    if (typeof path !== "string")
      throw misuse(
        "rule-path",
        process.env.NODE_ENV !== "production" && `A rule's scope takes a path first; "" is the value itself.`,
      );
    const own = this.#schema;
    // Most paths name a property.
    const property = own?.shape?.get(path);
    if (property && !own!.alternatives && !own!.assemble && /^\w+$/.test(path)) return [[path], [resolved(property)]];
    let schemas = own ? [own, ...(own.alternatives?.values() ?? [])] : [];
    const segments: Segment[] = [];
    for (const given of parsePath(path)) {
      const step = stepInto(schemas, given);
      // Nothing is known of what is inside an opaque value, so any path will do there.
      if (!step && schemas.some(({ shape, item, accepts }) => shape ?? item ?? accepts) && !schemas.some(isOpaque)) {
        throw unknownPath(path, schemas, given);
      }
      segments.push(this.#indexed(step?.[0] ?? given, segments));
      schemas = step?.[1] ?? [];
    }
    return [segments, schemas];
  }

  #indexed(segment: Segment, parents: Segment[]): Segment {
    if (typeof segment !== "object" || !("where" in segment)) return segment;
    const { where, equals } = segment;
    const searches = (this.#searches ??= new Map());
    const key = JSON.stringify([parents, where]);
    if (!searches.has(key)) {
      const owner = parents.reduce(childOf, this.#value);
      const items: unknown[] = Array.isArray(owner) ? owner : owner instanceof Set ? [...owner] : [];
      searches.set(key, { items, read: 0, indexes: new Map() });
    }
    const search = this.#searches.get(key)!;
    const { items, indexes } = search;
    // No further than needed, since a form runs a rule again when anything that it read changes.
    for (; !indexes.has(equals) && search.read < items.length; search.read++) {
      const own = untilEnded(this.#run, () => String(getProperty(items[search.read], where)));
      if (!indexes.has(own)) indexes.set(own, search.read);
    }
    return indexes.get(equals) ?? segment;
  }
}

const isOpaque = ({ kind, isWhole, convert, keptKeys }: Definition): boolean =>
  kind === "unknown" || kind === "custom" || !!(isWhole || convert || keptKeys);

function demandOf(given: unknown, path: string): Demand {
  const where = `scope.check("${path}")`;
  const demand = isConstraint(given) ? given : resolved(standalone(given, `${where}: an argument`));
  if (isConstraint(demand) ? demand.defer : holdsAsync(demand)) {
    throw misuse(
      "async-check",
      process.env.NODE_ENV !== "production" &&
        `${where} cannot wait for an async check. Await it in ruleAsync(), and report.`,
    );
  }
  return demand;
}

const asksForValue = (demand: Demand, run: Run): boolean =>
  isConstraint(demand)
    ? !!(demand.traits.presence || demand.traits.demanding) &&
      (demand.groups === DEFAULT_GROUPS || run.includes(demand))
    : !demand.fallback && !demand.takesMissing;
