import type { AxisLimits, AxisName, Extents, Layer, PerAxis } from "@plotwright/layers";
import { createScale, type Extent, settleRadius, settleRange } from "@plotwright/layout";

type Range = [number, number];

/** Extents are found before the frame is, so they are judged on an axis of ordinary length. */
const NOMINAL_LENGTH = 400;

/** Ranges come first from data and domains, then also from what depends on those, such as a function's values. */
export function settleRanges(layers: readonly Layer[], limits: PerAxis<AxisLimits>): PerAxis<Range> & { color: Range } {
  const settle = (name: AxisName, all: readonly Extents[]): Range => {
    const { kind, reflects, max } = limits[name];
    let extents = all.flatMap((extent) => extent[name] ?? []);
    if (reflects) return settleRadius(extents, max);
    if (extents.length === 0) {
      extents = layers
        .flatMap(({ demands }) => demands[name].fallback ?? [])
        .map((one) => windowFrom(one, limits[name]));
    }
    return settleRange(kind, extents, limits[name]);
  };
  const own = layers.map((layer) => layer.extent(limits));
  const provisional = (name: AxisName) => createScale(limits[name].kind, ...settle(name, own), NOMINAL_LENGTH);
  const scales = { x: provisional("x"), y: provisional("y") };
  const dependent = layers.map((layer) => layer.dependentExtent?.(scales, limits) ?? {});

  // An axis that some layer's variable runs along keeps the window in which that layer was measured.
  const kept: Extents = {};
  for (const name of ["x", "y"] as const) {
    const { min, max } = scales[name];
    if (layers.some(({ demands }) => demands[name].fallback)) kept[name] = { min, max, tightMin: true, tightMax: true };
  }
  const all = [...own, ...dependent];
  const colors = all.flatMap(({ color }) => (color ? [{ ...color, tightMin: true, tightMax: true }] : []));
  return { x: settle("x", [...all, kept]), y: settle("y", [...all, kept]), color: settleRange("linear", colors) };
}

/** A default window, moved so that it makes sense on a log axis or beyond a fixed end. */
function windowFrom(window: Extent, { kind, min, max }: AxisLimits): Extent {
  const [low, high] = kind === "log" && window.min <= 0 ? [1 / window.max, window.max] : [window.min, window.max];
  const shifted = (value: number, by: number) =>
    kind === "log" ? value * (high / low) ** by : value + by * (high - low);
  if (min !== undefined && min >= high) return { ...window, min, max: shifted(min, 1) };
  if (max !== undefined && max <= low) return { ...window, min: shifted(max, -1), max };
  return { ...window, min: low, max: high };
}
