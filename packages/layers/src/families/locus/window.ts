import type { Plane } from "@plotwright/geometry";
import { createScale, type Extent, settleRange } from "@plotwright/layout";
import { showsShares } from "@plotwright/layout/internal";
import { AXES, tight } from "../../formula/curve.ts";
import type { AxisLimits, Extents, PerAxis } from "../../model/layer.ts";
import { featureWindow } from "./features.ts";

/** In points. A small page keeps the search cheap, and tracing misses nothing for being small. */
const LENGTH = 48;
const REACHES = [10, 100, 1e4, 1e7, 1e12];
/** After these, a costly curve that has been found is followed no further out. */
const MOST_STEPS = 3e8;

type Trace = (plane: Plane) => readonly Float64Array[];
type Window = PerAxis<Extent>;

/**
 * Ranges that show what `trace` finds. What is unbounded and shows in the default window asks only for its features.
 * `spent` gives the steps that the search has taken.
 */
export function findWindow(trace: Trace, limits: PerAxis<AxisLimits>, spent: () => number): Extents {
  if (AXES.every((name) => limits[name].min !== undefined && limits[name].max !== undefined)) return {};
  let first: { window: Window; index: number; paths: readonly Float64Array[] } | undefined;
  for (const [index, reach] of REACHES.entries()) {
    if (first && (index > first.index + 2 || spent() > MOST_STEPS)) break;
    const window = { x: rangeOf(limits.x, reach), y: rangeOf(limits.y, reach) };
    const paths = traceIn(trace, window, limits);
    const found = boundsOf(paths);
    if (!found) continue;
    if (!AXES.some((name) => runsOut(found[name], window[name], limits[name])))
      return closeIn(trace, found, window, limits);
    first ??= { window, index, paths };
  }
  if (!first) return {};
  return first.index > 0 ? first.window : featureWindow(first.paths, first.window, limits);
}

function rangeOf({ kind, min, max }: AxisLimits, reach: number): Extent {
  if (showsShares(kind)) return tight(...settleRange(kind, [tight(0, 1)], { min, max }));
  if (kind === "log") return tight(min ?? Math.min(1, max ?? 1) / reach, max ?? Math.max(1, min ?? 1) * reach);
  return tight(min ?? Math.min(0, max ?? 0) - reach, max ?? Math.max(0, min ?? 0) + reach);
}

function runsOut(found: Extent, window: Extent, { min, max }: AxisLimits): boolean {
  return (min === undefined && found.min <= window.min) || (max === undefined && found.max >= window.max);
}

const scaleOf = ({ kind }: AxisLimits, { min, max }: Extent) => createScale(kind, min, max, LENGTH);

function traceIn(trace: Trace, window: Window, limits: PerAxis<AxisLimits>) {
  return trace({ x: scaleOf(limits.x, window.x), y: scaleOf(limits.y, window.y) });
}

function boundsOf(paths: readonly Float64Array[]): Window | undefined {
  const [x, y] = AXES.map(() => ({ min: Infinity, max: -Infinity }));
  for (const path of paths) {
    path.forEach((value, index) => {
      const extent = index % 2 === 0 ? x : y;
      extent.min = Math.min(extent.min, value);
      extent.max = Math.max(extent.max, value);
    });
  }
  return paths.length > 0 ? { x, y } : undefined;
}

/** Magnifies a small find until its size is known. What stays a point along an axis gets a unit to each side. */
function closeIn(trace: Trace, found: Window, window: Window, limits: PerAxis<AxisLimits>): Extents {
  const each = (make: (name: "x" | "y") => Extent) => ({ x: make("x"), y: make("y") });
  const sizeOf = (name: "x" | "y") => {
    const scale = scaleOf(limits[name], window[name]);
    return scale.map(found[name].max) - scale.map(found[name].min);
  };
  for (let step = 0; step < 7 && AXES.some((name) => sizeOf(name) < LENGTH / 4); step++) {
    const closer = each((name) => {
      const scale = scaleOf(limits[name], window[name]);
      const [min, max] = [scale.invert(scale.map(found[name].min) - 1), scale.invert(scale.map(found[name].max) + 1)];
      if (max - min < 1e-9 * Math.abs(max)) return window[name];
      return { min: limits[name].min ?? min, max: limits[name].max ?? max };
    });
    const again = boundsOf(traceIn(trace, closer, limits));
    if (!again) break;
    [found, window] = [again, closer];
  }
  return each((name) => {
    const { min, max } = found[name];
    if (sizeOf(name) > 2) return { min, max };
    if (showsShares(limits[name].kind)) return { min: min / 2, max: (1 + max) / 2 };
    const room = Math.max(1, Math.abs(min) / 10);
    return limits[name].kind === "log" ? { min: min / 2, max: max * 2 } : { min: min - room, max: max + room };
  });
}
