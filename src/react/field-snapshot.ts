import type { Definition } from "../engine/definition.js";
import type { FieldStatus } from "../form/display/snapshots.js";
import type { Localizer } from "../messages/localizer.js";
import type { Content } from "./dom/content.js";
import type { Lock } from "./dom/lock.js";

/** All that a field's render depends on in the store. */
export interface FieldSnapshot {
  readonly value: unknown;
  /** This part compares by content. */
  readonly details: {
    readonly status: FieldStatus;
    readonly content: Content;
    readonly placeholder: string | undefined;
    readonly control: Definition["control"];
    readonly kind: string;
    readonly meta: Definition["meta"];
    readonly options: Definition["options"];
    readonly isActive: boolean;
    readonly hasHint: boolean;
    /** The form's, or that of a computed field. */
    readonly lock: Lock;
    readonly renders: number;
    readonly moves: number | undefined;
    readonly localizer: Localizer;
  };
}
