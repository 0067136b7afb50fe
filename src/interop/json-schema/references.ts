import { getProperty, isRecord, type PlainObject } from "../../engine/values.js";
import { decodeFragment, pointerTo, readPointer } from "../../violation/json-pointer.js";
import { JsonSchemaError } from "./node.js";

// Where a reference leads. An address is only ever the name of a part of the document: nothing is fetched.

/** A schema that `#` refers to: the document, or a part of it with an `$id`. */
export interface Resource {
  readonly source: unknown;
  readonly place: string;
  readonly address: string;
  /** Found on first use, since most documents have only pointers. */
  contents?: Contents;
}

interface Contents {
  readonly anchors: Map<string, Located>;
  /** `$recursiveAnchor` is the one with the empty name. */
  readonly dynamicAnchors: Map<string, Located>;
  readonly resources: Resource[];
}

/** A value in the document. */
export interface Located {
  readonly source: unknown;
  readonly place: string;
  readonly resource: Resource;
  /** The nearest schema with a `$recursiveAnchor` above it. */
  readonly recursion?: Located | undefined;
}

/** For each dynamic anchor, the outermost schema that bears it on the way from the root. */
export interface Scope {
  readonly anchors: ReadonlyMap<string, Located>;
  readonly next: Map<Resource, Scope>;
}

// Relative addresses need some base, and this top-level domain never exists.
const BASE = "https://document.invalid/";

// Each scope has its own copy of the schemas below it.
const MAX_SCOPES = 100;

const HOLDS_SCHEMAS =
  /^((all|any|one)Of|not|if|then|else|items|prefixItems|contains|propertyNames|(additional|unevaluated)(Items|Properties))$/;
const HOLDS_NAMED_SCHEMAS = /^(\$defs|definitions|properties|patternProperties|dependentSchemas|dependencies)$/;

