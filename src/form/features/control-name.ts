import { canonicalPath, type Segment } from "../../violation/path.js";
import { listOf, type Field } from "../tree/field.js";
import { pathOf, segmentsOf } from "../tree/walk.js";

declare module "../tree/field.js" {
  interface ListState {
    /** Which entry's controls go by each name, and how many names have been made up. */
    claims?: Map<string, Field>;
    aliases?: number;
  }
  interface Field {
    /** What an entry's controls go by, for as long as it has this key. */
    claim?: { readonly key: string; readonly name: string };
  }
}

/** An entry's key, unless another row's controls go by that. */
function claimedName(row: Field): string {
  const list = listOf(row.parent!);
  const claims = (list.claims ??= new Map<string, Field>());
  const { claim } = row;
  if (claim?.key === row.name && claims.get(claim.name) === row) return claim.name;
  if (claim && claims.get(claim.name) === row) claims.delete(claim.name);
  const isTaken = (name: string): boolean => {
    const owner = claims.get(name);
    return !!owner?.applies && owner.claim!.key === owner.name;
  };
  let { name } = row;
  while (isTaken(name)) name = `#${(list.aliases = (list.aliases ?? 0) + 1)}`;
  claims.set(name, row);
  row.claim = { key: row.name, name };
  return name;
}

/** Forgets the entries that have left their list. */
export function releaseNames({ list }: Field): void {
  for (const [name, row] of list?.claims ?? []) if (!row.applies) list!.claims!.delete(name);
}

/**
 * The `name` of a field's controls. That is its path, but for a row with another's key: the radios of the two would be
 * one group, and without JavaScript a server would read them as one row.
 */
export function controlNameOf(field: Field): string {
  let segments: Segment[] | undefined;
  for (let own = field; own.parent; own = own.parent) {
    const row = own.entry ?? own;
    const name = row.keyField && row.applies ? claimedName(row) : row.name;
    if (name !== row.name)
      (segments ??= segmentsOf(field))[own.depth - 1] = own.entry ? { keyOf: name } : { key: name };
  }
  return segments ? canonicalPath(segments) : pathOf(field);
}
