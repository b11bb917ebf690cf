import type { AxisInput } from "../axes/model.ts";
import { textColor } from "../axes/paint.ts";
import type { LayoutContext } from "../model.ts";
import type { TickOptions, TickPlan } from "../ticks/model.ts";
import { planTicks } from "../ticks/plan.ts";
import type { Dial } from "./dial.ts";
import { labelsAlong } from "./labels.ts";

/** In degrees. From 1 up they are also whole fractions of π. */
const STEPS = [0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30, 45, 90, 180];
/** In points: so long an axis that no label is thinned as if it were straight. */
const ROOMY = 1e5;

/** The steps to try round a dial, finest first, in degrees. Undefined stands for the spec's own choice. */
export function angleSteps(
  { polar: { theta, radians }, radius }: Dial,
  { theme }: LayoutContext,
): (number | undefined)[] {
  const { values, step, count } = theta.ticks ?? {};
  if (values || step !== undefined || theta.kind !== "linear") return [undefined];
  const sweep = Math.min(360, ((theta.max - theta.min) * radians * 180) / Math.PI);
  const roomy = ((3.6 * theme.text["tick-label"].size) / radius) * (180 / Math.PI);
  const least = Math.min(90, sweep, count ? sweep / count : Math.max(sweep / 12, roomy));
  return STEPS.filter((one) => one >= least * (1 - 1e-9));
}

/** Ticks round a dial, labelled in degrees or multiples of π whatever the unit of its angles. */
export function angleTicks(dial: Dial, degreesApart: number | undefined, context: LayoutContext): TickPlan {
  const { theta, radians } = dial.polar;
  const inPi = theta.notation === "pi";
  const isAngle = theta.kind === "linear";
  const factor = !isAngle ? 1 : inPi ? radians : (radians * 180) / Math.PI;
  const shown = (angle: number) => (inPi ? angle * factor : Number((angle * factor).toPrecision(12)));
  const given = theta.ticks ?? {};
  const optional = (angle: number | undefined) => (angle === undefined ? undefined : shown(angle));
  const ticks: TickOptions = {
    ...given,
    angle: 0,
    count: undefined,
    values: given.values?.map(shown),
    step: degreesApart
      ? degreesApart * (inPi ? Math.PI / 180 : 1)
      : typeof given.step === "number"
        ? shown(given.step)
        : given.step,
    from: optional(given.from),
    to: optional(given.to),
    minor:
      typeof given.minor === "object"
        ? given.minor.map(shown)
        : degreesApart && (given.minor ?? true) === true
          ? degreesApart % 15
            ? 1
            : 2
          : given.minor,
    suffix: given.suffix ?? (inPi || !isAngle || given.labels ? undefined : "°"),
  };
  const turn = (2 * Math.PI) / radians;
  const [min, max] =
    theta.kind === "category" ? [-0.5, theta.max - 0.5] : [theta.min, Math.min(theta.max, theta.min + turn)].map(shown);
  const position = (value: number) => ((value - min) / (max - min)) * ROOMY;
  const place = { position, side: "bottom", maxDepth: ROOMY, color: textColor(theta, context.theme) } as const;
  const plan = planTicks(
    { ...theta, min, max, ticks, wholeNumbers: false, unit: inPi || !isAngle ? undefined : "°" },
    place,
    context,
  );
  // A full turn has no tick where it meets its start.
  const repeats = (value: number) =>
    dial.whole && position(value) > ROOMY - 1e-3 && position(plan.major[0].value) < 1e-3;
  return {
    ...plan,
    major: plan.major
      .filter(({ value }) => !repeats(value))
      .map(({ value, label }) => ({ value: value / factor, label })),
    minor: plan.minor.map((value) => value / factor),
    showMinor: !!given.minor,
  };
}

export function radiusTicks(dial: Dial, context: LayoutContext): TickPlan {
  const { r } = dial.polar;
  // On a disc the labels may run in any direction; on a sector they follow its first edge.
  const upright = !dial.whole && Math.abs(Math.sin(dial.start)) > 0.7;
  const em = context.theme.text["tick-label"].size;
  const { values, step, count } = r.ticks ?? {};
  // Rings crowd the data sooner than the lines of a square grid do, yet a small dial still needs a few.
  const isFree = !values && step === undefined && count === undefined && r.kind === "linear";
  const rings = Math.max(3, Math.min(6, Math.round(dial.radius / (3 * em)) + 1));
  const axis: AxisInput = { ...r, ticks: { ...r.ticks, angle: 0, count: isFree ? rings : count } };
  const place = {
    position: dial.radii.map,
    side: upright ? "left" : "bottom",
    maxDepth: dial.radius,
    color: textColor(r, context.theme),
  } as const;
  const plan = planTicks(axis, place, context);
  const ringsOf = ({ major }: TickPlan) => major.filter(({ value, label }) => label && value > r.min).length;
  if (!dial.whole) return plan;
  // Labels stand closer above each other than side by side.
  if (!isFree && plan.major.some(({ label }) => !label)) {
    const stacked = planTicks(axis, { ...place, side: "left" }, context);
    const standing = labelsAlong(dial, stacked, -Math.PI / 2, 0).length;
    return standing >= ringsOf(stacked) && ringsOf(stacked) > ringsOf(plan) ? stacked : plan;
  }
  // One number makes no scale.
  if (!isFree || ringsOf(plan) >= 2) return plan;
  const stacked = planTicks({ ...axis, ticks: { ...axis.ticks, count: 4 } }, { ...place, side: "left" }, context);
  return ringsOf(stacked) >= 2 ? stacked : plan;
}
