// The expression language does the algebra of units here, through small formulas of its own.

import type { Site } from "@plotwright/diagnostics";
import { fail } from "@plotwright/diagnostics/internal";
import { createScope, type Expression, type Unit } from "@plotwright/expr";
import type { NumberSpec } from "@plotwright/schema/internal";
import { compileAt, finiteValue } from "../../axis/number.ts";
import type { LayerContext } from "../../model/layer.ts";

/** What a field counts something in: `size` times `unit`, or times a plain 1. */
export interface Measure {
  readonly unit?: Unit;
  readonly size: number;
}

export type Rate = ((x: number, y: number) => number) & { work?(): number };

const PLAIN: Measure = { size: 1 };

/** One step of `over` for each step of `under`, in `wanted` if that fits. Steps, since a rise of 1 °C has no offset. */
export function ratioOf(
  over: Unit | undefined,
  under: Unit | undefined,
  context: LayerContext,
  wanted?: Unit,
): Measure {
  if (!over && !under) return PLAIN;
  const variables = ["a", "b", "c", "d"].map((name, index) => ({ name, unit: index < 2 ? over : under }));
  const scope = createScope(undefined, { angles: context.radians === 1 ? "radians" : "degrees" });
  const { expression } = scope.compile("(a - b)/(c - d)", variables);
  const ratio = (wanted && expression?.in(wanted)) ?? expression;
  return ratio ? { unit: ratio.unit, size: ratio.realOf([1, 0, 1, 0]) } : PLAIN;
}

const described = (unit: Unit | undefined) => (unit ? `in ${unit.symbol}` : "a plain number");

/** The slope in units of the y axis for each unit of the x axis. A plain number is taken to be so, if that has a unit. */
export function slopeRate(slope: Expression, context: LayerContext): Rate | undefined {
  const { unit, size } = ratioOf(context.axes.y.unit, context.axes.x.unit, context);
  if (unit && !slope.unit) return Object.assign((x: number, y: number) => slope.real(x, y), { work: slope.work });
  const converted = slope.unit ? unit && slope.in(unit) : slope;
  if (converted) return Object.assign((x: number, y: number) => converted.real(x, y) / size, { work: converted.work });
  const message = `This is ${described(slope.unit)}, but a slope on these axes is ${described(unit)}.`;
  const hint = "A slope has the unit of y divided by that of x. Check the formula, and the `unit` of each axis.";
  return fail(context.site.at("slope"), "unit-mismatch", message, hint);
}

/**
 * The components in units of their axes for each unit of time. Time is whatever the units make it: seconds if they
 * can be. A plain component is taken as it is.
 */
export function vectorRates(dx: Expression, dy: Expression, dySite: Site, context: LayerContext) {
  const second = dx.unit || dy.unit ? createScope().compile("1 s", []).expression?.unit : undefined;
  const timeX = dx.unit && ratioOf(context.axes.x.unit, dx.unit, context, second);
  const timeY = dy.unit && ratioOf(context.axes.y.unit, dy.unit, context, timeX?.unit ?? second);
  if (timeX && timeY && timeX.unit?.symbol !== timeY.unit?.symbol) {
    const message = `The components disagree: y divided by \`dy\` is ${described(timeY.unit)}, but x divided by \`dx\` is ${described(timeX.unit)}.`;
    const hint = "Both must be rates by the same thing, such as time. Check the formulas, and the `unit` of each axis.";
    return fail(dySite, "unit-mismatch", message, hint);
  }
  const [sizeX, sizeY] = [timeX?.size ?? 1, timeY?.size ?? 1];
  const alike = (dx.unit && dy.in(dx.unit)) ?? dy;
  return {
    dx: (x: number, y: number) => dx.real(x, y) / sizeX,
    dy: (x: number, y: number) => dy.real(x, y) / sizeY,
    work: () => dx.work() + dy.work(),
    magnitude: (x: number, y: number) => Math.hypot(dx.real(x, y), alike.real(x, y)),
    time: { unit: (timeX ?? timeY)?.unit, size: 1 },
  };
}

/** A `step` or a `duration`, counted in `measure`. Undefined after an error. */
export function readSpan(spec: NumberSpec, measure: Measure, context: LayerContext, site: Site): number | undefined {
  if (typeof spec === "number") return finiteValue(spec, spec, site);
  const span = compileAt(spec, [], context.scope, site);
  if (!span) return undefined;
  if (!span.unit) return finiteValue(span.real() / (span.angleUnit && !measure.unit ? measure.size : 1), spec, site);
  const own = ratioOf(span.unit, undefined, context, measure.unit);
  if (measure.unit && span.in(measure.unit)) return finiteValue((span.real() * own.size) / measure.size, spec, site);
  const message = `This is ${described(span.unit)}, but what the solution advances by is ${described(measure.unit)}.`;
  const hint = measure.unit ? `Give it in ${measure.unit.symbol}, or as a plain number.` : "Give a plain number.";
  return fail(site, "unit-mismatch", message, hint);
}
