import { sortedValues } from "@plotwright/stats/internal";
import { METHODS } from "./aggregate.ts";
import { comparisonOf } from "./group.ts";
import type { Frame } from "./model.ts";
import { type Values, valuesAt } from "./values.ts";

export interface Ordering<Key extends string> {
  readonly key: Key;
  readonly descending: boolean;
  /** How the rows of a category are summed up, to rank it. */
  readonly rank: "sum" | "mean" | "median";
}

export function frameAt<Key extends string>(frame: Frame<Key>, rows: readonly number[]): Frame<Key> {
  const channels = (Object.entries(frame.channels) as [Key, Values][]).map(([key, channel]) => [
    key,
    valuesAt(channel, rows),
  ]);
  const { spread } = frame;
  return {
    ...frame,
    count: rows.length,
    channels: Object.fromEntries(channels),
    spread: spread && Float64Array.from(rows, (row) => spread[row]),
  };
}

export function sortRows<Key extends string>(frame: Frame<Key>, key: Key, descending: boolean): Frame<Key> {
  const channel = frame.channels[key];
  if (!channel) return frame;
  const compare = comparisonOf(channel, descending);
  const rows = Array.from({ length: frame.count }, (_, row) => row);
  return frameAt(
    frame,
    rows.sort((a, b) => compare(channel.values[a], channel.values[b])),
  );
}

/** The values that a channel has in any series: in the order asked for, else words as they came and numbers ascending. */
export function distinctInOrder<Key extends string>(
  frames: readonly Frame<Key>[],
  key: Key,
  ordering: Ordering<Key> | undefined,
): number[] {
  const ranks = new Map<number, number[]>();
  for (const { channels } of frames) {
    channels[key]?.values.forEach((value, row) => {
      if (Number.isNaN(value)) return;
      if (!ranks.has(value)) ranks.set(value, []);
      if (ordering) ranks.get(value)?.push(channels[ordering.key]?.values[row] ?? NaN);
    });
  }
  const distinct = [...ranks.keys()].sort((a, b) => a - b);
  const by = ordering && frames[0].channels[ordering.key];
  if (!ordering || !by) return distinct;
  const method = by.words || ordering.key === key ? METHODS.min : METHODS[ordering.rank];
  const scores = new Map(distinct.map((value) => [value, method(sortedValues(ranks.get(value) ?? []))]));
  const compare = comparisonOf(by, ordering.descending);
  return distinct.sort((a, b) => compare(scores.get(a) ?? NaN, scores.get(b) ?? NaN));
}
