import { boxAround, type Projection } from "@plotwright/layout/internal";
import type { Box } from "@plotwright/scene";
import type { Layer, LayerContext, LayerDrawing, SeriesGeometry } from "../../../model/layer.ts";
import { inBreaks, nothingDrawn, offScale } from "../../../position/left-out.ts";
import { seriesColumns } from "../../../source-data/rows.ts";
import { XYZ } from "../../../space/room.ts";
import type { Marks } from "./read.ts";

/** The drawings of all the marks as one. Those that the ranges hide go unremarked, as rows do, unless they all are. */
export function merged(
  /** A heading is of no series, and has -1. */
  drawings: readonly { series: number; drawing: LayerDrawing }[],
  { channels, isFilteredOut, series: groups, query }: Marks,
  series: Layer["series"],
  projection: Projection,
  keys: Parameters<Layer["draw"]>[1],
  { site, axes }: LayerContext,
): LayerDrawing {
  const all = drawings.map(({ drawing }) => drawing);
  const shown = drawings.flatMap(({ series: index, drawing }) =>
    index >= 0 && keys.hides?.(series[index]) ? [] : drawing,
  );
  const findings = all.flatMap((one) => one.findings);
  const hidden = findings.filter(({ problem }) => problem.code === "nothing-drawn");
  const unseen =
    all.length === 0 && !isFilteredOut
      ? [nothingDrawn(site, false)]
      : hidden.length >= all.length
        ? hidden.slice(0, 1)
        : [];
  const leftOut = XYZ.flatMap((axis) => {
    const own = channels.flatMap(({ slot, values }) => (slot.axis === axis && !values.words ? values : []));
    const scale = projection.space?.[axis] ?? (axis === "z" ? undefined : projection[axis]);
    if (own.length === 0 || !scale) return [];
    // A shape that starts below a log axis is drawn from its floor, and so has lost nothing.
    const kind = hidden.length > 0 ? scale.kind : "linear";
    return [
      ...offScale(own, { kind }, axes[axis].name),
      ...(hidden.length > 0 ? inBreaks(own, scale, axes[axis].name) : []),
    ];
  });
  return {
    nodes: shown.flatMap(({ nodes }) => nodes),
    texts: shown.flatMap(({ texts }) => texts ?? []),
    floating: shown.flatMap(({ floating }) => floating ?? []),
    solids: shown.flatMap(({ solids }) => solids ?? []),
    geometry: series.map((_, index) =>
      joined(drawings.flatMap((one) => (one.series === index ? one.drawing.geometry : []))),
    ),
    findings: [...findings.filter(({ problem }) => problem.code !== "nothing-drawn"), ...unseen],
    leftOut,
    tables(rows) {
      const parts = drawings.flatMap(({ series: index, drawing }) =>
        (drawing.tables?.(rows)[0].parts ?? []).map((part) => [...seriesColumns(groups[index], query), ...part]),
      );
      return [{ name: "places", parts }];
    },
  };
}

function joined(parts: readonly SeriesGeometry[]): SeriesGeometry {
  const corners = parts
    .flatMap(({ stats }) => (stats?.box as Box | null | undefined) ?? [])
    .flatMap(({ x, y, width, height }) => [[x, y] as const, [x + width, y + height] as const]);
  return {
    dimensions: parts[0]?.dimensions,
    paths: parts.flatMap(({ paths }) => paths),
    points: Float64Array.from(parts.flatMap(({ points = [] }) => [...points])),
    stats: { box: corners.length > 0 ? boxAround(corners) : null },
  };
}
