import type { TableSpec } from "@plotwright/schema/internal";
import type { RowsTable, SourceColumn } from "../model/source-data.ts";
import { seriesColumn } from "../model/source-data.ts";
import { pilingOf, stack } from "../position/stack.ts";
import type { Query, Series } from "../series/model.ts";
import { keyOfRole } from "../series/model.ts";
import type { Values } from "../series/values.ts";

/** Channels that arrange rows, and show nothing. */
const UNSHOWN = ["by", "sort", "row"];
/** Channels that the title of their axis would name. */
const TITLED = /^([xyzr]|theta|value|category|colorBy|sizeBy)$/;

/** Series as they were read: combined and in order, but neither moved nor thinned. */
export function rowsTable(query: Query, all: readonly Series[]): RowsTable {
  return (more) => {
    const piled = stackColumns(query, all);
    return {
      name: "data",
      parts: all.map((series, index) => [
        ...seriesColumns(series, query),
        ...channelColumns(series, query),
        ...(piled[index] ?? []),
        ...(more?.(series.channels, index) ?? []),
      ]),
    };
  };
}

/** All that names a series: its value in each column of `by`, and in that of `each`. */
export function seriesColumns({ name, levels, member, channels }: Series, query: Query): SourceColumn[] {
  const isWide = Object.values(channels).some((channel) => channel?.isWide);
  const splitter = Object.entries(query.channels).find(([key, one]) => one.splitsByWords && !channels[key])?.[1];
  const columns = [query.by].flat();
  const own = levels
    ? levels.map((level, at) => seriesColumn(level.name, { by: columns[at] }, at > 0 && isWide))
    : [seriesColumn(name, { by: columns.length === 1 ? (columns[0] ?? splitter?.channel) : undefined }, isWide)];
  return member ? [...own, { name: member.column ?? "each", values: member.name }] : own;
}

function channelColumns(series: Series, query: Query): SourceColumn[] {
  const valueKey = keyOfRole(query, series, "value");
  return Object.entries(query.channels).flatMap(([key, { axis, channel }]) => {
    const values = series.channels[key];
    const [, side, end] = /^(\w+) (low|high|from|to)$/.exec(key) ?? [];
    const [low, high] = ["low", "high"].map((one) => query.channels[`${side} ${one}`]?.channel);
    const isEven = low !== undefined && low === high;
    if (!values || UNSHOWN.includes(key) || (isEven && end === "high")) return [];
    const role = side ? `${axis?.name ?? side} error${isEven ? "" : ` ${end}`}` : TITLED.test(key) ? undefined : key;
    const { type, words, zone, statistic, isWide } = values;
    const own = (isWide && [channel].flat().length > 1 ? undefined : values.name) ?? role;
    const name = statistic ? (own ? `${statistic} of ${own}` : statistic) : own;
    const column = { name, key, axis, type, words, zone, values: values.values };
    return [column, ...(key === valueKey ? aggregateColumns(series, column, query) : [])];
  });
}

function aggregateColumns({ ends, sampleSizes }: Series, value: SourceColumn, { aggregate }: Query): SourceColumn[] {
  if (!aggregate || aggregate.method === "count") return [];
  const [low, high] = endNames(aggregate);
  return [
    { ...value, name: low, values: ends?.low },
    { ...value, name: high, values: ends?.high },
    { name: "n", values: sampleSizes },
  ];
}

export const percentText = (share: number) => `${Number((100 * share).toPrecision(6))}%`;

function endNames({ error = "range", level = 0.95 }: NonNullable<TableSpec["aggregate"]>): readonly string[] {
  const ends = (what: string) => [`${what} lower`, `${what} upper`];
  return {
    sd: ["mean - SD", "mean + SD"],
    sem: ["mean - SEM", "mean + SEM"],
    ci: ends(`${percentText(level)} CI`),
    iqr: ["lower quartile", "upper quartile"],
    range: ["minimum", "maximum"],
    percentile: ends(`middle ${percentText(level)}`),
  }[error];
}

/** Where each part of a stack ends, and its share. */
function stackColumns(query: Query, all: readonly Series[]): SourceColumn[][] {
  const valueKey = all[0] && keyOfRole(query, all[0], "value");
  if (!query.stack || !valueKey) return [];
  const placeKeys = Object.keys(query.channels).filter((key) => query.channels[key].role === "place");
  const places = new Map<string, number>();
  const cells = all.map(({ channels, count }) =>
    Array.from({ length: count }, (_, row) => {
      const place = placeKeys.map((key) => channels[key]?.values[row]).join();
      if (!places.has(place)) places.set(place, places.size);
      return place.includes("NaN") ? -1 : (places.get(place) as number);
    }),
  );
  // A band is interpolated at the places that it lacks, which the rows alone don't tell.
  const isBand = query.order === "band" && !all[0].channels[placeKeys[0]]?.words;
  if (isBand && all.some(({ count }) => count < places.size)) return [];
  const values = all.map(({ channels }) => (channels[valueKey] as Values).values);
  const heights = values.map((own, index) => {
    const spread = new Float64Array(places.size).fill(NaN);
    for (const [row, cell] of cells[index].entries()) if (Number.isFinite(own[row])) spread[cell] = own[row];
    return spread;
  });
  const isPercent = query.stack === "percent";
  return stack(heights, pilingOf(query.stack, all)).map(({ tops, scaled }, index) => {
    const ends = cells[index].map((cell) => tops[cell] ?? NaN);
    if (!isPercent) return [{ name: "stack end", axis: query.channels[valueKey].axis, values: ends }];
    return [
      { name: "share (%)", values: cells[index].map((cell) => scaled(heights[index][cell], cell)) },
      { name: "stack end (%)", values: ends },
    ];
  });
}
