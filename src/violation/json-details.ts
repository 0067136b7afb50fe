import type { Details } from "./violation.js";

/** Details as plain JSON: a bigint or date becomes text, and a set a list. */
export const jsonDetails = (details: Details | undefined): Details =>
  details
    ? (JSON.parse(
        JSON.stringify(details, (_, value: unknown) =>
          typeof value === "bigint" || value instanceof RegExp || (typeof value === "number" && !Number.isFinite(value))
            ? String(value)
            : value instanceof Set || value instanceof Map
              ? [...value]
              : value,
        ),
      ) as Details)
    : {};
