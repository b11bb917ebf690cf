import type { LayerSpecOf } from "@plotwright/schema/internal";
import type { AxisName } from "../../model/layer.ts";
import type { Values } from "../../series/values.ts";

export type BarSpec = LayerSpecOf<"bar">;

/** One bar, in axis values. */
export interface Bar {
  readonly place: number;
  readonly from: number;
  readonly to: number;
  /** What it stands for: in a stack, its own part. */
  readonly value: number;
  /** The ends of its error bar; NaN when it has none. */
  readonly low: number;
  readonly high: number;
  /** Its row in the channels of its series. */
  readonly row: number;
}

export interface BarSeries {
  readonly name?: string;
  readonly heading?: string;
  readonly place: Values;
  readonly value: Values;
  readonly base?: Values;
  readonly color?: Values;
  readonly text?: Values;
  /** Rows with a missing value have none. */
  readonly bars: readonly Bar[];
}

/** The axis along which the bars stand, and the one on which they are measured. */
export interface Orientation {
  readonly place: AxisName;
  readonly value: AxisName;
  /** A place and a value, as x and y. */
  pair(place: number, value: number): [number, number];
}

export const UPRIGHT: Orientation = { place: "x", value: "y", pair: (place, value) => [place, value] };
export const LYING: Orientation = { place: "y", value: "x", pair: (place, value) => [value, place] };

/** Whether two bars at one place would cover some of the same values. */
export function overlaps(a: Bar, b: Bar): boolean {
  const start = Math.max(Math.min(a.from, a.to), Math.min(b.from, b.to));
  return start < Math.min(Math.max(a.from, a.to), Math.max(b.from, b.to));
}

export function byPlace(bars: readonly Bar[]): Map<number, Bar[]> {
  const groups = new Map<number, Bar[]>();
  for (const bar of bars) {
    const group = groups.get(bar.place);
    if (group) group.push(bar);
    else groups.set(bar.place, [bar]);
  }
  return groups;
}
