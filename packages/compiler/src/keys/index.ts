export { resolveColorKey } from "./color.ts";
export { resolveLegend } from "./legend.ts";
export { resolveSizeKey } from "./size.ts";
export { colorOfSeries } from "./swatch.ts";
