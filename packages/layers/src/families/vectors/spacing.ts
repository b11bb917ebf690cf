// How far apart the places of arrows are, which decides how long they may be and what room they need.

import type { Extent, ScaleKind } from "@plotwright/layout";
import type { Projection } from "@plotwright/layout/internal";
import { warpOf } from "@plotwright/layout/internal";
import type { AxisName } from "../../model/layer.ts";
import type { Vectors } from "./read.ts";

/** In points. */
const [SHORTEST, LONGEST] = [5, 36];
/** The share of its cell that the longest arrow spans. */
const FILL = 0.9;
const MOST_ROOM = 0.12;

export interface Spacing {
  /** The distinct places along each axis, ascending. */
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly count: number;
  readonly isGrid: boolean;
}

export function spacingOf(all: readonly Vectors[]): Spacing {
  const [x, y] = (["x", "y"] as const).map((axis) => {
    const places = new Set<number>();
    for (const rows of all) for (const value of rows[axis].values) if (Number.isFinite(value)) places.add(value);
    return Float64Array.from(places).sort();
  });
  const rows = all.reduce((sum, { dx }) => sum + dx.length, 0);
  // A grid may have holes, but scattered points are no grid with a row and a column for each.
  const isGrid = x.length * y.length <= 2 * rows && rows > 2;
  return { x, y, count: Math.max(1, Math.min(rows, x.length * y.length)), isGrid };
}

/** The length on the page of the longest arrow. */
export function longestArrow(spacing: Spacing, projection: Projection): number {
  const stepOn = (axis: AxisName) => {
    const places = spacing[axis].map((value) => projection[axis].map(value)).filter(Number.isFinite);
    return places.length > 1 ? (places[places.length - 1] - places[0]) / (places.length - 1) : Infinity;
  };
  const side = Math.min(projection.x.length, projection.y.length);
  const cell = spacing.isGrid ? Math.min(stepOn("x"), stepOn("y")) : side / Math.sqrt(spacing.count);
  return Math.max(SHORTEST, Math.min(FILL * cell, LONGEST, side / 5));
}

/** An extent of places, with room for arrows that reach so many `cells` beyond them. */
export function withRoom(extent: Extent, spacing: Spacing, axis: AxisName, kind: ScaleKind, cells: number): Extent {
  if (kind === "category" || extent.min === extent.max) return extent;
  const { to: even, from: back } = warpOf(kind);
  const steps = spacing.isGrid ? spacing[axis].length - 1 : Math.sqrt(spacing.count);
  const share = spacing.isGrid ? cells / steps : Math.min(cells / steps, MOST_ROOM);
  const room = share * (even(extent.max) - even(extent.min));
  const [min, max] = [back(even(extent.min) - room), back(even(extent.max) + room)];
  // The cells of a grid end where those of a heatmap under it do.
  return Number.isFinite(max - min) ? { min, max, tightMin: spacing.isGrid, tightMax: spacing.isGrid } : extent;
}
