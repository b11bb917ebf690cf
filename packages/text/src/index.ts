export { readFontFile } from "./font-file/index.ts";
export type { FontFamily, FontFile, TextBlock, TextOptions, TextStyle, Typesetter } from "./types.ts";
export { createTypesetter } from "./typesetter.ts";

// The rest is for Plotwright's own packages, and may change in any release.

/** @internal */
export { fontProblem, styleOfFont } from "./font-names.ts";
