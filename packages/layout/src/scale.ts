import { isBounded, showsShares, warpOf } from "./warps.ts";

/** Values on a `time` scale are milliseconds since 1970, UTC. On a `category` scale they count the names from 0. */
export type ScaleKind = "linear" | "log" | "symlog" | "time" | "category";

type Breaks = readonly (readonly [number, number])[];

/** Spreads a range of values over a length. Which way that length runs on the page is the projection's business. */
export interface Scale {
  readonly kind: ScaleKind;
  readonly min: number;
  readonly max: number;
  readonly length: number;
  /** Points from the `min` end. Increasing, also beyond the range; -Infinity below a log scale's domain. */
  map(value: number): number;
  invert(position: number): number;
  /** The stretches that are cut out, each of which maps to a narrow gap. */
  readonly breaks?: Breaks;
  readonly threshold?: number;
}

export interface ScaleOptions {
  /** Ascending and apart. Those that don't lie inside the range are left out. */
  readonly breaks?: Breaks;
  /** Where a `symlog` scale turns from linear to logarithmic. Default: 1. */
  readonly threshold?: number;
}

/** Makes a scale's values evenly spaced. */
interface Transform {
  forward(value: number): number;
  back(even: number): number;
}

/** Halves keep the span finite for a range as wide as the doubles. */
const HALVES: Transform = { forward: (value) => value / 2, back: (half) => 2 * half };
/** In points. */
const BREAK_GAP = 6;
/** Pieces of like span share one scale. A much shorter one is stretched to this part of the longest, to be legible. */
const LEAST_SHARE = 2 / 3;

export function createScale(
  kind: ScaleKind,
  min: number,
  max: number,
  length: number,
  options: ScaleOptions = {},
): Scale {
  const { threshold } = options;
  const transform = transformOf(kind, threshold);
  const breaks = breaksInside(min, max, options.breaks);
  if (breaks.length > 0) {
    return { kind, min, max, length, threshold, breaks, ...piecewise(transform, [min, ...breaks.flat(), max], length) };
  }
  const { forward, back } = transform;
  const start = forward(min);
  const span = forward(max) - start;
  // Curves call this thousands of times, so the usual scale spells its transform out.
  const map: Scale["map"] =
    transform === HALVES
      ? (value) => ((value / 2 - start) / span) * length
      : (value) => ((forward(value) - start) / span) * length;
  return { kind, min, max, length, threshold, map, invert: (position) => back(start + (position / length) * span) };
}

/** A scale of some kind, for work that needs its spacing before its range is known. */
export function anyScale(kind: ScaleKind, threshold?: number, length = 1): Scale {
  const [min, max] = showsShares(kind) ? [0.5, 0.75] : [1, 2];
  return createScale(kind, min, max, length, { threshold });
}

export function breaksInside(min: number, max: number, breaks: Breaks = []): Breaks {
  return breaks.filter(([from, to]) => from > min && to < max);
}

function transformOf(kind: ScaleKind, threshold = 1): Transform {
  if (isBounded(kind)) return { forward: warpOf(kind).to, back: warpOf(kind).from };
  if (kind !== "symlog") return HALVES;
  // From 0 to the threshold is as long as a decade, so that round ticks are evenly spaced.
  const origin = Math.log10(threshold) - 1;
  return {
    forward: (value) =>
      Math.abs(value) <= threshold ? value / threshold : Math.sign(value) * (Math.log10(Math.abs(value)) - origin),
    back: (even) => (Math.abs(even) <= 1 ? even * threshold : Math.sign(even) * 10 ** (Math.abs(even) + origin)),
  };
}

/** `ends` bound pieces and gaps in turn. */
function piecewise({ forward, back }: Transform, ends: number[], length: number): Pick<Scale, "map" | "invert"> {
  const knots = ends.map((end) => forward(end));
  const spans = knots.flatMap((knot, index) => (index % 2 ? [knot - knots[index - 1]] : []));
  const longest = Math.max(...spans);
  const shares = spans.map((span) => Math.max(span / longest, LEAST_SHARE));
  const gap = Math.min(BREAK_GAP, (0.1 * length) / spans.length);
  const perShare = (length - gap * (spans.length - 1)) / shares.reduce((sum, share) => sum + share);
  const places = [0];
  for (let index = 1; index < knots.length - 1; index++) {
    places.push(places[index - 1] + (index % 2 ? shares[index >> 1] * perShare : gap));
  }
  places.push(length);
  return {
    map: (value) => interpolate(forward(value), knots, places),
    invert: (position) => back(interpolate(position, places, knots)),
  };
}

function interpolate(value: number, from: number[], to: number[]): number {
  let next = 1;
  while (next < from.length - 1 && value > from[next]) next++;
  return to[next - 1] + ((value - from[next - 1]) / (from[next] - from[next - 1])) * (to[next] - to[next - 1]);
}
