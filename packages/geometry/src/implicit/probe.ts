import type { BoundedField, Enclosure } from "../bounded.ts";
import { type Budget, SCATTER } from "./budget.ts";

/** Asks a field about boxes of axis values. The flags describe the box last given to `sign`. */
export class Probe {
  readonly field: BoundedField;
  readonly budget: Budget;
  defined = false;
  continuous = false;
  steadyInX = false;
  steadyInY = false;

  constructor(field: BoundedField, budget: Budget) {
    this.field = field;
    this.budget = budget;
  }

  /** The sign of all real values in the box: 0 if one may be zero, NaN if there are none. */
  sign(x0: number, x1: number, y0: number, y1: number): number {
    this.budget.asked++;
    const box = this.field.bounds(x0, x1, y0, y1);
    this.defined = box.defined;
    this.continuous = box.continuous;
    if (box.low > box.high) return NaN;
    if (box.low > 0) return 1;
    if (box.high < 0) return -1;
    const smooth = box.defined && box.continuous;
    this.steadyInX = smooth && (box.slopeLow > 0 || box.slopeHigh < 0);
    this.steadyInY = smooth && (box.slopeBLow > 0 || box.slopeBHigh < 0);
    if (!smooth) return 0;

    // The mean value theorem is much tighter on small boxes when a variable occurs more than once.
    const reach = reachOf(x1 - x0, box.slopeLow, box.slopeHigh) + reachOf(y1 - y0, box.slopeBLow, box.slopeBHigh);
    const x = (x0 + x1) / 2;
    const y = (y0 + y1) / 2;
    if (!(Math.abs(this.field.real(x, y)) > reach)) return 0;
    const centre = this.#near(x, y);
    return centre.low > reach ? 1 : centre.high < -reach ? -1 : 0;
  }

  /** Bounds at a mere point may be just the rounded value. Over its neighbours too, they show the rounding error. */
  #near(x: number, y: number): Enclosure {
    this.budget.asked++;
    const dx = Math.abs(x) * Number.EPSILON;
    const dy = Math.abs(y) * Number.EPSILON;
    return this.field.bounds(x - dx, x + dx, y - dy, y + dy);
  }

  /** Whether the value at a point is zero, as far as rounding can tell. */
  vanishesAt(x: number, y: number): boolean {
    const value = this.field.real(x, y);
    if (value === 0) return true;
    if (!(Math.abs(value) < 1e-6)) return false;
    const { low, high } = this.#near(x, y);
    return low <= 0 && high >= 0 && high - low < 1e-5;
  }

  /** Whether it is zero at the corners of a box and at points scattered inside, as no mere curve would be. */
  vanishesOver(x0: number, x1: number, y0: number, y1: number): boolean {
    return SCATTER.every(([across, up]) => this.vanishesAt(x0 + across * (x1 - x0), y0 + up * (y1 - y0)));
  }
}

function reachOf(width: number, slopeLow: number, slopeHigh: number): number {
  return width === 0 ? 0 : 0.5001 * width * Math.max(-slopeLow, slopeHigh);
}
