import { errorIsRounding, halves, type Integrand, type Panel, panel } from "./panel.ts";

export interface Area {
  /** NaN if it did not converge. */
  readonly value: number;
  /** The integral of the absolute value. */
  readonly mass: number;
  /** The error that rounding in the integrand leaves, where that is more than the usual. */
  readonly noise?: number;
  /** How many panels it took. */
  readonly effort?: number;
  /** Where it failed, if at one point. */
  readonly singularity?: number;
}

const TOLERANCE = 2e-12;
/** Accepted when no panel can be halved any more. */
const LOOSE_TOLERANCE = 1e-9;
/** Accepted of rounding in the integrand, which is then reported. */
export const NOISE_TOLERANCE = 1e-5;
const MAX_PANELS = 12_000;
/** Bounds that are merely loose never stop raising doubts, so only so many are followed up. */
const DOUBTS = 250;
const JUMP_DOUBTS = 8000;
/** As a share of the whole: a doubt that is fading is dropped below this, which no picture could show. */
const SLIGHT = 1e-4;

const errorOf = ({ error, isNoise }: Panel) => (isNoise ? 0 : error);

/** Gauss-Kronrod quadrature over a finite range. `scale` is the size of a whole that this is a part of. */
export function adaptive(f: Integrand, from: number, to: number, scale: number): Area {
  let panels = [panel(f, from, to)];
  let doubts = DOUBTS;
  let jumpDoubts = JUMP_DOUBTS;
  let size = scale;
  function riskOf(part: Panel): number {
    const { doubt, mayJump, isFading } = part;
    // Bounds are endless round every 0/0, so such a doubt counts only while the samples have found nothing.
    const isDropped = doubt === Infinity ? size > 0 : isFading && doubt < SLIGHT * size;
    return (mayJump ? jumpDoubts : doubts) > 0 && !isDropped ? Math.max(errorOf(part), doubt) : errorOf(part);
  }
  const isNarrow = (part: Panel) => part.to - part.from < Math.max(1e-13 * Math.abs(part.to), 1e-60 * (to - from));
  for (;;) {
    const mass = panels.reduce((sum, part) => sum + part.mass, 0);
    size = Math.max(mass, scale);
    let [value, error, risk, noise] = [0, 0, 0, 0];
    let worst = panels[0];
    for (const part of panels) {
      value += part.value;
      error += errorOf(part);
      risk += riskOf(part);
      if (part.isNoise) noise += part.error;
      if (!(riskOf(part) <= riskOf(worst)) && !Number.isNaN(worst.error)) worst = part;
    }
    const width = worst.to - worst.from;
    const singularity = width < 1e-6 * (to - from) ? (worst.from + worst.to) / 2 : undefined;
    if (Number.isNaN(error) || noise > NOISE_TOLERANCE * size) return { value: NaN, mass: 0, singularity };
    const allowed = Math.max(TOLERANCE * size, noise);
    if (risk <= allowed) return { value, mass, noise, effort: panels.length };
    if (isNarrow(worst) || panels.length > MAX_PANELS) {
      const isBounded = !isNarrow(worst) || worst.mayJump || to - from < 1e-9 * Math.abs(to);
      if (error <= Math.max(allowed, isBounded ? LOOSE_TOLERANCE * size : 0)) return { value, mass, noise };
      return { value: NaN, mass: 0, singularity };
    }
    const threshold = Math.max(allowed / panels.length, riskOf(worst) / 8);
    const next: Panel[] = [];
    for (const part of panels) {
      if (part !== worst && (riskOf(part) < threshold || isNarrow(part))) next.push(part);
      else if (errorOf(part) < threshold) {
        if (part.mayJump) jumpDoubts--;
        else doubts--;
        next.push(...halves(f, part));
      } else if (errorIsRounding(f, part)) next.push({ ...part, isNoise: true });
      else next.push(...halves(f, part));
    }
    panels = next;
  }
}
