import { type BoundedFunction, sampleCurve } from "@plotwright/geometry";
import { polarToCartesian } from "@plotwright/geometry/internal";
import { createScale } from "@plotwright/layout";
import type { LayerContext, PerAxis } from "../model/layer.ts";
import type { Range } from "../model/sweep.ts";
import type { Curve, Formula } from "./curve.ts";
import { evenlySampled } from "./even.ts";
import { valueExtent } from "./extent.ts";
import { jointWindow } from "./joint.ts";

/** What a path's extent is judged on, in points. */
const NOMINAL_LENGTH = 1000;

/** The path of a point. Without a `range`, the parameter is the angle of a polar panel. */
export function pathCurve(
  position: PerAxis<BoundedFunction>,
  variable: string,
  range: Range | undefined,
  formulas: readonly Formula[],
): Curve {
  const extentOver = (over: Range, limits: Parameters<Curve["extent"]>[0]) => {
    const input = createScale("linear", over[0], over[1], NOMINAL_LENGTH);
    const [x, y] = [valueExtent(position.x, over, input, limits.x), valueExtent(position.y, over, input, limits.y)];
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
