import { hostOf } from "../../form/display/hosts.js";
import { hostsOf, type ErrorHost } from "../../form/display/state.js";
import type { Field } from "../../form/tree/field.js";
import type { Focusable } from "../types.js";

/** What a form's view needs of a hook that displays a field. */
export interface MountedHook extends ErrorHost {
  readonly field: Field;
  readonly id: string;
  readonly wasErrorRead?: boolean;
  focusables(): Focusable[];
  rerender(): void;
  /** Writes what its controls hold that no event told of. */
  adopt?(): void;
  /** Whether its native controls display the field's value; `undefined` if it has none. */
  showsValue?(): boolean | undefined;
  /** Makes the field hold what they display instead. */
  takeDisplayed?(): void;
}

export const hooksOn = (field: Field | undefined): readonly MountedHook[] => hostsOf(field) as readonly MountedHook[];

/** The hooks that display a field's errors. */
export const hooksFor = (field: Field): readonly MountedHook[] => hooksOn(hostOf(field));
