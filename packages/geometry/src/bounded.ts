/** What is certain about a function over an interval, or over a box. */
export interface Enclosure {
  /** All its real values lie between these. `low > high` when it has none. */
  readonly low: number;
  readonly high: number;
  /** It is real throughout. */
  readonly defined: boolean;
  /** It has no jump or pole, though it may end at the edge of its domain. */
  readonly continuous: boolean;
  /** Bounds on its derivative by the first variable; infinite when unknown. */
  readonly slopeLow: number;
  readonly slopeHigh: number;
  /** @internal About the most that rounding moves a value. */
  readonly error?: number;
}

export interface BoundedFunction {
  /** NaN where it is not real. */
  real(t: number): number;
  /** Without bounds, results rest on point samples alone. The next call may overwrite the object. */
  bounds?(from: number, to: number): Enclosure;
  /** @internal A running count of effort, in steps of arithmetic. Without one, only the number of calls is limited. */
  work?(): number;
  /** @internal The steps that it may have for a second look, where the usual effort leaves doubt. */
  spareWork?(): number;
}

/** A function of two variables. */
export interface BoundedField {
  real(x: number, y: number): number;
  work?(): number;
  spareWork?(): number;
  /** `slopeB` is the derivative by `y`. The next call may overwrite the object. */
  bounds(
    xFrom: number,
    xTo: number,
    yFrom: number,
    yTo: number,
  ): Enclosure & { readonly slopeBLow: number; readonly slopeBHigh: number };
}
