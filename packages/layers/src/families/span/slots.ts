import type { Scale } from "@plotwright/layout";
import type { Finding, LayerContext } from "../../model/layer.ts";

/** The least distance between different positions, once each has been through `map`. Infinite when there is none. */
export function leastSpacing(all: readonly Float64Array[], map: (value: number) => number): number {
  const sorted = Float64Array.from(all.flatMap((values) => [...values].map(map).filter(Number.isFinite))).sort();
  let least = Infinity;
  for (let index = 1; index < sorted.length; index++) {
    const gap = sorted[index] - sorted[index - 1];
    if (gap > 1e-12 * Math.abs(sorted[index])) least = Math.min(least, gap);
  }
  return least;
}

/** In points: the room along the axis that the marks at one position may share. */
export function slotOn(scale: Scale, all: readonly Float64Array[]): number {
  if (scale.kind === "category") return scale.map(1) - scale.map(0);
  // Positions that a break has squeezed together say nothing of the room that the others have.
  const isCut = (value: number) => !!scale.breaks?.some(([from, to]) => value > from && value < to);
  return Math.min(
    leastSpacing(all, (value) => (isCut(value) ? NaN : scale.map(value))),
    scale.length / 3,
  );
}

/** Whether two series have a position in common, and so must stand side by side. */
export function sharePositions(all: readonly Float64Array[]): boolean {
  if (all.length < 2) return false;
  const each = all.flatMap((values) => [...new Set(values)].filter(Number.isFinite));
  return new Set(each).size < each.length;
}

/** The value that lies some points further along the axis. */
export const nudged = (scale: Scale, value: number, by: number) =>
  by === 0 ? value : scale.invert(scale.map(value) + by);

export function nothingDrawn({ site }: LayerContext): Finding {
  const message = "Nothing is drawn: no complete row lies within the axis ranges.";
  const hint = "Check that the data are not empty, or widen the `range` of the axes.";
  return { site, problem: { severity: "warning", code: "nothing-drawn", message, hint } };
}
