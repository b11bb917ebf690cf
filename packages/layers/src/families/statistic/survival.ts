import { fail, warn } from "@plotwright/diagnostics/internal";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import { kaplanMeier, logRank, type SurvivalCurve, survivalBand } from "@plotwright/stats/internal";
import { styledSeries } from "../../labels/naming.ts";
import { pLabel } from "../../labels/p-value.ts";
import { washOf } from "../../marks/fill.ts";
import { createMarker } from "../../marks/marker.ts";
import { lineStroke } from "../../marks/style.ts";
import type { Layer, LayerContext } from "../../model/layer.ts";
import { canPlace } from "../../position/visible.ts";
import type { Query } from "../../series/model.ts";
import { readSeries } from "../../series/read.ts";
import { withoutUngrouped } from "../../series/ungrouped.ts";
import { demandOf, type Values } from "../../series/values.ts";
import { percentText } from "../../source-data/rows.ts";
import { withRiskTable } from "./at-risk.ts";
import { allShares, type Estimate, estimateLayer, pointsOf, stairsOf, withSwatch } from "./estimate.ts";
import { channelsOf, completeRows, flagsOf, noteLacking, valuesOf } from "./sample.ts";

type Spec = LayerSpecOf<"survival">;

export function resolveSurvival(spec: Spec, context: LayerContext): Layer | undefined {
  const { axes, site, theme } = context;
  const query: Query = {
    ...spec,
    isUnlisted: true,
    channels: {
      time: { channel: spec.time, role: "value", axis: axes.x },
      event: { channel: spec.event ?? 1, role: "extra", words: "preferred" },
    },
  };
  const read = readSeries(query, context);
  if (!read) return undefined;
  const all = withoutUngrouped(read, query, context);
  const times = channelsOf(all, "time");
  if (times.some(({ type, values }) => type === "date" || values.some((time) => time < 0))) {
    const hint = "Give the time since each subject's start, such as the difference of two dates.";
    return fail(times[0].site, "bad-value", "A time to an event is a duration, of 0 or more.", hint);
  }
  noteLacking(all, "time", "event", context);
  noteLacking(all, "event", "time", context);
  const samples = all.map((one) => completeRows(one));
  const events = channelsOf(samples, "event").map(flagsOf);
  if (!events.every((one) => one !== undefined)) {
    const message = "An event is 1 or true, and a censored time 0 or false, but there are other values here.";
    return fail(
      site.at("event"),
      "bad-value",
      message,
      'Give a condition that holds for an event, such as `status == 2` or `outcome == "died"`.',
    );
  }

  const curves = samples.map((one, index) => kaplanMeier(valuesOf(one, "time"), events[index]));
  const p = spec.test === "none" ? NaN : logRank(curves);
  if (spec.test && spec.by === undefined)
    return fail(
      site.at("test"),
      "unused-key",
      "There is only one curve, so there is nothing to test.",
      "Remove it, or give the groups as `by`.",
    );
  const looks = all.map((one) =>
    styledSeries(spec, one, "survival", context, (style) => {
      const stroke = lineStroke({ join: "miter", cap: "butt", ...spec }, style, theme);
      const fill = spec.confidence ? washOf(spec, { color: style.color }, theme) : undefined;
      const own = { shape: "plus", size: 0.85 * theme.series.markerSize, ...spec.marker };
      return {
        ...withSwatch({ stroke, fill }),
        marker: own.shape === "none" ? undefined : createMarker(own, spec, style, theme),
      };
    }),
  );
  const estimates = curves.map((curve) => estimateOf(curve, p, times[0], spec, context));
  if (Number.isNaN(p) && spec.test !== "none" && curves.filter((curve) => curve.times.length > 0).length > 1)
    warn(
      site,
      "too-few-values",
      "No event occurs while two of the groups are at risk, so they can't be tested.",
      "Write `test: none`.",
    );
  const band = spec.confidence ? `, with ${percentText(spec.confidence)} confidence bands` : "";
  const layer = estimateLayer(
    {
      ...{
        query,
        all,
        looks,
        channels: { x: times.map((one) => ({ ...one, values: one.values.filter((time) => time === Infinity) })) },
      },
      demands: { x: demandOf(times), y: { type: "number", name: "Survival", site } },
      method: `The curves are Kaplan-Meier estimates${band}`,
      estimate: () => estimates,
      frame: ({ x, y }, limits) => ({
        x: x && { ...x, tightMin: canPlace(0, limits.x.kind) },
        y: allShares(y, limits.y),
      }),
    },
    context,
  );
  const verdict = {
    label: { ...pLabel(p, "Log-rank "), site },
    announced: true,
    quiet: true,
    isLocal: context.isFacet,
    swatch: () => [],
  };
  const listed = { ...layer, series: Number.isNaN(p) ? looks : [...looks, verdict] };
  return spec.atRisk ? withRiskTable(listed, curves, looks, all, query, context) : listed;
}

function estimateOf(
  curve: SurvivalCurve,
  p: number,
  time: Values,
  { confidence }: Spec,
  { axes }: LayerContext,
): Estimate {
  const { times, survival, censored, atRisk, events, median } = curve;
  if (times.length === 0) return {};
  const [lower, upper] = confidence ? survivalBand(curve, confidence) : [];
  // A band has no width to show once no one is left, and ends there.
  const stairs = (shares: Float64Array) =>
    stairsOf([0, ...times], [1, ...shares.map((share, at) => (Number.isNaN(share) ? (shares[at - 1] ?? 1) : share))]);
  const isCensored = (_: number, at: number) => censored[at] > 0;
  const band = `${percentText(confidence ?? 0)} CI`;
  const columns = (named: Record<string, ArrayLike<number> | number | undefined>) =>
    Object.entries(named).map(([name, values]) => ({ name, values }));
  return {
    line: stairs(survival),
    band: upper && [stairs(upper), stairs(lower)],
    markers: pointsOf(times.filter(isCensored), survival.filter(isCensored)),
    read: { x: times, y: survival },
    stats: { times, survival, median, p, atRisk, ...(upper && { lower, upper }) },
    tables: {
      curve: [
        { name: time.name ?? "time", axis: axes.x, values: times },
        ...columns({
          "at risk": atRisk,
          events,
          censored,
          survival,
          [`${band} lower`]: lower,
          [`${band} upper`]: upper,
        }),
      ],
      summary: [
        ...columns({ n: atRisk[0], events: events.reduce((all, one) => all + one) }),
        { name: "median", axis: axes.x, values: median },
        ...columns({ "log-rank p": Number.isNaN(p) ? undefined : p }),
      ],
    },
  };
}
