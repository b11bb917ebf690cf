import type { TableSpec } from "@plotwright/schema/internal";
import { mean, quantile, sortedValues, standardDeviation, studentT, sum } from "@plotwright/stats/internal";
import { comparisonOf, groupRows } from "./group.ts";
import type { Frame, Requests } from "./model.ts";
import { type Values, valuesAt } from "./values.ts";

type Aggregate = NonNullable<TableSpec["aggregate"]>;

/** Each takes the values that are not missing, ascending. */
export const METHODS: Record<Aggregate["method"], (sorted: Float64Array) => number> = {
  count: (sorted) => sorted.length,
  sum: (sorted) => (sorted.length > 0 ? sum(sorted) : NaN),
  mean,
  median: (sorted) => quantile(sorted, 0.5),
  min: (sorted) => quantile(sorted, 0),
  max: (sorted) => quantile(sorted, 1),
};

/** One row for each position. Numbers and dates come out ascending, and categories in the order of the data. */
export function aggregateFrame<Key extends string>(
  frame: Frame<Key>,
  requests: Requests<Key>,
  { method, error, level = 0.95 }: Aggregate,
): Frame<Key> {
  const entries = Object.entries(frame.channels) as [Key, Values][];
  const places = entries.filter(([key]) => requests[key].role === "place").map(([, channel]) => channel);
  const groups = groupRows(places, frame.count);
  if (places.length === 1 && !places[0].words) {
    const [{ values }, compare] = [places[0], comparisonOf(places[0])];
    groups.sort((a, b) => compare(values[a[0]], values[b[0]]));
  }
  const samplesOf = (channel: Values) => groups.map((rows) => sortedValues(valuesAt(channel, rows).values));

  let spread: Float64Array | undefined;
  const channels = entries.map(([key, channel]): [Key, Values] => {
    const { role } = requests[key];
    if (role === "place" || (role !== "value" && channel.words))
      return [
        key,
        valuesAt(
          channel,
          groups.map(([first]) => first),
        ),
      ];
    const samples = samplesOf(channel);
    if (role !== "value")
      return [key, { ...channel, values: Float64Array.from(samples, method === "count" ? mean : METHODS[method]) }];
    if (error) spread ??= spreadOf(samples, error, level);
    const values = Float64Array.from(samples, METHODS[method]);
    return [
      key,
      method === "count" ? { type: "number", name: "count", site: channel.site, values } : { ...channel, values },
    ];
  });
  return { ...frame, count: groups.length, channels: Object.fromEntries(channels) as Frame<Key>["channels"], spread };
}

function spreadOf(
  samples: readonly Float64Array[],
  error: NonNullable<Aggregate["error"]>,
  level: number,
): Float64Array {
  const factors = new Map<number, number>();
  return Float64Array.from(samples, (sample) => {
    const { length } = sample;
    if (!factors.has(length))
      factors.set(length, error === "sd" ? 1 : (error === "ci" ? studentT(level, length - 1) : 1) / Math.sqrt(length));
    return standardDeviation(sample) * (factors.get(length) ?? NaN);
  });
}
