import { fail } from "@plotwright/diagnostics/internal";
import { clipLine } from "@plotwright/geometry";
import type { Scale } from "@plotwright/layout";
import type { Projection } from "@plotwright/layout/internal";
import type { Box } from "@plotwright/scene";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import { FIT_DAY, type Sample, smallValuesCheck, solveFit } from "@plotwright/table/internal";
import { ringsBetween } from "../../formula/band.ts";
import { tight } from "../../formula/curve.ts";
import { readDomain } from "../../formula/domain.ts";
import { curveFindings } from "../../formula/findings.ts";
import { graphCurve } from "../../formula/graph.ts";
import { styledSeries } from "../../labels/naming.ts";
import { fillRings, fillSwatch, washOf } from "../../marks/fill.ts";
import { lineSwatch, strokePieces } from "../../marks/polyline.ts";
import { fade, lineStroke, type SeriesStyle } from "../../marks/style.ts";
import type { Layer, LayerContext } from "../../model/layer.ts";
import { unhidden } from "../../model/layer.ts";
import { type SourceColumn, seriesColumn } from "../../model/source-data.ts";
import type { Range } from "../../model/sweep.ts";
import { extentOf } from "../../position/visible.ts";
import type { Query, Series } from "../../series/model.ts";
import { readSeries } from "../../series/read.ts";
import { demandOf, type Values } from "../../series/values.ts";
import { percentText } from "../../source-data/rows.ts";
import { curveColumns, inputsOf } from "../../source-data/samples.ts";
import { unionOf } from "../curve/layer.ts";
import { type Model, readModel } from "./model.ts";
import { checkPlaceholders } from "./placeholders.ts";
import { wordLabel } from "./wording.ts";

type Spec = LayerSpecOf<"fit">;
type FitSeries = Series<"x" | "y" | "yError">;

const BAND_POINTS = 161;
/** The strength of a band for new points, against that of a band for the curve. */
const OUTER_BAND = 0.5;

export const fitQuery = (spec: Spec, { axes }: LayerContext): Query<"x" | "y" | "yError"> => ({
  ...spec,
  channels: {
    x: { channel: spec.x, role: "place", axis: axes.x, countsRows: true },
    y: { channel: spec.y, role: "value", axis: axes.y, wide: true },
    yError: { channel: spec.yError, role: "extra", axis: axes.y, isReach: true },
  },
});

export function resolveFit(spec: Spec, context: LayerContext): Layer | undefined {
  const { site, axes, scope } = context;
  const model = readModel(spec, context);
  const all = readSeries(fitQuery(spec, context), context);
  const domain = spec.domain && readDomain(spec.domain, axes.x, scope, site.at("domain"));
  for (const key of ["fill", "hatch"]) {
    if (key in spec && !spec.confidence && !spec.prediction)
      fail(site.at(key), "unused-key", `\`${key}\` has no effect without a band.`, "Add `confidence`, or remove it.");
  }
  if (!model || !all || (spec.domain && !domain)) return undefined;

  if (spec.label) checkPlaceholders(spec.label.text, model.names, all[0]?.name !== undefined, site.at("label"));
  const ordinal = context.peers<Spec>("fits", context.styles).push(spec);
  const fitted = all
    .filter(({ count }) => count > 0 || !context.isFacet)
    .map((rows) => fitSeries(rows, model, domain, spec, ordinal, context));
  if (!fitted.every((one) => one !== undefined)) return undefined;
  const demand = (key: "x" | "y") => ({
    ...demandOf(all.map(({ channels }) => channels[key] as Values)),
    wholeNumbers: key === "x" ? true : undefined,
  });
  const layer: Layer = {
    demands: { x: demand("x"), y: demand("y") },
    series: fitted.map(({ series }) => series),
    overhang: (fitted[0]?.stroke.width ?? 0) / 2,
    extent: (limits) =>
      unionOf(fitted.map(({ curve, onLogAxis }) => (limits.x.kind === "log" && onLogAxis) || curve.extent(limits))),
    dependentExtent: (scales, limits) =>
      unionOf(
        fitted.flatMap(({ curve, bands }) => [
          curve.dependentExtent?.(scales, limits) ?? {},
          ...bands
            .flatMap((edgesOn) => edgesOn(scales.x))
            .map((edge) => ({
              y: extentOf(
                edge.filter((_, index) => index % 2 === 1),
                limits.y.kind,
              ),
            })),
        ]),
      ),
    draw(projection, keys) {
      const drawn = fitted.map(({ curve, stroke, fills, bands, stats, checkSmallValues }) => {
        const sampled = curve.sample(projection, { lineWidth: stroke.width });
        const paths = sampled ? clipLine(sampled.points, projection) : [];
        const band = bands.flatMap((edgesOn, index) => {
          const [upper, lower] = edgesOn(projection.x);
          return upper ? fillRings(ringsBetween(upper, lower, projection.x.map), fills[index], projection).nodes : [];
        });
        return {
          paths,
          stats,
          probe: curve.probe,
          band,
          line: strokePieces(paths, stroke, projection),
          findings: [
            ...curveFindings(curve, sampled, paths.length > 0),
            ...(projection.y.kind === "log" ? checkSmallValues(projection.y.min) : []),
          ],
        };
      });
      const shown = unhidden(drawn, layer.series, keys);
      return {
        nodes: [...shown.flatMap(({ band }) => band), ...shown.flatMap(({ line }) => line)],
        geometry: drawn,
        tables() {
          const parts = fitted.map((one, index) => one.tabulate(projection, drawn[index].paths));
          return (["parameters", "curve"] as const).map((name) => ({ name, parts: parts.map((one) => one[name]) }));
        },
        findings: drawn.flatMap(({ findings }) => findings),
      };
    },
  };
  return layer;
}

