import type { Problem } from "@plotwright/diagnostics";
import type { Condition, Expression } from "@plotwright/expr";
import { prettyFormula } from "@plotwright/expr/internal";
import type { Plane } from "@plotwright/geometry";
import { type Region, traceRegion } from "@plotwright/geometry/internal";
import { PathBuilder } from "@plotwright/scene";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import { compileAt } from "../../axis/number.ts";
import { membersOf } from "../../formula/family.ts";
import { nameFormula } from "../../labels/naming.ts";
import { fillRings, fillSwatch, washOf } from "../../marks/fill.ts";
import { strokePieces } from "../../marks/polyline.ts";
import { lineStroke } from "../../marks/style.ts";
import type { Layer, LayerContext } from "../../model/layer.ts";
import { unhidden } from "../../model/layer.ts";
import { solutionAxes, solutionFindings } from "./solutions.ts";

export function resolveRegion(spec: LayerSpecOf<"region">, context: LayerContext): Layer | undefined {
  const { axes, theme } = context;
  const site = context.site.at("where");
  const members = membersOf(spec.for, context);
  if (!members) return undefined;
  const variables = [axes.x.variable("x"), axes.y.variable("y")];
  // Thin, so that a curve drawn along the boundary covers it.
  const lineWidth = spec.lineWidth ?? theme.series.thinLineWidth;
  const regions = members.flatMap(({ scope, name, values }) => {
    const expression = compileAt(spec.where, variables, scope, site);
    const condition = expression?.asCondition();
    if (expression && !condition) site.report(NOT_A_CONDITION);
    if (!condition) return [];
    const naming = nameFormula(spec, name ?? prettyFormula(spec.where), members.length, context, values);
    const style = context.styles.next(naming.label?.text, spec);
    const strokeOf = (strict: boolean) =>
      lineStroke({ lineWidth, dash: spec.dash ?? (strict ? "dashed" : "solid") }, style, theme);
    return { condition, name, naming, strokeOf, wash: washOf(spec, style, theme) };
  });
  if (regions.length < members.length) return undefined;
  const traceAll = (plane: Plane) => regions.map((region) => ({ ...region, ...traceRegion(region.condition, plane) }));

  const layer: Layer = {
    ...solutionAxes(
      (plane) => traceAll(plane).flatMap(shapesOf),
      regions.flatMap(({ condition }) => differencesIn(condition)),
      context.site,
    ),
    series: regions.map(({ naming, wash, strokeOf }) => ({
      ...naming,
      swatch: (box) =>
        wash.color.a > 0 || wash.hatch || lineWidth === 0
          ? fillSwatch(box, wash)
          : [{ kind: "path", path: new PathBuilder().rect(box).build(), stroke: strokeOf(false) }],
    })),
    overhang: lineWidth / 2,
    draw(projection, keys) {
      const traced = traceAll(projection);
      return {
        geometry: traced.map((region) => ({ paths: shapesOf(region) })),
        nodes: unhidden(traced, layer.series, keys).flatMap(({ rings, outlines, wash, strokeOf }) => [
          ...fillRings(rings, wash, projection).nodes,
          ...[true, false].flatMap((strict) => {
            const paths = outlines.filter((outline) => outline.strict === strict).map(({ path }) => path);
            return strokePieces(paths, strokeOf(strict), projection);
          }),
        ]),
        findings: traced.flatMap((region) =>
          solutionFindings({ ...region, empty: shapesOf(region).length === 0 }, "condition", region.name, site),
        ),
      };
    },
  };
  return layer;
}

const differencesIn = (condition: Condition): Expression[] =>
  condition.kind === "sign" ? [condition.difference] : condition.parts.flatMap(differencesIn);

/** Its rings, and the specks that are too small to have one. */
function shapesOf({ rings, outlines }: Region): Float64Array[] {
  return [...rings, ...outlines.map(({ path }) => path).filter((path) => path.length === 2)];
}

const NOT_A_CONDITION: Problem = {
  severity: "error",
  code: "not-a-condition",
  message: "`where` must be a condition, but this is a value.",
  hint: "Compare two values, as in `y < x^2`, and join comparisons with `and`, `or` and `not`.",
};
