import { type ColorScale, roundLevels } from "@plotwright/layout/internal";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import type { AxisValues } from "../../axis/axis-values.ts";
import type { Writer } from "../../labels/number-text.ts";
import type { LayerContext } from "../../model/layer.ts";
import { isCut, type Measured } from "./measure.ts";

export const DEFAULT_BANDS = 12;

/** A count, or values ascending. Null when the spec is silent, and undefined after an error. */
export function readLevels(
  { levels }: Pick<LayerSpecOf<"contour">, "levels">,
  axis: AxisValues,
  { scope, site }: LayerContext,
): number | number[] | null | undefined {
  if (!Array.isArray(levels)) return levels ?? null;
  const values = levels.map((level, index) => axis.read(level, scope, site.at("levels", index))?.value);
  return values.every((value) => value !== undefined) ? [...new Set(values)].sort((a, b) => a - b) : undefined;
}

/** Round levels for lines. `scale` is the colour scale, if it shows the same values. */
export function lineLevels(count: number | null, measured: Measured, scale?: ColorScale): number[] {
  const { kind, range } = measured;
  if (!range || !(range.max - range.min > 1e-13 * Math.abs(range.max))) return [];
  const edges = (count === null && scale?.levels) || roundLevels(scale ?? { kind, ...range }, count ?? DEFAULT_BANDS);
  return edges.filter((level) => (isCut(measured) && level !== 0) || (level > range.min && level < range.max));
}

/** Even levels are written to one precision, and others each with the digits that it needs. */
export function writeLevels(levels: readonly number[], write: Writer): string[] {
  const step = levels[1] - levels[0];
  const isEven =
    levels.length > 2 && levels.every((level, index) => Math.abs(level - levels[0] - index * step) < 1e-6 * step);
  const apart = levels.flatMap((level) => write([level]));
  return isEven || new Set(apart).size < levels.length ? write(levels) : apart;
}

/** The edges of bands for given levels. Values beyond them get a band of their own, so that every level shows. */
export function bandEdges(levels: readonly number[], { kind, range }: Measured): number[] {
  const edges = levels.filter((level) => kind !== "log" || level > 0);
  if (range && range.max > range.min) {
    const round = roundLevels({ kind, ...range }, 2 * DEFAULT_BANDS);
    if (!(range.min >= edges[0])) edges.unshift(round[0]);
    if (range.max > edges[edges.length - 1]) edges.push(round[round.length - 1]);
  }
  return edges;
}
