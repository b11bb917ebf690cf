import { setLabel } from "@plotwright/layout/internal";
import { dataSeries } from "../../labels/naming.ts";
import { type Grouping, offerGrouping, offerLabels } from "../../labels/overlay.ts";
import type { AxisDemand, Layer, LayerContext } from "../../model/layer.ts";
import { extentOf } from "../../series/placement.ts";
import { demandOf } from "../../series/values.ts";
import { type BarChart, drawBars } from "./draw.ts";
import { barExtents } from "./extent.ts";
import { thinBars } from "./findings.ts";
import { shareLanes } from "./lanes.ts";
import { type BarSpec, UPRIGHT } from "./model.ts";
import { orientationOf } from "./orientation.ts";
import { BarPaint } from "./paint.ts";
import { readBars } from "./read.ts";
import { shareName, stackBars } from "./stack.ts";
import { labelTexts, textOptionsOf } from "./value-text.ts";
import { readWidth } from "./width.ts";

/** Ranges are settled before the frame is, so room for labels is judged on a frame of this size, in points. */
const NOMINAL_FRAME = { width: 260, height: 150 };
const MOST_LABEL_ROOM = 0.3;
/** More bars than this are read as a shape, not one by one. */
const MOST_NAMED = 16;

export function resolveBar(spec: BarSpec, context: LayerContext): Layer | undefined {
  const { axes, theme, site } = context;
  const table = context.table(spec.data);
  const text = textOptionsOf(spec, context);
  if (table === undefined || text === undefined) return undefined;
  const orientation = orientationOf(spec, table, context);
  const read = readBars(spec, orientation, text?.from, context);
  const [placeAxis, valueAxis] = [axes[orientation.place], axes[orientation.value]];
  const width = read && readWidth(spec, read[0].place.type, placeAxis, context);
  if (!read || !width) return undefined;

  const percent = spec.stack === "percent";
  const all = spec.stack ? stackBars(read, percent) : read;
  const lanesOn = shareLanes(all, spec, width, { placeAxis, valueAxis }, context);
  if (all.length > 1 && !spec.stack && !spec.overlap) {
    const axis = orientation.place;
    const sides: Grouping["sides"] = (index, place, projection) => lanesOn(projection[axis].kind)[index].sides(place);
    offerGrouping({ axis, names: all.map(({ name }) => name), sides }, context);
  }
  const labelled = text && offerLabels(context);
  const texts = text && labelTexts(all, text, percent);
  const literal = !Array.isArray(text?.from);
  const series = all.map((one, index) => {
    const { style, ...naming } = dataSeries(spec, one, one.value.name, context);
    const labels = texts?.[index].map((said) => (said ? { text: said, literal, site: site.at("text") } : undefined));
    return { ...one, naming, labels, paint: new BarPaint(spec, style, theme) };
  });
  const labelPosition = text?.position ?? (spec.stack && all.length > 1 ? "center" : "outside");
  const chart: BarChart = { series, orientation, labelPosition, isStacked: !!spec.stack, context };
  const labelRoom = labelPosition === "outside" ? roomForLabels(chart) : 0;

  const places: AxisDemand = {
    ...demandOf(all.map(({ place }) => place)),
    places: fewPlaces(all.map(({ place }) => place.values)),
    prefersNoGrid: context.coordinates === "cartesian",
    prefersReverse: orientation !== UPRIGHT,
  };
  const own = demandOf(all.map(({ value }) => value));
  // A floating bar's column names only one of its ends.
  const values = percent
    ? { ...own, name: shareName(own.name) }
    : all[0].base?.name
      ? { ...own, name: undefined }
      : own;
  const colors = all.flatMap(({ color }) => color ?? []);
  const layer: Layer = {
    demands: orientation === UPRIGHT ? { x: places, y: values } : { x: values, y: places },
    colorDemand: colors.length > 0 ? demandOf(colors) : undefined,
    series: series.map(({ naming, paint }) => ({ ...naming, swatch: (box) => paint.swatch(box) })),
    overhang: (series[0].paint.outline?.width ?? 0) / 2,
    extent: (limits) => ({
      ...barExtents(all, lanesOn(limits[orientation.place].kind), orientation, limits, { labelRoom, percent }),
      color: extentOf(Float64Array.from(colors.flatMap((one) => [...one.values])), limits.color.kind),
    }),
    draw(projection, keys) {
      const ink = labelled?.later.flatMap((inkOf) => inkOf(projection, keys)) ?? [];
      const shown = series.map((one, index) => (keys.hides?.(layer.series[index]) ? { ...one, bars: [] } : one));
      const along = projection[orientation.place];
      const lanes = lanesOn(along.kind);
      const drawing = drawBars({ ...chart, series: shown }, lanes, projection, keys, ink);
      if (labelled) labelled.texts = drawing.texts ?? [];
      if (spec.barWidth !== undefined || projection.polar || !places.places) return drawing;
      const thin = thinBars(places.places, lanes[0], along, placeAxis.name, all[0].place.site);
      return { ...drawing, findings: [...drawing.findings, ...thin] };
    },
  };
  return layer;
}

function fewPlaces(series: readonly Float64Array[]): number[] | undefined {
  const places = new Set<number>();
  for (const values of series)
    for (const value of values) if (Number.isFinite(value) && places.add(value).size > MOST_NAMED) return undefined;
  return [...places];
}

/** The part of the value axis that a label beyond a bar's end takes, whichever way the panel is turned. */
function roomForLabels({ series, context }: BarChart): number {
  const labels = series.flatMap((one) => one.labels ?? []).filter((label) => label !== undefined);
  if (labels.length === 0) return 0;
  const longest = labels.reduce((most, label) => (label.text.length > most.text.length ? label : most));
  const { width, height } = setLabel({ ...longest, site: undefined }, "point-label", context.layout);
  return Math.min(MOST_LABEL_ROOM, Math.max(width / NOMINAL_FRAME.width, height / NOMINAL_FRAME.height));
}
