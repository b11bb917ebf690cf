import { type BoundedFunction, sampleCurve } from "@plotwright/geometry";
import { polarToCartesian } from "@plotwright/geometry/internal";
import { createScale, type Extent } from "@plotwright/layout";
import type { AxisLimits, Extents, LayerContext, PerAxis } from "../model/layer.ts";
import type { Range } from "../model/sweep.ts";
import { type Curve, evenlySampled, type Formula, valueExtent } from "./curve.ts";

/** What a path's extent is judged on, in points. */
const NOMINAL_LENGTH = 1000;

/** What is worth showing of one coordinate of a path. */
export const pathExtent = (coordinate: BoundedFunction, range: Range, limits: AxisLimits) =>
  valueExtent(coordinate, range, createScale("linear", ...range, NOMINAL_LENGTH), limits);

/** The path of a point. Without a `range`, the parameter is the angle of a polar panel. */
export function pathCurve(
  position: PerAxis<BoundedFunction>,
  variable: string,
  range: Range | undefined,
  formulas: readonly Formula[],
): Curve {
  const extentOver = (over: Range, limits: PerAxis<AxisLimits>) => {
    const [x, y] = [pathExtent(position.x, over, limits.x), pathExtent(position.y, over, limits.y)];
    const isFree = [limits.x, limits.y].every(
      ({ kind, min, max, wraps }) => kind === "linear" && !wraps && (min ?? max) === undefined,
    );
    return isFree ? jointWindow(position, over, { x, y }) : { x, y };
  };
  return {
    formulas,
    variable,
    span: range ? { range } : { axis: "x" },
    probe: () => ({ kind: "curve", variable, domain: range, pointAt: (t) => [position.x.real(t), position.y.real(t)] }),
    extent: (limits) => (range ? extentOver(range, limits) : {}),
    dependentExtent: ({ x }, limits) => (range ? {} : extentOver([x.min, x.max], limits)),
    sample(projection, options) {
      const [from, to] = range ?? [projection.x.min, projection.x.max];
      const { samples } = options;
      if (!samples) return sampleCurve(position.x, position.y, [from, to], projection, options);
      const inputs = Array.from({ length: samples }, (_, index) => from + ((to - from) * index) / (samples - 1));
      return evenlySampled(Float64Array.from(inputs.flatMap((t) => [position.x.real(t), position.y.real(t)])), inputs);
    },
  };
}

/** A position given as an angle and a radius, in the coordinates of the panel. */
export function fromPolar(angle: BoundedFunction, radius: BoundedFunction, context: LayerContext) {
  return context.coordinates === "polar" ? { x: angle, y: radius } : polarToCartesian(angle, radius, context.radians);
}

const SAMPLES = 1024;
/** In steps of arithmetic. */
const MOST_WORK = 5e6;
/** How much of a branch is shown beyond the turning points, as a share of their spread. */
const BRANCH = 1;

/**
 * A path that runs off along both axes has no telling range on either alone, since that depends on its pace. So its
 * open ends are set by the box around its turning points.
 */
function jointWindow(position: PerAxis<BoundedFunction>, range: Range, alone: Extents): Extents {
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
