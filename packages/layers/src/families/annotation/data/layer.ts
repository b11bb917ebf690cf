// An annotation from data is many plain ones, each resolved from a spec that has a mark's values written in.

import type { Site } from "@plotwright/diagnostics";
import { countText, fail } from "@plotwright/diagnostics/internal";
import type { Extent } from "@plotwright/layout";
import type { Projection } from "@plotwright/layout/internal";
import { asksForData, columnsNamed, variesWith } from "@plotwright/table/internal";
import { nameSeries, styledSeries } from "../../../labels/naming.ts";
import type { Resolver } from "../../../model/definition.ts";
import type { AxisDemand, Layer, LayerContext, LegendSeries } from "../../../model/layer.ts";
import { dodge } from "../../../position/dodge.ts";
import { lyingContext } from "../../../position/orientation.ts";
import { muted } from "../../../position/survey.ts";
import { extentOf } from "../../../position/visible.ts";
import { demandOf } from "../../../series/values.ts";
import { XYZ } from "../../../space/room.ts";
import { beyondOf, roomBeyond } from "./beyond.ts";
import { edgeTexts } from "./edge.ts";
import { merged } from "./merge.ts";
import { type Mark, type Marks, readMarks } from "./read.ts";
import { type MarkSpec, slotsOf, standsAlone, withValues } from "./slots.ts";

/** Lets a type of annotation take `data`, `steps`, `filter` and `by`. */
export function orFromData<Spec extends MarkSpec>(resolve: Resolver<Spec>): Resolver<Spec> {
  return (spec, context) => {
    if (asksForData(spec)) return fromData(spec, resolve, context);
    return lacksData(spec, context) ? undefined : resolve(spec, context);
  };
}

/** Reports a position that means something only in the figure's table. */
function lacksData(spec: MarkSpec, context: LayerContext): boolean {
  const slot = slotsOf(spec, context.site).find((one) => {
    const [table, text] = [!standsAlone(one, context) && context.table(), String(one.written)];
    return (
      table && (columnsNamed(table, text).length > 0 || (variesWith(text, table, context) ?? "nothing") !== "nothing")
    );
  });
  if (!slot) return false;
  const message = `\`${slot.written}\` refers to a column, but an annotation has a table only if it asks for one.`;
  return !fail(slot.site, "no-data", message, "For the figure's only source, give this layer `data: data`.");
}

function fromData<Spec extends MarkSpec>(
  spec: Spec,
  resolve: Resolver<Spec>,
  context: LayerContext,
): Layer | undefined {
  const read = readMarks(spec, context);
  if (!read) return undefined;
  const looks = read.series.map((series) => lookOf(spec, series, context));
  const styled = read.marks.map((mark, index) => ({
    ...mark,
    spec: { ...mark.spec, ...looks[mark.series].keys, ...lineOf(read.marks, index), beyond: beyondOf(mark, context) },
  }));
  const dodged = dodgeMarks(
    looks.map(({ entry }) => entry),
    context,
  );
  const demands = demandsOf(read, context);
  if (read.edge && spec.type === "text") {
    const texts = edgeTexts(spec, read.edge, styled, context);
    if (!texts) return undefined;
    const series = looks.map(({ entry }) => ({ ...entry, announced: false, swatch: () => [] }));
    const draw: Layer["draw"] = (projection, keys) =>
      merged(
        texts.draw(projection, (mark) => dodged(mark, projection)),
        read,
        series,
        projection,
        keys,
        context,
      );
    return { ...texts, demands, series, overhang: 0, draw };
  }

  const layerOf = (mark: Mark<Spec>, site = context.site) =>
    resolve(withValues(mark.spec, mark.slots, mark.values), { ...context, site });
  const marks: { mark: Mark<Spec>; layer: Layer }[] = [];
  for (const mark of styled) {
    let isEmpty = false;
    const layer = layerOf(
      mark,
      catching(context.site, "empty-range", () => {
        isEmpty = true;
      }),
    );
    if (layer) marks.push({ mark, layer });
    else if (!isEmpty) return undefined;
  }
  context.leavesOut({
    ...{ site: context.site, topic: "empty", count: styled.length - marks.length, total: styled.length },
    say: (count, total) =>
      `${countText(count)} of ${countText(total)} marks ${count === 1 ? "ends where it starts, and is" : "end where they start, and are"} left out.`,
    hint: "Give the two ends different values, or `filter` those rows out.",
  });
  const layer: Layer = {
    demands: marks[0] ? withOwn(marks[0].layer.demands, demands) : demands,
    series: looks.map(({ entry }, index) => {
      const swatch = marks.find(({ mark }) => mark.series === index)?.layer.series[0].swatch;
      return { ...entry, announced: entry.announced && !!swatch, swatch: swatch ?? (() => []) };
    }),
    overhang: 0,
    extent(limits) {
      const all = marks.map(({ layer }) => layer.extent(limits));
      return Object.fromEntries(XYZ.map((axis) => [axis, spanOf(all.flatMap((one) => one[axis] ?? []))]));
    },
    dependentExtent: roomBeyond(read.marks, context),
    draw(projection, keys) {
      const drawings = marks.flatMap(({ mark, layer: own }) => {
        const moved = dodged(mark, projection);
        const drawing = (moved === mark ? own : layerOf(moved, muted(context).site))?.draw(projection, keys);
        return drawing ? { series: mark.series, drawing } : [];
      });
      return merged(drawings, read, layer.series, projection, keys, context);
    },
  };
  return layer;
}

