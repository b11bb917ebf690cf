import type { Problem } from "@plotwright/diagnostics";

export interface Expression {
  /** Those of the variables that it depends on, in the order they were given. */
  readonly uses: readonly string[];
  /** Takes values in the order of the variables. NaN where the result is not real. */
  real(a?: number, b?: number, c?: number): number;
  /** The same for any number of variables, such as the columns of a table row. */
  realOf(values: ArrayLike<number>): number;
}

export interface Compiled {
  /** Absent when there is an error, in the source or in a definition that it uses. */
  readonly expression?: Expression;
  /** Spans are offsets into the source. */
  readonly problems: Problem[];
}

export interface DefinitionProblem {
  /** The definition's key, as given. */
  readonly definition: string;
  /** The text that the problem's span points into. */
  readonly in: "key" | "value";
  readonly problem: Problem;
}

export interface Scope {
  /** Each fault in a definition, once. An expression that uses a broken one fails with no further problem. */
  readonly problems: DefinitionProblem[];
  compile(source: string, variables: readonly string[]): Compiled;
}
