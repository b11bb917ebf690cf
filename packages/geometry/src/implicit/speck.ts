import type { Box } from "./lattice.ts";
import type { Probe } from "./probe.ts";

const DEPTH = 26;
const MOST_BOXES = 400;

/**
 * Looks in a cell whose edges no curve crosses for an isolated zero, or for the inside of an oval smaller than the cell.
 * Gives its axis values, or says that there is none or that it can't tell.
 */
export function findSpeck(probe: Probe, cell: Box): [number, number] | "none" | "unknown" {
  const outside = Math.sign(probe.field.real(cell[0], cell[2]));
  const pending = [{ box: cell, depth: 0, size: 0 }];
  for (let count = 0; count < MOST_BOXES && !probe.budget.isSpent; count++) {
    const next = pending.pop();
    if (!next) return "none";
    const [x0, x1, y0, y1] = next.box;
    // A field that only rises along an axis has no closed curve, and zeros on a pole or a jump are none.
    if (probe.sign(x0, x1, y0, y1) !== 0 || !probe.continuous || probe.steadyInX || probe.steadyInY) continue;
    const [x, y] = [(x0 + x1) / 2, (y0 + y1) / 2];
    const value = probe.field.real(x, y);
    if (value * outside < 0 && !probe.vanishesAt(x, y)) return [x, y];
    if (next.depth === DEPTH && !Number.isNaN(value)) return [x, y];
    if (next.depth === DEPTH || (Number.isNaN(value) && next.depth > 1)) continue;
    const quarters: Box[] = [
      [x0, x, y0, y],
      [x, x1, y0, y],
      [x0, x, y, y1],
      [x, x1, y, y1],
    ];
    const sized = quarters.map((box) => {
      const size = Math.abs(probe.field.real((box[0] + box[1]) / 2, (box[2] + box[3]) / 2));
      return { box, depth: next.depth + 1, size: size < Infinity ? size : Number.MAX_VALUE };
    });
    pending.push(...sized.sort((a, b) => b.size - a.size));
  }
  return "unknown";
}
