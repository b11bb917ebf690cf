// What a line suggests of the places between its rows.

import { countText, warn } from "@plotwright/diagnostics/internal";
import { areRuns, regularPlaces, roundWidth } from "@plotwright/stats/internal";
import { groupRows, shown } from "@plotwright/table/internal";
import type { LayerContext } from "../model/layer.ts";
import { extentOf } from "../position/visible.ts";
import type { Query, Series } from "./model.ts";
import { seriesAt } from "./model.ts";
import type { Values } from "./values.ts";

/** The least share of a regular series of places that must have rows, for the others to count as empty. */
const FILLED = 0.6;

/** A count is 0 where a series has no rows: at the places of the others, and at steps that they all skip. */
export function withZeroCounts(all: Series[], placeKey: string, valueKey: string): Series[] {
  const channels = all.map((one) => one.channels[placeKey] as Values);
  const used = Float64Array.from(new Set(channels.flatMap(({ values }) => [...values])))
    .filter(Number.isFinite)
    .sort();
  const span = used[used.length - 1] - used[0] + 1;
  const places = channels[0].words
    ? Float64Array.from({ length: span || 0 }, (_, at) => used[0] + at)
    : (regularPlaces(used, used.length / FILLED) ?? used);
  return all.map((one, index) => {
    const rowAt = new Map(Array.from(channels[index].values, (place, row) => [place, row]));
    if (places.every((place) => rowAt.has(place))) return one;
    const filled = seriesAt(
      one,
      Array.from(places, (place) => rowAt.get(place) ?? -1),
    );
    const counts = filled.channels[valueKey] as Values;
    const own = {
      [placeKey]: { ...channels[index], values: places },
      [valueKey]: { ...counts, values: counts.values.map((count) => count || 0) },
    };
    return { ...filled, channels: { ...filled.channels, ...own } };
  });
}

/** The rows that have their places and their value, so that a line passes over the others. */
export function withoutGaps(series: Series, { channels }: Query): Series {
  const needed = Object.keys(channels).flatMap((key) => (channels[key].role !== "extra" && series.channels[key]) || []);
  const rows = Uint32Array.from({ length: series.count }, (_, row) => row).filter((row) =>
    needed.every(({ values }) => !Number.isNaN(values[row])),
  );
  return rows.length < series.count ? seriesAt(series, rows) : series;
}

/** The least share of a line's values that must stand alone, for it to be no line. */
const LONE = 0.8;

/** Logs give each measure its own rows, so that all of a line's values may lie between gaps. */
export function warnIfOnlyDots(
  all: readonly Series[],
  placeKey: string,
  valueKey: string,
  { site }: LayerContext,
): void {
  const isDots = ({ channels, count }: Series) => {
    const [places, values] = [placeKey, valueKey].map((key) => channels[key]?.values ?? []);
    const isThere = (row: number) =>
      row >= 0 && row < count && !Number.isNaN(places[row]) && !Number.isNaN(values[row]);
    let [lone, joined] = [0, 0];
    for (let row = 0; row < count && joined <= (1 - LONE) * count; row++) {
      if (!isThere(row)) continue;
      if (isThere(row - 1) || isThere(row + 1)) joined++;
      else lone++;
    }
    return lone >= 3 && lone >= LONE * (lone + joined);
  };
  const dotted = all.find(isDots);
  if (!dotted) return;
  const name = dotted.name ?? dotted.channels[valueKey]?.name;
  warn(
    site,
    "only-dots",
    `The values${name ? ` of \`${name}\`` : ""} lie between missing ones, so the line is little but dots.`,
    "To join them, write `gaps: bridge`; or `gaps: break` if this is meant.",
  );
}

/** In milliseconds. */
const PERIODS = Object.entries({ month: 26e8, week: 6e8, day: 864e5, hour: 36e5, minute: 6e4 });

const plain = (name: string) => JSON.stringify(name).replace(/^"(\w+)"$/, "$1");

/** Runs that were logged at different places are not averaged at all: the line only hops from one to the other. */
export function warnIfUnaligned(
  all: readonly Series[],
  placeKey: string,
  valueKey: string,
  query: Query,
  context: LayerContext,
): void {
  const { method, error } = query.aggregate ?? {};
  const counted = all.map(({ channels, count }) => {
    const [places, values] = [channels[placeKey] as Values, channels[valueKey] as Values];
    const groups = groupRows([places], count).filter(([row]) => Number.isFinite(places.values[row]));
    const singles = groups.filter(({ length }) => length === 1).length;
    if (groups.length < 4 || 2 * singles <= groups.length) return undefined;
    groups.sort((a, b) => places.values[a[0]] - places.values[b[0]]);
    const lacksBand = error !== undefined && query.order === "band";
    return lacksBand || areRuns(groups, places.values, values.values) ? { groups, singles, places } : undefined;
  });
  const found = counted.find(Boolean);
  if (!found) return;
  const { groups, singles, places } = found;
  const span = places.values[groups[groups.length - 1][0]] - places.values[groups[0][0]];
  const step = span / Math.min(100, groups.length / 2);
  const every =
    places.type === "date" ? (PERIODS.find(([, length]) => length <= step)?.[0] ?? "second") : roundWidth(step);
  const isColumn = (name: unknown): name is string => !!context.table()?.columns.some((one) => one.name === name);
  const name = [query.channels[placeKey].channel, places.name].find(isColumn);
  const apart = [...[query.by, query.each].flat().filter(isColumn), "run"].map(plain).join(", ");
  const resample =
    name &&
    `steps: [{resample: ${plain(name)}, every: ${every}, by: ${(query.by ?? query.each) ? `[${apart}]` : apart}}]`;
  warn(
    context.site.at("aggregate"),
    "unaligned-aggregate",
    `${countText(singles)} of ${countText(groups.length)} positions have just one row, so most of this is no ${method}.`,
    resample
      ? `Bring the runs to common positions with ${shown(resample)}, where \`run\` is the column that tells them apart.`
      : "Give the runs as columns of a table, and bring them to common positions with a `resample` step.",
  );
}

/** A line of `each` that starts again from the left is several runs joined end to end. */
export function warnIfRestarts(all: readonly Series[], placeKey: string, { site }: LayerContext): void {
  const restarts = ({ channels, count }: Series) => {
    const { values, words } = channels[placeKey] as Values;
    const { min = 0, max = 0 } = extentOf(values, "linear") ?? {};
    const drops = values.map((value, row) => values[row - 1] - value).filter((drop) => drop > 0);
    return !words && drops.length > 0 && drops.length < count / 4 && drops.every((drop) => drop > (max - min) / 2);
  };
  const mixed = all.find(restarts);
  const hint = "Add the column that tells them apart to `by`.";
  if (mixed)
    warn(
      site.at("each"),
      "mixed-runs",
      `The line of \`${mixed.member?.name}\` goes back to its start, so it seems to join several runs.`,
      hint,
    );
}
