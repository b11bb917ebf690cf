import type { AxisMap, Plane } from "../axis-map.ts";
import type { Budget } from "./budget.ts";

/** The side of the finest cell, in points. */
const CELL = 0.5;
/** For a field of ordinary cost, and for the costliest. */
const [MOST_CELLS, FEWEST_CELLS] = [200_000, 400];
/** As a weight. */
const COSTLY = 10;
/** In cells. Unlike fractions keep the lattice off the frame, round values and diagonals, where curves like to lie. */
const [MARGIN_X, MARGIN_Y] = [2.381966, 2.292893];

/** Square cells that cover the frame and a little more. A cell goes by the number of its lower left node. */
export class Lattice {
  readonly plane: Plane;
  readonly side: number;
  readonly xs: Float64Array;
  readonly ys: Float64Array;
  /** What to add to a node's number to go up a row. */
  readonly row: number;

  constructor(plane: Plane, side: number) {
    this.plane = plane;
    this.side = side;
    this.xs = linesOf(plane.x, side, MARGIN_X);
    this.ys = linesOf(plane.y, side, MARGIN_Y);
    this.row = this.xs.length;
  }

  boxOf(cell: number): Box {
    const [i, j] = [cell % this.row, Math.floor(cell / this.row)];
    return [this.xs[i], this.xs[i + 1], this.ys[j], this.ys[j + 1]];
  }

  /** Anticlockwise from the bottom. An edge is twice the node that it starts from, plus 1 if it runs up. */
  edgesOf(cell: number): number[] {
    return [2 * cell, 2 * cell + 3, 2 * (cell + this.row), 2 * cell + 1];
  }

  lineOf(edge: number): Line {
    const i = (edge >> 1) % this.row;
    const j = Math.floor((edge >> 1) / this.row);
    return edge & 1
      ? { upright: true, at: this.xs[i], from: this.ys[j], to: this.ys[j + 1] }
      : { upright: false, at: this.ys[j], from: this.xs[i], to: this.xs[i + 1] };
  }

  /** A cell and the eight round it. */
  around(cell: number): number[] {
    return [cell - this.row, cell, cell + this.row].flatMap((middle) => [middle - 1, middle, middle + 1]);
  }

  /** The place on the page of a value along a line. */
  placeOn({ upright, at }: Line, value: number): Point {
    return upright ? this.place(at, value) : this.place(value, at);
  }

  place(x: number, y: number): Point {
    return { x: this.plane.x.map(x), y: this.plane.y.map(y) };
  }
}

/** From and to in x, then in y, as axis values. */
export type Box = [number, number, number, number];

/** A stretch of values parallel to an axis. */
export interface Line {
  readonly upright: boolean;
  readonly at: number;
  readonly from: number;
  readonly to: number;
}

/** In points from the axes' low ends. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

function linesOf(axis: AxisMap, side: number, margin: number): Float64Array {
  const lines = new Float64Array(Math.ceil(axis.map(axis.max) / side + margin) + 3);
  for (let index = 0; index < lines.length; index++) lines[index] = axis.invert((index - margin) * side);
  return lines;
}

interface Subdivision {
  readonly lattice: Lattice;
  readonly cells: number[];
  /** There were too many cells, so they are larger than they should be. */
  readonly coarse: boolean;
}

/** Quarters the plane again and again, keeping the cells that `matters` can't rule out. */
export function subdivide(plane: Plane, budget: Budget, matters: (...box: Box) => boolean): Subdivision {
  let most = MOST_CELLS;
  for (let side = CELL; ; ) {
    const lattice = new Lattice(plane, side);
    const { xs, ys, row } = lattice;
    const [columns, rows] = [xs.length - 1, ys.length - 1];
    let cells = [0];
    let size = 2 ** Math.ceil(Math.log2(Math.max(columns, rows)));
    while (size > 1 && cells.length <= most) {
      size /= 2;
      const kept: number[] = [];
      for (let index = 0; index < 4 * cells.length && kept.length <= most; index++) {
        const cell = cells[index >> 2];
        const i = (cell % row) + (index & 1 ? size : 0);
        const j = Math.floor(cell / row) + (index & 2 ? size : 0);
        if (i >= columns || j >= rows) continue;
        if (matters(xs[i], xs[Math.min(i + size, columns)], ys[j], ys[Math.min(j + size, rows)]))
          kept.push(j * row + i);
        if (side === CELL) most = Math.max(FEWEST_CELLS, MOST_CELLS / budget.weight);
      }
      cells = kept;
    }
    if (cells.length <= most) return { lattice, cells, coarse: side > CELL };
    // All the cells then fit with room to spare, so the estimate is quick and there is no further try.
    const sure = Math.max(2, Math.sqrt((6 * columns * rows) / most));
    // For a costly field that would be very few, so it first tries the last size that fitted.
    side *= side === CELL && budget.weight > COSTLY ? Math.min(sure, 2 * size) : sure;
  }
}
