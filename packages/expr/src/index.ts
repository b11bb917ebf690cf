export { createScope } from "./scope.ts";
export type { Compiled, Condition, DefinitionProblem, Enclosure, Expression, Scope, Unit, Variable } from "./types.ts";
export { readUnit } from "./units/notation.ts";
export { conversion } from "./units/unit.ts";
