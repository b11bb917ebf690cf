/** In points: the sides of the cells in which ink is tracked, tried in turn until few enough points are left. */
const CELLS = [0.15, 0.3, 0.45, 0.65, 0.9];
/** What starting a piece, and a piece that is a dot, add to a file, counted in points of a line. */
const [PIECE_COST, DOT_COST] = [0.5, 3.5];
/** Simplifying in blocks keeps the worst case linear. */
const BLOCK = 128;

/**
 * Shortens lines that wander over the same ground, to about `budget` points. First go the points that hardly bend a
 * line, then the segments that run through earlier ink. The ends and the four outermost points always stay.
 * `page` is x and y in turn, all near the frame, with NaN between pieces. Gives indexes of points, with -1 between pieces.
 */
export function dropRetraced(page: Float64Array, budget: number, lineWidth: number): Int32Array {
  const outermost = outermostOf(page);
  const pinned = new Uint8Array(page.length / 2);
  for (const index of [0, pinned.length - 1, ...outermost]) pinned[index] = 1;
  let kept: Int32Array = new Int32Array(pinned.length).map((_, index) => (Number.isNaN(page[2 * index]) ? -1 : index));
  if (costOf(kept) <= budget) return kept;
  const fine = simplify(page, kept, pinned, 0.05);
  kept = fine;
  for (let level = 0; level < CELLS.length && costOf(kept) > budget; level++) {
    // Coarser cells than the line can fill would open holes in solid ink.
    if (CELLS[level] > Math.max(0.3, 0.65 * lineWidth)) break;
    // The count falls at best with the square of the cell, so a hopeless level is skipped.
    if (level === 0 && costOf(kept) > 6 * budget) continue;
    const simple = simplify(page, fine, pinned, CELLS[level] / 2);
    kept = costOf(simple) <= budget ? simple : uncovered(page, simple, pinned, new Ink(page, outermost, CELLS[level]));
  }
  return kept;
}

function costOf(kept: Int32Array): number {
  let cost = 0;
  for (let at = 0; at < kept.length; at++) cost += kept[at] >= 0 ? 1 : kept[at - 2] >= 0 ? PIECE_COST : DOT_COST;
  return cost;
}

/** The leftmost, topmost, rightmost and bottommost points. */
function outermostOf(page: Float64Array): number[] {
  const found = [0, 0, 0, 0];
  for (let at = 0; at < page.length; at++) {
    const slot = at & 1;
    if (page[at] < page[2 * found[slot] + slot]) found[slot] = at >> 1;
    if (page[at] > page[2 * found[slot + 2] + slot]) found[slot + 2] = at >> 1;
  }
  return found;
}

/** Douglas and Peucker's method. */
function simplify(page: Float64Array, line: Int32Array, pinned: Uint8Array, tolerance: number): Int32Array {
  const kept = new Int32Array(line.length);
  let count = 0;
  const keepBetween = (first: number, last: number) => {
    const x = page[2 * line[first]];
    const y = page[2 * line[first] + 1];
    const dx = page[2 * line[last]] - x;
    const dy = page[2 * line[last] + 1] - y;
    const inverse = 1 / (dx * dx + dy * dy || 1);
    let worst = -1;
    let most = tolerance * tolerance;
    for (let at = first + 1; at < last; at++) {
      const u = page[2 * line[at]] - x;
      const v = page[2 * line[at] + 1] - y;
      const share = Math.max(0, Math.min(1, (u * dx + v * dy) * inverse));
      const squared = (u - share * dx) ** 2 + (v - share * dy) ** 2;
      if (squared <= most) continue;
      most = squared;
      worst = at;
    }
    if (worst < 0) return;
    keepBetween(first, worst);
    kept[count++] = line[worst];
    keepBetween(worst, last);
  };
  for (let at = 0, anchor = 0; at < line.length; at++) {
    const isInner = line[at] >= 0 && line[at - 1] >= 0 && line[at + 1] >= 0;
    if (isInner && !pinned[line[at]] && at - anchor < BLOCK) continue;
    if (at - anchor > 1) keepBetween(anchor, at);
    kept[count++] = line[at];
    anchor = at;
  }
  return kept.subarray(0, count);
}

function uncovered(page: Float64Array, line: Int32Array, pinned: Uint8Array, ink: Ink): Int32Array {
  const kept: number[] = [];
  for (let at = 0; at < line.length; at++) {
    const to = line[at];
    const continues = line[at - 1] >= 0;
    if (to < 0 || (!continues && line[at + 1] >= 0)) continue;
    const from = continues ? line[at - 1] : to;
    if (!pinned[from] && !pinned[to] && ink.walk(page, from, to, false)) continue;
    ink.walk(page, from, to, true);
    if (kept[kept.length - 1] !== from) kept.push(-1, from);
    if (continues) kept.push(to);
  }
  return Int32Array.from(kept).subarray(1);
}

/** The cells that a line has passed through or beside. */
class Ink {
  readonly #cells: Uint8Array;
  readonly #columns: number;
  readonly #left: number;
  readonly #top: number;
  readonly #perPoint: number;

  constructor(page: Float64Array, outermost: readonly number[], cell: number) {
    const [left, top, right, bottom] = outermost.map((index, side) => page[2 * index + (side & 1)]);
    const side = Math.max(cell, (right - left) / 6000, (bottom - top) / 6000);
    this.#left = left - 2 * side;
    this.#top = top - 2 * side;
    this.#perPoint = 1 / side;
    this.#columns = Math.ceil((right - left) / side) + 5;
    this.#cells = new Uint8Array(this.#columns * (Math.ceil((bottom - top) / side) + 5));
  }

  /** Inks a segment, or else says whether all of it is inked. */
  walk(page: Float64Array, from: number, to: number, inks: boolean): boolean {
    const cells = this.#cells;
    const columns = this.#columns;
    const x = (page[2 * from] - this.#left) * this.#perPoint;
    const y = (page[2 * from + 1] - this.#top) * this.#perPoint;
    const dx = (page[2 * to] - page[2 * from]) * this.#perPoint;
    const dy = (page[2 * to + 1] - page[2 * from + 1]) * this.#perPoint;
    const steps = Math.ceil(Math.max(Math.abs(dx), Math.abs(dy), 1) / (inks ? 1 : 2));
    const stepX = dx / steps;
    const stepY = dy / steps;
    for (let step = 0; step <= steps; step++) {
      const cell = ((y + step * stepY) | 0) * columns + ((x + step * stepX) | 0);
      if (inks)
        for (let row = cell - columns; row <= cell + columns; row += columns)
          cells[row - 1] = cells[row] = cells[row + 1] = 1;
      else if (cells[cell] === 0) return false;
    }
    return true;
  }
}
