import { likelyName, type Site } from "@plotwright/diagnostics";
import { fail } from "@plotwright/diagnostics/internal";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import { groupRows } from "@plotwright/table/internal";
import type { LayerContext } from "../../model/layer.ts";
import type { Query, Series } from "../../series/model.ts";
import { seriesAt } from "../../series/model.ts";
import { categoriesOf } from "../distribution/groups.ts";

export type CompareSpec = LayerSpecOf<"compare">;

/** One end of a bracket. */
export interface End {
  readonly place: number;
  /** Absent for a whole category. */
  readonly series?: string;
}

export interface Pair {
  readonly ends: readonly [End, End];
  readonly site: Site;
  /** The spec names it, rather than all of its kind. */
  readonly isListed: boolean;
}

export function compareQuery(spec: CompareSpec, context: LayerContext): Query | undefined {
  const categories = spec.value !== undefined && categoriesOf(spec, context);
  if (!categories) return undefined;
  // The values are only tested, so they have no say in the unit or the range of their axis.
  const channels: Query["channels"] = {
    [context.written.x]: categories.request,
    value: { channel: spec.value, role: "value", wide: true },
    subject: { channel: spec.subject, role: "extra", words: "preferred", names: "labels" },
  };
  return { ...spec, by: categories.by, channels, isUnlisted: true };
}

/** Finds the rows of an end. */
export function groupsOf(all: readonly Series[], { written }: LayerContext): (end: End) => Series[] {
  const groups = all.flatMap((series) => {
    const places = series.channels[written.x];
    return places
      ? groupRows([places], series.count).map((rows) => ({
          place: places.values[rows[0]],
          rows: seriesAt(series, rows),
        }))
      : [];
  });
  return ({ place, series }) =>
    groups.flatMap((one) =>
      one.place === place && (series === undefined || one.rows.name === series) ? one.rows : [],
    );
}

/** The pairs that the spec asks for, of the panel's categories and some `series`. Undefined after an error. */
export function readPairs(
  { pairs = "all" }: CompareSpec,
  series: readonly string[],
  context: LayerContext,
): Pair[] | undefined {
  const { categories } = context.axes.x;
  const site = context.site.at("pairs");
  const places = [...categories.names.keys()];
  const everySeries = series.length > 0 ? series : [undefined];
  const unknown = (at: Site, name: string, among: readonly string[]) => {
    const likely = likelyName(name, among);
    const hint = likely
      ? `Did you mean \`${likely}\`?`
      : `There are ${among
          .slice(0, 8)
          .map((one) => `\`${one}\``)
          .join(", ")}.`;
    return fail(at, "unknown-value", `No group is called \`${name}\`.`, hint);
  };
  const placeOf = (name: string) => categories.find(name, name.trim() === "" ? undefined : Number(name));
  /** A name may leave out the category or the series. */
  const endOf = (given: string | readonly string[], at: Site): Partial<End> | undefined => {
    if (typeof given === "string") {
      const place = placeOf(given);
      return place !== undefined
        ? { place }
        : series.includes(given)
          ? { series: given }
          : unknown(at, given, [...categories.names, ...series]);
    }
    const place = placeOf(given[0]);
    if (place === undefined) return unknown(at.at(0), given[0], categories.names);
    return series.includes(given[1]) ? { place, series: given[1] } : unknown(at.at(1), given[1], series);
  };
  /** Two categories are compared within each series, and two series within each category. */
  const spread = (a: Partial<End>, b: Partial<End>): (readonly [End, End])[] | undefined => {
    if ((a.place === undefined) !== (b.place === undefined) || (a.series === undefined) !== (b.series === undefined))
      return undefined;
    const own =
      a.place === undefined
        ? places.map((place) => ({ place }))
        : a.series === undefined
          ? everySeries.map((name) => ({ place: 0, series: name }))
          : [{ place: 0 }];
    return own.map((shared) => [
      { ...shared, ...a },
      { ...shared, ...b },
    ]);
  };
  const unlisted = (ends: readonly Partial<End>[], control?: Partial<End>) =>
    (control
      ? ends.flatMap((end) =>
          end.place === control.place && end.series === control.series ? [] : (spread(control, end) ?? []),
        )
      : ends.flatMap((a, at) => ends.slice(at + 1).flatMap((b) => spread(a, b) ?? []))
    )
      .sort(([a], [b]) => a.place - b.place)
      .map((two) => ({ ends: two, site, isListed: false }));
  const [allPlaces, allSeries] = [places.map((place) => ({ place })), series.map((name) => ({ series: name }))];
  if (pairs === "all") return unlisted(series.length > 1 ? allSeries : allPlaces);
  if (!Array.isArray(pairs)) {
    const control = endOf(pairs.against, site.at("against"));
    const cells = places.flatMap((place) => series.map((name) => ({ place, series: name })));
    return (
      control &&
      unlisted(control.series === undefined ? allPlaces : control.place === undefined ? allSeries : cells, control)
    );
  }
  const listed = pairs.map((two, index) => {
    const [a, b] = two.map((given, end) => endOf(given, site.at(index, end)));
    if (!a || !b) return undefined;
    const found = a.place === b.place && a.series === b.series ? undefined : spread(a, b);
    const hint = "Give two categories, two series, or two of `[category, series]`.";
    if (!found) return fail(site.at(index), "conflicting-keys", "A pair is two different groups of one kind.", hint);
    return found.map((ends) => ({ ends, site: site.at(index), isListed: found.length === 1 }));
  });
  return listed.every((one) => one !== undefined) ? listed.flat() : undefined;
}
