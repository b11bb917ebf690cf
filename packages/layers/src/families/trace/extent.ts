import { connect } from "@plotwright/geometry/internal";
import { createScale, type Extent, settleRange } from "@plotwright/layout";
import type { AxisName, Extents, LayerContext, Limits } from "../../model/layer.ts";
import { lineExtents, rowExtents } from "../../position/visible.ts";
import type { Rows } from "../../series/model.ts";
import type { TraceSpec } from "./model.ts";

/** A curve's shape doesn't depend on the size of the frame, so one of ordinary size will do. */
const NOMINAL_LENGTH = 400;

export function traceExtent(
  all: readonly Rows[],
  points: readonly Float64Array[],
  spec: TraceSpec,
  limits: Limits,
  { radians }: LayerContext,
): Extents {
  const isLine = spec.type === "line";
  const pointsOf = (rows: Rows) => points[all.indexOf(rows)];
  const isBent = spec.connect !== undefined && spec.connect !== "straight";
  const straight = isLine ? lineExtents(all, limits, pointsOf) : rowExtents(all, limits, false, ["x", "y"]);
  const scaleOf = (axis: AxisName) => {
    const { kind, threshold, wraps } = limits[axis];
    const extent = straight[axis];
    const range = settleRange(kind, extent ? [extent] : [], axis === "x" && !wraps ? limits.x : { threshold });
    return createScale(kind, ...range, NOMINAL_LENGTH, { threshold });
  };
  const curveOf = (rows: Rows) => {
    const polar = limits.x.wraps ? { radians, reflects: !!limits.y.reflects } : undefined;
    return connect(pointsOf(rows), spec.connect, { x: scaleOf("x"), y: scaleOf("y"), polar });
  };
  const { x, y } = isBent ? lineExtents(all, limits, curveOf) : straight;
  // A category has half a step of room on each side already.
  const snapped = (extent: Extent | undefined, axis: AxisName) =>
    extent && limits[axis].kind === "category"
      ? { min: Math.floor(extent.min + 0.5), max: Math.floor(extent.max + 0.5) }
      : extent;
  const keys = rowExtents(
    all.map((rows) => ({ ...rows, size: rows.size ?? rows.channels.widthBy })),
    limits,
    isLine && !spec.marker && !all[0].size,
    ["color", "size"],
  );
  return { ...keys, x: snapped(x, "x"), y: snapped(y, "y") };
}
