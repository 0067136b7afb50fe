import type { Mark } from "../checks/state.js";
import type { Field } from "../tree/field.js";
import type { ShowErrors, StoreOptions } from "../types.js";

declare module "../tree/field.js" {
  interface Tree {
    display: Display;
  }
  interface Field {
    display?: FieldDisplay;
  }
}

/** A mounted hook that displays a field's errors. */
export interface ErrorHost {
  /** It also displays those of the fields below that have no host of their own. */
  readonly coversChildren: boolean;
  readonly label: string | undefined;
  readonly showErrors: ShowErrors | undefined;
  /** Called when the field may have changed. */
  readonly listener: () => void;
}

/** Why a field's errors are shown. */
export const HIDDEN = 0;
export const LEFT = 1;
export const SUBMITTED = 2;

const NO_HOSTS: readonly ErrorHost[] = [];

export class FieldDisplay {
  reveal: typeof HIDDEN | typeof LEFT | typeof SUBMITTED = HIDDEN;
  isTouched = false;
  isEditing = false;
  hosts = NO_HOSTS;
  /** Other fields whose errors the current edit of this one caused. */
  declare blamed?: Set<Field> | undefined;
  /** The user has written to it since it was last reset. */
  declare wasEdited?: boolean;
  /** How often its path has changed, or its row has left the list. */
  declare moves?: number;
}

export const displayOf = (field: Field): FieldDisplay => (field.display ??= new FieldDisplay());

export const hostsOf = (field: Field | undefined): readonly ErrorHost[] => field?.display?.hosts ?? NO_HOSTS;

/** What a whole form displays. */
export class Display {
  readonly form: { readonly options: StoreOptions };
  /** The field under IME composition, and the marks that arose meanwhile, which stay hidden until that ends. */
  composing: Field | undefined;
  readonly held = new Set<Mark>();
  /** Fields with a shown error that nothing mounted displays. */
  readonly stray = new Set<Field>();
  /** Grows whenever the list of those errors may have changed. */
  strayVersion = 0;

  constructor(form: Display["form"]) {
    this.form = form;
  }
}
