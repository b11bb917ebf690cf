import type { Sheet } from "@plotwright/geometry/internal";
import type { Extent, Scale } from "@plotwright/layout";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import type { AxisDemand, Extents, Finding, Limits, PerAxis } from "../../model/layer.ts";
import type { Sweep } from "../../model/sweep.ts";
import type { Vector } from "../../space/light.ts";
import type { XYZ } from "../../space/room.ts";
import type { Field } from "../grid/effort.ts";
import { pairOf, type Source } from "../grid/model.ts";

export type Spec = LayerSpecOf<"surface">;
export type Scales = Readonly<Record<(typeof XYZ)[number], Scale>>;

/** A surface, however it was given. */
export interface Shape {
  readonly demands: Readonly<Record<(typeof XYZ)[number], AxisDemand>>;
  /** Absent for a parametric surface. */
  readonly source?: Source;
  readonly name?: string;
  sweeps?(): Sweep[];
  /** What can be known before the x and y axes are. */
  extent(limits: Limits): Extents;
  heights(scales: PerAxis<Scale>, limits: Limits): Spread | undefined;
  /** A value over a formula's u and v, each from 0 to 1, given one over its two variables. */
  over?(scales: PerAxis<Scale>, value: Field): Field;
  build(scales: Scales, detail: Detail): Built;
}

/** The values worth showing. `hasPole` says, for each end, that they go on without limit. */
export interface Spread extends Extent {
  readonly hasPole?: readonly boolean[];
}

export interface Detail {
  readonly isColored: boolean;
  /** To be carried by the vertices: one for each height of the data. */
  readonly values?: Float64Array;
}

export interface Built {
  /** Cut to the box. */
  readonly sheet: Sheet;
  readonly isHeightField: boolean;
  /** The samples each way, where they are a grid. */
  readonly counts?: readonly number[];
  /** The area in u and v of a face whose own slope is as good as `normalAt`. */
  readonly wholeCell?: number;
  /** In the unit cube. Where it is absent or NaN, a face is lit by its own slope. */
  normalAt?(u: number, v: number): Vector;
  readonly findings: readonly Finding[];
}

const [USUAL_LINES, MORE_LINES, MOST_LINES] = [21, 31, 41];

/** The most lines of the mesh each way. A coarse grid that the user gave is shown whole. */
export function lineCounts(
  { meshLines, style }: Spec,
  given: readonly number[] = [Infinity, Infinity],
): readonly number[] {
  if (meshLines) return pairOf(meshLines);
  const most = Math.max(...given);
  if (most <= MOST_LINES) return given;
  if (most === Infinity) return pairOf(style === "wire" ? MORE_LINES : USUAL_LINES);
  return given.map((count) => Math.max(USUAL_LINES, Math.round((MORE_LINES * count) / most)));
}
