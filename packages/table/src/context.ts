import type { Diagnostic, Problem, Site } from "@plotwright/diagnostics";
import type { Expression, Scope } from "@plotwright/expr";

/** What an expression over rows may call on. */
export interface RowContext {
  readonly scope: Scope;
  /** The names under `define`. */
  readonly defined: ReadonlySet<string>;
  /** For a fault that lies in a data file rather than in the spec. */
  reportInData(diagnostic: Diagnostic): void;
  /** Hears that times of a source with no zone are taken in UTC. Returns whether that drew a warning. */
  assumesUtc?(use: { site: Site; what: string; times: Float64Array }): boolean;
  /** Whether rounding swamps the values of a sum or an integral, at some rows that it picks by their share of the way. */
  roundingProblem?(
    expression: Expression,
    at: (share: number) => { inputs: Float64Array; name: string },
  ): Problem | undefined;
}
