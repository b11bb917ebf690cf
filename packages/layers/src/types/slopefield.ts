import { solveSlopeField } from "@plotwright/geometry";
import type { LayerSpecOf } from "@plotwright/schema";
import { compileOfPlace, resolveField } from "../field/field.ts";
import { ratioOf, slopeRate } from "../field/units.ts";
import type { Layer, LayerContext } from "../layer.ts";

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
    };
  });
}
