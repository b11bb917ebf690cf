import type { BoundedFunction } from "@plotwright/geometry";
import type { Extent } from "@plotwright/layout";
import type { Extents, PerAxis } from "../model/layer.ts";
import type { Range } from "../model/sweep.ts";

const SAMPLES = 1024;
/** In steps of arithmetic. */
const MOST_WORK = 5e6;
/** How much of a branch is shown beyond the turning points, as a share of their spread. */
const BRANCH = 1;

/**
 * A path that runs off along both axes has no telling range on either alone, since that depends on its pace. So its
 * open ends are set by the box around its turning points.
 */
export function jointWindow(position: PerAxis<BoundedFunction>, range: Range, alone: Extents): Extents {
  const { x, y } = alone;
  const isOpen = (extent: Extent) => extent.tightMin || extent.tightMax;
  if (!x || !y || !isOpen(x) || !isOpen(y)) return alone;
  const turns = [...turningPoints(position.x, range), ...turningPoints(position.y, range)];
  const fit = (f: BoundedFunction, extent: Extent): Extent | undefined => {
    const values = turns.map((t) => f.real(t)).filter(Number.isFinite);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    if (!(high - low > 1e-3 * (extent.max - extent.min))) return undefined;
    const room = BRANCH * (high - low);
    return { ...extent, ...(extent.tightMin && { min: low - room }), ...(extent.tightMax && { max: high + room }) };
  };
  const joint = { x: fit(position.x, x), y: fit(position.y, y) };
  return joint.x && joint.y ? joint : alone;
}

function turningPoints(f: BoundedFunction, [from, to]: Range): number[] {
  const step = (to - from) / SAMPLES;
  const limit = (f.work?.() ?? 0) + MOST_WORK;
  const turns: number[] = [];
  let [before, value] = [f.real(from), f.real(from + step)];
  for (let index = 1; index < SAMPLES && (f.work?.() ?? 0) < limit; index++) {
    const t = from + index * step;
    const after = f.real(t + step);
    // A pole turns back too.
    if ((value - before) * (after - value) < 0 && f.bounds?.(t - step, t + step).continuous) {
      turns.push(t + (step * (before - after)) / (2 * (before - 2 * value + after)));
    }
    [before, value] = [value, after];
  }
  return turns;
}
