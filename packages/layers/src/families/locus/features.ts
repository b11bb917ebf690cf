import type { Extent } from "@plotwright/layout";
import { isBounded } from "@plotwright/layout/internal";
import type { AxisLimits, Extents, PerAxis } from "../../model/layer.ts";

/** A periodic curve has no end of turning points, so only those nearest the origin count. */
const MOST_FEATURES = 16;
/** The room around them, as a share of their spread. */
const MARGIN = 0.25;

/**
 * What is worth seeing of unbounded curves: where they turn, and where they pass nearest the origin. It widens a
 * range that other layers set, and sets none itself.
 */
export function featureWindow(
  paths: readonly Float64Array[],
  window: PerAxis<Extent>,
  limits: PerAxis<AxisLimits>,
): Extents {
  if (isBounded(limits.x.kind) || isBounded(limits.y.kind)) return {};
  const isInside = (value: number, { min, max }: Extent) => value > min && value < max;
  const byDistance = (a: number[], b: number[]) => Math.hypot(...a) - Math.hypot(...b);
  const features = paths.flatMap((path) => {
    const points = Array.from({ length: path.length / 2 }, (_, index) => [path[2 * index], path[2 * index + 1]]);
    const turns = points.filter((point, index) =>
      point.some((value, axis) => (value - points[index - 1]?.[axis]) * (points[index + 1]?.[axis] - value) < 0),
    );
    return [...turns, ...points.sort(byDistance).slice(0, 1)];
  });
  const nearest = features
    .filter(([x, y]) => isInside(x, window.x) && isInside(y, window.y))
    .sort(byDistance)
    .slice(0, MOST_FEATURES);
  if (nearest.length === 0) return {};
  const [x, y] = [window.x, window.y].map(({ min, max }, axis): Extent => {
    const values = nearest.map((point) => point[axis]);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    const room = MARGIN * (high - low);
    // Short of the default window, so that padding does not widen that.
    const inset = (max - min) / 10;
    return { min: Math.max(min + inset, low - room), max: Math.min(max - inset, high + room), incidental: true };
  });
  return x.min <= x.max && y.min <= y.max ? { x, y } : {};
}
