import { fail } from "@plotwright/diagnostics/internal";
import { clipLine } from "@plotwright/geometry";
import type { Scale } from "@plotwright/layout";
import type { Projection } from "@plotwright/layout/internal";
import type { Box } from "@plotwright/scene";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import { FIT_DAY, type Sample, solveFit } from "@plotwright/table/internal";
import { ringsBetween } from "../../formula/band.ts";
import { readDomain } from "../../formula/domain.ts";
import { curveFindings } from "../../formula/findings.ts";
import { graphCurve } from "../../formula/graph.ts";
import { styledSeries } from "../../labels/naming.ts";
import { fillRings, fillSwatch, washOf } from "../../marks/fill.ts";
import { lineSwatch, strokePieces } from "../../marks/polyline.ts";
import { lineStroke, type SeriesStyle } from "../../marks/style.ts";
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
  const needs = { absoluteErrors: "yError", fill: "confidence", hatch: "confidence" } as const;
  for (const [key, needed] of Object.entries(needs)) {
    if (key in spec && !(needed in spec))
      fail(
        site.at(key),
        "unused-key",
        `\`${key}\` has no effect without \`${needed}\`.`,
        `Add \`${needed}\`, or remove it.`,
      );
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
    extent: (limits) => unionOf(fitted.map(({ curve }) => curve.extent(limits))),
    dependentExtent: (scales, limits) =>
      unionOf(
        fitted.flatMap(({ curve, bandOn }) => [
          curve.dependentExtent?.(scales, limits) ?? {},
          ...bandOn(scales.x).map((edge) => ({
            y: extentOf(
              edge.filter((_, index) => index % 2 === 1),
              limits.y.kind,
            ),
          })),
        ]),
      ),
    draw(projection, keys) {
      const drawn = fitted.map(({ curve, stroke, fill, bandOn, stats }) => {
        const sampled = curve.sample(projection, { lineWidth: stroke.width });
        const paths = sampled ? clipLine(sampled.points, projection) : [];
        const [upper, lower] = bandOn(projection.x);
        const band = upper ? fillRings(ringsBetween(upper, lower, projection.x.map), fill, projection).nodes : [];
        return {
          paths,
          stats,
          probe: curve.probe,
          band,
          line: strokePieces(paths, stroke, projection),
          findings: curveFindings(curve, sampled, paths.length > 0),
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
  const fit = solveFit(model, { ...sample, xs: sample.xs.map((x) => (x - origin) / unit) }, !!spec.absoluteErrors);
  const expression = fit && model.curve(fit.parameters, unit === 1 ? "x" : `(x - (${origin})) / ${unit}`);
  if (!fit || !expression) return undefined;
  if (spec.confidence !== undefined && fit.errors.some(Number.isNaN)) {
    return fail(
      context.site.at("confidence"),
      "fit-failed",
      "With as many parameters as points, the fit has no confidence band.",
      "Remove `confidence`.",
    );
  }

  const { text, values } = wordLabel(spec.label?.text ?? "", model.names, fit);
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
  const bandAt = spec.confidence === undefined ? undefined : fit.bandAt(spec.confidence);
  const lookIn = (style: SeriesStyle) => {
    const [stroke, fill] = [
      lineStroke(spec, style, context.theme),
      washOf(spec, { color: style.color }, context.theme),
    ];
    return {
      stroke,
      fill,
      swatch: (box: Box) => [...(bandAt ? fillSwatch(box, fill) : []), ...lineSwatch(box, stroke)],
    };
  };
  const { stroke, fill, ...name } = styledSeries(
    { ...spec, label: rows.name === undefined ? label : withGroup(label, values) },
    rows,
    model.isLinear ? "linear fit" : "fit",
    context,
    lookIn,
    { values, styleKey: isLocal ? `fit ${ordinal} ${spec.label?.text}` : undefined },
  );
  const byName = (values: readonly number[]) =>
    Object.fromEntries(model.names.map((key, index) => [key, values[index]]));
  const models = context.styles.named.lookOf(rows.name)?.label?.text ?? rows.name;
  const series: Layer["series"][number] = { ...name, models, isLocal };
  const curve = graphCurve({ expression, site: model.site }, "x", range);
  return {
    series,
    stroke,
    fill,
    curve,
    stats: { parameters: byName(fit.parameters), errors: byName(fit.errors), rSquared: fit.rSquared },
    tabulate(projection: Projection, drawn: readonly Float64Array[]) {
      const group = seriesColumn(rows.name, spec, rows.channels.y?.isWide);
      const xs = inputsOf(curve.probe(), projection, undefined, drawn);
      const [x, y] = curveColumns(curve.probe(), xs, context.axes, projection).slice(-2);
      const band = bandAt && xs.map((at) => bandAt((at - origin) / unit));
      const edge = (end: string, sign: number) => ({
        ...y,
        name: `${percentText(spec.confidence ?? 0)} CI ${end}`,
        values: band?.map(([middle, reach]) => middle + sign * reach),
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
      return { parameters, curve: [group, places, { ...y, name: "fitted" }, edge("lower", -1), edge("upper", 1)] };
    },
    /** The band's upper and lower edge. */
    bandOn(scale: Scale): Float64Array[] {
      const [from, to] = [Math.max(range[0], scale.min), Math.min(range[1], scale.max)].map(scale.map);
      if (!bandAt || !(from < to)) return [];
      const xs = Array.from({ length: BAND_POINTS }, (_, index) =>
        scale.invert(from + ((to - from) * index) / (BAND_POINTS - 1)),
      );
      const values = xs.map((x) => bandAt((x - origin) / unit));
      return [1, -1].map((sign) =>
        Float64Array.from(xs.flatMap((x, index) => [x, values[index][0] + sign * values[index][1]])),
      );
    },
  };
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
