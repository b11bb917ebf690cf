import { countText, pastLimit } from "@plotwright/diagnostics/internal";
import type { Theme } from "@plotwright/layout/internal";
import type { SceneNode, Stroke } from "@plotwright/scene";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import { quantile, sortedValues } from "@plotwright/stats/internal";
import { AxisValues } from "../../axis/axis-values.ts";
import { dataSeries } from "../../labels/naming.ts";
import { washOf } from "../../marks/fill.ts";
import type { SeriesStyle } from "../../marks/style.ts";
import type { Keys, Layer, LayerContext, Series } from "../../model/layer.ts";
import type { MarksProbe } from "../../model/probe.ts";
import type { Frame } from "../../series/model.ts";
import { fail } from "../../series/problems.ts";
import { readFrames } from "../../series/read.ts";
import { demandOf, type Values } from "../../series/values.ts";
import { placeable } from "./sample.ts";
import { outlinedSwatch } from "./swatch.ts";

export type SummarySpec = LayerSpecOf<"box" | "violin">;

/** The values of one box or violin. */
export interface Group {
  /** The finite values, ascending. There is at least one. */
  readonly sorted: Float64Array;
  readonly place: number;
  /** Which of the layer's lanes it takes within its category. */
  readonly lane: number;
  readonly style: SeriesStyle;
  /** Its series among those in the legend, which come last. */
  readonly listedAt?: number;
}

export interface Groups extends Pick<Layer, "demands" | "series"> {
  readonly groups: readonly Group[];
  readonly lanes: number;
  /** The series of each lane. */
  readonly names: readonly (string | undefined)[];
  /** The values as they were read. */
  readonly samples: readonly Float64Array[];
}

export function outlineOf(spec: SummarySpec, style: SeriesStyle, theme: Theme): Stroke {
  return { color: style.color, width: spec.lineWidth ?? theme.series.thinLineWidth, join: "round" };
}

/** A group for each category and series. Undefined after an error. */
export function readGroups(spec: SummarySpec, context: LayerContext): Groups | undefined {
  const { site, theme, axes } = context;
  // With no `x`, the values of `by` are the categories.
  const key = spec.x === undefined && spec.by !== undefined ? "by" : "x";
  const by = key === "by" || JSON.stringify(spec.by) === JSON.stringify(spec.x) ? undefined : spec.by;
  // On an axis of their own, numbers are names too.
  const own = new AxisValues("x", undefined, { categorical: true });
  const read = readFrames(
    { ...spec, by },
    {
      x: { channel: spec[key], role: "place", axis: own, words: "preferred", site: site.at(key) },
      value: { channel: spec.value, role: "value", axis: axes.y, wide: true },
    },
    context,
    "median",
  );
  if (!read) return undefined;
  const { x } = read[0].channels;
  if (!x && typeof spec.sort === "object" && !/^(-?(x|value)|ascending|descending)$/.test(spec.sort.by)) {
    const message = "Without `x` or `by`, there are no categories for another column to rank.";
    return fail(site.at("sort"), "unused-key", message, "Use `ascending`, `descending`, or `true` to sort by name.");
  }
  const frames = x ? read : sortColumns(read, spec);
  const channels = frames.map((frame) => frame.channels.value as Values);
  const unnamed = () => spec.label?.text ?? channels[0].name ?? String(axes.x.categories.length + 1);
  const names = x ? own.categories : frames.map(({ name }) => name ?? unnamed());
  const shapes = names.length * (x ? frames.length : 1);
  if (shapes > context.mostSeries) {
    const cure = "Choose a column with fewer values, or round it: `floor(x / 10)`";
    site.at(key).report(pastLimit("series", context.mostSeries, `This makes ${countText(shapes)} shapes`, cure));
    return undefined;
  }
  const places = names.map((name) => axes.x.placeOf(name));

  const hasSeries = !!x && frames.some(({ name }) => name !== undefined);
  const listed = hasSeries || (spec.label && (x || frames.length > 1));
  const keyed = listed ? (x ? frames : [{}]).map((frame) => dataSeries(spec, frame, undefined, context)) : [];
  // A few names take the colours that they have in other panels; numbers, dates and long lists need none.
  const isColored = names.length <= theme.series.palette.length && names.every((name) => !/^[-\d]/.test(name));
  const common = listed || isColored ? undefined : context.styles.next(undefined, spec);
  const styles = names.map((name) => (listed ? undefined : (common ?? context.styles.next(name, spec))));

  const groups = frames
    .flatMap((frame, index) => {
      const parts = x
        ? splitByPlace(channels[index].values, (frame.channels.x as Values).values)
        : [[index, channels[index].values] as const];
      return parts.map(([category, values]) => ({
        name: hasSeries ? `${names[category]}, ${frame.name}` : names[category],
        sorted: placeable(sortedValues(values), "linear"),
        place: places[category],
        lane: x ? index : 0,
        listedAt: listed ? (x ? index : 0) - keyed.length : undefined,
        style: styles[category] ?? keyed[x ? index : 0].style,
      }));
    })
    .filter(({ sorted }) => sorted.length > 0)
    .sort((a, b) => a.place - b.place);
  const isDodged = context.isFacet || new Set(groups.map(({ place }) => place)).size < groups.length;

  const swatchOf =
    (style: SeriesStyle): Series["swatch"] =>
    (box) =>
      outlinedSwatch(box, washOf(spec, style, theme), outlineOf(spec, style, theme));
  return {
    groups: isDodged ? groups : groups.map((group) => ({ ...group, lane: 0 })),
    lanes: isDodged && x ? frames.length : 1,
    names: frames.map(({ name }) => name),
    samples: channels.map(({ values }) => values),
    demands: {
      x: { type: "category", name: x?.name, site: x?.site ?? site, prefersNoGrid: true },
      y: demandOf(channels),
    },
    // The axis names the groups, so only the series that follow them, which draw nothing, are in the legend.
    series: [
      ...groups.map(({ name, style }) => ({
        label: { text: name, literal: true, site },
        announced: false,
        quiet: true,
        swatch: swatchOf(style),
      })),
      ...keyed.map(({ style, ...name }) => ({ ...name, swatch: swatchOf(style) })),
    ],
  };
}

