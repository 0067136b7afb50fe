import type { Definition } from "../engine/definition.js";
import { matchPath, type Place } from "../engine/match-path.js";
import { nameOf, type Step } from "../engine/step.js";
import { canonicalPath, type Segment } from "../violation/canonical-path.js";
import type { Finding } from "./reader.js";

/** Names that mean "this container". Rails' `base` is not among them, since it could well be a record's key. */
const CONTAINER = /^(non_field_errors|nonFieldErrors|_schema|__all__|__root__|_errors?)$/;
/** Names of a request's parts and of usual parameters, which any backend may put first. */
const PREFIX = /^(\$|body|json|form|data|attributes|input|payload|params|query|request|model|dto|arg\d+)$/i;
const MAX_PREFIXES = 3;

/** A place in a schema alone, where every row and key exists. */
export class SchemaPlace implements Place<SchemaPlace> {
  readonly schemas: readonly Definition[];
  private readonly parent: SchemaPlace | undefined;
  private readonly segment: Segment | undefined;

  constructor(schemas: readonly Definition[], parent?: SchemaPlace, segment?: Segment) {
    this.schemas = schemas;
    this.parent = parent;
    this.segment = segment;
  }

  enter([segment, schemas]: Step): SchemaPlace | undefined {
    const isContainer = typeof segment === "object" && CONTAINER.test(nameOf(segment));
    return isContainer ? undefined : new SchemaPlace(schemas, this, segment);
  }

  segments(): Segment[] {
    const segments = this.parent?.segments() ?? [];
    if (this.segment !== undefined) segments.push(this.segment);
    return segments;
  }
}

/** Takes out what Jakarta and JSONPath add: `tags[0].<list element>`, `prices<K>[EUR].<map key>`, `$.lines`. */
function plainPath({ path, isVerbatim }: Finding): string {
  if (isVerbatim) return path;
  return path
    .replace(/<K>(\[[^[\]]*\])\.<map key>/g, ".keys$1")
    .replace(/\.<[a-z -]+>|^\$(\.|$|(?=\[))/g, "")
    .replace(/\['([^[\]']*)'\]/g, "[$1]");
}

/** The path as far as it can be read with no schema. The form matches the rest. */
export function unmatchedPath(finding: Finding): string {
  const path = plainPath(finding);
  if (finding.isVerbatim) return path;
  const dot = path.lastIndexOf(".");
  const last = path.slice(dot + 1);
  const field = last === "base" || CONTAINER.test(last) ? path.slice(0, Math.max(dot, 0)) : path;
  return /["[]/.test(field) ? field : field.replace(/(?:^|\.)(0|[1-9]\d*)(?=\.|$)/g, "[$1]");
}

function bestPlace(root: SchemaPlace, path: string, dropsAnyName: boolean): SchemaPlace {
  let nearest = root;
  let rest = path;
  for (let dropped = 0; rest && dropped <= MAX_PREFIXES; dropped++) {
    // JSON:API servers often write `first-name`.
    for (const spelling of new Set([rest, rest.replaceAll("-", "_")])) {
      const { place, isExact } = matchPath(root, spelling);
      if (isExact) return place;
      if (nearest === root) nearest = place;
    }
    const name = /^[^.[]*/.exec(rest)![0];
    // A name that leads into a group or list of the form is no prefix: `address.email` is not `email`.
    const isGroup = nearest !== root && nearest.schemas.some(({ shape, item }) => shape ?? item);
    if (!name || !(PREFIX.test(name) || (dropsAnyName && !isGroup))) break;
    rest = rest.slice(name.length).replace(/^\./, "");
  }
  return nearest;
}

/** Matches each finding to the schema. */
export function locate(root: SchemaPlace, findings: readonly Finding[]): { path: string; place: SchemaPlace }[] {
  const paths = findings.map(plainPath);
  // A server prefixes all of its paths or none, so one that fits as it is shows that the others name unknown fields.
  const isUnprefixed = paths.some((path) => path && matchPath(root, path).isExact);
  return findings.map(({ mayHavePrefix = false, hasTypeName = false }, index) => {
    const place = bestPlace(root, paths[index]!, hasTypeName || (mayHavePrefix && !isUnprefixed));
    return { path: canonicalPath(place.segments()), place };
  });
}
