// For Plotwright's own packages. Nothing here is promised to other programs.

export { prettyFormula, symbolsOf } from "./pretty.ts";
export type { Account } from "./types.ts";
