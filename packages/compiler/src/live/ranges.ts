import type { Scale } from "@plotwright/layout";
import type { AxisInput } from "@plotwright/layout/internal";
import { warpOf } from "@plotwright/layout/internal";
import type { AxisGroup, PanelAxis } from "../axes/group.ts";
import type { Panel } from "../panels/panel.ts";
import type { Pair } from "./model.ts";
import { clamp } from "./nearest.ts";

/** Squares of values must stay finite, and neighbouring points of the page must differ by many doubles. */
const [SMALLEST, LARGEST, FINEST] = [1e-150, 1e150, 1e-10];
/** The years 1 to 9999, and a span of some milliseconds. */
const [FIRST_INSTANT, LAST_INSTANT, BRIEFEST] = [-62135596800000, 253402300799000, 10];

/** The axes that a gesture moves. A derived axis follows its first by itself. */
export function movableAxes({ kind, axes, layers, heritage }: Panel): PanelAxis[] {
  if (kind === "pie" || kind === "radar") return [];
  const along = heritage.part?.valueAxis;
  if (along) return [...axes.values()].filter(({ name }) => name === along);
  const isUsed = (name: string) => layers.some(({ axisNames: { x, y } }) => x === name || y === name);
  return [...axes.values()].filter(({ name }) => name !== "theta" && (name.length === 1 || isUsed(name)));
}

/** Whether the axis can be drawn over a range. */
export function admits({ limits, guards, values }: AxisGroup, range: Pair): boolean {
  const [min, max] = range;
  const size = Math.max(Math.abs(min), Math.abs(max));
  const narrowest = Math.max(SMALLEST, FINEST * size) / (limits?.kind === "time" ? 100 : 1);
  if (!limits || !(size <= LARGEST && max - min >= narrowest)) return false;
  const { floor, ceiling } = warpOf(limits.kind);
  if (min - floor < SMALLEST || ceiling - max < FINEST) return false;
  if (limits.kind === "time" && (min < FIRST_INSTANT || max > LAST_INSTANT || max - min < BRIEFEST)) return false;
  if (limits.kind === "category" && (min < -0.5 || max > values.categories.names.length - 0.5 || max - min < 0.999))
    return false;
  return guards.every((guard) => guard(range));
}

/** The values between two places along a scale, given as fractions of its length. Undefined beyond the limits. */
export function rangeBetween(group: AxisGroup, scale: Scale, [from, to]: Pair): Pair | undefined {
  const valueAt = (share: number) =>
    share === 0 ? scale.min : share === 1 ? scale.max : scale.invert(share * scale.length);
  let range: Pair = [valueAt(from), valueAt(to)];
  if (scale.kind === "category") {
    const count = group.values.categories.names.length;
    const span = clamp(range[1] - range[0], 1, count);
    const min = clamp((range[0] + range[1] - span) / 2, -0.5, count - 0.5 - span);
    range = [min, Math.min(min + span, count - 0.5)];
  }
  return admits(group, range) ? range : undefined;
}

export function moveGroup(group: AxisGroup, [min, max]: Pair): void {
  if (!group.limits) return;
  const breaks = group.limits.breaks?.filter(([from, to]) => from > min && to < max);
  group.limits = { ...group.limits, min, max, breaks };
  group.range = [min, max];
}

/** Ticks that were chosen for the spec's range would leave another bare, or crowd it. Named ones stay. */
export function withFreeTicks(axis: AxisInput): AxisInput {
  const { ticks, min, max } = axis;
  if (!ticks) return { ...axis, alignZero: undefined };
  const isInside = (value: number) => value >= min && value <= max;
  if (ticks.values && (ticks.labels || ticks.values.length === 0 || axis.kind === "category")) {
    const kept = <Item>(items?: readonly Item[]) => items?.filter((_, index) => isInside(ticks.values?.[index] ?? NaN));
    const minor = Array.isArray(ticks.minor) ? ticks.minor.filter(isInside) : ticks.minor;
    const named = { ...ticks, minor, values: kept(ticks.values), labels: ticks.labels && kept(ticks.labels) };
    return { ...axis, alignZero: undefined, ticks: named };
  }
  const { values: _values, step: _step, from: _from, to: _to, decimals: _decimals, minor, ...rest } = ticks;
  return { ...axis, alignZero: undefined, ticks: { ...rest, minor: Array.isArray(minor) ? undefined : minor } };
}
