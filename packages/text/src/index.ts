export type { TextBlock, TextOptions, TextStyle, Typesetter } from "./types.ts";
export { createTypesetter } from "./typesetter.ts";
