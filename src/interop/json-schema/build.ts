import { resolved, typed, type Definition } from "../../engine/definition.js";
import { missingProblem } from "../../engine/judge.js";
import { withMeta } from "../../schemas/meta.js";
import { lazy, nullable, optional, wrap } from "../../schemas/wrappers.js";
import { kindOf } from "../kinds.js";
import { causeOf } from "../registry/registry.js";
import { defaultOf, metaOf } from "./annotations.js";
import { buildLeaf } from "./build-leaf.js";
import { buildList } from "./build-list.js";
import { buildObject, buildRecord } from "./build-object.js";
import { buildWrittenUnion } from "./build-union.js";
import { acceptsNull } from "./evaluate.js";
import { withHolders } from "./holders.js";
import { ANY, ARRAY, JsonSchemaError, NULL, OBJECT, OTHER, typeOf, typesOfAll, valuesOf, type Node } from "./node.js";
import { constraintsOf, logicOf, orEvaluated, planOf, type Builder, type Settings } from "./plan.js";

// Beyond these, a schema is built when it is first used: `allOf` can combine a document's schemas in endless ways.
const MAX_EAGER_DEPTH = 40;
const MAX_EAGER_SCHEMAS = 5000;

/** Turns a document's schemas into ours, each combination once. */
export class SchemaBuilder implements Builder {
  readonly settings: Settings;
  readonly #ids = new Map<Node, number>();
  readonly #built = new Map<string, Definition>();
  #depth = 0;

  constructor(settings: Settings) {
    this.settings = settings;
  }

  value(nodes: readonly Node[], keepsAll: boolean, isRequired?: boolean): Definition {
    const narrow = (only: Node): Definition => this.#value([...nodes, only], keepsAll, isRequired);
    return withHolders(this.#value(nodes, keepsAll, isRequired), nodes, narrow);
  }

  #value(nodes: readonly Node[], keepsAll: boolean, isRequired: boolean | undefined): Definition {
    const { hasDefaults, isExact } = this.settings;
    const given = hasDefaults ? defaultOf(nodes) : undefined;
    const fallback = keepsAll || isRequired || (isRequired === undefined && !given?.coversNull) ? undefined : given;
    // A default that validation does not apply is still worth knowing to whoever renders the field.
    const meta = { ...metaOf(nodes, isRequired !== undefined), ...(given && !fallback && { default: given.json }) };
    const built = this.body(nodes, keepsAll);
    const listed = valuesOf(nodes)?.filter((value) => value !== null && typeOf(value) & typesOfAll(nodes));
    const bare = listed?.some((value) => typeof value === "object") ? wrap(built, () => ({ listed }) as object) : built;
    const body = Object.keys(meta).length ? withMeta(bare, meta) : bare;
    const takesNull = acceptsNull(nodes);
    let schema = takesNull && !fallback?.coversNull ? nullable(typed(body)) : typed(body);
    if (isRequired === false || fallback) schema = optional(schema, fallback?.value as {}) as typeof schema;
    // Of any value, `required` demands only the key.
    const needsKey = isRequired && (isExact || (typesOfAll(nodes) === ANY && !body.resolve));
    const refusesNull = isExact && !takesNull;
    if (!needsKey && !refusesNull) return schema as Definition;
    return wrap(schema as Definition, (inner) => ({
      judge: (input, run) =>
        (input === undefined ? needsKey : input === null && refusesNull)
          ? run.hole(missingProblem(inner))
          : inner.judge(input, run),
    }));
  }

  body(given: readonly Node[], keepsAll: boolean): Definition {
    // A bare reference is its target, so that a recursive schema meets itself again.
    const bare = (node: Node): Node =>
      node.target && Object.keys(node.source).length === 1 ? bare(node.target) : node;
    const nodes = [...new Set(given.map(bare))];
    for (const node of nodes) if (!this.#ids.has(node)) this.#ids.set(node, this.#ids.size);
    const key = `${keepsAll} ${nodes
      .map((node) => this.#ids.get(node)!)
      .sort((a, b) => a - b)
      .join()}`;
    const known = this.#built.get(key);
    if (known) return known;
    let made: Definition | undefined;
    const make = (): Definition => {
      this.#depth++;
      try {
        this.#built.set(key, (made = this.#build(nodes, keepsAll)));
        return made;
      } catch (error) {
        throw error instanceof JsonSchemaError ? error : new JsonSchemaError(nodes[0]?.place ?? "#", causeOf(error));
      } finally {
        this.#depth--;
      }
    };
    const later = lazy(() => typed(resolved(made ?? make()))) as Definition;
    this.#built.set(key, later);
    return this.#depth > MAX_EAGER_DEPTH || this.#built.size > MAX_EAGER_SCHEMAS ? later : make();
  }

  #build(nodes: readonly Node[], keepsAll: boolean): Definition {
    const types = typesOfAll(nodes) & ~NULL;
    const plan = planOf(this, nodes, types, keepsAll);
    const union = buildWrittenUnion(plan, this);
    if (union) return union;
    const kind = types === OTHER && plan.parts.find((part) => part.kind)?.kind;
    if (kind === "set") return buildList(plan, this, kind);
    if (kind === "map") return buildRecord(plan, this, kind);
    if (kind) return kindOf(kind, ...constraintsOf(plan), ...logicOf(plan));
    if (types === OBJECT) return buildObject(plan, this);
    if (types === ARRAY) return buildList(plan, this, "array");
    // A form needs one structure. Values of the other types that the schema allows are still judged.
    if (types & OBJECT) {
      const asObject = planOf(this, nodes, OBJECT, keepsAll);
      if (asObject.parts.some(({ properties }) => properties.size) || asObject.unions.some(([{ cases }]) => cases)) {
        return orEvaluated(buildObject(asObject, this), nodes, (input) => typeOf(input) === OBJECT);
      }
    }
    if (types & ARRAY) {
      const asList = planOf(this, nodes, ARRAY, keepsAll);
      if (asList.parts.some(({ items }) => items)) {
        return orEvaluated(buildList(asList, this, "array"), nodes, Array.isArray);
      }
    }
    return buildLeaf(plan, this);
  }
}
