import { setLabel } from "@plotwright/layout/internal";
import { styledSeries } from "../../labels/naming.ts";
import { offerLabels } from "../../labels/value-labels.ts";
import type { Layer, LayerContext } from "../../model/layer.ts";
import { demandsOf } from "../../series/rows.ts";
import { type BarChart, drawBars } from "./draw.ts";
import { barExtents } from "./extent.ts";
import { thinBars } from "./findings.ts";
import type { BarSpec } from "./model.ts";
import { byPlace } from "./model.ts";
import { BarPaint } from "./paint.ts";
import { dodgeBars } from "./position.ts";
import { clash, readBars, valueDemand } from "./read.ts";
import { labelTexts, textOptionsOf } from "./value-text.ts";
import { readWidth } from "./width.ts";

/** Ranges are settled before the frame is, so room for labels is judged on a frame of this size, in points. */
const NOMINAL_FRAME = { width: 260, height: 150 };
const MOST_LABEL_ROOM = 0.3;
/** More bars than this are read as a shape, not one by one. */
const MOST_NAMED = 16;

export function resolveBar(spec: BarSpec, context: LayerContext): Layer | undefined {
  const { axes, theme, site } = context;
  const text = textOptionsOf(spec, context);
  const all = readBars(spec, context);
  const width = all && readWidth(spec, all[0].x.type, axes.x, context);
  if (!all || !width) return undefined;

  const percent = spec.stack === "percent";
  const labelled = text && offerLabels(context);
  const texts = text && labelTexts(all, text, percent);
  const literal = !Array.isArray(text?.from);
  const series = all.map((one, index) => {
    const { paint, ...naming } = styledSeries(spec, one, one.value.name, context, (style) => {
      const paint = new BarPaint(spec, style, theme);
      return { paint, ...paint.swatchOf(!!one.color) };
    });
    const labels = texts?.[index].map((said) => (said ? { text: said, literal, site: site.at("text") } : undefined));
    return { ...one, naming, labels, paint };
  });
  const covered = byPlace(all.flatMap(({ bars }) => bars));
  const claim = { series: series.map(({ naming }) => naming), covers: { axis: axes.y, places: covered } };
  const slotsOn = dodgeBars(
    all,
    { ...claim, collides: !spec.stack && !spec.overlap && [...covered.values()].some((bars) => clash(bars, all[0])) },
    spec,
    width,
    context,
  );
  const labelPosition = text?.position ?? (spec.stack && all.length > 1 ? "center" : "outside");
  const chart: BarChart = { series, labelPosition, isStacked: !!spec.stack, context };
  const labelRoom = labelPosition === "outside" ? roomForLabels(chart) : 0;

  const { demands, colorDemand } = demandsOf(all);
  const places = fewPlaces(all.map(({ x }) => x.values));
  const layer: Layer = {
    demands: {
      x: {
        ...demands.x,
        places,
        prefersNoGrid: context.coordinates === "cartesian",
      },
      y: valueDemand(all, spec),
    },
    colorDemand,
    series: series.map(({ naming }) => naming),
    overhang: (series[0].paint.outline?.width ?? 0) / 2,
    extent: (limits) => barExtents(all, slotsOn(limits.x.kind), limits, { labelRoom, percent }),
    draw(projection, keys) {
      const ink = labelled?.later.flatMap((inkOf) => inkOf(projection, keys)) ?? [];
      const shown = series.map((one, index) => (keys.hides?.(layer.series[index]) ? { ...one, bars: [] } : one));
      const slots = slotsOn(projection.x.kind);
      const drawing = drawBars({ ...chart, series: shown }, slots, projection, keys, ink);
      if (labelled) labelled.texts = drawing.texts ?? [];
      if (spec.barWidth !== undefined || projection.polar || !places) return drawing;
      const thin = thinBars(places, slots[0], projection.x, axes.x.name, all[0].x.site);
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