/** Adds a probe to the drawing of a group, or empties it if a reader has switched its series off. */
export function asShown<Drawn extends { nodes: readonly SceneNode[] }>(
  drawn: Drawn,
  group: Group,
  slot: { centre: number; half: number },
  series: readonly Series[],
  keys: Keys,
) {
  const own = group.listedAt === undefined ? undefined : series.at(group.listedAt);
  return own && keys.hides?.(own) ? { ...drawn, nodes: [] } : { ...drawn, probe: () => summaryProbe(group, slot) };
}

function splitByPlace(values: Float64Array, places: Float64Array): (readonly [number, ArrayLike<number>])[] {
  const parts: number[][] = [];
  for (let row = 0; row < values.length; row++) {
    if (Number.isNaN(places[row])) continue;
    parts[places[row]] ??= [];
    parts[places[row]].push(values[row]);
  }
  return parts.flatMap((part, place) => [[place, part] as const]);
}

/** Where the columns are the categories, `sort` orders them by name or by median. */
function sortColumns(frames: Frame<"x" | "value">[], { sort }: SummarySpec) {
  if (sort === undefined) return frames;
  const { by, order } = sort === true ? { by: "x", order: undefined } : sort;
  const sign = order === "descending" || by === "descending" || by.startsWith("-") ? -1 : 1;
  const ranked = frames.map((frame) => ({
    frame,
    rank: /^-?x$/.test(by) ? (frame.name ?? "") : quantile(sortedValues(frame.channels.value?.values ?? []), 0.5),
  }));
  return ranked.sort((a, b) => sign * (Number(a.rank > b.rank) - Number(a.rank < b.rank))).map(({ frame }) => frame);
}

/** A box or a violin is one mark, at its median. */
function summaryProbe(group: Group, { centre, half }: { centre: number; half: number }): MarksProbe {
  const [least, q1, median, q3, most] = [0, 0.25, 0.5, 0.75, 1].map((share) => quantile(group.sorted, share));
  const [left, right] = [centre - half, centre + half];
  return {
    kind: "marks",
    places: [centre, median],
    rings: [[left, least, right, least, right, most, left, most]],
    read: () => [
      { on: "y", name: "median", value: median },
      { on: "y", name: "quartiles", value: q1, to: q3 },
      { on: "y", name: "range", value: least, to: most },
      { name: "n", value: group.sorted.length },
    ],
  };
}
