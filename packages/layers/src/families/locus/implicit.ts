import { prettyFormula } from "@plotwright/expr/internal";
import type { Plane } from "@plotwright/geometry";
import { traceImplicit } from "@plotwright/geometry/internal";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import { compileAt } from "../../axis/number.ts";
import { membersOf } from "../../formula/family.ts";
import { nameFormula } from "../../labels/naming.ts";
import { fillRings, washOf } from "../../marks/fill.ts";
import { lineSwatch, strokePieces } from "../../marks/polyline.ts";
import { lineStroke } from "../../marks/style.ts";
import type { Layer, LayerContext } from "../../model/layer.ts";
import { unhidden } from "../../model/layer.ts";
import { solutionAxes, solutionFindings } from "./solutions.ts";

export function resolveImplicit(spec: LayerSpecOf<"implicit">, context: LayerContext): Layer | undefined {
  const { axes, theme } = context;
  const site = context.site.at("equation");
  const members = membersOf(spec.for, context);
  if (!members) return undefined;
  const variables = [axes.x.variable("x"), axes.y.variable("y")];
  const curves = members.flatMap(({ scope, name, values }) => {
    const field = compileAt(spec.equation, variables, scope, site, { form: "equation" });
    if (!field) return [];
    const naming = nameFormula(spec, name ?? prettyFormula(spec.equation), members.length, context, values);
    const style = context.styles.next(naming.label?.text, spec);
    return { field, name, naming, stroke: lineStroke(spec, style, theme), wash: washOf({}, style, theme) };
  });
  if (curves.length < members.length) return undefined;
  const traceAll = (plane: Plane) => curves.map((curve) => ({ ...curve, ...traceImplicit(curve.field, plane) }));

  const layer: Layer = {
    ...solutionAxes(
      (plane) => traceAll(plane).flatMap(({ paths, areas }) => [...paths, ...areas]),
      curves.map(({ field }) => field),
      context.site,
    ),
    series: curves.map(({ naming, stroke }) => ({ ...naming, swatch: (box) => lineSwatch(box, stroke) })),
    overhang: curves[0].stroke.width / 2,
    draw(projection, keys) {
      const traced = traceAll(projection);
      return {
        geometry: traced.map(({ paths, areas }) => ({ paths: [...paths, ...areas] })),
        nodes: unhidden(traced, layer.series, keys).flatMap(({ paths, areas, stroke, wash }) => [
          ...fillRings(areas, wash, projection).nodes,
          ...strokePieces(paths, stroke, projection),
        ]),
        findings: traced.flatMap(({ paths, areas, uncertain, name }) =>
          solutionFindings({ empty: paths.length + areas.length === 0, uncertain }, "equation", name, site),
        ),
      };
    },
  };
  return layer;
}
