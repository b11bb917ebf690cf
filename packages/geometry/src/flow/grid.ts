import type { AxisMap, Plane } from "../axis-map.ts";
import { nearestRank } from "../quantile.ts";
import { gain } from "./page.ts";
import type { Point } from "./runge-kutta.ts";

interface FieldGrid {
  /** The middles of cells that tile the frame. */
  readonly places: readonly Point[];
  /** The shorter side of a cell, in points. */
  readonly cell: number;
}

/** `density` is the number of cells along x and y, or the rough size of a cell in points. */
export function fieldGrid({ x, y }: Plane, density: readonly [number, number] | { spacing: number }): FieldGrid {
  const [columns, rows] = [x, y].map((axis, index) => {
    // An odd count puts marks on the middle lines, where a symmetric field does its most telling things.
    const count = "spacing" in density ? 2 * Math.floor(axis.map(axis.max) / density.spacing / 2) + 1 : density[index];
    return middles(axis, count);
  });
  return {
    places: rows.flatMap((row) => columns.map((column): Point => [column, row])),
    cell: Math.min(x.map(x.max) / columns.length, y.map(y.max) / rows.length),
  };
}

function middles(axis: AxisMap, count: number): number[] {
  return Array.from({ length: count }, (_, index) => {
    const value = axis.invert(((index + 0.5) / count) * axis.map(axis.max));
    // Rounding must not move a mark just off a singularity at a round value.
    const round = Math.abs(value) * gain(axis, value) < 1e-9 ? 0 : Number(value.toPrecision(13));
    return Math.abs(round - value) * gain(axis, value) < 1e-6 ? round : value;
  });
}

/** The tail and tip of a mark `length` points long, centred on a place and tangent to `[dx, dy]` on the page. */
export function markAlong([atX, atY]: Point, [dx, dy]: Point, length: number, { x, y }: Plane): Float64Array {
  const angle = Math.atan2(dy * gain(y, atY), dx * gain(x, atX));
  const [across, up] = [(Math.cos(angle) * length) / 2, (Math.sin(angle) * length) / 2];
  const moved = (axis: AxisMap, value: number, by: number) =>
    Math.abs(by) < 1e-12 ? value : axis.invert(axis.map(value) + by);
  return Float64Array.of(moved(x, atX, -across), moved(y, atY, -up), moved(x, atX, across), moved(y, atY, up));
}

/** The range of the finite values, less a tail that would dwarf the rest, as that beside a pole does. */
export function typicalRange(values: readonly number[]): [number, number] | undefined {
  const sorted = Float64Array.from(values.filter(Number.isFinite)).sort();
  if (sorted.length === 0) return undefined;
  const quantile = (share: number) => nearestRank(sorted, share);
  const [low, high] = [quantile(0.1), quantile(0.9)];
  const reach = high - low > 1e-9 * Math.abs(high) ? 2 * (high - low) : Infinity;
  return [quantile(0) < low - reach ? low : quantile(0), quantile(1) > high + reach ? high : quantile(1)];
}
