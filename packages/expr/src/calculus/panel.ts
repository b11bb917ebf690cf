// One stretch of an integral, with all that is known of its error.
import type { Enclosure } from "../types.ts";

export interface Integrand {
  at(t: number): number;
  readonly bounds: ((low: number, high: number) => Enclosure) | undefined;
}

export interface Panel {
  readonly from: number;
  readonly to: number;
  readonly value: number;
  /** The integral of the absolute value. */
  readonly mass: number;
  /** NaN if the integrand has a gap. */
  readonly error: number;
  /** The one sample that has no value. */
  readonly singularity?: number;
  /** How much could lie between the samples, where the bounds show more than the samples do. */
  readonly doubt: number;
  readonly mayJump: boolean;
  /** The slopes between its samples differ more than the true ones can. */
  readonly isRagged?: boolean;
  /** Its doubt is so much less than that of the panel it was cut from that loose bounds explain it. */
  isFading?: boolean;
  /** Halving did little for its error. */
  isStalled?: boolean;
  /** Its error is rounding in the integrand, which no halving removes. */
  isNoise?: boolean;
}

/** Halving divides the doubt of loose bounds by 8, but that of a hidden peak by only 2. */
const FADING = 5;
/** Halving divides the doubt of a jump by 2, but by 4 where the bounds only fail to rule one out. */
const FADING_JUMP = 3;
/** Halving divides the error of a smooth integrand by thousands. */
const STALLED = 64;
/** As a share of a panel's mass: a larger error is taken for detail that is yet to be resolved. */
const MOST_NOISE = 1e-3;

// The 15-point Kronrod rule and the 7-point Gauss rule within it, from the edge to the middle.
const NODES = [
  0.9914553711208126, 0.9491079123427585, 0.8648644233597691, 0.7415311855993945, 0.5860872354676911,
  0.4058451513773972, 0.20778495500789848, 0,
];
const KRONROD = [
  0.022935322010529224, 0.06309209262997856, 0.10479001032225019, 0.14065325971552592, 0.1690047266392679,
  0.19035057806478542, 0.20443294007529889, 0.20948214108472782,
];
const GAUSS = [0, 0.1294849661688697, 0, 0.27970539148927664, 0, 0.3818300505051189, 0, 0.4179591836734694];
const SIXTH_DIFFERENCE = [1, -6, 15, -20, 15, -6, 1];

export function panel(f: Integrand, from: number, to: number): Panel {
  const half = (to - from) / 2;
  let [kronrod, gauss, mass, least, most, lastT, lastValue] = [0, 0, 0, Infinity, -Infinity, NaN, NaN];
  let singularity: number | undefined;
  for (let k = 0; k < 15; k++) {
    const index = k < 8 ? k : 14 - k;
    const t = from + half + half * (k < 8 ? -NODES[index] : NODES[index]);
    const value = f.at(t);
    if (!Number.isFinite(value)) {
      // One missing point, as sin(t)/t has, is stepped around. Two are a gap.
      if (singularity !== undefined) return { from, to, value: NaN, mass: NaN, error: NaN, doubt: 0, mayJump: false };
      singularity = t;
      continue;
    }
    kronrod += KRONROD[index] * value;
    gauss += GAUSS[index] * value;
    mass += KRONROD[index] * Math.abs(value);
    const slope = (value - lastValue) / (t - lastT);
    if (slope < least) least = slope;
    if (slope > most) most = slope;
    lastT = t;
    lastValue = value;
  }
  let doubt = 0;
  let [mayJump, isRagged] = [false, false];
  if (f.bounds) {
    const { low, high, continuous, slopeLow, slopeHigh } = f.bounds(from, to);
    const room = (high - low) * 2 * half;
    mayJump = !continuous && room < Infinity;
    isRagged = continuous && singularity === undefined && most - least > 2 * (slopeHigh - slopeLow);
    if (mayJump || (room === Infinity && mass === 0)) doubt = room;
    else if (room === Infinity && !continuous) doubt = doubtAtEnds(f, from, to);
    else if (continuous && slopeHigh - slopeLow > 4 * (most - least))
      doubt = Math.min(room, (slopeHigh - slopeLow) * half * half);
  }
  return {
    from,
    to,
    value: kronrod * half,
    mass: mass * half,
    error: singularity === undefined ? Math.abs(kronrod - gauss) * half : Infinity,
    doubt: doubt || 0,
    mayJump,
    isRagged,
    singularity,
    isFading: false,
    isStalled: false,
    isNoise: false,
  };
}

/** Where bounds are endless they can't show a jump that lies beyond the outermost samples, so one more is taken there. */
function doubtAtEnds(f: Integrand, from: number, to: number): number {
  const half = (to - from) / 2;
  const margin = (1 - NODES[0]) * half;
  const jumpAt = (end: number, inwards: number) => {
    const [near, outer, inner] = [margin / 32, margin, 6 * margin].map((distance) => f.at(end + inwards * distance));
    const step = Math.abs(near - outer);
    // Beside a 0/0, a small step is rounding, which gets worse further in.
    return step > Math.abs(outer - inner) + Math.abs(outer) / 10 ? step : 0;
  };
  const doubt = (jumpAt(from, 1) + jumpAt(to, -1)) * margin;
  return doubt < Infinity ? doubt : 0;
}

export function halves(f: Integrand, whole: Panel): Panel[] {
  const cut = whole.singularity ?? (whole.from + whole.to) / 2;
  const parts = [panel(f, whole.from, cut), panel(f, cut, whole.to)];
  const bothMayJump = parts[0].mayJump && parts[1].mayJump;
  for (const part of parts) {
    part.isFading = part.mayJump
      ? bothMayJump && FADING_JUMP * part.doubt < whole.doubt
      : FADING * part.doubt < whole.doubt;
    part.isStalled = STALLED * part.error > whole.error && part.error < MOST_NOISE * part.mass;
  }
  return parts;
}

/** Rounding is as rough between close samples as between far ones, and detail is not. */
export function errorIsRounding(f: Integrand, { from, to, error, isRagged, isStalled }: Panel): boolean {
  if (isRagged || !isStalled) return isRagged === true;
  const half = (to - from) / 2;
  const step = half / 4096;
  function roughnessAt(node: number): number {
    const centre = from + half + half * node;
    const sum = SIXTH_DIFFERENCE.reduce((total, weight, k) => total + weight * f.at(centre + (k - 3) * step), 0);
    // The weights magnify independent errors this much.
    return Math.abs(sum) / 30;
  }
  // A jump or a kink often lies at the very middle.
  const noise = roughnessAt(0.118) + KRONROD[0] * (roughnessAt(-NODES[0]) + roughnessAt(NODES[0]));
  return error < 4 * noise * half && noise < Infinity;
}