/** `ordinal` counts the fit layers of the panel. */
function fitSeries(
  rows: FitSeries,
  model: Model,
  domain: Range | undefined,
  spec: Spec,
  ordinal: number,
  context: LayerContext,
) {
  const sample = sampleOf(rows);
  if (!sample) return undefined;
  const { min = 0, max = 0 } = extentOf(sample.xs, "linear") ?? {};
  const [origin, unit] = rows.channels.x?.type === "date" ? [min, FIT_DAY] : [0, 1];
  const own = { ...sample, xs: sample.xs.map((x) => (x - origin) / unit) };
  const fit = solveFit(model, own);
  if (!fit) return undefined;
  const { center } = fit.drawn;
  const input = unit === 1 ? "x" : `(x - (${origin})) / ${unit}`;
  const expression = model.curve(fit.drawn.parameters, center ? `${input} - (${center})` : input);
  if (!expression) return undefined;
  const bandKeys = (["prediction", "confidence"] as const).filter((key) => spec[key] !== undefined);
  if (bandKeys.length > 0 && fit.bandAt(0.5)(own.xs[0]).some(Number.isNaN)) {
    const message = `With as many parameters as points, the fit${rows.name ? ` of \`${rows.name}\`` : ""} has no ${bandKeys[0]} band.`;
    return fail(
      context.site.at(bandKeys[0]),
      "fit-failed",
      message,
      `Remove \`${bandKeys[0]}\`${rows.name ? ", or `filter` that series out" : ""}.`,
    );
  }

  const { text, values } = wordLabel(spec.label?.text ?? "", model, fit);
  const label = spec.label && { ...spec.label, text };
  const isLocal = context.isFacet && hasNumbers(label, values);
  if (rows.member && hasNumbers(label, values)) {
    const message = "With `each`, the fits share one entry in the legend, so it can't give the numbers of one.";
    return fail(
      context.site.at("label"),
      "conflicting-keys",
      message,
      "Use `by` instead of `each`, or take the numbers out of the label.",
    );
  }
  const range = domain ?? [min, max];
  const lookIn = (style: SeriesStyle) => {
    const stroke = lineStroke(spec, style, context.theme);
    const fill = washOf(spec, { color: style.color }, context.theme);
    const fills = bandKeys.length > 1 ? [{ color: fade(fill.color, OUTER_BAND) }, fill] : [fill];
    return {
      stroke,
      fills,
      swatch: (box: Box) => [...(bandKeys.length > 0 ? fillSwatch(box, fill) : []), ...lineSwatch(box, stroke)],
    };
  };
  const { stroke, fills, ...name } = styledSeries(
    { ...spec, label: rows.name === undefined ? label : withGroup(label, values) },
    rows,
    nameOf(model),
    context,
    lookIn,
    { values, styleKey: isLocal ? `fit ${ordinal} ${spec.label?.text}` : undefined },
  );
  const byName = (values: readonly number[]) =>
    Object.fromEntries(model.names.map((key, index) => [key, values[index]]));
  const models = context.styles.named.lookOf(rows.name)?.label?.text ?? rows.name;
  const series: Layer["series"][number] = { ...name, models, isLocal };
  const curve = graphCurve({ expression, site: model.site }, "x", range);
  const positive = domain || min > 0 ? undefined : extentOf(sample.xs, "log");
  const bands = bandKeys.map((key) => {
    const level = spec[key] as number;
    const band = fit.bandAt(level, key === "prediction");
    const name = `${percentText(level)} ${key === "prediction" ? key : "CI"}`;
    return { name, at: (value: number) => band((value - origin) / unit) };
  });
  return {
    series,
    stroke,
    fills,
    curve,
    /** Rows at 0 count in the fit, but a log axis starts from the others. */
    onLogAxis: positive && { x: tight(positive.min, positive.max) },
    checkSmallValues: smallValuesCheck(model, own, fit),
    stats: { parameters: byName(fit.parameters), errors: byName(fit.errors), rSquared: fit.rSquared },
    tabulate(projection: Projection, drawn: readonly Float64Array[]) {
      const group = seriesColumn(rows.name, spec, rows.channels.y?.isWide);
      const xs = inputsOf(curve.probe(), projection, undefined, drawn);
      const [x, y] = curveColumns(curve.probe(), xs, context.axes, projection).slice(-2);
      const edges = bands.toReversed().flatMap(({ name, at }) => {
        const values = Array.from(xs, at);
        return ["lower", "upper"].map((end, side) => ({
          ...y,
          name: `${name} ${end}`,
          values: values.map((ends) => ends[side]),
        }));
      });
      const parameters: SourceColumn[] = [
        group,
        { name: "model", values: model.source },
        { name: "parameter", values: model.names },
        { name: "estimate", values: fit.parameters },
        { name: "standard error", values: fit.errors },
        { name: "R squared", values: fit.rSquared },
        { name: "n", values: sample.xs.length },
        { ...x, name: "x counts days from", values: unit === 1 ? undefined : origin },
      ];
      const places = { ...x, name: rows.channels.x?.name };
      return { parameters, curve: [group, places, { ...y, name: "fitted" }, ...edges] };
    },
    bands: bands.map(
      ({ at }) =>
        (scale: Scale) =>
          edgesOf(at, range, scale),
    ),
  };
}

