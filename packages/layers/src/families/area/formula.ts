import { prettyFormula } from "@plotwright/expr/internal";
import { clipLine } from "@plotwright/geometry";
import type { Projection } from "@plotwright/layout/internal";
import { isBounded } from "@plotwright/layout/internal";
import type { Box } from "@plotwright/scene";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import { compileAt } from "../../axis/number.ts";
import { ringsBetween } from "../../formula/band.ts";
import { DEFAULT_WINDOW, sweepsOf } from "../../formula/curve.ts";
import { readDomain } from "../../formula/domain.ts";
import { type Member, membersOf } from "../../formula/family.ts";
import { curveFindings } from "../../formula/findings.ts";
import { graphCurve } from "../../formula/graph.ts";
import { nameFormula } from "../../labels/naming.ts";
import { fillRings, fillSwatch, washOf } from "../../marks/fill.ts";
import { strokePieces } from "../../marks/polyline.ts";
import { lineStroke } from "../../marks/style.ts";
import type { Layer, LayerContext } from "../../model/layer.ts";
import { unhidden } from "../../model/layer.ts";
import { legendColumn } from "../../model/source-data.ts";
import { curveColumns, inputsOf } from "../../source-data/samples.ts";
import { unionOf } from "../curve/layer.ts";

type AreaSpec = LayerSpecOf<"area">;

/** The area between expressions of x, for each member of a family. */
export function formulaArea(spec: AreaSpec, context: LayerContext): Layer | undefined {
  const { site } = context;
  const members = membersOf(spec.for, context) ?? [];
  const areas = members.map((member) => areaOf(spec, member, members.length, context));
  if (areas.length === 0 || !areas.every((area) => area !== undefined)) return undefined;
  const edges = areas.flatMap((area) => area.edges);
  const series = areas.map(({ name, fill }) => ({ ...name, swatch: (box: Box) => fillSwatch(box, fill) }));

  return {
    demands: { x: { site, fallback: DEFAULT_WINDOW }, y: { site, type: "number" } },
    series,
    overhang: areas[0].stroke.width / 2,
    sweeps: () => edges.flatMap(sweepsOf),
    extent: (limits) => unionOf(areas.map(({ edge }) => edge.extent(limits))),
    dependentExtent(scales, limits) {
      const floor =
        spec.y0 === undefined && !isBounded(limits.y.kind)
          ? { y: { min: 0, max: 0, tightMin: true, tightMax: true } }
          : {};
      return unionOf([floor, ...edges.map((curve) => curve.dependentExtent?.(scales, limits) ?? {})]);
    },
    draw(projection, keys) {
      const drawn = areas.map((area) => drawArea(area, projection));
      const shown = unhidden(drawn, series, keys);
      return {
        // No wash may dull the edge of an earlier member.
        nodes: [...shown.flatMap(({ filled }) => filled.nodes), ...shown.flatMap(({ outlines }) => outlines)],
        geometry: drawn.map(({ filled }) => ({ paths: filled.rings })),
        findings: drawn.flatMap(({ findings }) => findings),
        tables() {
          const parts = areas.map(({ name, edge, base }, index) => {
            const inputs = inputsOf(edge.probe(), projection, undefined, drawn[index].filled.rings);
            const [upper, lower] = [edge, base].map((one) =>
              curveColumns(one.probe(), inputs, context.axes, projection),
            );
            const floor = spec.y0 === undefined ? [] : [{ ...lower[lower.length - 1], name: "y0" }];
            return [legendColumn(name.label), ...upper, ...floor];
          });
          return [{ name: "samples", parts }];
        },
      };
    },
  };
}

function areaOf(spec: AreaSpec, member: Member, count: number, context: LayerContext) {
  const { site, axes, theme, styles } = context;
  const { scope } = member;
  const domain = spec.domain && readDomain(spec.domain, axes.x, scope, site.at("domain"));
  if (spec.domain && !domain) return undefined;
  const [edge, base] = (["y", "y0"] as const).map((key) => {
    const at = site.at(key);
    const expression = axes.y.adopt(compileAt(String(spec[key] ?? 0), [axes.x.variable("x")], scope, at), at);
    return expression && graphCurve({ expression, site: at }, "x", domain);
  });
  if (!edge || !base) return undefined;

  const own = member.name ?? prettyFormula(spec.y0 === undefined ? `${spec.y}` : `${spec.y0} to ${spec.y}`);
  const name = nameFormula(spec, own, count, context, member.values);
  const style = styles.next(name.label?.text, spec);
  const fill = washOf(spec, style, theme);
  const stroke = lineStroke({ lineWidth: theme.series.thinLineWidth, ...spec }, style, theme);
  return { edge, base, edges: spec.y0 === undefined ? [edge] : [edge, base], name, fill, stroke };
}

function drawArea({ edge, base, edges, fill, stroke }: NonNullable<ReturnType<typeof areaOf>>, projection: Projection) {
  const sampled = [edge, base].map((curve) => curve.sample(projection, { lineWidth: stroke.width, whole: true }));
  const [upper, lower] = sampled.map((one) => one?.points ?? new Float64Array());
  const filled = fillRings(ringsBetween(upper, lower, projection.x.map), fill, projection);
  // A level base needs no line of its own.
  const outlined = base.formulas[0].expression.uses.length > 0 ? [upper, lower] : [upper];
  const pieces = outlined.flatMap((points) => clipLine(points, projection));
  return {
    filled,
    outlines: strokePieces(pieces, stroke, projection),
    findings: edges.flatMap((curve, index) =>
      curveFindings(curve, sampled[index], index > 0 || filled.rings.length > 0),
    ),
  };
}
