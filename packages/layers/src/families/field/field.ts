import type { Site } from "@plotwright/diagnostics";
import { warning } from "@plotwright/diagnostics/internal";
import type { Plane } from "@plotwright/geometry";
import { fieldGrid, typicalRange } from "@plotwright/geometry/internal";
import { thinnerLine } from "@plotwright/layout/internal";
import type { Box } from "@plotwright/scene";
import { compileAt } from "../../axis/number.ts";
import { nameSeries } from "../../labels/naming.ts";
import { rimmed } from "../../marks/rim.ts";
import { drawStreamlines } from "../../marks/streamlines.ts";
import { fade } from "../../marks/style.ts";
import type { Finding, Layer, LayerContext } from "../../model/layer.ts";
import { unhidden } from "../../model/layer.ts";
import { overPlane } from "../../model/sweep.ts";
import { pathParts, pointColumns } from "../../source-data/geometry.ts";
import { isOverFill } from "../grid/company.ts";
import { drawMarks, markSwatch } from "./marks.ts";
import type { Field, FieldSpec } from "./model.ts";
import { dotRadius, drawSolution, readStarts, resolveSolutions } from "./solutions.ts";
import type { Rate } from "./units.ts";
import { holding, solutionExtents, windowAround } from "./window.ts";

/** Compiles a formula of the place in the plane. */
export function compileOfPlace(
  source: string,
  key: string,
  { axes, scope, site }: LayerContext,
  options?: { complexVariable: string },
) {
  return compileAt(source, [axes.x.variable("x"), axes.y.variable("y")], scope, site.at(key), options);
}

export function resolveField(
  spec: FieldSpec,
  context: LayerContext,
  compile: () => Field | undefined,
): Layer | undefined {
  const { site, theme } = context;
  const starts = readStarts(spec, context);
  const field = compile();
  const shade = resolveShade(spec.colorBy, field, context);
  const solutions = starts && field && resolveSolutions(spec, starts, field, context);
  if (!solutions || shade === undefined) return undefined;

  const opacity = spec.opacity ?? 1;
  const rim = !spec.color && isOverFill(context) ? fade(theme.inks.light, opacity) : undefined;
  const color = fade(spec.color ?? (rim ? theme.inks.dark : theme.series.backdrop), opacity);
  const width = spec.lineWidth ?? thinnerLine(theme, shade ? 1.15 : 0.9);
  const [xs, ys] = [0, 1].map((axis) => starts.map((start) => start[axis]));
  const colorName = spec.colorBy === "magnitude" ? "Magnitude" : spec.colorBy;

  const swatch = (box: Box) => rimmed(markSwatch(box, field.directed, color, width), rim);
  const own = { ...nameSeries(spec.label, field.name, 1, site), quiet: true, swatch };
  const series = [own, ...solutions.map((solution) => solution.series)];
  return {
    demands: { x: { site, fallback: windowAround(xs) }, y: { site, fallback: windowAround(ys) } },
    colorDemand: shade ? { site: site.at("colorBy"), type: "number", name: colorName } : undefined,
    series,
    overhang: Math.max(0, ...solutions.map(({ stroke }) => dotRadius(stroke))),
    sweeps: () => field.formulas.map(({ expression }) => overPlane(expression)),
    extent: (limits) => solutionExtents(field, solutions, limits),
    dependentExtent(scales) {
      const range = shade && typicalRange(fieldGrid(scales, [41, 41]).places.map((place) => shade(...place)));
      return {
        x: holding(xs, scales.x),
        y: holding(ys, scales.y),
        color: range ? { min: range[0], max: range[1] } : undefined,
      };
    },
    draw(projection, keys) {
      const shadeAt: Rate = (x, y) => Math.max(keys.color.min, Math.min(keys.color.max, shade?.(x, y) ?? NaN));
      const colorAt = (x: number, y: number) => {
        if (!shade) return color;
        const value = shadeAt(x, y);
        return Number.isNaN(value) ? undefined : fade(keys.color.colorOf(value), opacity);
      };
      const flow = { vector: field.vector, shade: shade ? shadeAt : undefined };
      const {
        nodes,
        geometry,
        places,
        findings: notes,
      } = spec.type === "vectorfield" && spec.streamlines
        ? { ...drawStreamlines(flow, spec, { color, width }, { projection, colors: keys.color, site }), places: [] }
        : { ...drawMarks(field, spec.samples, { width, colorAt }, projection), findings: [] };
      const findings =
        geometry.paths.length + geometry.points.length > 0
          ? notes
          : whyEmpty(field, projection, site, spec.type === "vectorfield" && !!spec.streamlines);
      const drawn = [
        { nodes: rimmed(nodes, rim), geometry, findings },
        ...solutions.map((solution) => drawSolution(solution, field, projection)),
      ];
      return {
        nodes: unhidden(drawn, series, keys).flatMap(({ nodes }) => nodes),
        geometry: drawn.map(({ geometry }) => geometry),
        findings: drawn.flatMap(({ findings }) => findings),
        tables() {
          const at = (name: string, value: Rate) => ({ name, values: places.map((place) => value(...place)) });
          const rates = field.formulas.map(({ expression }, index) => {
            const name = field.directed ? ["dx", "dy"][index] : "slope";
            return at(expression.unit ? `${name} (${expression.unit.symbol})` : name, (x, y) => expression.real(x, y));
          });
          const marks = [...pointColumns(places.flat(), context.axes, projection), ...rates];
          const curves = drawn
            .slice(1)
            .flatMap(({ geometry: { paths } }, index) =>
              pathParts({ paths }, [{ name: "solution", values: index + 1 }], context.axes, projection),
            );
          return [
            spec.type === "vectorfield" && spec.streamlines
              ? { name: "streamlines", parts: pathParts(geometry, [], context.axes, projection) }
              : { name: "field", parts: [shade ? [...marks, at(colorName ?? "", shade)] : marks] },
            { name: "solutions", parts: curves },
          ];
        },
      };
    },
  };
}

/** The value that colours the marks: null when there is none, undefined after an error. */
function resolveShade(
  source: string | undefined,
  field: Field | undefined,
  context: LayerContext,
): Rate | null | undefined {
  if (source === undefined) return null;
  if (source === "magnitude") return field?.magnitude;
  const expression = compileOfPlace(source, "colorBy", context, { complexVariable: "z" });
  return expression && ((x, y) => expression.real(x, y));
}

function whyEmpty({ formulas }: Field, plane: Plane, site: Site, hasStreamlines: boolean): Finding {
  const [middle] = fieldGrid(plane, [1, 1]).places;
  for (const formula of formulas) {
    const problem = formula.expression.whyNotReal(...middle);
    if (problem) return { site: formula.site, problem };
  }
  const message = hasStreamlines
    ? "No streamlines are drawn: the field is zero, or has no real value, or their spacing leaves no room."
    : "No marks are drawn: the field, or its `colorBy`, has no real value at any of them.";
  const hint = "Check the formulas and the `range` of the axes.";
  return warning(site, "nothing-drawn", message, hint);
}
