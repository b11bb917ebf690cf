import { clipPolyline, functionExtent, sampleEvenly, sampleFunction } from "@plotwright/geometry";
import type { Scale } from "@plotwright/layout";
import type { FunctionLayerSpec } from "@plotwright/schema";
import type { Finding, Layer, LayerContext } from "../layer.ts";
import { lineSwatch, strokePieces } from "../marks/polyline.ts";
import { lineStroke } from "../marks/style.ts";
import { nameSeries } from "../naming.ts";
import { compileAt, readNumber } from "../number.ts";

const TIGHT = { tightMin: true, tightMax: true };

export function resolveFunction(spec: FunctionLayerSpec, context: LayerContext): Layer | undefined {
  const { site, scope, theme } = context;
  const expressions = spec.y.map((source, index) => compileAt(source, ["x"], scope, site.at("y", index)));
  const ends = spec.domain?.map((end, index) => readNumber(end, scope, site.at("domain", index))?.value) ?? [];
  if (!expressions.every((one) => one !== undefined) || !ends.every((end) => end !== undefined)) return undefined;
  const [from = -Infinity, to = Infinity] = ends.toSorted((a, b) => a - b);

  const curves = expressions.map((expression, index) => {
    const name = nameSeries(spec.label, spec.y[index], spec.y.length, site);
    const stroke = lineStroke(spec, context.styles.next(name.label?.text, spec), theme);
    return { ...name, stroke, f: (x: number) => expression.real(x), site: site.at("y", index) };
  });
  const domainOn = (x: Scale) => [Math.max(from, x.min), Math.min(to, x.max)] as const;

  return {
    demands: { x: { site, fallback: { min: -10, max: 10, ...TIGHT } }, y: { site, type: "number" } },
    series: curves.map((curve) => ({ ...curve, swatch: (box) => lineSwatch(box, curve.stroke) })),
    overhang: curves[0].stroke.width / 2,
    extent: ({ x }) => (spec.domain && (x.kind !== "log" || from > 0) ? { x: { min: from, max: to, ...TIGHT } } : {}),
    dependentExtent({ x, y }) {
      const values = curves.flatMap(
        ({ f }) => functionExtent(f, domainOn(x), x, y.kind === "log" ? 0 : -Infinity) ?? [],
      );
      return values.length > 0 ? { y: { min: Math.min(...values), max: Math.max(...values) } } : {};
    },
    draw(projection) {
      const { x, y } = projection;
      const domain = domainOn(x);
      const geometry = curves.map(({ f }) => {
        if (domain[0] >= domain[1]) return { paths: [] };
        const points = spec.samples ? sampleEvenly(f, domain, x, spec.samples) : sampleFunction(f, domain, x, y);
        return { paths: clipPolyline(points, x, y) };
      });
      return {
        geometry,
        nodes: geometry.flatMap(({ paths }, index) => strokePieces(paths, curves[index].stroke, projection)),
        findings: curves.flatMap((curve, index): Finding[] =>
          geometry[index].paths.length > 0 ? [] : [{ site: curve.site, problem: NOTHING_DRAWN }],
        ),
      };
    },
  };
}

const NOTHING_DRAWN = {
  severity: "warning",
  code: "nothing-drawn",
  message: "Nothing is drawn: the function has no real value within the axis ranges.",
  hint: "Check its `domain` and the `range` of the axes.",
} as const;
