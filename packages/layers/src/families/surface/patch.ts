import type { Expression } from "@plotwright/expr";
import { clipSheet, type Patch, patchCells, patchSheet, scattered, startMeter } from "@plotwright/geometry/internal";
import type { Vector } from "../../space/light.ts";
import type { Run } from "../grid/effort.ts";
import { pairOf } from "../grid/model.ts";
import { type Built, type Detail, lineCounts, type Spec } from "./model.ts";

interface Formulas extends Pick<Patch, "place"> {
  readonly expressions: readonly Expression[];
  readonly runs: readonly Run[];
}

const TINY_STEP = 1e-6;
/** In steps of arithmetic. Beyond this, tears are looked for by samples alone, and the pieces of a cell are lit alike. */
const COSTLY_BOUNDS = 20_000;
const BOXES_TRIED = 32;

export function samplePatch(
  spec: Spec,
  formulas: Formulas,
  { isColored }: Detail,
): Omit<Built, "isHeightField" | "findings"> {
  const isCostly = costOfBounds(formulas) > COSTLY_BOUNDS;
  const patch: Patch = { place: formulas.place, isContinuous: isCostly ? () => false : continuityOf(formulas) };
  const given = spec.samples === undefined ? undefined : pairOf(spec.samples);
  const lines = lineCounts(spec, given);
  // Whole numbers of cells between the lines that were asked for.
  const fitted = (cells: number, way: number) =>
    (spec.style ?? "solid") === "solid" ? cells : Math.ceil(cells / (lines[way] - 1)) * (lines[way] - 1);
  const cells = given?.map((count) => count - 1) ?? patchCells(patch, isColored).map(fitted);
  const near = new Float64Array(9);
  const normalAt = (u: number, v: number): Vector => {
    patch.place(u, v, near, 0);
    patch.place(u + TINY_STEP, v, near, 3);
    patch.place(u, v + TINY_STEP, near, 6);
    for (let at = 3; at < 9; at++) near[at] -= near[at % 3];
    return [
      near[4] * near[8] - near[5] * near[7],
      near[5] * near[6] - near[3] * near[8],
      near[3] * near[7] - near[4] * near[6],
    ];
  };
  const sheet = clipSheet(patchSheet(patch, cells, lines), patch);
  return {
    sheet,
    counts: cells.map((count) => count + 1),
    wholeCell: 1 / (cells[0] * cells[1]),
    normalAt: isCostly ? onceForCell(normalAt, cells) : normalAt,
  };
}

const continuityOf =
  ({ expressions, runs: [a, b] }: Formulas): Patch["isContinuous"] =>
  (uFrom, uTo, vFrom, vTo) =>
    expressions.every((one) => one.bounds(a(uFrom), a(uTo), b(vFrom), b(vTo)).continuous);

function costOfBounds(formulas: Formulas): number {
  if (!formulas.expressions.some(({ isCounted }) => isCounted)) return 0;
  const [spent, isContinuous] = [startMeter(...formulas.expressions), continuityOf(formulas)];
  for (let box = 1; box <= BOXES_TRIED; box++) {
    const [u, v] = scattered(box);
    isContinuous(0.99 * u, 0.99 * u + 0.01, 0.99 * v, 0.99 * v + 0.01);
  }
  return spent() / BOXES_TRIED;
}

function onceForCell(normalAt: (u: number, v: number) => Vector, [across, along]: readonly number[]) {
  const known = new Map<number, Vector>();
  return (u: number, v: number): Vector => {
    const cell = Math.floor(u * across) * (along + 1) + Math.floor(v * along);
    if (!known.has(cell)) known.set(cell, normalAt(u, v));
    return known.get(cell) as Vector;
  };
}