/** A band's upper and lower edge. */
function edgesOf(band: (x: number) => number[], range: Range, scale: Scale): Float64Array[] {
  const [from, to] = [Math.max(range[0], scale.min), Math.min(range[1], scale.max)].map(scale.map);
  if (!(from < to)) return [];
  const xs = Array.from({ length: BAND_POINTS }, (_, index) =>
    scale.invert(from + ((to - from) * index) / (BAND_POINTS - 1)),
  );
  const values = xs.map(band);
  return [1, 0].map((side) => Float64Array.from(xs.flatMap((x, index) => [x, values[index][side]])));
}

/** What a legend calls a fit that has no label. */
function nameOf({ named, method }: Model): string {
  if (method === "binomial") return "logistic regression";
  return named ? `${named.title ?? named.name} fit` : "fit";
}

function hasNumbers(label: Spec["label"], values: Readonly<Record<string, string>>): boolean {
  return Object.keys(values).some((name) => label?.text.includes(`{${name}}`));
}

/** Fitted numbers alone would not say which group they belong to. */
function withGroup(label: Spec["label"], values: Readonly<Record<string, string>>): Spec["label"] {
  return label && hasNumbers(label, values) && !label.text.includes("{by}")
    ? { ...label, text: `{by}: ${label.text}` }
    : label;
}

function sampleOf({ channels, count, name }: FitSeries): Sample | undefined {
  const { x, y, yError } = channels as Record<"x" | "y", Values> & { yError?: Values };
  const rows = Array.from({ length: count }, (_, row) => row).filter(
    (row) => Number.isFinite(x.values[row]) && Number.isFinite(y.values[row]),
  );
  const pick = ({ values }: Values) => Float64Array.from(rows, (row) => values[row]);
  const weightless = yError && rows.find((row) => !(yError.values[row] > 0));
  if (yError && weightless !== undefined) {
    const message = `The error at x = ${x.values[weightless]} is ${Number.isNaN(yError.values[weightless]) ? "missing" : yError.values[weightless]}, so that row has no weight to fit by.`;
    return fail(yError.site, "bad-error-bar", message, "Give every row an error above zero, or `filter` the row out.");
  }
  return { xs: pick(x), ys: pick(y), errors: yError && pick(yError), name };
}
