// The part of the plane that a field's solutions ask for.

import { createScale, type Extent, type Scale } from "@plotwright/layout";
import { isBounded } from "@plotwright/layout/internal";
import { AXES, DEFAULT_WINDOW } from "../../formula/curve.ts";
import type { AxisLimits, Extents, PerAxis } from "../../model/layer.ts";
import { sideOff } from "../../position/visible.ts";
import type { Field, Start } from "./model.ts";

const WINDOW = 10;
/** The room left for the field around its solutions, as a share of their size. */
const MARGIN = 0.04;
/** A solution that goes this many times further than it started is taken to run away. */
const RUNAWAY = 100;

/** A range, by default the usual window, widened to hold the starting points with room to spare. */
export function windowAround(starts: readonly number[], range: Extent = DEFAULT_WINDOW): Extent {
  const [min, max] = [Math.min(range.min, ...starts), Math.max(range.max, ...starts)];
  return { min, max, tightMin: !starts.includes(min), tightMax: !starts.includes(max) };
}

/** The same for the range so far, and those of the points that it can place. */
export function holding(starts: readonly number[], scale: Scale): Extent | undefined {
  const shown = starts.filter((start) => Number.isFinite(scale.map(start)));
  return shown.length > 0 ? windowAround(shown, scale) : undefined;
}

/** Ranges that hold the solutions that stay bounded, and every starting point. None along an axis they don't span. */
export function solutionExtents(field: Field, starts: readonly Start[], limits: PerAxis<AxisLimits>): Extents {
  const isFixed = ({ min, max }: AxisLimits) => min !== undefined && max !== undefined;
  if (starts.length === 0 || (isFixed(limits.x) && isFixed(limits.y))) return {};
  const sizes = [0, 1].map((axis) => Math.max(...starts.map(({ from }) => Math.abs(from[axis]))));
  const [x, y] = AXES.map((name, axis) => {
    const reach = 2 * (sizes[axis] || sizes[1 - axis] || WINDOW / 2);
    const { min = Math.min(0, limits[name].max ?? 0) - reach, max = Math.max(0, min) + reach } = limits[name];
    return createScale("linear", min, max, 300);
  });
  const furthest = [x, y].map(({ min, max }) => RUNAWAY * Math.max(-min, max, WINDOW));
  const stays = (points: number[]) => points.every((value, index) => Math.abs(value) <= furthest[index % 2]);
  const bounded = starts
    .map((start) => field.trajectory(start, { x, y }, limits.x))
    .filter((points) => points !== undefined)
    .filter(stays);
  if (bounded.length === 0) return {};

  const extents: Extents = {};
  for (const [axis, name] of AXES.entries()) {
    if (name === "x" && !field.directed) continue;
    const { kind } = limits[name];
    let [min, max] = [Infinity, -Infinity];
    for (const points of [...bounded, ...starts.map(({ from }) => from)]) {
      for (let index = axis; index < points.length; index += 2) {
        if (sideOff(points[index], kind)) continue;
        [min, max] = [Math.min(min, points[index]), Math.max(max, points[index])];
      }
    }
    if (!(max - min > 1e-6 * sizes[axis])) continue;
    const room = isBounded(kind) ? 0 : MARGIN * (max - min);
    extents[name] = { min: min - room, max: max + room };
  }
  return extents;
}
