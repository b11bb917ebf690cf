// Vectors on a grid, as a field that has a value between its places too.
import { countText, fail } from "@plotwright/diagnostics/internal";
import type { Point } from "@plotwright/layout/internal";
import { countBelow, regularPlaces } from "@plotwright/stats/internal";
import type { LayerContext } from "../../model/layer.ts";
import type { Vectors } from "./read.ts";

/** A grid may have this many places for each row. Scattered rows would make one with as many as there are rows. */
const SPARSEST = 10;
/** An even grid may lack whole lines, up to this share of those that it has. More, and it is taken to be uneven. */
const MOST_SKIPPED = 0.25;
/** As a share of their span: places this close differ only by rounding. */
const SAME = 1e-9;

/** Bilinear within each cell, and NaN in one that lacks a corner. Undefined after an error. */
export function flowOf(rows: Vectors, { site }: LayerContext) {
  const refuse = (reason: string, hint: string) =>
    fail(site.at("streamlines"), "bad-grid", `Streamlines need vectors on a grid, but ${reason}.`, hint);
  if (rows.x.type !== "number" || rows.y.type !== "number")
    return refuse("these places are not numbers", "Give `x` and `y` as numbers, or remove `streamlines`.");
  const [xs, ys] = [rows.x.values, rows.y.values].map(linesOf);
  const placed = [...rows.dx.keys()].filter((row) => Number.isFinite(rows.x.values[row] + rows.y.values[row]));
  const scattered = () =>
    refuse(
      `these ${countText(placed.length)} rows, at ${countText(xs.length)} values of x and ${countText(ys.length)} of y, are not on one`,
      "Give a row for each pair of x and y, or remove `streamlines` to draw arrows.",
    );
  if (xs.length * ys.length > SPARSEST * placed.length) return scattered();

  const rowAt = new Int32Array(xs.length * ys.length).fill(-1);
  for (const row of placed) {
    const [x, y] = [rows.x.values[row], rows.y.values[row]];
    const node = nearest(ys, y) * xs.length + nearest(xs, x);
    if (rowAt[node] >= 0)
      return refuse(
        `more than one row is at (${x}, ${y})`,
        "Keep one with `filter`, or combine them in a `summarize` step.",
      );
    rowAt[node] = row;
  }
  const cornersOf = (node: number) => [0, 1, xs.length, xs.length + 1].map((step) => rowAt[node + step] ?? -1);
  const isCell = (node: number) => node % xs.length < xs.length - 1 && !cornersOf(node).includes(-1);
  if (placed.length > 0 && !rowAt.some((_, node) => isCell(node))) return scattered();

  const between = (values: Float64Array) => (x: number, y: number) => {
    const [[column, right], [line, up]] = [cellOf(xs, x), cellOf(ys, y)];
    const [a, b, c, d] = cornersOf(line * xs.length + column).map((row) => values[row] ?? NaN);
    return (1 - up) * (a + right * (b - a)) + up * (c + right * (d - c));
  };
  const [dx, dy] = [between(rows.dx), between(rows.dy)];
  return {
    vector: (x: number, y: number): Point => [dx(x, y), dy(x, y)],
    shade: rows.color && between(rows.color.values),
  };
}

function linesOf(values: Float64Array): Float64Array {
  const sorted = Float64Array.from(new Set(values)).filter(Number.isFinite).sort();
  const slack = SAME * (sorted[sorted.length - 1] - sorted[0]);
  const lines = sorted.filter((value, at) => at === 0 || value - sorted[at - 1] > slack);
  return (lines.length > 1 && regularPlaces(lines, (1 + MOST_SKIPPED) * lines.length)) || lines;
}

/** The line before a value, and the share of the way to the next; NaN beyond the grid. */
function cellOf(lines: Float64Array, value: number): [index: number, share: number] {
  const index = Math.max(0, Math.min(lines.length - 2, countBelow(lines, value) - 1));
  const share = (value - lines[index]) / (lines[index + 1] - lines[index]);
  return [index, Math.abs(share - 0.5) <= 0.5 + SAME ? share : NaN];
}

function nearest(lines: Float64Array, value: number): number {
  const [index, share] = cellOf(lines, value);
  return lines.length > 1 && !(share < 0.5) ? index + 1 : index;
}
