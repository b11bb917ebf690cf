import type { Extent, ScaleKind } from "@plotwright/layout";
import { isBounded, warpOf } from "@plotwright/layout/internal";
import type { Extents, Limits } from "../../model/layer.ts";
import { canPlace, extentOf, reaches, sideOff } from "../../position/visible.ts";
import type { BarSeries, BarSlot } from "./model.ts";

/** The least that the shortest bar rises above the floor of a log axis, as a factor. */
const LEAST_RISE = 1.5;
/** Of a slot: clear space beyond the first and last. */
const MARGIN = 0.1;

/** `labelRoom` is the part of the value axis to leave free beyond the bars' ends. */
export function barExtents(
  all: readonly BarSeries[],
  slots: readonly BarSlot[],
  limits: Limits,
  { labelRoom, percent }: { labelRoom: number; percent: boolean },
): Extents {
  const shades: number[] = [];
  const { kind, wraps, min: first = -Infinity, max: last = Infinity } = limits.x;
  let [left, right, min, max] = [Infinity, -Infinity, Infinity, -Infinity];
  all.forEach(({ bars, color, x: { values } }, index) => {
    // A missing value keeps its place, so that the gap shows.
    for (const at of values) {
      if (!canPlace(at, kind)) continue;
      const [from, to] = kind === "category" ? [at, at] : slots[index].group(at);
      const margin = isBounded(kind) ? 0 : MARGIN * (to - from);
      left = Math.min(left, sideOff(from, kind) < 0 ? at / 2 : from - margin);
      right = Math.max(right, sideOff(to, kind) > 0 ? (1 + at) / 2 : to + margin);
    }
    for (const bar of bars) {
      const [from, to] = slots[index].sides(bar.place);
      if (wraps ? !reaches(limits.x, from, to) : !(to > first && from < last)) continue;
      if (color && reaches(limits.y, Math.min(bar.from, bar.to), Math.max(bar.from, bar.to)))
        shades.push(color.values[bar.row]);
      for (const end of [bar.from, bar.to, bar.low, bar.high]) {
        if (!canPlace(end, limits.y.kind)) continue;
        min = Math.min(min, end);
        max = Math.max(max, end);
      }
    }
  });
  const grounded = all.every(({ base }) => !base || base.values.every((start) => start === 0));
  const values = min <= max ? valueExtent(min, max, { kind: limits.y.kind, grounded, percent }, labelRoom) : undefined;
  return {
    x: left <= right ? { min: left, max: right, tightMin: true, tightMax: true } : undefined,
    y: values,
    color: extentOf(shades, limits.color.kind),
  };
}

/** The range of what rises from zero, with its baseline on the frame. */
export function valueExtent(
  min: number,
  max: number,
  { kind, grounded, percent }: { kind: ScaleKind; grounded: boolean; percent: boolean },
  labelRoom = 0,
): Extent {
  const growth = labelRoom / (1 - labelRoom);
  if (isBounded(kind)) {
    const floor = grounded ? 10 ** Math.floor(Math.log10(min / LEAST_RISE)) : min;
    const { to, from } = warpOf(kind);
    if (kind !== "log") return { min: floor, max: from(to(max) + growth * (to(max) - to(floor))), tightMin: grounded };
    return { min: floor, max: max * (max / floor) ** growth, tightMin: grounded };
  }
  if (min === 0 && max === 0) return { min, max: 1, tightMin: true };
  const room = (max - min) * growth;
  const [onFloor, onCeiling] = [grounded && min === 0, grounded && max === 0];
  return {
    min: onFloor || (!grounded && min >= 0) ? min : min - room,
    max: onCeiling ? max : max + room,
    tightMin: onFloor,
    tightMax: onCeiling || (percent && room === 0 && Math.abs(max - 100) < 1e-9),
  };
}
