import type { ConstraintDefinition } from "../engine/constraint.js";
import type { Definition } from "../engine/definition.js";
import { misuse } from "../violation/misuse.js";
import type { Resolve } from "./types.js";

/** A constraint, a schema, or a constraint that is made once it is known who creates validators. */
export type Demand = ConstraintDefinition | Definition | ((resolve?: Resolve) => ConstraintDefinition);

export interface DeclaredMember {
  readonly demands: Demand[];
  readonly isField: boolean;
  /** Its schema decides presence too, as that of a contract does. */
  isGuarded?: boolean;
}

/** What the decorators of one class say, less what it inherits. */
interface Declarations {
  readonly members: Map<string, DeclaredMember>;
  readonly rules: Demand[];
}

/** Where a decorator stands, in the same words for standard and legacy decorators. */
export interface Site {
  readonly kind: string;
  readonly name: string | symbol;
  readonly isStatic: boolean;
  readonly isPrivate: boolean;
  /** The class's own object to write on: its decorator metadata, or its prototype. */
  readonly holder: object | undefined;
}

const DECLARATIONS: unique symbol = /* @__PURE__ */ Symbol("fieldproof");

type Holder = { [DECLARATIONS]?: Declarations };

const metadataSymbol = (): symbol | undefined => (Symbol as { metadata?: symbol }).metadata;

// Metadata is a standard field decorator's only link to its class, and tsc makes none unless `Symbol.metadata` exists
// before the class does. Where the runtime lacks it, it becomes the symbol that esbuild and Babel fall back on.
function provideMetadataSymbol(): symbol {
  const fallback = Symbol.for("Symbol.metadata");
  if (!metadataSymbol()) {
    Reflect.defineProperty(Symbol, "metadata", { value: fallback, writable: true, configurable: true });
  }
  return metadataSymbol() ?? fallback;
}

const METADATA = /* @__PURE__ */ provideMetadataSymbol();

/** What has been worked out from the declarations, by prototype. */
export const memo: WeakMap<object, unknown> = /* @__PURE__ */ new WeakMap();

const isContext = (value: unknown): value is DecoratorContext =>
  typeof (value as DecoratorContext | undefined)?.addInitializer === "function";

function legacyKind(descriptor: PropertyDescriptor | number | undefined): string {
  if (typeof descriptor === "number") return "parameter";
  if (descriptor?.get) return descriptor.set ? "accessor" : "getter";
  return descriptor?.set ? "setter" : typeof descriptor?.value === "function" ? "method" : "field";
}

export function siteOf([target, second, descriptor]: readonly unknown[]): Site {
  if (isContext(second)) {
    const { kind, name = "", metadata } = second;
    const isMember = kind !== "class";
    return { kind, name, isStatic: isMember && second.static, isPrivate: isMember && second.private, holder: metadata };
  }
  const isClass = typeof target === "function";
  if (isClass && second === undefined && descriptor === undefined) {
    return { kind: "class", name: target.name, isStatic: false, isPrivate: false, holder: target.prototype as object };
  }
  const kind = legacyKind(descriptor as PropertyDescriptor | undefined);
  return {
    kind,
    name: (second ?? "constructor") as string,
    isStatic: isClass,
    isPrivate: false,
    holder: target as object,
  };
}

/** On the JVM an annotation needs no parentheses. Here that would silently check nothing. */
export function assertCalled(args: readonly unknown[]): void {
  const [target, second] = args;
  const isLegacy = args.length === 3 && typeof second === "string" && Object.hasOwn(Object(target), "constructor");
  if (!isLegacy && !isContext(second)) return;
  throw misuse(
    "decorator-call",
    process.env.NODE_ENV !== "production" &&
      `The decorator on "${String(siteOf(args).name)}" needs parentheses, as in @NotBlank().`,
  );
}

function refusal({ kind, name, isStatic, isPrivate }: Site): string | undefined {
  if (kind === "parameter") return "a parameter is not validated. Declare a field and decorate that";
  if (kind === "method") return "a method is not validated. Make it a getter, or use @TypeRequirement()";
  if (isStatic) return "a static member is no part of an instance";
  if (isPrivate || typeof name === "symbol") return "it has no public path. Decorate a getter that returns it";
  return kind === "setter" ? "a setter cannot be read. Decorate the getter, or use @Guarded()" : undefined;
}

/** Notes demands on a class or a member, and returns the member. */
export function declare(site: Site, demands: readonly Demand[]): DeclaredMember | undefined {
  const { kind, holder } = site;
  const name = String(site.name);
  const reason = holder ? refusal(site) : "the compiler gives decorators no metadata. Use TypeScript 5.2 or later";
  if (reason)
    throw misuse("decorator-place", process.env.NODE_ENV !== "production" && `Cannot decorate "${name}": ${reason}.`);
  if (!Object.hasOwn(holder!, DECLARATIONS)) {
    Object.defineProperty(holder, DECLARATIONS, { value: { members: new Map(), rules: [] } });
  }
  const { members, rules } = (holder as Holder)[DECLARATIONS]!;
  // Legacy decorators run after static fields, which may have validated an instance already.
  memo.delete(holder!);
  if (kind !== "class" && !members.has(name)) members.set(name, { demands: [], isField: kind === "field" });
  const member = kind === "class" ? undefined : members.get(name);
  // Decorators are applied from the last to the first.
  (member?.demands ?? rules).unshift(...demands);
  return member;
}

const own = (owner: unknown, key: PropertyKey): unknown =>
  owner && Object.hasOwn(owner, key) ? Reflect.get(owner, key) : undefined;

/** The declarations of a prototype and its ancestors, the eldest first. */
export function declarationsOf(prototype: object | null): Declarations[] {
  const all: Declarations[] = [];
  for (let at = prototype; at; at = Object.getPrototypeOf(at) as object | null) {
    const constructor = own(at, "constructor");
    // A polyfill that was loaded later may have replaced the symbol.
    const metadata = own(constructor, metadataSymbol() ?? METADATA) ?? own(constructor, METADATA);
    for (const holder of [at, metadata]) {
      const declarations = own(holder, DECLARATIONS) as Declarations | undefined;
      if (declarations) all.unshift(declarations);
    }
  }
  return all;
}
