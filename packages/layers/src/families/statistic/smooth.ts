import { warning } from "@plotwright/diagnostics/internal";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import { countBelow, loess, quantile, tally } from "@plotwright/stats/internal";
import { styledSeries } from "../../labels/naming.ts";
import { washOf } from "../../marks/fill.ts";
import { lineStroke } from "../../marks/style.ts";
import type { Layer, LayerContext } from "../../model/layer.ts";
import type { Kinds } from "../../position/jitter.ts";
import { extentOf } from "../../position/visible.ts";
import type { Query, Series } from "../../series/model.ts";
import { readSeries } from "../../series/read.ts";
import { demandOf } from "../../series/values.ts";
import { percentText } from "../../source-data/rows.ts";
import { type Estimate, estimateLayer, pointsOf, withSwatch } from "./estimate.ts";
import { channelsOf, completeRows, evenOn, tooFew, valuesOf } from "./sample.ts";

/** The fewest places that a curve is found at, the most, and how many there are within a window. */
const [FEWEST, MOST, PER_WINDOW] = [150, 1500, 20];

/** In usual steps between the x. */
const LONG_GAP = 10;

export function resolveSmooth(spec: LayerSpecOf<"smooth">, context: LayerContext): Layer | undefined {
  const { axes, site, theme } = context;
  const { span = 0.75, degree = 2, confidence } = spec;
  const query: Query = {
    ...spec,
    isUnlisted: true,
    channels: {
      x: { channel: spec.x, role: "place", axis: axes.x },
      y: { channel: spec.y, role: "value", axis: axes.y, wide: true },
    },
  };
  const all = readSeries(query, context);
  if (!all) return undefined;
  const channels = { x: channelsOf(all, "x"), y: channelsOf(all, "y") };

  const estimateOf = (series: Series, kinds: Kinds): Estimate => {
    const rows = completeRows(series, { x: kinds.x.kind, y: kinds.y.kind });
    if (rows.count === 0) return {};
    const [across, up] = [evenOn(kinds.x.kind), evenOn(kinds.y.kind)];
    const xs = valuesOf(rows, "x").map(across.to);
    const { min = 0, max = 0 } = extentOf(xs, "linear") ?? {};
    const steps = Math.round(Math.min(MOST, Math.max(FEWEST, PER_WINDOW / span)));
    const places = Float64Array.from({ length: steps + 1 }, (_, step) =>
      step < steps ? min + ((max - min) * step) / steps : max,
    );
    const fit = loess(xs, valuesOf(rows, "y").map(up.to), places, span, degree, confidence);
    if (!fit) {
      const cure = "Raise `span`, lower `degree`, or use a `fit` layer.";
      return {
        findings: [
          tooFew(series, site.at("span"), `has too few different x within a span of ${span} to be smoothed`, cure),
        ],
      };
    }
    const [x, fitted, { reaches }] = [places.map(across.from), fit.fitted.map(up.from), fit];
    const [upper, lower] = reaches
      ? [1, -1].map((sign) => fit.fitted.map((value, at) => up.from(value + sign * reaches[at])))
      : [];
    const isBare = bareStretches(xs, span);
    const shown = (values: Float64Array) => values.map((value, at) => (isBare(places[at]) ? NaN : value));
    const edge = (values: Float64Array) => pointsOf(shown(x), shown(values));
    const column = (name: string, values?: Float64Array) => ({
      name,
      axis: axes.y,
      type: channels.y[0].type,
      values: values && shown(values),
    });
    const band = `${percentText(confidence ?? 0)} CI`;
    const message = "The curve passes through its few points, so it has no confidence band.";
    return {
      line: edge(fitted),
      band: upper && [edge(upper), edge(lower)],
      read: { x, y: fitted, places: edge(fitted) },
      stats: { x, fitted, ...(upper && { lower, upper }) },
      tables: {
        curve: [
          { ...channels.x[0], axis: axes.x, values: x },
          column("fitted", fitted),
          column(`${band} lower`, lower),
          column(`${band} upper`, upper),
        ],
      },
      findings:
        confidence && !upper
          ? [warning(site.at("confidence"), "too-few-values", message, "Remove `confidence`, or raise `span`.")]
          : [],
    };
  };
  const looks = all.map((one) => ({
    ...styledSeries(spec, one, "trend", context, (style) =>
      withSwatch({
        stroke: lineStroke(spec, style, theme),
        fill: confidence ? washOf(spec, { color: style.color }, theme) : undefined,
      }),
    ),
  }));
  return estimateLayer(
    {
      ...{ query, all, looks, channels },
      demands: { x: demandOf(channels.x), y: { ...demandOf(channels.y), wholeNumbers: undefined } },
      method: `The trend is a local regression of degree ${degree} with a span of ${span}${confidence ? `, and its ${percentText(confidence)} confidence band` : ""}`,
      rim: context.peers("hexagon layers", context.styles).length > 0 ? theme.inks.light : undefined,
      estimate: (kinds) => all.map((one) => estimateOf(one, kinds)),
    },
    context,
  );
}

/** Whether a place lies in a gap so long that the curve there would be that of the polynomial, not of the data. */
function bareStretches(xs: Float64Array, span: number): (place: number) => boolean {
  const { values } = tally(xs);
  const steps = values.subarray(1).map((value, at) => value - values[at]);
  const longest = Math.max(
    LONG_GAP * quantile(steps.toSorted(), 0.5),
    (Math.min(1, span) * (values[values.length - 1] - values[0])) / 3,
  );
  return (place) => {
    const next = countBelow(values, place);
    return values[next] !== place && steps[next - 1] > longest;
  };
}
