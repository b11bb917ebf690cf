import type { Expression } from "@plotwright/expr";

export type Range = readonly [number, number];

/** What a variable runs over: an axis, a range of its own, or the part of an axis that lies in a range. */
export type Span =
  { readonly axis: "x" | "y"; readonly range?: Range } | { readonly axis?: undefined; readonly range: Range };

/** Where a formula will be evaluated, so that its cost can be tried there beforehand. */
export interface Sweep {
  readonly expression: Expression;
  /** For each of its one or two variables. */
  readonly over: readonly Span[];
}

export const overPlane = (expression: Expression, domain: { x?: Range; y?: Range } = {}): Sweep => ({
  expression,
  over: [
    { axis: "x", range: domain.x },
    { axis: "y", range: domain.y },
  ],
});