/** A series has the colour of its like in other layers, and is in the legend only where none of them explains it. */
function lookOf(
  spec: MarkSpec,
  series: Marks["series"][number],
  context: LayerContext,
): { keys: object; entry: Omit<LegendSeries, "swatch"> } {
  const { label, color } = spec;
  if (spec.by === undefined)
    return { keys: {}, entry: { ...nameSeries(label, undefined, 1, context.site), quiet: true } };
  const { style, ...entry } = styledSeries({ label, color }, series, undefined, context, (own) => ({
    style: own,
    swatch: () => [],
  }));
  const isExplained = context.earlierSeries.some(({ tie, announced }) => announced && tie === entry.tie);
  const isLine = spec.type === "rule" || spec.type === "arrow";
  return {
    keys: { color: style.color, ...(isLine && style.dash !== "solid" && { dash: spec.dash ?? style.dash }) },
    entry: {
      ...entry,
      levels: undefined,
      quiet: true,
      announced: entry.announced && spec.type !== "text" && (!!label || !(isExplained || color)),
    },
  };
}

/** Texts that have one place off the axes stand one under the other. */
function lineOf(marks: readonly Mark[], index: number) {
  const { spec, slots, values } = marks[index];
  const isShared =
    spec.type === "text" && marks.length > 1 && values.every((value, at) => slots[at].key !== "at" || !value);
  return isShared ? { line: [index, marks.length] } : {};
}

/** Moves a mark to its series' place, where series stand side by side in a category. */
function dodgeMarks(series: Parameters<typeof dodge>[0]["series"], context: LayerContext) {
  const axis = (["x", "y"] as const).find((name) => context.axes[name].categorical);
  const slotsOn =
    axis && series[0].tie !== undefined && dodge({ series }, axis === "x" ? context : lyingContext(context));
  const known = new WeakMap<Projection, ReturnType<ReturnType<typeof dodge>>>();
  return <One extends Mark>(mark: One, projection: Projection): One => {
    if (!slotsOn) return mark;
    if (!known.has(projection)) known.set(projection, slotsOn((projection.space ?? projection)[axis]));
    const slot = known.get(projection)?.[mark.series];
    if (!slot || slot.count < 2) return mark;
    const values = mark.values.map((one, at) =>
      one?.type === "category" && mark.slots[at].axis === axis
        ? { ...one, value: slot.at(one.value), width: slot.width ?? slot.pitch }
        : one,
    );
    return { ...mark, values };
  };
}

/** Their columns name the axes only where nothing else is drawn. */
function demandsOf({ channels }: Marks, { site, earlierSeries }: LayerContext): Layer["demands"] {
  const [x, y, z] = XYZ.map((axis): AxisDemand | undefined => {
    const own = channels.flatMap(({ slot, values }) => (slot.axis === axis ? values : []));
    if (own.length === 0) return undefined;
    const { name, ...demand } = demandOf(own);
    return earlierSeries.length > 0 ? { ...demand, wholeNumbers: true } : { ...demand, name };
  });
  return { x: x ?? { site, wholeNumbers: true }, y: y ?? { site, wholeNumbers: true }, z };
}

/** What the written values ask of an axis holds where the table says nothing of it. */
function withOwn(written: Layer["demands"], own: Layer["demands"]): Layer["demands"] {
  return { x: own.x.type ? own.x : written.x, y: own.y.type ? own.y : written.y, z: own.z ?? written.z };
}

function spanOf(extents: readonly Extent[]): Extent | undefined {
  if (extents.length === 0) return undefined;
  return {
    ...extents[0],
    ...extentOf(
      extents.flatMap(({ min, max }) => [min, max]),
      "linear",
    ),
  };
}

/** A site at which problems with one code are heard, and not reported. */
function catching(site: Site, code: string, hear: () => void): Site {
  return {
    at: (...path) => catching(site.at(...path), code, hear),
    report: (problem) => (problem.code === code ? hear() : site.report(problem)),
    written: () => site.written?.(),
  };
}
