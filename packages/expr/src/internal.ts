// For Plotwright's own packages. Nothing here is promised to other programs.

export { prettyFormula, symbolsOf } from "./pretty.ts";
export type { Node } from "./tree/node.ts";
export type { Account, Dialect, WrittenCall } from "./types.ts";
export { WHOLE } from "./units/table.ts";
