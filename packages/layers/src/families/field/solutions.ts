import type { Site } from "@plotwright/diagnostics";
import { fail, warning } from "@plotwright/diagnostics/internal";
import { type FlowSolution, isVisible } from "@plotwright/geometry/internal";
import type { Point, Projection } from "@plotwright/layout/internal";
import type { SceneNode, Stroke } from "@plotwright/scene";
import { nameSeries } from "../../labels/naming.ts";
import { drawHeadsAlong, headLength } from "../../marks/arrow.ts";
import { drawDots, lineSwatch, strokePieces } from "../../marks/polyline.ts";
import { lineStroke, type SeriesStyle } from "../../marks/style.ts";
import type { LayerContext, LegendSeries } from "../../model/layer.ts";
import type { Field, FieldSpec, Start } from "./model.ts";
import { readSpan } from "./units.ts";

interface Solution extends Start {
  readonly stroke: Stroke;
  readonly series: LegendSeries;
  readonly site: Site;
}

/** In points: a fixed step that strays farther is visibly wrong. */
const VISIBLE = 1;

/** Read before the formulas, since a starting point may give an axis its unit. Undefined after an error. */
export function readStarts(spec: FieldSpec, { axes, scope, site }: LayerContext): Point[] | undefined {
  const starts = (spec.solutions ?? []).map(({ from }, index): Point | undefined => {
    const [x, y] = [axes.x, axes.y].map((axis, at) =>
      axis.read(from[at], scope, site.at("solutions", index, "from", at)),
    );
    return x && y && [x.value, y.value];
  });
  return starts.every((start) => start !== undefined) ? starts : undefined;
}

export function resolveSolutions(spec: FieldSpec, starts: readonly Point[], field: Field, context: LayerContext) {
  const { styles, theme } = context;
  let shared: SeriesStyle | undefined;
  const solutions = (spec.solutions ?? []).map((own, index): Solution | undefined => {
    const site = context.site.at("solutions", index);
    const [step, duration] = (["step", "duration"] as const).map((key) => {
      const value = own[key] === undefined ? null : readSpan(own[key], field.time, context, site.at(key));
      if (typeof value !== "number" || value > 0 || (value < 0 && key === "duration" && field.directed)) return value;
      return failNotPositive(site, key, field.directed);
    });
    if (step === undefined || duration === undefined) return undefined;

    // Nameless solutions are one family. Over coloured marks, only ink stands out.
    const ink = spec.colorBy === undefined ? undefined : theme.axis.line.color;
    const alone = own.label !== undefined || own.color !== undefined;
    if (!alone) shared ??= styles.next(undefined, { color: ink, opacity: spec.opacity });
    const style = shared && !alone ? shared : styles.next(own.label?.text, { color: own.color, opacity: spec.opacity });
    const stroke = lineStroke(own, style, theme);
    // A start that was clicked has every digit.
    const start = own.from.map((value) => (typeof value === "number" ? Number(value.toPrecision(4)) : value));
    const name = nameSeries(own.label, `from (${start.join(", ")})`, 1, site);
    const series: LegendSeries = { ...name, quiet: true, swatch: (box) => lineSwatch(box, stroke) };
    return { from: starts[index], step: step ?? undefined, duration: duration ?? undefined, stroke, series, site };
  });
  return solutions.every((solution) => solution !== undefined) ? solutions : undefined;
}

function failNotPositive(site: Site, key: "step" | "duration", directed: boolean): undefined {
  const message = `\`${key}\` must ${key === "duration" && directed ? "not be zero" : "be above zero"}.`;
  const hint = directed
    ? "To go back in time, give a negative `duration`. Either key may be left out."
    : "A solution of a slope field runs both ways by itself. Either key may be left out.";
  return fail(site.at(key), "bad-solution", message, hint);
}

export const dotRadius = ({ width }: Stroke) => (width > 0 ? 1 + 0.9 * width : 0);

export function drawSolution(solution: Solution, field: Field, projection: Projection) {
  const { from, stroke, duration = 1 } = solution;
  const solved = field.solve(solution, projection);
  const { paths } = solved;
  const nodes: SceneNode[] = strokePieces(paths, stroke, projection);
  if (field.directed && stroke.width > 0) {
    const lines = paths.map((path) => projection.toPage(path));
    nodes.push(...drawHeadsAlong(lines, stroke.color, 1.2 * headLength(stroke.width), duration < 0));
  }
  const points = Float64Array.from(isVisible(...from, projection) ? from : []);
  nodes.push(...drawDots(projection.toPage(points), dotRadius(stroke), stroke.color));
  return { nodes, geometry: { paths, points }, findings: faultOf(solution, solved, field, points.length > 0) ?? [] };
}

function faultOf({ from, step, site }: Solution, solved: FlowSolution, field: Field, startShows: boolean) {
  if (!field.vector(...from).every(Number.isFinite)) {
    const message = "No solution is drawn: the field has no finite real value at this point.";
    return warning(site.at("from"), "nothing-drawn", message, "Start a little to one side of it.");
  }
  if (solved.stray > VISIBLE) {
    const message = `This step is too large: the curve strays ${solved.stray < 500 ? `${solved.stray.toFixed(1)} pt` : "far"} from the solution.`;
    const hint = "Take a smaller `step`, or leave it out for an adaptive one.";
    return warning(site.at("step"), "curve-uncertain", message, hint);
  }
  if (solved.cutShortAt) {
    const message = `The solution is cut short at (${solved.cutShortAt.map((value) => Number(value.toPrecision(4))).join(", ")}): it needs too many steps.`;
    const hint = step
      ? "Take a larger `step` or a shorter `duration`."
      : "The equation may be stiff, or wind on without end. Give a shorter `duration`, or ease its fastest term.";
    return warning(site, "curve-uncertain", message, hint);
  }
  if (solved.paths.length > 0 || startShows) return undefined;
  const message = "No solution is drawn: it never comes within the axis ranges.";
  return warning(site.at("from"), "nothing-drawn", message, "Check `from`, `duration` and the `range` of the axes.");
}
