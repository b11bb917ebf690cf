export { evenLevels, roundLevels } from "../color/levels.ts";
export { type ColorRange, type ColorScale, createColorScale } from "../color/scale.ts";
export { likelyScheme, schemeNamed } from "../color/schemes.ts";
export type { ColorHints, KeysInput, LegendEntry, LegendInput } from "./model.ts";
export { createSizeScale, type SizeScale } from "./size.ts";
