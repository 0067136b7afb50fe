/** Why the user cannot edit something. Each is also the name of the prop that says so. */
export type Lock = "readOnly" | "disabled" | undefined;

/** What keeps the user from editing. Code still writes through the form, and the value is still checked and sent. */
export interface LockOptions {
  /** The controls take focus, and no edit. */
  readOnly?: boolean | undefined;
  disabled?: boolean | undefined;
}

/** The stricter of a hook's own lock and its form's. */
export const lockOf = (own: LockOptions | undefined, ofForm?: Lock): Lock =>
  own?.disabled ? "disabled" : (ofForm ?? (own?.readOnly ? "readOnly" : undefined));
