import type { LayerSpecOf } from "@plotwright/schema/internal";
import type { Rows } from "../../series/model.ts";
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

export interface BarSeries extends Rows {
  /** `y`, or in a 3D panel `z`. */
  readonly value: Values;
  /** Rows with a missing value have none. */
  readonly bars: readonly Bar[];
}

/** Where a series' bars lie about their place. */
export interface BarSlot {
  centre(place: number): number;
  /** The two sides of the bar. */
  sides(place: number): [number, number];
  /** The room that is its own, up to its neighbours'. */
  room(place: number): [number, number];
  /** The room of the whole group. */
  group(place: number): [number, number];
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
