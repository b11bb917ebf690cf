import { fail } from "@plotwright/diagnostics/internal";
import type { Projection } from "@plotwright/layout/internal";
import type { SceneNode } from "@plotwright/scene";
import { overLabels } from "../../labels/value-labels.ts";
import { drawErrorBars } from "../../marks/error-bars.ts";
import type { AxisLimits, Layer, LayerContext, Limits, Tally } from "../../model/layer.ts";
import { rowsProbe } from "../../model/probe.ts";
import type { Slot } from "../../position/dodge.ts";
import type { Kinds } from "../../position/jitter.ts";
import { dodged, flanksOf, jittered, jitterShares } from "../../position/jitter.ts";
import { noRowsDrawn, rowsLeftOut, uncolored } from "../../position/left-out.ts";
import { placeRows } from "../../position/visible.ts";
import { demandsOf } from "../../series/rows.ts";
import { demandOf } from "../../series/values.ts";
import { drawLine } from "./draw-line.ts";
import { drawMarkers, type Trace } from "./draw-markers.ts";
import { dropLines } from "./drop-lines.ts";
import { traceExtent } from "./extent.ts";
import { looksOf, markerIsSound } from "./look.ts";
import type { Look, TraceSpec } from "./model.ts";
import { dodgeTraces } from "./position.ts";
import type { TraceRows } from "./read.ts";
import { readTraces } from "./read.ts";
import { swarmOf } from "./swarm.ts";

/** The points that a layer's lines may share, which make about 150 kB of SVG; and the least that each may have. */
const [BUDGET, LEAST_BUDGET] = [16_000, 2500];
/** In ticks of the usual length. */
const LONGEST_TICK = 1.8;

export function resolveTraces(spec: TraceSpec, context: LayerContext): Layer | undefined {
  if (!keysAgree(spec, context)) return undefined;
  const all = readTraces(spec, context);
  if (!all || !markerIsSound(spec, all[0], context)) return undefined;
  const looks = looksOf(all, spec, context);
  const slotsOn = dodgeTraces(all, looks, spec, context);
  const shares = jitterShares(spec.jitter, context);
  const tracesOf = (moved: readonly TraceRows[], scales: Kinds, slots?: readonly Slot[]): Trace[] =>
    moved.map((rows, index) => ({
      ...{ rows, points: placeRows(rows, scales), look: looks[index] },
      isOnOwnColor: spec.type === "points" && slots?.[index].isOverShape,
    }));
  // The kinds of its scales are not known yet, but they won't change from one call to the next.
  let undodged: Trace[] | undefined;
  let leftOut: Tally[] | undefined;
  const place = (scales: Kinds) => {
    undodged ??= tracesOf(jittered(all, shares, scales), scales);
    return undodged;
  };

  const widths = all.flatMap(({ channels }) => channels.widthBy ?? []);
  const facets =
    context.isFacet && looks[0].marker ? context.peers<{ count: number }>("facet markers", spec) : undefined;
  const own = { count: 0 };
  facets?.push(own);
  const layer: Layer = {
    ...demandsOf(all),
    ...(widths.length > 0 && { sizeDemand: { ...demandOf(widths), isWidth: true } }),
    series: looks,
    overhang: Math.max(...looks.map(({ reach }) => reach)),
    extent(limits) {
      const traces = place(limits);
      if (facets) own.count = traces.reduce((sum, { points }) => sum + countWithin(points, limits), 0);
      return traceExtent(
        spec.jitter === "swarm" ? flanksOf(all, shares.x, limits) : traces.map(({ rows }) => rows),
        traces.map(({ points }) => points),
        spec,
        limits,
        context,
      );
    },
    draw(projection, keys) {
      const slots = slotsOn(projection.x);
      const most = facets?.reduce((fullest, { count }) => Math.max(fullest, count), 0);
      const swarm = spec.jitter === "swarm" ? swarmOf(all, looks, slots, most, projection, keys, context) : undefined;
      const traces = swarm
        ? tracesOf(swarm.moved, projection, slots)
        : slots.some(({ count, isOverShape }) => count > 1 || isOverShape)
          ? tracesOf(jittered(dodged(all, slots, shares.x), { ...shares, x: 0 }, projection), projection, slots)
          : place(projection);
      const budget = Math.max(LEAST_BUDGET, BUDGET / traces.length);
      const lines = traces.map((trace) => drawLine(trace, spec, budget, projection, keys));
      const shrink = swarm?.shrink ?? tickStretch(looks, slots, projection);
      const markers = drawMarkers(traces, spec, context, projection, keys, most, shrink);
      leftOut ??= rowsLeftOut(all, projection, context, spec.type === "line");
      const isEmpty = lines.every(({ paths }, index) => paths.length + markers.shown[index].length === 0);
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
        findings: isEmpty ? [noRowsDrawn(all)] : (swarm?.findings ?? []),
        leftOut: [...leftOut, ...uncolored(all, keys)],
      };
    },
  };
  return overLabels(layer, context);
}

/** Ticks take a share of their category's room, so that those of neighbours never join. */
function tickStretch(looks: readonly Look[], slots: readonly Slot[], { x }: Projection): number | undefined {
  if (x.kind !== "category" || !looks.every(({ tickLength }) => tickLength)) return undefined;
  const room = x.length / (x.max - x.min) / Math.max(...slots.map(({ count }) => count));
  return Math.min(LONGEST_TICK, (0.7 * room) / (looks[0].tickLength ?? 1));
}

function keysAgree(spec: TraceSpec, { site, coordinates }: LayerContext): boolean {
  const refuse = (key: string, message: string, hint: string) =>
    !!fail(site.at(key), "wrong-coordinates", message, hint);
  if (spec.dropLines && coordinates === "polar")
    return refuse(
      "dropLines",
      "A polar panel has no sides to drop lines to.",
      "For lines to the centre, use a `stem` layer.",
    );
  if (spec.jitter === "swarm" && coordinates === "polar")
    return refuse("jitter", "A swarm needs straight axes.", "Write `jitter: true`.");
  const rival =
    spec.widthBy !== undefined &&
    (["lineWidth", "dash", "cap", "join", "arrow", "sizeBy"] as const).find((key) => spec[key] !== undefined);
  return (
    !rival ||
    !!fail(site.at(rival), "conflicting-keys", `\`${rival}\` can't be used with \`widthBy\`.`, "Remove one of the two.")
  );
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
