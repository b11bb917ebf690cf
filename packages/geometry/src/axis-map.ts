/** How one axis spreads its values over the page. */
export interface AxisMap {
  /** The visible range; `min < max`. */
  readonly min: number;
  readonly max: number;
  /** Points from the `min` end. Increasing, also beyond the range; -Infinity below a log scale's domain. */
  map(value: number): number;
  invert(position: number): number;
}
