import type { AxisMap } from "./axis-map.ts";
import { place } from "./clip.ts";

/** The part of a closed ring, given as x and y values in turn, that lies within the axis ranges. */
export function clipRing(points: ArrayLike<number>, x: AxisMap, y: AxisMap): Float64Array {
  const axes = [x, y];
  // A corner keeps its exact values beside its place on the page, until it is one that a cut made.
  let ring: Corner[] = [];
  for (let index = 0; index < points.length; index += 2) {
    const values = [points[index], points[index + 1]];
    ring.push({ values, places: [place(x, values[0]), place(y, values[1])] });
  }
  for (const along of [0, 1]) {
    ring = cut(ring, along, axes, axes[along].min, 1);
    ring = cut(ring, along, axes, axes[along].max, -1);
  }
  const within = (value: number, { min, max }: AxisMap) => Math.max(min, Math.min(max, value));
  return Float64Array.from(ring.flatMap(({ values }) => [within(values[0], x), within(values[1], y)]));
}

interface Corner {
  readonly values: number[];
  readonly places: number[];
}

function cut(ring: readonly Corner[], along: number, axes: readonly AxisMap[], edge: number, inward: number): Corner[] {
  const [across, target] = [1 - along, axes[along].map(edge)];
  const depthOf = ({ places }: Corner) => inward * (places[along] - target);
  return ring.flatMap((corner, index) => {
    const before = ring[(index || ring.length) - 1];
    const kept = depthOf(corner) >= 0 ? [corner] : [];
    if (!(depthOf(before) * depthOf(corner) < 0)) return kept;
    // Working from the nearer end keeps precision when the other is astronomically far.
    const [near, far] = Math.abs(depthOf(before)) < Math.abs(depthOf(corner)) ? [before, corner] : [corner, before];
    const share = depthOf(near) / (depthOf(near) - depthOf(far));
    const crossing: Corner = { values: [edge, edge], places: [target, target] };
    crossing.places[across] = near.places[across] + share * (far.places[across] - near.places[across]);
    crossing.values[across] =
      near.values[across] === far.values[across] ? near.values[across] : axes[across].invert(crossing.places[across]);
    return [crossing, ...kept];
  });
}
