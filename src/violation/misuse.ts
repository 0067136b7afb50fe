/**
 * The error for a programmer's mistake. Write `text` as `process.env.NODE_ENV !== "production" && "…"`, so that a
 * production build holds only the `code`, which `docs/reference/errors.md` must list. What follows a colon in it names the call.
 */
export const misuse = (
  code: string,
  text: string | false,
  Kind: new (message: string, options?: ErrorOptions) => Error = TypeError,
  options?: ErrorOptions,
): Error => new Kind(text || `Fieldproof error ${code}`, options);
