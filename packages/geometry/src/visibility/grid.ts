import type { Bounds } from "./convex.ts";

/** Finds the boxes that meet a box. */
export class BoxGrid {
  readonly #boxes: Float64Array;
  readonly #cells: (number[] | undefined)[];
  readonly #seen: Int32Array;
  readonly #left: number;
  readonly #top: number;
  readonly #density: number;
  readonly #side: number;
  #search = 0;

  constructor(items: readonly Bounds[]) {
    let [left, top, right, bottom, covered] = [Infinity, Infinity, -Infinity, -Infinity, 0];
    this.#boxes = new Float64Array(4 * items.length);
    for (let index = 0; index < items.length; index++) {
      const item = items[index];
      left = Math.min(left, item.left);
      top = Math.min(top, item.top);
      right = Math.max(right, item.right);
      bottom = Math.max(bottom, item.bottom);
      covered += (item.right - item.left) * (item.bottom - item.top);
    }
    const extent = Math.max(right - left, bottom - top, 1);
    // Cells much smaller than the boxes would only list each many times over.
    const wanted = Math.min(Math.sqrt(items.length), extent / Math.sqrt(covered / items.length));
    this.#side = Math.ceil(wanted) || 1;
    this.#density = this.#side / extent;
    this.#left = items.length > 0 ? left : 0;
    this.#top = items.length > 0 ? top : 0;
    this.#cells = new Array(this.#side ** 2).fill(undefined);
    this.#seen = new Int32Array(items.length);
    for (let index = 0; index < items.length; index++) this.#add(items[index], index);
  }

  /** The indexes of the items whose boxes meet this one. */
  near({ left, top, right, bottom }: Bounds): number[] {
    const found: number[] = [];
    const boxes = this.#boxes;
    const seen = this.#seen;
    const search = ++this.#search;
    const first = this.#cell(left - this.#left);
    const last = this.#cell(right - this.#left);
    for (let row = this.#cell(top - this.#top), end = this.#cell(bottom - this.#top); row <= end; row++) {
      for (let column = first; column <= last; column++) {
        const cell = this.#cells[row * this.#side + column];
        for (let at = 0; cell && at < cell.length; at++) {
          const index = cell[at];
          if (seen[index] === search) continue;
          seen[index] = search;
          const box = 4 * index;
          if (boxes[box] <= right && boxes[box + 1] <= bottom && boxes[box + 2] >= left && boxes[box + 3] >= top) {
            found.push(index);
          }
        }
      }
    }
    return found;
  }

  #add({ left, top, right, bottom }: Bounds, index: number): void {
    this.#boxes[4 * index] = left;
    this.#boxes[4 * index + 1] = top;
    this.#boxes[4 * index + 2] = right;
    this.#boxes[4 * index + 3] = bottom;
    const first = this.#cell(left - this.#left);
    const last = this.#cell(right - this.#left);
    for (let row = this.#cell(top - this.#top), end = this.#cell(bottom - this.#top); row <= end; row++) {
      for (let at = row * this.#side + first; at <= row * this.#side + last; at++) {
        const cell = this.#cells[at];
        if (cell) cell.push(index);
        else this.#cells[at] = [index];
      }
    }
  }

  #cell(offset: number): number {
    return Math.max(0, Math.min(this.#side - 1, Math.floor(offset * this.#density))) | 0;
  }
}

/** The box round a segment, a little larger so that rounding loses no neighbour. */
export function segmentBounds(x0: number, y0: number, x1: number, y1: number): Bounds {
  return {
    left: Math.min(x0, x1) - 1e-5,
    top: Math.min(y0, y1) - 1e-5,
    right: Math.max(x0, x1) + 1e-5,
    bottom: Math.max(y0, y1) + 1e-5,
  };
}
