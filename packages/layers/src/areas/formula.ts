import { clipLine } from "@plotwright/geometry";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import { ringsBetween } from "../curves/band.ts";
import { DEFAULT_WINDOW, sweepsOf } from "../curves/curve.ts";
import { readDomain } from "../curves/domain.ts";
import { curveFindings } from "../curves/findings.ts";
import { graphCurve } from "../curves/graph.ts";
import { unionOf } from "../curves/layer.ts";
import { prettyFormula } from "../family.ts";
import type { Layer, LayerContext } from "../layer.ts";
import { fillRings, fillSwatch, washOf } from "../marks/fill.ts";
import { strokePieces } from "../marks/polyline.ts";
import { lineStroke } from "../marks/style.ts";
import { nameSeries } from "../naming.ts";
import { compileAt } from "../number.ts";

/** The area between expressions of x. */
export function formulaArea(spec: LayerSpecOf<"area">, context: LayerContext): Layer | undefined {
  const { site, scope, axes, theme } = context;
  const domain = spec.domain && readDomain(spec.domain, axes.x, scope, site.at("domain"));
  if (spec.domain && !domain) return undefined;
  const [edge, base] = (["y", "y0"] as const).map((key) => {
    const at = site.at(key);
    const expression = axes.y.adopt(compileAt(String(spec[key] ?? 0), [axes.x.variable("x")], scope, at), at);
    return expression && graphCurve({ expression, site: at }, "x", domain);
  });
  if (!edge || !base) return undefined;

  const own = prettyFormula(spec.y0 === undefined ? `${spec.y}` : `${spec.y0} to ${spec.y}`);
  const name = nameSeries(spec.label, own, 1, site);
  const style = context.styles.next(name.label?.text, spec);
  const fill = washOf(spec, style, theme);
  const stroke = lineStroke({ lineWidth: theme.series.thinLineWidth, ...spec }, style, theme);
  const edges = spec.y0 === undefined ? [edge] : [edge, base];
  // A level base needs no line of its own.
  const outlineCount = base.formulas[0].expression.uses.length > 0 ? 2 : 1;

  return {
    demands: { x: { site, fallback: DEFAULT_WINDOW }, y: { site, type: "number" } },
    series: [{ ...name, swatch: (box) => fillSwatch(box, fill) }],
    overhang: stroke.width / 2,
    sweeps: () => edges.flatMap(sweepsOf),
    extent: edge.extent,
    dependentExtent(scales, limits) {
      const floor =
        spec.y0 === undefined && limits.y.kind !== "log"
          ? { y: { min: 0, max: 0, tightMin: true, tightMax: true } }
          : {};
      return unionOf([floor, ...edges.map((curve) => curve.dependentExtent?.(scales, limits) ?? {})]);
    },
    draw(projection) {
      const sampled = [edge, base].map((curve) => curve.sample(projection, { lineWidth: stroke.width, whole: true }));
      const [upper, lower] = sampled.map((one) => one?.points ?? new Float64Array());
      const filled = fillRings(ringsBetween(upper, lower, projection.x.map), fill, projection);
      const outlines = [upper, lower].slice(0, outlineCount).flatMap((points) => clipLine(points, projection));
      return {
        nodes: [...filled.nodes, ...strokePieces(outlines, stroke, projection)],
        geometry: [{ paths: filled.rings }],
        findings: edges.flatMap((curve, index) =>
          curveFindings(curve, sampled[index], index > 0 || filled.rings.length > 0),
        ),
      };
    },
  };
}
