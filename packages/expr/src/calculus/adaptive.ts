import type { Enclosure } from "../types.ts";

export interface Integrand {
  at(t: number): number;
  readonly bounds: ((low: number, high: number) => Enclosure) | undefined;
}

export interface Area {
  /** NaN if it did not converge. */
  readonly value: number;
  /** The integral of the absolute value. */
  readonly mass: number;
  /** How many panels it took. */
  readonly effort?: number;
  /** Where it failed, if at one point. */
  readonly singularity?: number;
}

interface Panel extends Area {
  readonly from: number;
  readonly to: number;
  readonly error: number;
  /** How much could lie between the samples, where the bounds show more than the samples do. */
  readonly doubt: number;
  readonly mayJump: boolean;
  /** Its doubt is so much less than that of the panel it was cut from that loose bounds explain it. */
  readonly isFading: boolean;
}

const TOLERANCE = 2e-12;
/** Accepted when rounding in the integrand stops all progress. */
const LOOSE_TOLERANCE = 1e-9;
const MAX_PANELS = 12_000;
/** Bounds that are merely loose never stop raising doubts, so only so many are followed up. */
const DOUBTS = 250;
const JUMP_DOUBTS = 8000;
/** Halving divides the doubt of loose bounds by 8, but that of a hidden peak by only 2. */
const FADING = 5;
/** As a share of the whole: a doubt that is fading is dropped below this, which no picture could show. */
const SLIGHT = 1e-4;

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

function panel(f: Integrand, from: number, to: number, doubtBefore = 0): Panel {
  const half = (to - from) / 2;
  let [kronrod, gauss, mass, least, most, lastT, lastValue] = [0, 0, 0, Infinity, -Infinity, NaN, NaN];
  let singularity: number | undefined;
  for (let k = 0; k < 15; k++) {
    const index = k < 8 ? k : 14 - k;
    const t = from + half + half * (k < 8 ? -NODES[index] : NODES[index]);
    const value = f.at(t);
    if (!Number.isFinite(value)) {
      // One missing point, as sin(t)/t has, is stepped around. Two are a gap.
      if (singularity !== undefined)
        return { from, to, value: NaN, mass: NaN, error: NaN, doubt: 0, mayJump: false, isFading: false };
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
  let mayJump = false;
  if (f.bounds) {
    const { low, high, continuous, slopeLow, slopeHigh } = f.bounds(from, to);
    const room = (high - low) * 2 * half;
    mayJump = !continuous && room < Infinity;
    if (mayJump) doubt = room;
    else if (continuous && slopeHigh - slopeLow > 4 * (most - least))
      doubt = Math.min(room, (slopeHigh - slopeLow) * half * half);
  }
  const error = singularity === undefined ? Math.abs(kronrod - gauss) * half : Infinity;
  return {
    from,
    to,
    value: kronrod * half,
    mass: mass * half,
    error,
    doubt: doubt || 0,
    mayJump,
    isFading: !mayJump && FADING * doubt < doubtBefore,
    singularity,
  };
}

/** Gauss-Kronrod quadrature over a finite range. `scale` is the size of a whole that this is a part of. */
export function adaptive(f: Integrand, from: number, to: number, scale: number): Area {
  let panels = [panel(f, from, to)];
  let doubts = DOUBTS;
  let jumpDoubts = JUMP_DOUBTS;
  let size = scale;
  const riskOf = ({ error, doubt, mayJump, isFading }: Panel) =>
    (mayJump ? jumpDoubts : doubts) > 0 && !(isFading && doubt < SLIGHT * size) ? Math.max(error, doubt) : error;
  for (;;) {
    const mass = panels.reduce((sum, part) => sum + part.mass, 0);
    size = Math.max(mass, scale);
    let [value, error, risk] = [0, 0, 0];
    let worst = panels[0];
    for (const part of panels) {
      value += part.value;
      error += part.error;
      risk += riskOf(part);
      if (!(riskOf(part) <= riskOf(worst)) && !Number.isNaN(worst.error)) worst = part;
    }
    if (risk <= TOLERANCE * size) return { value, mass, effort: panels.length };
    const middle = (worst.from + worst.to) / 2;
    const width = worst.to - worst.from;
    const isNarrow = (part: Panel) => part.to - part.from < Math.max(1e-13 * Math.abs(part.to), 1e-60 * (to - from));
    if (Number.isNaN(error))
      return { value: NaN, mass: 0, singularity: width < 1e-6 * (to - from) ? middle : undefined };
    if (isNarrow(worst) || panels.length > MAX_PANELS) {
      const isBounded = !isNarrow(worst) || worst.mayJump || to - from < 1e-9 * Math.abs(to);
      if (error <= (isBounded ? LOOSE_TOLERANCE : TOLERANCE) * size) return { value, mass };
      return { value: NaN, mass: 0, singularity: width < 1e-6 * (to - from) ? middle : undefined };
    }
    const threshold = Math.max((TOLERANCE * size) / panels.length, riskOf(worst) / 8);
    const next: Panel[] = [];
    for (const part of panels) {
      if (part !== worst && (riskOf(part) < threshold || isNarrow(part))) {
        next.push(part);
        continue;
      }
      if (part.error < threshold && part.mayJump) jumpDoubts--;
      else if (part.error < threshold) doubts--;
      const cut = part.singularity ?? (part.from + part.to) / 2;
      next.push(panel(f, part.from, cut, part.doubt), panel(f, cut, part.to, part.doubt));
    }
    panels = next;
  }
}
