import { countText, fail, pastLimit } from "@plotwright/diagnostics/internal";
import type { Scale } from "@plotwright/layout";
import type { Theme } from "@plotwright/layout/internal";
import type { Box, SceneNode, Stroke } from "@plotwright/scene";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import { quantile, sortedValues } from "@plotwright/stats/internal";
import { groupRows, take } from "@plotwright/table/internal";
import { styledSeries } from "../../labels/naming.ts";
import { washOf } from "../../marks/fill.ts";
import type { SeriesStyle } from "../../marks/style.ts";
import type { Keys, Layer, LayerContext, LegendSeries } from "../../model/layer.ts";
import type { MarksProbe } from "../../model/probe.ts";
import { type SourceColumn, seriesColumn } from "../../model/source-data.ts";
import { dodge } from "../../position/dodge.ts";
import type { ChannelRequest, Query } from "../../series/model.ts";
import { readSeries } from "../../series/read.ts";
import { sortOf } from "../../series/sort.ts";
import { columnsOfBy } from "../../series/split.ts";
import { demandOf, type Values } from "../../series/values.ts";
import { joinHalves } from "./halves.ts";
import { placeable } from "./sample.ts";
import { outlinedSwatch } from "./swatch.ts";

export type SummarySpec = LayerSpecOf<"box" | "violin">;

type Grouped = Partial<Pick<SummarySpec, "x" | "y" | "by" | "value" | "label">>;

/** The values of one box or violin. */
export interface Group {
  /** The finite values, ascending. There is at least one. */
  readonly sorted: Float64Array;
  readonly place: number;
  /** Which of the layer's slots it takes within its category. */
  readonly slot: number;
  readonly style: SeriesStyle;
  /** Its series among those in the legend, which come last. */
  readonly listedAt?: number;
}

export interface Groups extends Pick<Layer, "demands" | "series"> {
  readonly groups: readonly Group[];
  /** The values as they were read. */
  readonly channels: readonly Values[];
  /** The columns that name a group in source data. */
  namesOf(group: Group): SourceColumn[];
  /** Where each group stands. */
  placesOn(scale: Scale): (group: Group) => Stand;
}

export function outlineOf(spec: SummarySpec, style: SeriesStyle, theme: Theme): Stroke {
  return { color: style.color, width: spec.lineWidth ?? theme.series.thinLineWidth, join: "round" };
}

/** Where a group stands, in axis values. */
export interface Stand {
  readonly centre: number;
  readonly half: number;
  /** Of a split violin: it lies only before (-1) or after (1) its centre. */
  readonly side?: number;
}

/** The share of its slot that a shape takes beside others. */
const SLOT_SHARE = 0.84;

/** The key of the categories. With neither `x` nor `y`, the values of `by` are those. */
const categoryKey = (spec: Grouped, { written }: LayerContext) =>
  spec[written.x] === undefined && spec.by !== undefined ? "by" : written.x;

/** The channel of a layer's categories, and the `by` that is left to make series. Undefined after an error. */
export function categoriesOf(spec: Grouped, context: LayerContext) {
  const { site, axes } = context;
  if (spec.x !== undefined && spec.y !== undefined) {
    const hint = "Give the numbers as `value`, and the categories as `x`, or as `y` to lay the shapes flat.";
    return fail(site.at("y"), "conflicting-keys", "`x` and `y` both give the categories.", hint);
  }
  const key = categoryKey(spec, context);
  // With no other categories, the first of two columns gives those.
  const pair =
    key === "by"
      ? columnsOfBy({ by: spec.by, channels: { value: { channel: spec.value, role: "value", wide: true } } }, context)
      : undefined;
  const category = pair?.[0] ?? spec[key];
  const by = pair
    ? pair.length > 1
      ? pair
      : undefined
    : JSON.stringify(spec.by) === JSON.stringify(category)
      ? undefined
      : spec.by;
  const nameOfSeries = (column: string | undefined) => {
    const unnamed = context.peers<object>("unnamed shapes", context.styles);
    return spec.label?.text ?? column ?? String(unnamed.indexOf(spec) + 1 || unnamed.push(spec));
  };
  const request: ChannelRequest = {
    channel: category,
    site: site.at(key),
    role: "place",
    axis: axes.x,
    words: "preferred",
    names: "categories",
    nameOfSeries,
  };
  return { request, by };
}

export function summaryQuery(spec: SummarySpec, context: LayerContext): Query | undefined {
  const categories = categoriesOf(spec, context);
  if (!categories) return undefined;
  const channels: Query["channels"] = {
    [context.written.x]: categories.request,
    value: { channel: spec.value, role: "value", axis: context.axes.y, wide: true },
  };
  return { ...spec, by: categories.by, channels, rank: "median", order: "painted", isUnlisted: true };
}

/**
 * A group for each category and series. `shareOf` gives the share of a category's room that so many shapes take
 * together. Undefined after an error.
 */
