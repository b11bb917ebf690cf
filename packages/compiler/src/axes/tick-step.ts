import type { Site } from "@plotwright/diagnostics";
import { fail } from "@plotwright/diagnostics/internal";
import { conversion, readUnit, type Scope, type Unit } from "@plotwright/expr";
import { compileAt } from "@plotwright/layers/internal";
import type { ScaleKind } from "@plotwright/layout";
import type { AxisInput, TickOptions } from "@plotwright/layout/internal";
import type { NumberSpec } from "@plotwright/schema/internal";

export interface TickedAxis {
  readonly kind: ScaleKind;
  readonly notation?: AxisInput["notation"];
  readonly scope: Scope;
  readonly unit?: Unit;
  readonly mostTicks: number;
  /** A value on the axis, with its units, or in decibels, or a date or a category. Undefined after an error. */
  read(value: NumberSpec, site: Site): number | undefined;
}

const MONTHS: Record<string, number> = {
  month: 1,
  quarter: 3,
  year: 12,
  yr: 12,
  decade: 120,
  century: 1200,
  centuries: 1200,
};
const MILLISECONDS: Record<string, number> = {
  millisecond: 1,
  second: 1e3,
  minute: 6e4,
  hour: 36e5,
  day: 864e5,
  d: 864e5,
  week: 6048e5,
};
const FACTORS: Record<string, number> = { decade: 10, octave: 2 };

/** The distance between ticks, in the terms of the axis's scale. Undefined after an error. */
export function readStep(spec: NumberSpec, axis: TickedAxis, site: Site): TickOptions["step"] {
  const { kind, notation, scope } = axis;
  const refuse = (message: string, example: string) => fail(site, "bad-ticks", message, `Write it like ${example}.`);
  const [, digits, word = ""] = /^(\d*\.?\d+)?\s*([a-z]+)$/.exec(String(spec)) ?? [];
  const count = Number(digits ?? 1);
  const named = (table: Record<string, number>) =>
    Object.entries(table).find(([name]) => word === name || (name.length > 1 && word === `${name}s`))?.[1];

  if (kind === "time") {
    const [months, duration] = [named(MONTHS), named(MILLISECONDS)];
    if (months && count > 0 && Number.isInteger(count * months)) return { months: count * months };
    const expression = months || duration ? undefined : compileAt(String(spec), [], scope, site);
    if (!months && !duration && !expression) return undefined;
    const { unit } = readUnit("ms");
    const step = duration ? count * duration : expression?.unit && unit && expression.in(unit)?.real();
    if (step && step > 0 && step < Infinity) return Number(step.toPrecision(13));
    return refuse(
      "A step on a time axis is a length of time, in whole months if it is that long.",
      "`15 min`, `6 h`, `1 week`, `3 months` or `10 years`",
    );
  }

  if (notation === "duration") {
    const step = axis.read(spec, site);
    return step === undefined || step > 0 ? step : refuse("A step must be longer than 0.", "`15 min`");
  }

  const isDecibels = notation === "db10" || notation === "db20";
  const isFactor = (kind === "log" || kind === "symlog") && !isDecibels;
  const factor = isFactor ? named(FACTORS) : undefined;
  const expression = factor ? undefined : compileAt(String(spec), [], scope, site);
  if (!factor && !expression) return undefined;
  const value = factor ? factor ** count : (expression?.real() ?? Number.NaN);
  const unit = expression?.unit;
  const isPositive = value > 0 && value < Infinity;
  if (isFactor) {
    return isPositive && value > 1 && !unit
      ? value
      : refuse(`A step on a ${kind} axis is a factor above 1.`, "`10`, `2` or `3 decades`");
  }
  if (isDecibels)
    return isPositive && (!unit || unit.symbol === "dB")
      ? value
      : refuse("A step on this axis is a number of decibels above 0.", "`20 dB`");
  if (kind === "category")
    return isPositive && Number.isInteger(value) && !unit
      ? value
      : refuse("A step on a category axis is a count.", "`2`");
  if (!isPositive) return refuse("A step must be a number above 0.", "`0.5`");
  // A step is a difference, so 5 K is 5 °C.
  const by = unit && axis.unit && conversion(unit, axis.unit);
  const step = by ? value * by.scale : axis.read(spec, site);
  return step && Number(step.toPrecision(15));
}
