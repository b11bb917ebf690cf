import { boundedTrajectory, solveSlopeField } from "@plotwright/geometry/internal";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import { DEFAULT_WINDOW } from "../../formula/curve.ts";
import type { Layer, LayerContext } from "../../model/layer.ts";
import { compileOfPlace, resolveField } from "./field.ts";
import { ratioOf, slopeRate } from "./units.ts";

export function resolveSlopefield(spec: LayerSpecOf<"slopefield">, context: LayerContext): Layer | undefined {
  return resolveField(spec, context, () => {
    const expression = compileOfPlace(spec.slope, "slope", context);
    const slope = expression && slopeRate(expression, context);
    if (!slope) return undefined;
    return {
      name: spec.slope,
      directed: false,
      scaled: false,
      time: ratioOf(context.axes.x.unit, undefined, context),
      formulas: [{ expression, site: context.site.at("slope") }],
      magnitude: (x, y) => Math.abs(slope(x, y)),
      vector: (x, y) => [1, slope(x, y)],
      solve: (start, plane) => solveSlopeField(slope, start, plane),
      trajectory({ from, duration = Infinity }, plane, along) {
        const { min = Math.min(DEFAULT_WINDOW.min, from[0]), max = Math.max(DEFAULT_WINDOW.max, from[0]) } = along;
        const flow = { dx: () => 1, dy: slope, work: slope.work };
        const [left, right] = [min, max].map((end) => {
          const span = Math.max(-duration, Math.min(end - from[0], duration));
          return boundedTrajectory(flow, from, span, plane);
        });
        // Without an end of its own, a solution that outgrows the default window is taken to run away.
        const most = duration < Infinity ? Infinity : Math.max(DEFAULT_WINDOW.max, 10 * Math.abs(from[1]));
        const points = left && right && left.concat(right);
        return points?.every((value, index) => index % 2 === 0 || Math.abs(value) <= most) ? points : undefined;
      },
    };
  });
}
