// For Plotwright's own packages. Nothing here is promised to other programs.
export { fontProblem, styleOfFont } from "./font-names.ts";
export { splitMath } from "./math/split.ts";
export type { InnerTextOptions } from "./types.ts";
