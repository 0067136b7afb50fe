import type { ConstraintEntry } from "../../constraints/loaded.js";
import type { Constraint, ConstraintOptions } from "../../engine/types.js";
import { isRecord } from "../../engine/values.js";
import { misuse } from "../../violation/misuse.js";
import { shortId, type Details } from "../../violation/violation.js";

/** Builds the constraint with this id from its details, as the result of `defineConstraint` does. */
export type Entry = ConstraintEntry;

/** `commonConstraints`, `jakartaConstraints`, or a list of your own `defineConstraint`s. */
export type RegistryModule = readonly Entry[];

/** Builds constraints from data. */
export interface Registry {
  /** Whether `create` knows this id. */
  readonly has: (id: string) => boolean;
  /** Throws if the id is unknown or its details make no sense. Options are never read from `details`. */
  readonly create: (
    info: { readonly id: string; readonly details?: Details | null | undefined },
    options?: ConstraintOptions,
  ) => Constraint;
}

export const causeOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/**
 * Maps ids to constraints. Where modules share an id, the later one wins.
 * @example
 * const registry = createRegistry(commonConstraints, jakartaConstraints, [dividableBy]);
 * string(registry.create({ id: "jakarta.validation.constraints.Size", details: { min: 2 } }));
 */
export function createRegistry(...modules: RegistryModule[]): Registry {
  const entries = new Map<string, Entry>();
  for (const [index, module] of modules.entries()) {
    const list: readonly (Entry | undefined)[] = Array.isArray(module) ? module : [undefined];
    for (const entry of list) {
      if (typeof entry !== "function" || typeof entry.id !== "string") {
        throw misuse(
          "argument:createRegistry",
          process.env.NODE_ENV !== "production" &&
            `createRegistry(): module ${index + 1} must be a list of defineConstraint() results.`,
        );
      }
      entries.set(entry.id, entry);
    }
  }
  const find = (id: string): Entry | undefined => {
    const short = entries.get(shortId(id));
    return entries.get(id) ?? (short?.isBuiltIn ? undefined : short);
  };
  return {
    has: (id) => typeof id === "string" && !!find(id),
    create(info, options) {
      if (typeof info?.id !== "string" || !isRecord(info.details ?? {})) {
        throw new TypeError(`A constraint must look like { id: "Min", details: { value: 1 } }.`);
      }
      const entry = find(info.id);
      const module = info.id === "Phone" ? `phoneConstraints, from "fieldproof/phone"` : "a module that has it";
      if (!entry) throw new Error(`Unknown constraint id "${info.id}". Give createRegistry() ${module}.`);
      try {
        // Data has no static type, and a constraint refuses a value that it cannot judge.
        return entry((info.details ?? {}) as never, options) as Constraint;
      } catch (cause) {
        throw new Error(`The details of "${info.id}" cannot be used: ${causeOf(cause)}`, { cause });
      }
    },
  };
}
