import { fail } from "@plotwright/diagnostics/internal";
import type { Expression } from "@plotwright/expr";
import { boundedTrajectory, solveVectorField } from "@plotwright/geometry/internal";
import { KEY } from "@plotwright/schema";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import { refuseArrowKeys } from "../../marks/streamlines.ts";
import type { Layer, LayerContext } from "../../model/layer.ts";
import { compileOfPlace, resolveField } from "./field.ts";
import { vectorRates } from "./units.ts";

type Spec = LayerSpecOf<"vectorfield">;

export function resolveVectorfield(spec: Spec, context: LayerContext): Layer | undefined {
  if (refuseArrowKeys(spec, ["samples", "normalize"], context.site)) return undefined;
  const [dxSite, dySite] = ["dx", "dy"].map((key) => context.site.at(spec.complex === undefined ? key : "complex"));
  return resolveField(spec, context, () => {
    const [dx, dy] = componentsOf(spec, context);
    const rates = dx && dy && vectorRates(dx, dy, dySite, context);
    if (!rates) return undefined;
    return {
      name: spec.complex ?? `(${spec.dx}, ${spec.dy})`,
      directed: true,
      scaled: !spec.normalize,
      time: rates.time,
      formulas: [
        { expression: dx, site: dxSite },
        { expression: dy, site: dySite },
      ],
      magnitude: rates.magnitude,
      vector: (x, y) => [rates.dx(x, y), rates.dy(x, y)],
      solve: (start, plane) => solveVectorField(rates, start, plane),
      trajectory: ({ from, duration = Infinity }, plane) => boundedTrajectory(rates, from, duration, plane),
    };
  });
}

function componentsOf({ dx, dy, complex }: Spec, context: LayerContext): (Expression | undefined)[] {
  if (dx !== undefined && dy !== undefined)
    return [compileOfPlace(dx, "dx", context), compileOfPlace(dy, "dy", context)];
  if (complex !== undefined && dy === undefined) {
    const whole = compileOfPlace(complex, "complex", context, { complexVariable: "z" });
    return [whole?.part("re"), whole?.part("im")];
  }
  const hint = "Give both `dx` and `dy`, or `complex` alone.";
  const [key, code, message] =
    dy === undefined
      ? ["dx", "missing-key", "A `vectorfield` layer with `dx` needs `dy` too."]
      : ["dy", "conflicting-keys", "`dy` can't be given together with `complex`."];
  fail(context.site.at(key, KEY), code, message, hint);
  return [];
}
