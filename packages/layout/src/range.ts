import { createScale, type ScaleKind, type ScaleOptions } from "./scale.ts";
import { showsShares, warpOf } from "./warps.ts";

/** The values that something needs an axis to show. */
export interface Extent {
  readonly min: number;
  readonly max: number;
  /** The end may lie on the frame, as a function's domain does. Other ends get breathing room. */
  readonly tightMin?: boolean;
  readonly tightMax?: boolean;
  /** It only marks something, as an annotation does, so it widens a default window rather than replace it. */
  readonly incidental?: boolean;
}

const PADDING = 0.04;
/** A power of two, so that it adds no rounding. It only sets how wide the gaps of breaks are beside the whole. */
const NOMINAL_LENGTH = 256;
const DAY = 86_400_000;
/** Differences smaller than this, relative to the values, are rounding noise. */
const NOISE = 1e-13;

/** How near to 0 and 1 a scale of shares goes, for what reaches them. */
const TAIL = 0.001;

/** An extent with each end that comes within `margin` of 0 or 1 cut short. Undefined if nothing lies between those. */
export function withinShares(extent: Extent, margin = 0): Extent | undefined {
  const { min, max } = extent;
  if (max <= 0 || min >= 1) return undefined;
  return {
    ...extent,
    ...(min <= Math.min(margin, max * TAIL) && { min: Math.min(TAIL, max / 100), tightMin: true }),
    ...(1 - max <= Math.min(margin, (1 - min) * TAIL) && { max: 1 - Math.min(TAIL, (1 - min) / 100), tightMax: true }),
  };
}

/** An axis range that shows all the extents and keeps the ends that are fixed. */
export function settleRange(
  kind: ScaleKind,
  wanted: readonly Extent[],
  fixed: { readonly min?: number; readonly max?: number } & ScaleOptions = {},
): [number, number] {
  if (fixed.min !== undefined && fixed.max !== undefined) return [fixed.min, fixed.max];
  const extents = showsShares(kind) ? wanted.flatMap((extent) => withinShares(extent) ?? []) : wanted;
  const low = fixed.min ?? extents.reduce((least, { min }) => Math.min(least, min), Infinity);
  const high = fixed.max ?? extents.reduce((most, { max }) => Math.max(most, max), -Infinity);

  if (kind === "category") return low <= high ? [fixed.min ?? low - 0.5, fixed.max ?? high + 0.5] : [-0.5, 0.5];

  if (!(high - low > Math.max(NOISE * Math.max(Math.abs(low), Math.abs(high)), 1e-305))) {
    const centre = fixed.min ?? fixed.max ?? (low <= high ? low : undefined);
    if (centre === undefined && showsShares(kind)) return [TAIL, 1 - TAIL];
    if (centre === undefined) return kind === "log" ? [1, 10] : kind === "time" ? [0, DAY] : [0, 1];
    const [min, max] = rangeAround(kind, centre);
    return [fixed.min ?? min, fixed.max ?? max];
  }

  const scale = createScale(kind, low, high, NOMINAL_LENGTH, fixed);
  const pad = (value: number, by: number) => {
    const padded = scale.invert(scale.map(value) + by * NOMINAL_LENGTH);
    return Number.isFinite(warpOf(kind).to(padded)) ? padded : value;
  };
  let [min, max] = [low, high];
  for (const extent of extents) {
    if (!extent.tightMin) min = Math.min(min, pad(extent.min, -PADDING));
    if (!extent.tightMax) max = Math.max(max, pad(extent.max, PADDING));
  }
  return [fixed.min ?? min, fixed.max ?? max];
}

/** A radius from 0 that reaches every value, of either sign, and ends on a round ring. */
export function settleRadius(extents: readonly Extent[], fixedMax?: number): [number, number] {
  const reach = extents.reduce((most, { min, max }) => Math.max(most, -min, max), 0);
  if (fixedMax !== undefined || !(reach > 1e-300)) return [0, fixedMax ?? 1];
  const exponent = Math.floor(Math.log10(reach));
  const rims = [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10].map((digits) => Number(`${digits}e${exponent}`));
  const rim = rims.find((one) => one >= reach * (1 - 1e-9) && Number.isFinite(one));
  return [0, rim ?? reach];
}

function rangeAround(kind: ScaleKind, value: number): [number, number] {
  if (kind === "log") return [Math.max(Number.MIN_VALUE, value / 10), Math.min(Number.MAX_VALUE, value * 10)];
  if (showsShares(kind)) return [Math.max(Number.MIN_VALUE, value / 2), Math.min(1 - 2 ** -53, (1 + value) / 2)];
  if (kind === "time") return [value - DAY, value + DAY];
  const size = Math.abs(value);
  // Whole numbers, such as a year, read best between their neighbours.
  const reach = size < 1e-300 || (Number.isInteger(value) && size < 1e4) ? 1 : size / 10;
  return [Math.max(-Number.MAX_VALUE, value - reach), Math.min(Number.MAX_VALUE, value + reach)];
}
