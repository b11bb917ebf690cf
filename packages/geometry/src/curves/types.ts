export type Range = readonly [number, number];

export interface Sampled {
  /** Pairs of axis values, joined by straight lines on the page. A NaN pair is a break. They may leave the frame. */
  points: Float64Array;
  /** The inputs at which it is unbounded, ascending. */
  poles: number[];
  /** The inputs between which the picture is an estimate that may be wrong. */
  doubt?: Range;
  /** One input from each of the first few stretches where it is not real. */
  notRealAt: number[];
  realSomewhere: boolean;
}

export interface FoundExtent {
  min: number;
  max: number;
  /** This end cuts off an unbounded tail, so it needs no padding. */
  openMin: boolean;
  openMax: boolean;
}
