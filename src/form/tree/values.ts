import { UNREADABLE } from "../../engine/codec.js";
import { isContainer, type Field } from "./field.js";
import { shownInput } from "./leaf.js";
import { isClosed } from "./presence.js";
import { compose } from "./structure.js";

/** What the app reads. A container keeps its identity until something in it changes. */
export function valueOf(field: Field): unknown {
  const { schema, standIn } = field;
  if (isContainer(field)) {
    return standIn?.[0] ?? (!standIn && isClosed(field) ? undefined : (field.value ??= compose(field, valueOf)));
  }
  const shown = shownInput(field);
  if (shown == null || shown === UNREADABLE) return undefined;
  // A default is an output, which a transform may have given another type.
  return field.input != null || schema.accepts?.(shown) ? shown : undefined;
}
