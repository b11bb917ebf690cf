export { createScope } from "./scope.ts";
export type { Compiled, DefinitionProblem, Expression, Scope } from "./types.ts";
