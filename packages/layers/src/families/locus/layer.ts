import type { Site } from "@plotwright/diagnostics";
import { type Finding, fail, warning } from "@plotwright/diagnostics/internal";
import type { Condition, Expression } from "@plotwright/expr";
import { prettyFormula } from "@plotwright/expr/internal";
import type { Plane } from "@plotwright/geometry";
import { startMeter, traceImplicit, traceRegion } from "@plotwright/geometry/internal";
import type { Projection, Theme } from "@plotwright/layout/internal";
import { type Box, PathBuilder, type SceneNode } from "@plotwright/scene";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import { compileAt } from "../../axis/number.ts";
import { DEFAULT_WINDOW } from "../../formula/curve.ts";
import { type Member, membersOf } from "../../formula/family.ts";
import { nameFormula } from "../../labels/naming.ts";
import { fillRings, fillSwatch, washOf } from "../../marks/fill.ts";
import { lineSwatch, strokePath, strokePieces } from "../../marks/polyline.ts";
import { lineStroke, type SeriesStyle } from "../../marks/style.ts";
import { type Layer, type LayerContext, unhidden } from "../../model/layer.ts";
import { overPlane } from "../../model/sweep.ts";
import { findWindow } from "./window.ts";

/** What one member of a layer comes to on a plane. */
interface Traced {
  /** The lines that bound its ink. */
  readonly paths: readonly Float64Array[];
  readonly uncertain: boolean;
  paint(projection: Projection): SceneNode[];
}

/** The points at which a formula of x and y holds. */
interface Locus {
  /** Those whose signs decide it. */
  readonly fields: readonly Expression[];
  readonly lineWidth: number;
  swatch(box: Box): SceneNode[];
  trace(plane: Plane): Traced;
}

/** A series for each member of the family. `read` turns a member's formula into its locus, given a style. */
function locusLayer(
  spec: LayerSpecOf<"implicit" | "region">,
  context: LayerContext,
  read: (formula: Expression, site: Site) => ((style: SeriesStyle) => Locus) | undefined,
): Layer | undefined {
  const { axes } = context;
  const isEquation = spec.type === "implicit";
  const [source, site] = isEquation
    ? [spec.equation, context.site.at("equation")]
    : [spec.where, context.site.at("where")];
  const members = membersOf(spec.for, context);
  if (!members) return undefined;
  const variables = [axes.x.variable("x"), axes.y.variable("y")];
  const series = members.flatMap(({ scope, name, values }) => {
    const formula = compileAt(source, variables, scope, site, isEquation ? { form: "equation" } : undefined);
    const locusIn = formula && read(formula, site);
    if (!locusIn) return [];
    const naming = nameFormula(spec, name ?? prettyFormula(source), members.length, context, values);
    return { ...naming, ...locusIn(context.styles.next(naming.label?.text, spec)) };
  });
  if (series.length < members.length) return undefined;

  const fields = series.flatMap((one) => one.fields);
  const pathsOn = (plane: Plane) => series.flatMap(({ trace }) => trace(plane).paths);
  const demand = { site: context.site, type: "number", fallback: DEFAULT_WINDOW } as const;
  return {
    demands: { x: demand, y: demand },
    series,
    overhang: series[0].lineWidth / 2,
    sweeps: () => fields.map((field) => overPlane(field)),
    extent: (limits) => findWindow(pathsOn, limits, startMeter(...fields)),
    draw(projection, keys) {
      const traced = series.map(({ trace }) => trace(projection));
      return {
        geometry: traced.map(({ paths }) => ({ paths })),
        nodes: unhidden(traced, series, keys).flatMap(({ paint }) => paint(projection)),
        findings: traced.flatMap((one, index) => faultOf(one, isEquation, members[index], site) ?? []),
      };
    },
  };
}

function faultOf({ paths, uncertain }: Traced, isEquation: boolean, { name }: Member, site: Site): Finding | undefined {
  const subject = `the ${isEquation ? "equation" : "condition"}${name === undefined ? "" : ` for ${name}`}`;
  if (uncertain) {
    const message = `The drawing may be wrong in places: ${subject} has more detail than could be resolved.`;
    const hint =
      "Narrow the `range` of the axes, or write it in a simpler form, such as a factored one. For a sum or an integral, try a `contour` layer with `levels: [0]`.";
    return warning(site, "curve-uncertain", message, hint);
  }
  if (paths.length > 0) return undefined;
  const message = `Nothing is drawn: ${subject} holds ${isEquation ? "nowhere" : "over no area"} within the axis ranges.`;
  const hint = isEquation
    ? "Check the equation and the `range` of the axes."
    : "Check the condition and the `range` of the axes. To draw an equation, use an `implicit` layer.";
  return warning(site, "nothing-drawn", message, hint);
}

export function resolveImplicit(spec: LayerSpecOf<"implicit">, context: LayerContext): Layer | undefined {
  return locusLayer(spec, context, (field) => (style) => {
    const [stroke, wash] = [lineStroke(spec, style, context.theme), washOf({}, style, context.theme)];
    return {
      fields: [field],
      lineWidth: stroke.width,
      swatch: (box) => lineSwatch(box, stroke),
      trace(plane) {
        const { paths, areas, uncertain } = traceImplicit(field, plane);
        const paint = (on: Projection) => [...fillRings(areas, wash, on).nodes, ...strokePieces(paths, stroke, on)];
        return { paths: [...paths, ...areas], uncertain, paint };
      },
    };
  });
}

export function resolveRegion(spec: LayerSpecOf<"region">, context: LayerContext): Layer | undefined {
  return locusLayer(spec, context, (formula, site) => {
    const condition = formula.asCondition();
    if (condition) return (style) => regionOf(condition, spec, style, context.theme);
    const hint = "Compare two values, as in `y < x^2`, and join comparisons with `and`, `or` and `not`.";
    return fail(site, "not-a-condition", "`where` must be a condition, but this is a value.", hint);
  });
}

function regionOf(condition: Condition, spec: LayerSpecOf<"region">, style: SeriesStyle, theme: Theme): Locus {
  // Thin, so that a curve drawn along the boundary covers it.
  const lineWidth = spec.lineWidth ?? theme.series.thinLineWidth;
  const strokeOf = (strict: boolean) =>
    lineStroke({ lineWidth, dash: spec.dash ?? (strict ? "dashed" : "solid") }, style, theme);
  const wash = washOf(spec, style, theme);
  return {
    fields: differencesIn(condition),
    lineWidth,
    swatch: (box) =>
      wash.color.a > 0 || wash.hatch || lineWidth === 0
        ? fillSwatch(box, wash)
        : strokePath(new PathBuilder().rect(box).build(), strokeOf(false)),
    trace(plane) {
      const { rings, outlines, uncertain } = traceRegion(condition, plane);
      const edges = (strict: boolean) =>
        outlines.filter((outline) => outline.strict === strict).map(({ path }) => path);
      const paint = (on: Projection) => [
        ...fillRings(rings, wash, on).nodes,
        ...[true, false].flatMap((strict) => strokePieces(edges(strict), strokeOf(strict), on)),
      ];
      // They are too small to have a ring.
      const specks = outlines.map(({ path }) => path).filter((path) => path.length === 2);
      return { paths: [...rings, ...specks], uncertain, paint };
    },
  };
}

const differencesIn = (condition: Condition): Expression[] =>
  condition.kind === "sign" ? [condition.difference] : condition.parts.flatMap(differencesIn);
