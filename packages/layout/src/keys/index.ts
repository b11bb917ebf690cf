export { evenLevels, roundLevels } from "../color/levels.ts";
export { type ColorRange, type ColorScale, createColorScale } from "../color/scale.ts";
export { likelyScheme, schemeNamed } from "../color/schemes.ts";
export type { ColorHints, KeysInput, LegendEntry, LegendInput, SizeScale } from "./model.ts";
export { createSizeScale } from "./size.ts";
