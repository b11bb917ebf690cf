import { likelyName } from "@plotwright/diagnostics";
import { fail, warn } from "@plotwright/diagnostics/internal";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import { scoreCurve } from "@plotwright/stats/internal";
import { styledSeries } from "../../labels/naming.ts";
import { lineStroke, type SeriesStyle } from "../../marks/style.ts";
import type { Layer, LayerContext } from "../../model/layer.ts";
import type { Query } from "../../series/model.ts";
import { readSeries } from "../../series/read.ts";
import type { Values } from "../../series/values.ts";
import { allShares, type Estimate, estimateLayer, pointsOf, stairsOf, withSwatch } from "./estimate.ts";
import { channelsOf, completeRows, flagsOf, noteLacking, tooFew, valuesOf } from "./sample.ts";

type Spec = LayerSpecOf<"roc">;

export function resolveRoc(spec: Spec, context: LayerContext): Layer | undefined {
  const { site, theme } = context;
  const query: Query = {
    ...spec,
    isUnlisted: true,
    channels: {
      score: { channel: spec.score, role: "value", wide: true },
      truth: { channel: spec.truth, role: "extra", words: "preferred" },
    },
  };
  const all = readSeries(query, context);
  const samples = all?.map((one) => completeRows(one));
  const truths = samples && truthsOf(channelsOf(samples, "truth"), spec, context);
  if (!all || !samples || !truths) return undefined;
  noteLacking(all, "score", "truth", context);
  noteLacking(all, "truth", "score", context);

  const isPrecision = spec.curve === "precision-recall";
  const [across, up, area] = isPrecision
    ? ["Recall", "Precision", "AP"]
    : ["False positive rate", "True positive rate", "AUC"];
  const curves = samples.map((one, index) => scoreCurve(valuesOf(one, "score"), truths[index], isPrecision));
  const estimates = curves.map((curve, index): Estimate => {
    if (!curve)
      return samples[index].count > 0
        ? { findings: [tooFew(all[index], site.at("truth"), "has rows of just one class, and so no curve")] }
        : {};
    const { xs, ys, thresholds, auc, positives, negatives } = curve;
    return {
      // A straight line between two precisions would flatter them.
      line: isPrecision ? stairsOf(xs, ys, true) : pointsOf(xs, ys),
      read: { x: xs, y: ys },
      stats: { auc, positives, negatives },
      tables: {
        curve: [
          { name: "least positive score", values: thresholds },
          { name: across, values: xs },
          { name: up, values: ys },
        ],
        summary: [
          { name: area, values: auc },
          { name: "positives", values: positives },
          { name: "negatives", values: negatives },
        ],
      },
    };
  });
  if (spec.each !== undefined && spec.label?.text.includes("{auc}")) {
    const message = "With `each`, the curves share one entry in the legend, so it can't give the area of one.";
    return fail(
      site.at("label"),
      "conflicting-keys",
      message,
      "Use `by` instead of `each`, or take the area out of the label.",
    );
  }
  const ordinal = context.peers("curves of scores", context.styles).push(spec);
  const looks = all.map((one, index) => {
    const auc = curves[index]?.auc.toFixed(3);
    const values = { auc: auc ?? "–" };
    const given =
      spec.label?.text.includes("{auc}") && one.name !== undefined && !spec.label.text.includes("{by}")
        ? { ...spec.label, text: `{by}: ${spec.label.text}` }
        : spec.label;
    const lookIn = (style: SeriesStyle) => withSwatch({ stroke: lineStroke(spec, style, theme) });
    const look = styledSeries({ ...spec, label: given }, one, undefined, context, lookIn, {
      values,
      styleKey: spec.label && !spec.label.text.includes("{auc}") ? undefined : `roc ${ordinal}`,
    });
    if (spec.each !== undefined || (spec.label && !spec.label.text.includes("{auc}"))) return look;
    // With no label of its own, an entry gives the area after the name.
    const text = look.label
      ? `${look.heading ? `${look.heading} = ` : ""}${look.label.text} (${area} ${values.auc})`
      : `${area} ${values.auc}`;
    const label = spec.label ? look.label : { literal: true, site, ...look.label, text };
    return {
      ...look,
      label,
      heading: undefined,
      levels: undefined,
      announced: auc !== undefined,
      quiet: true,
      isLocal: context.isFacet,
    };
  });
  const prevalences = new Set(
    curves.flatMap((curve) => (curve ? curve.positives / (curve.positives + curve.negatives) : [])),
  );
  const [chance] = prevalences.size === 1 ? prevalences : [NaN];
  return estimateLayer(
    {
      ...{ query, all, looks, channels: {} },
      demands: { x: { type: "number", name: across, site }, y: { type: "number", name: up, site } },
      estimate: () => estimates,
      frame: ({ x, y }, limits) => ({ x: allShares(x, limits.x), y: allShares(y, limits.y) }),
      guide({ x }) {
        const steps = Array.from({ length: 65 }, (_, step) =>
          Math.max(0, Math.min(1, x.invert((x.length * step) / 64))),
        );
        return ordinal > 1 ? [] : steps.flatMap((at) => [at, isPrecision ? chance : at]);
      },
    },
    context,
  );
}

/** For each series: 1 for its rows of the positive class, and 0 for the others. Undefined after an error. */
function truthsOf(
  all: readonly Values[],
  { positive }: Spec,
  { site, isFacet }: LayerContext,
): Float64Array[] | undefined {
  const classes = () => all[0].words ?? [...new Set(all.flatMap(({ values }) => [...new Set(values)]))].map(String);
  const flags = all.map(flagsOf);
  const areFlags = flags.every((one) => one !== undefined);
  if (positive === undefined) {
    const hint = `Name it, as in \`positive: ${JSON.stringify(classes()[0])}\`.`;
    return areFlags
      ? flags
      : fail(
          site.at("truth"),
          "missing-key",
          "These classes are not 0 and 1, so it is unclear which is the positive one.",
          hint,
        );
  }
  const wanted = site.at("positive").written?.() ?? String(positive);
  const [flag] = flagsOf({ ...all[0], values: Float64Array.of(0), words: [wanted] }) ?? [];
  if (areFlags && flag !== undefined) return flags.map((own) => own.map((one) => Number(one === flag)));
  const code = all[0].words ? all[0].words.indexOf(wanted) : Number(wanted);
  const twin = all[0].words?.find((word) => word !== wanted && word.toLowerCase() === wanted.toLowerCase());
  if (twin && code >= 0)
    warn(
      site.at("positive"),
      "similar-classes",
      `The class \`${twin}\` is not \`${wanted}\`, so it counts as negative.`,
      "Correct its spelling, or take the classes through `lower(...)`.",
    );
  const truths = all.map(({ values }) => values.map((value) => Number(value === code)));
  if (truths.some((own) => own.includes(1)) || (isFacet && code >= 0)) return truths;
  const likely = likelyName(wanted, classes());
  const hint = likely
    ? `Did you mean \`${likely}\`?`
    : `The classes are ${classes()
        .slice(0, 6)
        .map((name) => `\`${name}\``)
        .join(", ")}.`;
  return fail(site.at("positive"), "unknown-value", `No row is of the class \`${wanted}\`.`, hint);
}
