import { constraint, type Test } from "../engine/constraint.js";
import type { Constraint, ConstraintOptions } from "../engine/types.js";
import { FileSize } from "../messages/english.js";
import { FileType } from "../messages/refined.js";
import { badArgument, demandEither, finite } from "./arguments.js";

/** The bounds of `fileSize` in bytes, both inclusive. */
export interface FileSizeOptions extends ConstraintOptions {
  min?: number | undefined;
  max?: number | undefined;
}

const SPECIFIER = /^(?:\.[^\s,]+|[\w.+-]+\/(?:[\w.+-]+|\*)|\*\/\*)$/;

// By its tag, since a server may hold files of another realm or of a polyfill.
const onFile =
  (holds: (file: Blob & { name?: string }) => boolean): Test =>
  (value) =>
    /^\[object (File|Blob)]$/.test(Object.prototype.toString.call(value)) ? holds(value as Blob) : "file";

/** Bounds a file's size in bytes. */
export function fileSize(options: FileSizeOptions): Constraint<Blob> {
  demandEither("fileSize", options, "min", "max");
  // Not only whole numbers: `1.2 * 1024 * 1024` is a fair way to write a bound.
  const { min = 0, max = Infinity } = options;
  if (!(Number.isFinite(min) && min >= 0))
    throw badArgument("fileSize", process.env.NODE_ENV !== "production" && `min must be a number of bytes, not ${min}`);
  if (!(typeof max === "number" && max >= 0))
    throw badArgument("fileSize", process.env.NODE_ENV !== "production" && `max must be a number of bytes, not ${max}`);
  if (min > max)
    throw badArgument("fileSize", process.env.NODE_ENV !== "production" && `min (${min}) is greater than max (${max})`);
  const test = onFile(({ size }) => size >= min && size <= max);
  return constraint("FileSize", FileSize, { min: options.min, max: finite(options.max) }, options, test);
}

/**
 * The file's declared media type or its name fits one entry, as with HTML's `accept`. Its content is not read.
 * @example
 * fileType(["image/*", ".pdf"]);
 */
export function fileType(accept: readonly string[] | string, options?: ConstraintOptions): Constraint<Blob> {
  const given = typeof accept === "string" ? accept.split(",").map((entry) => entry.trim()) : accept;
  if (!Array.isArray(given) || !given.length)
    throw badArgument(
      "fileType",
      process.env.NODE_ENV !== "production" && `give a list, as in fileType(["image/*", ".pdf"])`,
    );
  const entries = given.map((entry: string) => {
    if (!SPECIFIER.test(entry))
      throw badArgument(
        "fileType",
        process.env.NODE_ENV !== "production" && `"${entry}" is not like ".pdf", "image/png" or "image/*"`,
      );
    return entry.toLowerCase();
  });
  const test = onFile((file) => {
    const name = String(file.name ?? "").toLowerCase();
    const type = String(file.type).split(";", 1)[0]!.trim().toLowerCase();
    return entries.some((entry) => {
      if (entry.startsWith(".")) return name.endsWith(entry);
      return entry === type || entry === "*/*" || (entry.endsWith("*") && type.startsWith(entry.slice(0, -1)));
    });
  });
  return constraint("FileType", FileType, { accept: given.slice() }, options, test, {
    control: { accept: given.join() },
  });
}
