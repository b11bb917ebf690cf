import type { Box } from "@plotwright/scene";
import type { Pair } from "./model.ts";

/** The point of some polylines on the page that is nearest to a target. */
export function nearestOnLines(lines: readonly ArrayLike<number>[], [x, y]: Pair) {
  let best: { at: Pair; distance: number } | undefined;
  for (const line of lines) {
    for (let index = 2; index < line.length; index += 2) {
      const [x0, y0] = [line[index - 2], line[index - 1]];
      const [dx, dy] = [line[index] - x0, line[index + 1] - y0];
      const share = clamp(((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy) || 0, 0, 1);
      const distance = Math.hypot(x0 + share * dx - x, y0 + share * dy - y);
      if (distance < (best?.distance ?? Infinity)) best = { at: [x0 + share * dx, y0 + share * dy], distance };
    }
  }
  return best;
}

const SCANNED = 2000;
const REFINED = 8;

/** Where a function is least. Each of the best places of a scan is refined, since any may be the right lap of a spiral. */
export function leastOf(cost: (input: number) => number, [from, to]: Pair): number | undefined {
  const step = (to - from) / SCANNED;
  const costs = Array.from({ length: SCANNED + 1 }, (_, index) => cost(from + index * step));
  const dips = [...costs.keys()]
    .filter((at) => costs[at] < (costs[at - 1] ?? Infinity) && costs[at] <= (costs[at + 1] ?? Infinity))
    .sort((a, b) => costs[a] - costs[b])
    .slice(0, REFINED)
    .sort((a, b) => a - b);
  const refined = dips.map((at) => {
    let best = from + at * step;
    for (let reach = step / 2; reach > step * 1e-12; reach /= 2) {
      for (const next of [Math.max(from, best - reach), Math.min(to, best + reach)])
        if (cost(next) < cost(best)) best = next;
    }
    return best;
  });
  // A curve that goes over itself again is read on its first pass.
  return refined.reduce<number | undefined>((a, b) => (a === undefined || cost(b) < cost(a) - 1e-3 ? b : a), undefined);
}

/** The derivative, by extrapolated differences. NaN at a corner or a jump. */
export function derivative(f: (input: number) => number, at: number, reach: number): number {
  const central = (h: number) => (f(at + h) - f(at - h)) / (at + h - (at - h));
  const bend = (h: number) => Math.abs(f(at + h) - 2 * f(at) + f(at - h)) / h;
  for (let h = reach; h > reach * 1e-7; h /= 8) {
    const [wide, middle, narrow] = [h, h / 2, h / 4].map(central);
    const [rough, fine] = [(4 * middle - wide) / 3, (4 * narrow - middle) / 3];
    const noise = (64 * Number.EPSILON * (Math.abs(f(at)) + Math.abs(f(at + h)))) / h;
    const size = Math.abs(fine) + bend(h);
    if (!(Math.abs(fine - rough) <= 1e-8 * size + noise)) continue;
    // On a smooth curve the slopes to either side close in on each other.
    if (bend(h / 4) > 0.6 * bend(h) + 4 * noise) continue;
    return Math.abs(fine) <= noise + 1e-9 * size ? 0 : (16 * fine - rough) / 15;
  }
  return NaN;
}

export const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(value, most));

export function boxRound(points: readonly Pair[], slack = 0): Box {
  const [xs, ys] = [0, 1].map((index) => points.map((point) => point[index]));
  const [x, y] = [Math.min(...xs) - slack, Math.min(...ys) - slack];
  return { x, y, width: Math.max(...xs) + slack - x, height: Math.max(...ys) + slack - y };
}
