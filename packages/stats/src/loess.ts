import { studentReach } from "./distributions.ts";
import { countBelow } from "./summary.ts";
import { tally } from "./tally.ts";

/** Beyond this many different x, neighbours count as one: at most this share of the rows, and of their span. */
const [MOST_EXACT, MERGED_SHARE] = [3000, 1e-3];
/** Up to this many rows, the degrees of freedom of a band are worked out in full. Beyond it they hardly matter. */
const FEW = 200;

export interface Loess {
  readonly fitted: Float64Array;
  /** How far the confidence band reaches to each side. Absent where the fit leaves no residuals to judge it by. */
  readonly reaches?: Float64Array;
}

/** Rows that have one x, or nearly. */
interface Groups {
  readonly xs: number[];
  readonly counts: number[];
  readonly means: Float64Array;
}

/** Local regression with tricube weights, as R's `loess(surface = "direct")`. Undefined where a window has too few different x. */
export function loess(
  xs: Float64Array,
  ys: Float64Array,
  places: Float64Array,
  span: number,
  degree: number,
  level?: number,
): Loess | undefined {
  const groups = groupsOf(xs, ys);
  const nearest = Math.min(xs.length, Math.floor(span * xs.length + 1e-5));
  const leverOf = (place: number) => leversAt(place, groups, nearest, Math.sqrt(Math.max(1, span)), degree);
  const [fitOf, squareOf] = [groups.means, undefined].map((means) => (levers: Float64Array) => {
    let total = 0;
    for (let at = 0; at < levers.length; at++) total += groups.counts[at] * levers[at] * (means ?? levers)[at];
    return total;
  });
  const all = Array.from(places, leverOf);
  if (!all.every((levers) => levers !== undefined)) return undefined;
  const fitted = Float64Array.from(all, fitOf);
  if (level === undefined) return { fitted };

  const [atGroups, few] = [new Float64Array(groups.xs.length), [] as Float64Array[]];
  let freedom = 0;
  for (const [at, x] of groups.xs.entries()) {
    const levers = leverOf(x);
    if (!levers) return undefined;
    atGroups[at] = fitOf(levers);
    freedom += groups.counts[at] * (1 - 2 * levers[at] + squareOf(levers));
    if (xs.length <= FEW) few.push(levers);
  }
  if (!(freedom > 0.5)) return { fitted };
  const { groupOf } = groups;
  let squares = 0;
  for (let row = 0; row < xs.length; row++) squares += (ys[row] - atGroups[groupOf[row]]) ** 2;
  const t = studentReach(level, few.length > 0 ? freedom ** 2 / spreadOfResiduals(few, [...groupOf]) : freedom);
  return { fitted, reaches: Float64Array.from(all, (levers) => t * Math.sqrt((squares / freedom) * squareOf(levers))) };
}

function groupsOf(all: Float64Array, ys: Float64Array): Groups & { groupOf: Uint32Array } {
  const { values, counts } = tally(all);
  const share = values.length > MOST_EXACT ? MERGED_SHARE : 0;
  const [width, most] = [(share * (values[values.length - 1] - values[0])) / 2, share * all.length];
  const [xs, sizes, lasts]: number[][] = [[], [], []];
  for (let first = 0, next = 0; first < values.length; first = next) {
    let [count, offsets] = [0, 0];
    do {
      count += counts[next];
      offsets += counts[next] * (values[next++] - values[first]);
    } while (values[next] - values[first] <= width && count + counts[next] <= most);
    xs.push(values[first] + offsets / count);
    sizes.push(count);
    lasts.push(values[next - 1]);
  }
  const [groupOf, means, ends] = [new Uint32Array(all.length), new Float64Array(xs.length), Float64Array.from(lasts)];
  for (let row = 0; row < all.length; row++) {
    groupOf[row] = countBelow(ends, all[row]);
    means[groupOf[row]] += ys[row] / sizes[groupOf[row]];
  }
  return { xs, counts: sizes, means, groupOf };
}

/** For each group: what one of its rows counts for in the fit at a place. */
function leversAt(place: number, { xs, counts }: Groups, nearest: number, widening: number, degree: number) {
  let [left, right, reach] = [countBelow(xs, place) - 1, countBelow(xs, place), 0];
  for (let taken = 0; taken < nearest; ) {
    const at = right >= xs.length || place - xs[left] <= xs[right] - place ? left-- : right++;
    taken += counts[at];
    reach = Math.abs(xs[at] - place) * widening;
  }
  const [from, to] = [left + 1, right];
  const [weights, levers] = [new Float64Array(xs.length), new Float64Array(xs.length)];
  let [polynomial, before] = [new Float64Array(xs.length).fill(1), new Float64Array(xs.length)];
  for (let at = from; at < to; at++) {
    const distance = Math.abs(xs[at] - place) / reach;
    const near = distance < 1 ? 1 - distance * distance * distance : 0;
    weights[at] = near * near * near;
  }
  // Polynomials that are orthogonal under the weights, by Forsythe's recurrence, need no equations solved.
  let [here, hereBefore, lastNorm] = [1, 0, 0];
  for (let power = 0; power <= degree; power++) {
    let [norm, moment] = [0, 0];
    for (let at = from; at < to; at++) {
      const term = counts[at] * weights[at] * polynomial[at] * polynomial[at];
      norm += term;
      moment += (term * (xs[at] - place)) / reach;
    }
    if (!(norm > 1e-22 * lastNorm)) return undefined;
    const [shift, drop] = [moment / norm, lastNorm && norm / lastNorm];
    for (let at = from; at < to; at++) {
      levers[at] += (weights[at] * polynomial[at] * here) / norm;
      before[at] = ((xs[at] - place) / reach - shift) * polynomial[at] - drop * before[at];
    }
    [polynomial, before, here, hereBefore, lastNorm] = [
      before,
      polynomial,
      -shift * here - drop * hereBefore,
      here,
      norm,
    ];
  }
  return levers;
}

/** Cleveland's δ₂: the trace of ((I − L)(I − L)ᵀ)². */
function spreadOfResiduals(levers: readonly Float64Array[], groupOf: readonly number[]): number {
  const rows = groupOf.map((own, row) =>
    Float64Array.from(groupOf, (group, other) => Number(row === other) - levers[own][group]),
  );
  let total = 0;
  for (const a of rows) {
    for (const b of rows) {
      let product = 0;
      for (let at = 0; at < a.length; at++) product += a[at] * b[at];
      total += product * product;
    }
  }
  return total;
}
