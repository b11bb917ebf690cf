export { readFontFile } from "./font-file/index.ts";
export type { FontFamily, FontFile, TextBlock, TextOptions, TextStyle, Typesetter } from "./types.ts";
export { createTypesetter } from "./typesetter.ts";
