// For Plotwright's own packages. Nothing here is promised to other programs.
export type { Account } from "./types.ts";
export { prettyFormula, symbolsOf } from "./pretty.ts";
