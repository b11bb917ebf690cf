import { fail } from "@plotwright/diagnostics/internal";
import type { Expression } from "@plotwright/expr";
import { prettyFormula } from "@plotwright/expr/internal";
import type { Scale } from "@plotwright/layout";
import { AxisValues } from "../../axis/axis-values.ts";
import { compileAt } from "../../axis/number.ts";
import type { AxisDemand, LayerContext, Limits, PerAxis } from "../../model/layer.ts";
import { XYZ } from "../../space/room.ts";
import type { Field } from "../grid/effort.ts";
import { compileFormula, isComplex, readFormula } from "../grid/formula.ts";
import type { Grid, Scatter } from "../grid/model.ts";
import { shownValues, tightExtent } from "../grid/ranges.ts";
import { readSource } from "../grid/source.ts";
import { placesOf } from "./data.ts";
import { type readParametric, spreadOf } from "./formula.ts";
import type { Shape, Spec, Spread } from "./model.ts";

/** Where the values that colour a surface come from: its heights, a field over its variables, or its data. */
export interface Coloring {
  readonly demand: AxisDemand;
  /** From a height to a value on the colour scale. */
  readonly ofHeight?: (height: number) => number;
  readonly field?: Field;
  readonly values?: Float64Array;
}

export function heightColoring({ demands, source }: Shape, { axes, scope, site }: LayerContext): Coloring | undefined {
  // A formula doesn't title the z axis, but it does title a colour bar, as a heatmap's does.
  const demand = { ...demands.z, name: demands.z.name ?? source?.demands.z.name };
  if (!axes.z.unit) return { demand, ofHeight: (height) => height };
  const converted = axes.color.adopt(compileAt("z", [axes.z.variable("z")], scope, site), site);
  return converted && { demand, ofHeight: (height) => converted.real(height) };
}

/** Reads `colorBy`. Undefined after an error. */
export function readColoring(
  spec: Spec,
  shape: Shape,
  parametric: ReturnType<typeof readParametric>,
  context: LayerContext,
): Coloring | undefined {
  const { colorBy } = spec;
  const { source } = shape;
  const data = source?.kind === "formula" ? undefined : source;
  const site = context.site.at("colorBy");
  const table = data && (data.kind === "scatter" || data.fromRows) ? context.table() : null;
  const isColumn = table?.columns.some(({ name }) => name === colorBy);
  if ((colorBy === "height" || colorBy === "z") && !isColumn) return heightColoring(shape, context);
  if (data && (table || typeof colorBy === "object")) return fromData(spec, data, context);
  if (typeof colorBy === "object") {
    const message = "A surface given by a formula has no rows for these values.";
    return fail(site, "conflicting-keys", message, "Give `colorBy` an expression, or `height`.");
  }
  const text = String(colorBy);
  if (source?.kind === "formula") {
    const whole = compileFormula(String(spec.z), context).expression;
    if (text === "arg" || spec.part || (whole && isComplex(String(spec.z), whole)))
      return fromComplex(spec, text, context);
  }

  const variables = [...XYZ.map((name) => context.axes[name].variable(name)), ...(parametric?.variables ?? [])];
  const expression = context.axes.color.adopt(compileAt(text, variables, context.scope, site), site);
  if (!expression) return undefined;
  const demand = { site, type: "number", name: prettyFormula(text) } as const;
  if (data) {
    const [xs, ys] = placesOf(data);
    return { demand, values: data.z.map((z, at) => (Number.isNaN(z) ? z : expression.real(xs[at], ys[at], z))) };
  }
  if (source?.kind === "formula")
    return { demand, field: (x, y) => expression.real(x, y, source.expression.real(x, y)) };
  const places: Expression[] = parametric?.expressions ?? [];
  return { demand, field: (u, v) => expression.realOf([...places.map((one) => one.real(u, v)), u, v]) };
}

/** The context for reading `colorBy` with the code that reads `z`. */
function asZ(context: LayerContext): LayerContext {
  const { site } = context;
  const at = (...path: (string | number)[]) =>
    path[0] === "z" ? site.at("colorBy", ...path.slice(1)) : site.at(...path);
  return { ...context, site: { at, report: (problem) => site.report(problem) } };
}

/** Beside a complex formula, `z` is its variable. */
function fromComplex(spec: Spec, text: string, context: LayerContext): Coloring | undefined {
  const [formula, part] = text === "arg" ? [String(spec.z), "arg" as const] : [text, undefined];
  const axis = part ? new AxisValues("colour") : context.axes.color;
  const found = readFormula({ part }, formula, compileFormula(formula, context), axis, asZ(context));
  if (!found) return undefined;
  const name = found.demands.z.name ?? part;
  return { demand: { ...found.demands.z, name }, field: (x, y) => found.expression.real(x, y) };
}

function fromData(spec: Spec, source: Grid | Scatter, context: LayerContext): Coloring | undefined {
  const { colorBy, x, y } = spec;
  const isMatrix = source.kind === "grid" && !source.fromRows;
  const message = "`colorBy` doesn't have the shape of `z`.";
  const misfit = (what: string) =>
    fail(context.site.at("colorBy"), "length-mismatch", message, `Give ${what}, or an expression.`);
  if (isMatrix) {
    const [columns, rows] = [source.x.centres.length, source.y.centres.length];
    const fits =
      Array.isArray(colorBy) &&
      colorBy.length === rows &&
      colorBy.every((row) => Array.isArray(row) && row.length === columns);
    if (!fits) return misfit(`${rows} rows of ${columns} values`);
  } else if (Array.isArray(colorBy) && Array.isArray(colorBy[0])) return misfit("a value for each point");
  const again = isMatrix ? { x, y } : { ...spec, x: x ?? "x", y: y ?? "y", gridded: source.kind === "grid" };
  const found = readSource({ ...again, z: colorBy }, context.axes.color, asZ(context));
  if (!found) return undefined;
  if (found.kind === "formula" || found.z.length !== source.z.length) return misfit("a value for each point");
  return { demand: found.demands.z, values: found.z };
}

/** The values that the colour scale must show. Heights count only as far as the z axis does. */
export function colorSpread(
  { ofHeight, field, values, demand }: Coloring,
  shape: Shape,
  heights: Spread | undefined,
  scales: PerAxis<Scale>,
  limits: Limits,
): Spread | undefined {
  if (demand.hints?.range) return { min: demand.hints.range[0], max: demand.hints.range[1] };
  const data = shape.source?.kind === "formula" ? undefined : shape.source;
  if (values) return tightExtent(data ? shownValues(data, values, limits) : values, limits.color);
  if (field) return shape.over && spreadOf(shape.over(scales, field), limits.color.kind);
  if (!heights || !ofHeight) return undefined;
  const { min: floor, max: ceiling } = limits.z;
  const low = heights.hasPole?.[0] ? (floor ?? heights.min) : Math.max(heights.min, floor ?? -Infinity);
  const high = heights.hasPole?.[1] ? (ceiling ?? heights.max) : Math.min(heights.max, ceiling ?? Infinity);
  if (limits.color.kind === "log" && low <= 0) {
    const positive = shape.heights(scales, { ...limits, z: limits.color });
    return positive && tightExtent([positive.min, high].map(ofHeight), limits.color);
  }
  return low <= high ? { min: ofHeight(low), max: ofHeight(high) } : undefined;
}
