// The media types whose last word is not their extension, by that word. A whole family gets its common members.
const EXTENSIONS: Readonly<Record<string, string>> = {
  "image/*": "jpg png",
  "video/*": "mp4",
  "audio/*": "mp3",
  "text/*": "txt",
  "audio/mpeg": "mp3",
  "audio/mp4": "m4a",
  jpeg: "jpg",
  plain: "txt",
  markdown: "md",
  quicktime: "mov",
  msword: "doc",
  "ms-excel": "xls",
  "ms-powerpoint": "ppt",
  "wordprocessingml.document": "docx",
  "spreadsheetml.sheet": "xlsx",
  "presentationml.presentation": "pptx",
  "opendocument.text": "odt",
  "opendocument.spreadsheet": "ods",
  "zip-compressed": "zip",
};

function extensionsOf(entry: string): string[] {
  const known = Object.entries(EXTENSIONS).find(([ending]) => entry.endsWith(ending))?.[1];
  const names = known ?? /\/(?:x-)?(\w{2,4})(?:\+\w+)?$/.exec(entry)?.[1];
  return names ? names.split(" ").map((name) => `.${name}`) : [entry];
}

/** The entries of an `accept` list as people know them: `application/pdf` is `.pdf`. An unknown type stays as it is. */
export const fileExtensions = (accept: readonly string[]): string[] => [
  ...new Set(accept.flatMap((entry) => (entry.includes("/") ? extensionsOf(entry.toLowerCase()) : entry))),
];