function absolute(address: string, base: string): string {
  try {
    return new URL(address, base).href.replace(/#.*/s, "");
  } catch {
    // A URN is no base for a relative address, which can then only be matched as it is written.
    return address;
  }
}

const hasRecursiveAnchor = (source: unknown): boolean => getProperty(source, "$recursiveAnchor") === true;

/** The schemas directly below one, each with the keys that lead to it. */
function subschemasOf(source: PlainObject): [schema: unknown, ...keys: (string | number)[]][] {
  const named = (owner: unknown, ...keys: string[]): [unknown, ...string[]][] =>
    Object.entries(isRecord(owner) ? owner : {}).map(([name, own]) => [own, ...keys, name]);
  return Object.entries(source).flatMap(([key, value]): [unknown, ...(string | number)[]][] => {
    if (key === "components") return named(getProperty(value, "schemas"), key, "schemas");
    if (HOLDS_NAMED_SCHEMAS.test(key)) return named(value, key);
    if (!HOLDS_SCHEMAS.test(key)) return [];
    return Array.isArray(value) ? value.map((own: unknown, index) => [own, key, index]) : [[value, key]];
  });
}

export class References {
  readonly root: Located;
  readonly #resources = new Map<unknown, Resource>();
  #byAddress: Map<string, Resource> | undefined;
  #scopes = 0;

  constructor(document: unknown) {
    const id = getProperty(document, "$id");
    const resource = { source: document, place: "#", address: typeof id === "string" ? absolute(id, BASE) : BASE };
    this.#resources.set(document, resource);
    this.root = { source: document, place: "#", resource };
  }

  /** Locates `source`, which `keys` lead to from `parent`. */
  below(parent: Located, source: unknown, ...keys: (string | number)[]): Located {
    const place = pointerTo(parent.place, ...keys);
    const id = getProperty(source, "$id");
    if (typeof id !== "string" || !/^[^#]/.test(id)) {
      const recursion = hasRecursiveAnchor(parent.source) ? parent : parent.recursion;
      return { source, place, resource: parent.resource, recursion };
    }
    const resource = this.#resources.get(source) ?? { source, place, address: absolute(id, parent.resource.address) };
    this.#resources.set(source, resource);
    return { source, place, resource };
  }

  /** The target of the reference that `from` has under `keys`. */
  follow(ref: string, from: Located, ...keys: string[]): Located {
    const fail = (cause: string): never => {
      throw new JsonSchemaError(pointerTo(from.place, ...keys), `the "${keys[0]}" "${ref}" ${cause}`);
    };
    const [address, fragment = ""] = ref.split(/#(.*)/s);
    const resource =
      (address ? this.#resourceAt(absolute(address, from.resource.address)) : from.resource) ??
      fail(`is not in this document, and nothing is fetched. Put that schema under "$defs", with its "$id".`);
    if (/^[^/]/.test(fragment)) {
      const anchor = this.#contentsOf(resource).anchors.get(decodeFragment(fragment));
      return anchor ?? fail(`leads nowhere: ${resource.place} has no such "$anchor".`);
    }
    let found: Located = { source: resource.source, place: resource.place, resource };
    for (const key of readPointer(`#${fragment}`)) {
      const { source, place } = found;
      if (typeof source !== "object" || !source || !Object.hasOwn(source, key)) {
        fail(`leads nowhere: ${place} has no "${key}".`);
      }
      found = this.below(found, (source as PlainObject)[key], key);
    }
    return found;
  }

  /** The target of a `$dynamicRef` or `$recursiveRef`: the outermost schema with the anchor that it first leads to. */
  followDynamic(keyword: string, ref: string, from: Located, scope: Scope): Located {
    const first = this.follow(ref, from, keyword);
    const isRecursive = keyword === "$recursiveRef";
    const name = isRecursive ? "" : decodeFragment(ref.split(/#(.*)/s)[1] ?? "");
    if (isRecursive ? hasRecursiveAnchor(first.source) : getProperty(first.source, "$dynamicAnchor") === name) {
      return this.#contentsOf(this.root.resource).dynamicAnchors.get(name) ?? scope.anchors.get(name) ?? first;
    }
    // OpenAPI documents anchor a component that has no `$id`, and mean that component by `#`.
    return (isRecursive && ref === "#" && from.recursion) || first;
  }

  /** The scope within a resource that is reached from `outer`. */
  enter(outer: Scope, resource: Resource): Scope {
    if (resource === this.root.resource) return outer;
    let scope = outer.next.get(resource);
    if (!scope) {
      const anchors = new Map([...this.#contentsOf(resource).dynamicAnchors, ...outer.anchors]);
      scope = anchors.size > outer.anchors.size ? { anchors, next: new Map() } : outer;
      if (scope !== outer && ++this.#scopes > MAX_SCOPES) {
        throw new JsonSchemaError(resource.place, `dynamic anchors combine in more than ${MAX_SCOPES} ways.`);
      }
      outer.next.set(resource, scope);
    }
    return scope;
  }

  #resourceAt(address: string): Resource | undefined {
    if (!this.#byAddress) {
      const all = new Set([this.root.resource]);
      for (const resource of all) for (const inner of this.#contentsOf(resource).resources) all.add(inner);
      this.#byAddress = new Map([...all].reverse().map((resource) => [resource.address, resource]));
    }
    return this.#byAddress.get(address);
  }

  #contentsOf(resource: Resource): Contents {
    if (resource.contents) return resource.contents;
    const contents: Contents = { anchors: new Map(), dynamicAnchors: new Map(), resources: [] };
    const top = { source: resource.source, place: resource.place, resource };
    if (hasRecursiveAnchor(top.source)) contents.dynamicAnchors.set("", top);
    const found = new Map<unknown, Located>([[top.source, top]]);
    for (const [source, located] of found) {
      if (!isRecord(source)) continue;
      const { $id, $anchor, $dynamicAnchor } = source;
      // Before 2019-09 an anchor was an `$id` such as "#name".
      const oldAnchor = typeof $id === "string" && $id.startsWith("#") && $id.slice(1);
      for (const name of [$anchor, $dynamicAnchor, oldAnchor]) {
        if (typeof name === "string") contents.anchors.set(name, located);
      }
      if (typeof $dynamicAnchor === "string") contents.dynamicAnchors.set($dynamicAnchor, located);
      for (const [own, ...keys] of subschemasOf(source)) {
        const inner = this.below(located, own, ...keys);
        if (inner.resource !== resource) contents.resources.push(inner.resource);
        else if (!found.has(own)) found.set(own, inner);
      }
    }
    return (resource.contents = contents);
  }
}
