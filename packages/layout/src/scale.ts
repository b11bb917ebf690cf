/** Values on a `time` scale are milliseconds since 1970, UTC. */
export type ScaleKind = "linear" | "log" | "symlog" | "time" | "category";

/** Spreads a range of values over a length. Which way that length runs on the page is the projection's business. */
export interface Scale {
  readonly kind: ScaleKind;
  readonly min: number;
  readonly max: number;
  readonly length: number;
  /** Points from the `min` end. Increasing, also beyond the range; -Infinity below a log scale's domain. */
  map(value: number): number;
  invert(position: number): number;
  readonly breaks?: readonly (readonly [number, number])[];
}

export function createScale(kind: ScaleKind, min: number, max: number, length: number): Scale {
  if (kind === "log") {
    const start = Math.log(min);
    const span = Math.log(max) - start;
    return {
      kind,
      min,
      max,
      length,
      map: (value) => (value <= 0 ? -Infinity : ((Math.log(value) - start) / span) * length),
      invert: (position) => Math.exp(start + (position / length) * span),
    };
  }
  // Halves keep the span finite for a range as wide as the doubles.
  const halfSpan = max / 2 - min / 2;
  return {
    kind,
    min,
    max,
    length,
    map: (value) => ((value / 2 - min / 2) / halfSpan) * length,
    invert: (position) => 2 * (min / 2 + (position / length) * halfSpan),
  };
}
