import { fail } from "@plotwright/diagnostics/internal";
import type { Projection } from "@plotwright/layout/internal";
import type { Box } from "@plotwright/scene";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import { dataSeries } from "../../labels/naming.ts";
import { strokeOnPage } from "../../marks/polyline.ts";
import { fade } from "../../marks/style.ts";
import type { AxisName, Layer, LayerContext } from "../../model/layer.ts";
import { unhidden } from "../../model/layer.ts";
import { isInBreak, nothingDrawn } from "../../position/left-out.ts";
import { extentOfAll } from "../../position/visible.ts";
import type { Query } from "../../series/model.ts";
import { readSeries } from "../../series/read.ts";
import { demandOf } from "../../series/values.ts";
import { leftOutOf } from "./estimate.ts";
import { channelsOf } from "./sample.ts";

const AXES = ["x", "y"] as const;
/** In points: ticks this close are one. */
const SAME_PLACE = 0.1;

export function resolveRug(spec: LayerSpecOf<"rug">, context: LayerContext): Layer | undefined {
  const { axes, site, theme } = context;
  if ((spec.x ?? spec.y) === undefined)
    return fail(site, "missing-key", "A rug needs `x` or `y`.", "Give it the values to mark along that axis.");
  const query: Query = {
    ...spec,
    channels: {
      x: { channel: spec.x, role: "place", axis: axes.x },
      y: { channel: spec.y, role: "place", axis: axes.y },
    },
  };
  const all = readSeries(query, context);
  if (!all) return undefined;
  const channels = { x: channelsOf(all, "x"), y: channelsOf(all, "y") };
  const { length = 1.1 * theme.series.markerSize, lineWidth: width = theme.series.thinLineWidth } = spec;
  const series = all.map((one) => {
    // By itself it is no series to tell from others, and takes no colour from them.
    const isPlain = one.name === undefined && !spec.label;
    const { style, ...naming } = dataSeries(
      isPlain ? { color: theme.axis.line.color, ...spec } : spec,
      one,
      undefined,
      context,
    );
    const stroke = { color: fade(style.color, spec.opacity === undefined ? 0.7 : 1), width };
    const swatch = ({ x, y, width: across, height }: Box) =>
      strokeOnPage([[x + across / 2, y, x + across / 2, y + height]], stroke);
    return { ...naming, quiet: true, stroke, swatch };
  });
  const demand = (axis: AxisName) => (channels[axis].length > 0 ? demandOf(channels[axis]) : { site });
  const extent = (axis: AxisName, kind: Projection["x"]["kind"]) =>
    extentOfAll(
      channels[axis].map(({ values }) => values),
      kind,
    );
  return {
    demands: { x: demand("x"), y: demand("y") },
    series,
    overhang: 0,
    extent: ({ x, y }) => ({ x: extent("x", x.kind), y: extent("y", y.kind) }),
    draw(projection, keys) {
      const drawn = all.map((one, index) => {
        const ticks = AXES.flatMap((axis) => ticksOf(one.channels[axis]?.values ?? [], axis, length, projection));
        return {
          paths: [],
          points: Float64Array.from(ticks.flatMap(({ foot }) => foot)),
          nodes: strokeOnPage(
            ticks.map(({ line }) => line),
            series[index].stroke,
          ),
        };
      });
      return {
        nodes: unhidden(drawn, series, keys).flatMap(({ nodes }) => nodes),
        geometry: drawn,
        findings: drawn.some(({ points }) => points.length > 0)
          ? []
          : [
              nothingDrawn(
                site,
                all.some(({ count }) => count > 0),
              ),
            ],
        leftOut: leftOutOf(channels, projection, context),
      };
    },
  };
}

/** They stand on the foot of the frame or on its left side, whichever way the axes run. */
function ticksOf(values: Iterable<number>, axis: AxisName, length: number, projection: Projection) {
  const [scale, other] = axis === "x" ? [projection.x, projection.y] : [projection.y, projection.x];
  const pointAt = (value: number, end: number) => (axis === "x" ? [value, end] : [end, value]);
  const [x0, y0, x1, y1] = projection.toPage([other.min, other.max].flatMap((end) => pointAt(scale.min, end)));
  const isUpright = x0 === x1;
  const edge = (isUpright ? y0 > y1 : x0 < x1) ? other.min : other.max;
  const places = new Map<number, number>();
  for (const value of values)
    if (value >= scale.min && value <= scale.max && !isInBreak(value, scale))
      places.set(Math.round(scale.map(value) / SAME_PLACE), value);
  return Array.from(places.values(), (value) => {
    const foot = pointAt(value, edge);
    const [x, y] = projection.toPage(foot);
    return { foot, line: isUpright ? [x, y, x, y - length] : [x, y, x + length, y] };
  });
}
