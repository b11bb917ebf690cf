import { type Area, adaptive } from "./adaptive.ts";
import { FAILED, join, limitOf } from "./limit.ts";
import type { Integrand } from "./panel.ts";
import type { Work } from "./series.ts";

const MAX_SINGULARITIES = 8;
/** An infinite range is followed for this many doublings, and extrapolated from there. */
const DOUBLINGS = 48;
const HALVINGS = 12;
const NEGLIGIBLE = 1e-15;

/** NaN unless it converges. */
export function integrate(f: Integrand, from: number, to: number, work: Work): number {
  work.mass = work.noise = 0;
  if (from === to) return 0;
  if (Number.isNaN(from) || Number.isNaN(to)) return NaN;
  if (from > to) return -integrate(f, to, from, work);
  let area: Area;
  if (from === -Infinity) area = to === Infinity ? join(endless(f, 0, -1), endless(f, 0, 1)) : endless(f, to, -1);
  else area = to === Infinity ? endless(f, from, 1) : finite(f, from, to, 0, MAX_SINGULARITIES);
  work.mass = area.mass;
  work.noise = area.noise ?? 0;
  return area.value;
}

/** Between two points in either order. Around a singularity, the area is the limit of areas that close in on it. */
function finite(f: Integrand, a: number, b: number, scale: number, singularities: number): Area {
  const [from, to] = a < b ? [a, b] : [b, a];
  let area = adaptive(f, from, to, scale);
  if (area.singularity === undefined || singularities === 0) return area;
  const near = 1e-7 * (to - from);
  const point =
    [from, to].find((end) => Math.abs(end - (area.singularity as number)) < near) ?? pinpoint(f, area.singularity);
  area = { value: 0, mass: 0 };
  for (const end of [from, to]) {
    if (end === point || Number.isNaN(area.value)) continue;
    const reach = (end - point) / 16;
    area = join(area, closingIn(f, point, reach, scale));
    if (!Number.isNaN(area.value)) area = join(area, finite(f, point + reach, end, scale, singularities - 1));
  }
  return area;
}

/** The area between `point` and `point + reach`. Beside a second, near singularity the pieces settle only further in. */
function closingIn(f: Integrand, point: number, reach: number, scale: number): Area {
  const pieces: Area[] = [];
  let total: Area = { value: 0, mass: 0 };
  for (let k = 0; k < 2 * HALVINGS && !Number.isNaN(total.value); k++) {
    const [far, near] = [point + reach / 2 ** k, point + reach / 2 ** (k + 1)];
    pieces.push(adaptive(f, Math.min(far, near), Math.max(far, near), Math.max(scale, total.mass)));
    total = join(total, pieces[k]);
    if (pieces.length < HALVINGS) continue;
    const head = pieces.slice(0, -HALVINGS).reduce(join, { value: 0, mass: 0 });
    const limit = join(head, limitOf(pieces.slice(-HALVINGS), Math.max(scale, head.mass)));
    if (!Number.isNaN(limit.value) || !(pieces[k].mass < pieces[k - 1].mass)) return limit;
  }
  return FAILED;
}

/** Climbs to where the integrand is largest, from a point that is within a few hundred floats of it. */
function pinpoint(f: Integrand, guess: number): number {
  let point = guess;
  for (let step = Math.abs(guess) * 1e-13; point + step !== point; step *= 0.7) {
    if (!Number.isFinite(f.at(point))) break;
    for (const next of [point - step, point + step]) if (!(Math.abs(f.at(next)) <= Math.abs(f.at(point)))) point = next;
  }
  return point;
}

function endless(f: Integrand, start: number, direction: number): Area {
  const unit = Math.max(1, Math.abs(start) * 2 ** -20) * direction;
  const pieces = [finite(f, start, start + unit, 0, MAX_SINGULARITIES)];
  let total = pieces[0];
  if (Number.isNaN(total.value)) return FAILED;
  for (let k = 0; k < DOUBLINGS; k++) {
    const piece = finite(f, start + unit * 2 ** k, start + unit * 2 ** (k + 1), total.mass, 2);
    if (Number.isNaN(piece.value)) {
      // Far out, a formula that has long been negligible may overflow.
      if (k > 4 && total.mass > 0 && pieces[k].mass < NEGLIGIBLE * total.mass) return total;
      return FAILED;
    }
    pieces.push(piece);
    total = join(total, piece);
    if (
      piece.mass < NEGLIGIBLE * total.mass &&
      mostBeyond(f, start + unit * 2 ** (k + 1), start + unit * 2 ** DOUBLINGS) < NEGLIGIBLE * total.mass
    )
      return total;
    // Waves make each doubling cost twice the last.
    const growth = (piece.effort ?? 0) / (pieces[k].effort ?? Infinity);
    if (k < 5 || (piece.effort ?? 0) < 100 || growth < 1.4) continue;
    const area = oscillating(f, start, unit, pieces);
    if (!Number.isNaN(area.value) || (piece.effort ?? 0) > 2000) return area;
  }
  const head = pieces.slice(0, -HALVINGS).reduce(join);
  return join(head, limitOf(pieces.slice(-HALVINGS), head.mass));
}

/** The most area that the bounds allow between two points in either order. */
function mostBeyond(f: Integrand, a: number, b: number): number {
  const bounds = a === b ? undefined : f.bounds?.(Math.min(a, b), Math.max(a, b));
  return bounds?.defined ? Math.max(-bounds.low, bounds.high) * Math.abs(b - a) : Infinity;
}

/** A smooth cut-off makes waves cancel long before they die away. It would also sum waves that never do. */
function oscillating(f: Integrand, start: number, unit: number, pieces: readonly Area[]): Area {
  const last = pieces.length - 1;
  const dies = pieces[last].mass < 3.6 * pieces[last - 2].mass && pieces[last - 2].mass < 3.6 * pieces[last - 4].mass;
  let previous = NaN;
  for (let k = last - 1; dies && k <= last; k++) {
    const width = unit * 2 ** k;
    function at(t: number): number {
      const u = (t - start) / width - 1;
      return f.at(t) / (1 + Math.exp(2 / (1 - u) - 2 / u));
    }
    const head = pieces.slice(0, k + 1).reduce(join);
    const area = join(head, finite({ at, bounds: undefined }, start + width, start + 2 * width, head.mass, 0));
    if (Math.abs(area.value - previous) < 1e-11 * area.mass + (area.noise ?? 0)) return area;
    previous = area.value;
  }
  return FAILED;
}