export function readGroups(
  spec: SummarySpec,
  shareOf: (count: number, scale: Scale) => number,
  context: LayerContext,
): Groups | undefined {
  const { site, theme, axes, written } = context;
  const query = summaryQuery(spec, context);
  const all = query && readSeries(query, context);
  if (!all) return undefined;
  const key = categoryKey(spec, context);
  const isGiven = spec[key] !== undefined;
  if (!isGiven && sortOf(query)?.column) {
    const message = "Without `x` or `by`, there are no categories for another column to rank.";
    return fail(site.at("sort"), "unused-key", message, "Use `ascending`, `descending`, or `true` to sort by name.");
  }
  const [places, channels] = [written.x, "value"].map((name) => all.map((one) => one.channels[name] as Values));
  const used = [...new Set(places.flatMap(({ values }) => [...new Set(values)]))]
    .filter(Number.isFinite)
    .sort((a, b) => a - b);
  const shapes = used.length * (isGiven ? all.length : 1);
  if (shapes > context.mostSeries) {
    const cure = "Choose a column with fewer values, or round it: `floor(x / 10)`";
    site.at(key).report(pastLimit("series", context.mostSeries, `This makes ${countText(shapes)} shapes`, cure));
    return undefined;
  }

  const { names } = axes.x.categories;
  const hasSeries = isGiven && all.some(({ name }) => name !== undefined);
  const listed = hasSeries || (spec.label && (isGiven || all.length > 1));
  const lookIn = (style: SeriesStyle) => ({
    style,
    swatch: (box: Box) => outlinedSwatch(box, washOf(spec, style, theme), outlineOf(spec, style, theme)),
  });
  const keyed = listed ? (isGiven ? all : [{}]).map((one) => styledSeries(spec, one, undefined, context, lookIn)) : [];
  // A few names take the colours that they have in other panels; numbers, dates and long lists need none.
  const isColored = used.length <= theme.series.palette.length && used.every((place) => !/^[-\d]/.test(names[place]));
  const common = listed || isColored ? undefined : context.styles.next(undefined, spec);
  const styles = new Map(
    used.map((place) => [place, listed ? undefined : (common ?? context.styles.next(names[place], spec))]),
  );

  const groups = all
    .flatMap(({ name, count }, index) =>
      groupRows([places[index]], count).map((rows) => {
        const [place, slot] = [places[index].values[rows[0]], isGiven ? index : 0];
        return {
          ...{ place, slot, name: hasSeries ? `${names[place]}, ${name}` : names[place] },
          sorted: placeable(sortedValues(take(channels[index], rows).values), "linear"),
          listedAt: listed ? slot - keyed.length : undefined,
          style: styles.get(place) ?? keyed[slot]?.style,
        };
      }),
    )
    .filter(({ sorted, place }) => sorted.length > 0 && !Number.isNaN(place))
    .sort((a, b) => a.place - b.place);

  const isSplit = spec.type === "violin" && spec.split;
  const named = all.map(({ name }, index) => ({
    name: hasSeries ? name : undefined,
    tie: keyed[index]?.tie,
    heading: keyed[index]?.heading,
  }));
  const halves = isSplit && groups.length > 0 ? joinHalves(named, spec, context) : null;
  if (halves === undefined) return undefined;

  const spacing = (count: number, scale: Scale) => {
    const pitch = shareOf(count, scale) / count;
    return { to: Number, from: Number, pitch, width: pitch * (count > 1 ? SLOT_SHARE : 1) };
  };
  const collides = !!halves || new Set(groups.map(({ place }) => place)).size < groups.length;
  const standing = () => groups.map(({ place }) => place);
  const slotsOn = dodge(
    {
      get series() {
        return halves?.() ?? (listed ? keyed : [{}]);
      },
      collides,
      lead: "outlines",
      spacing,
      places: standing,
    },
    context,
  );
  return {
    groups,
    channels,
    namesOf: ({ place, slot }) => [
      seriesColumn(hasSeries ? all[slot].name : undefined, query, channels[0].isWide),
      { name: places[0].name ?? "group", values: names[place] },
    ],
    placesOn(scale) {
      const slots = slotsOn(scale);
      return ({ place, slot }) => {
        if (halves) {
          const [before, after] = slots.map(({ at }) => at(place));
          return {
            centre: (before + after) / 2,
            half: slots[0].pitch,
            side: halves()[0].name === named[slot].name ? -1 : 1,
          };
        }
        const { at, count, pitch } = slots[slot];
        return { centre: at(place), half: Math.min(spacing(count, scale).width, count > 1 ? 0.95 * pitch : 1) / 2 };
      };
    },
    demands: {
      x: { type: "category", name: places[0].name, site: places[0].site, prefersNoGrid: true },
      y: demandOf(channels),
    },
    // The axis names the groups, so only the series that follow them, which draw nothing, are in the legend.
    series: [
      ...groups.map(({ name, style }) => ({
        label: { text: name, literal: true, site },
        announced: false,
        quiet: true,
        swatch: lookIn(style).swatch,
      })),
      ...keyed,
    ],
  };
}

/** Adds a probe to the drawing of a group, or empties it if a reader has switched its series off. */
export function asShown<Drawn extends { nodes: readonly SceneNode[] }>(
  drawn: Drawn,
  group: Group,
  stand: Stand,
  series: readonly LegendSeries[],
  keys: Keys,
) {
  const own = group.listedAt === undefined ? undefined : series.at(group.listedAt);
  return own && keys.hides?.(own)
    ? { ...drawn, nodes: [], overPoints: [] }
    : { ...drawn, probe: () => summaryProbe(group, stand) };
}

/** A box or a violin is one mark, at its median. */
function summaryProbe(group: Group, { centre, half, side = 0 }: Stand): MarksProbe {
  const [least, q1, median, q3, most] = [0, 0.25, 0.5, 0.75, 1].map((share) => quantile(group.sorted, share));
  const [left, right] = [side > 0 ? centre : centre - half, side < 0 ? centre : centre + half];
  return {
    kind: "marks",
    places: [centre + (side * half) / 4, median],
    rings: [[left, least, right, least, right, most, left, most]],
    read: () => [
      { on: "y", name: "median", value: median },
      { on: "y", name: "quartiles", value: q1, to: q3 },
      { on: "y", name: "range", value: least, to: most },
      { name: "n", value: group.sorted.length },
    ],
  };
}
