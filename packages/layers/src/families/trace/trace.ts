import { countText } from "@plotwright/diagnostics/internal";
import type { Projection } from "@plotwright/layout/internal";
import type { SceneNode } from "@plotwright/scene";
import { groupingFor, overLabels } from "../../labels/overlay.ts";
import { drawErrorBars } from "../../marks/error-bars.ts";
import type { AxisLimits, Finding, Keys, Layer, LayerContext, Limits } from "../../model/layer.ts";
import { rowsProbe } from "../../model/probe.ts";
import { droppedRows, placeRows } from "../../series/placement.ts";
import { fail } from "../../series/problems.ts";
import { demandOf } from "../../series/values.ts";
import { drawLine, hasColor } from "./draw-line.ts";
import { drawMarkers, type Trace } from "./draw-markers.ts";
import { dropLines } from "./drop-lines.ts";
import { traceExtent } from "./extent.ts";
import { lookOf, markerIsSound } from "./look.ts";
import type { TraceSpec } from "./model.ts";
import { readTraces } from "./read.ts";
import { type Kinds, spread, spreadOver } from "./spread.ts";

/** The points that a layer's lines may share, which make about 150 kB of SVG; and the least that each may have. */
const [BUDGET, LEAST_BUDGET] = [16_000, 2500];

export function resolveTraces(spec: TraceSpec, context: LayerContext): Layer | undefined {
  if (spec.dropLines && context.coordinates === "polar") {
    const hint = "For lines to the centre, use a `stem` layer.";
    return fail(
      context.site.at("dropLines"),
      "wrong-coordinates",
      "A polar panel has no sides to drop lines to.",
      hint,
    );
  }
  const all = readTraces(spec, context);
  if (!all || !markerIsSound(spec, all[0], context)) return undefined;
  const looks = all.map((rows, index) => lookOf(rows, index, spec, context));
  // The kinds of its scales are not known yet, but they won't change from one call to the next.
  let placed: { traces: Trace[]; dropped: Finding[][] } | undefined;
  const place = (scales: Kinds) => {
    placed ??= {
      traces: spread(all, spec, scales).map((rows, index) => ({
        rows,
        points: placeRows(rows, scales),
        look: looks[index],
      })),
      dropped: all.map((rows) => droppedRows(rows, scales, spec.type === "line")),
    };
    return placed;
  };
  const facets =
    context.isFacet && looks[0].marker ? context.peers<{ count: number }>("facet markers", spec) : undefined;
  const own = { count: 0 };
  facets?.push(own);
  const layer: Layer = {
    demands: { x: demandOf(all.map(({ x }) => x)), y: demandOf(all.map(({ y }) => y)) },
    colorDemand: all[0].color && demandOf(all.flatMap(({ color }) => color ?? [])),
    sizeDemand: all[0].size && demandOf(all.flatMap(({ size }) => size ?? [])),
    series: looks,
    overhang: Math.max(...looks.map(({ reach }) => reach)),
    extent(limits) {
      const { traces } = place(limits);
      if (facets) own.count = traces.reduce((sum, { points }) => sum + countWithin(points, limits), 0);
      return traceExtent(
        traces.map(({ rows }) => rows),
        traces.map(({ points }) => points),
        spec,
        limits,
        context,
      );
    },
    draw(projection, keys) {
      const { traces: free, dropped } = place(projection);
      const grouping =
        spec.type === "points"
          ? groupingFor(
              all.map(({ name }) => name),
              context,
            )
          : undefined;
      const traces = grouping
        ? spreadOver(all, spec, grouping, projection).map((rows, index) => ({
            rows,
            points: placeRows(rows, projection),
            look: looks[index],
            isOnOwnColor: true,
          }))
        : free;
      const budget = Math.max(LEAST_BUDGET, BUDGET / traces.length);
      const lines = traces.map((trace) => drawLine(trace, spec, budget, projection, keys.color));
      const most = facets?.reduce((fullest, { count }) => Math.max(fullest, count), 0);
      const markers = drawMarkers(traces, spec, context, projection, keys, most);
      const findings = [...dropped.flat(), ...uncolored(traces, keys)];
      const isEmpty = lines.every(({ paths }, index) => paths.length + markers.shown[index].length === 0);
      if (isEmpty && findings.length === 0) findings.push(nothingDrawn(traces));
      return {
        nodes: traces
          .flatMap((trace, index) =>
            keys.hides?.(trace.look)
              ? []
              : dropLines(trace, spec, projection, context.theme).concat(
                  errorBars(trace, projection),
                  lines[index].nodes,
                ),
          )
          .concat(markers.nodes),
        geometry: lines.map(({ paths }, index) => ({
          paths,
          points: markers.points[index],
          probe: () => rowsProbe(traces[index].points, all[index]),
        })),
        floating: markers.floating,
        findings,
      };
    },
  };
  return overLabels(layer, context);
}

function countWithin(points: Float64Array, { x, y }: Limits): number {
  const holds = ({ min = -Infinity, max = Infinity, wraps }: AxisLimits, value: number) =>
    wraps ? !Number.isNaN(value) : value >= min && value <= max;
  let count = 0;
  for (let at = 0; at < points.length; at += 2) if (holds(x, points[at]) && holds(y, points[at + 1])) count++;
  return count;
}

function errorBars({ rows, points, look }: Trace, projection: Projection): SceneNode[] {
  return rows.errors.flatMap((bars) => {
    const across = rows.x.values.map((_, row) => points[2 * row + (bars.axis === "y" ? 0 : 1)]);
    return drawErrorBars(bars, across, look.errorStyle, projection);
  });
}

export function uncolored(traces: readonly Pick<Trace, "rows">[], keys: Keys): Finding[] {
  const channels = keys.color.kind === "log" ? traces.flatMap(({ rows }) => rows.color ?? []) : [];
  let [count, total] = [0, 0];
  for (const { values } of channels) {
    count += values.reduce((sum, value) => (value <= 0 && !hasColor(value, keys.color) ? sum + 1 : sum), 0);
    total += values.length;
  }
  if (count === 0) return [];
  const message = `${countText(count)} of ${countText(total)} values ${count === 1 ? "is" : "are"} zero or negative on the log colour scale, and left out.`;
  const hint = "Give `colorScale` an `under` colour for them, or `scale: symlog`.";
  return [{ site: channels[0].site, problem: { severity: "warning", code: "points-dropped", message, hint } }];
}

function nothingDrawn(traces: readonly Trace[]): Finding {
  const [reason, hint] = traces.every(({ points }) => points.every(Number.isNaN))
    ? ["no row has both an x and a y value", "Check that the data are not empty."]
    : ["every point lies outside the axis ranges", "Widen the `range` of the axes, or leave it out."];
  const message = `Nothing is drawn: ${reason}.`;
  return { site: traces[0].rows.y.site, problem: { severity: "warning", code: "nothing-drawn", message, hint } };
}
