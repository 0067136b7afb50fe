/** Drops direction marks, soft hyphens, zero-width spaces and their like. */
export const dropInvisible = (text: string): string =>
  text.replace(
    // Group 1 stays: a joiner inside a word of an Arabic or Indic script, the one that ends a Bengali or Malayalam word,
    // and what holds an emoji together.
    /([\u0620-\u109f]\p{Join_C}(?=[\u0620-\u109f])|(?:\u09cd|\u0d4d)\u200d|[\p{ExtPict}\p{EMod}]\ufe0f?(?:\u200d(?=\p{ExtPict}))?)|\p{DI}/gu,
    "$1",
  );

/** Spells in ASCII what an East Asian keyboard types at full width. */
export const toHalfWidth = (text: string): string =>
  text.replace(/[！-～]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0)).replace(/[。｡]/g, ".");

/** An address or a code without what came along when it was copied or typed. */
export const cleanPasted = (text: string): string => toHalfWidth(dropInvisible(text));
