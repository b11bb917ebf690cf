// How far apart the places of arrows are, which decides how long they may be and what room they need.

import type { Extent, Scale, ScaleKind } from "@plotwright/layout";
import { warpOf } from "@plotwright/layout/internal";
import type { AxisName, PerAxis } from "../../model/layer.ts";
import { XYZ } from "../../space/room.ts";
import type { Vectors } from "./read.ts";

/** In points. */
const [SHORTEST, LONGEST] = [5, 36];
/** The share of its cell that the longest arrow spans. */
const FILL = 0.9;
const MOST_ROOM = 0.12;

export type Scales = PerAxis<Scale> & { readonly z?: Scale };

export interface Spacing {
  /** The distinct places along each axis, ascending. */
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly z: Float64Array;
  /** How many would stand along each side, if they were spread evenly. */
  readonly abreast: number;
  readonly isGrid: boolean;
}

export function spacingOf(all: readonly Vectors[]): Spacing {
  const [x, y, z] = XYZ.map((axis) => {
    const places = new Set<number>();
    for (const rows of all) for (const value of rows[axis]?.values ?? []) if (Number.isFinite(value)) places.add(value);
    return Float64Array.from(places).sort();
  });
  const rows = all.reduce((sum, { dx }) => sum + dx.length, 0);
  // A grid may have holes, but scattered points are no grid with a row and a column for each.
  const places = x.length * y.length * (z.length || 1);
  const count = Math.max(1, Math.min(rows, places));
  return {
    x,
    y,
    z,
    abreast: z.length > 1 ? Math.cbrt(count) : Math.sqrt(count),
    isGrid: places <= 2 * rows && rows > 2,
  };
}

/** The length on the page of the longest arrow. */
export function longestArrow(spacing: Spacing, scales: Scales): number {
  const stepOn = (axis: AxisName | "z") => {
    const places = spacing[axis].map((value) => scales[axis]?.map(value) ?? NaN).filter(Number.isFinite);
    return places.length > 1 ? (places[places.length - 1] - places[0]) / (places.length - 1) : Infinity;
  };
  const side = Math.min(scales.x.length, scales.y.length);
  const cell = spacing.isGrid ? Math.min(...XYZ.map(stepOn)) : side / spacing.abreast;
  return Math.max(SHORTEST, Math.min(FILL * cell, LONGEST, side / 5));
}

/** An extent of places, with room for arrows that reach so many `cells` beyond them. */
export function withRoom(
  extent: Extent,
  spacing: Spacing,
  axis: AxisName | "z",
  kind: ScaleKind,
  cells: number,
): Extent {
  if (kind === "category" || extent.min === extent.max) return extent;
  const { to: even, from: back } = warpOf(kind);
  const steps = spacing.isGrid ? spacing[axis].length - 1 : spacing.abreast;
  const share = spacing.isGrid ? cells / steps : Math.min(cells / steps, MOST_ROOM);
  const room = share * (even(extent.max) - even(extent.min));
  const [min, max] = [back(even(extent.min) - room), back(even(extent.max) + room)];
  // The cells of a grid end where those of a heatmap under it do.
  return Number.isFinite(max - min) ? { min, max, tightMin: spacing.isGrid, tightMax: spacing.isGrid } : extent;
}
