import type { TickAxis } from "./model.ts";

/** An unbroken stretch of an axis that wants ticks. */
export interface TickRequest extends Pick<TickAxis, "notation" | "seconds" | "threshold" | "unit" | "places"> {
  /** Time is in milliseconds since 1970, UTC. */
  kind: "linear" | "log" | "symlog" | "time";
  zone?: Zone;
  /** Finite, with `min < max`. The range is fixed: ticks don't extend it. */
  min: number;
  max: number;
  /** Points along the axis; monotone, in either direction. */
  position(value: number): number;
  /** The data are all integers, so steps are whole if two or more whole numbers are in range. */
  wholeNumbers?: boolean;
  /** The measured extent of a label along the axis. Called at most once per label. */
  labelSize(label: string): number;
  /** The least clear space between labels. */
  gap: number;
  /** The ideal distance between ticks, in points. */
  spacing: number;
  /** About how many ticks there should be, whatever `spacing` says. */
  count?: number;
  /** Writes the labels, where they aren't simply those that the values come with. */
  write?(values: number[], usual: Labeller): Written;
}

/** Labels are written for a whole axis at once, since they share one form. */
export type Labeller = (values: number[]) => string[];

export interface Written {
  labels: string[];
  /** The values that a reader would take the labels for; NaN for one that repeats another. */
  readings: number[];
}

/** How far a zone's clocks are ahead of UTC at an instant, in milliseconds. */
export type Zone = (time: number) => number;

/** Ticks in ascending order. One that misses the range by rounding noise alone is included. */
export interface Ticks {
  major: { value: number; label: string }[];
  minor: number[];
  /** False if not even two labels can be set apart; `major` then holds one. */
  fits: boolean;
  /** The usual labels for any selection of these ticks. */
  label: Labeller;
}

export interface Range {
  min: number;
  max: number;
}

/** One way to tick an axis. */
export interface Candidate {
  values: number[];
  /** How far these values are from the roundest of their kind: 0 is ideal, 1 a last resort. */
  awkwardness: number;
  /** The ideal distance between them, if not the request's. */
  spacing?: number;
  label: Labeller;
  /** Ways to subdivide, best first. */
  subdivisions: Subdivision[];
}

export interface Subdivision {
  /** Minor ticks, which may include the major ones. */
  values(): number[];
  /** The least distance between them, in points, if not the usual. */
  clearance?: number;
}
