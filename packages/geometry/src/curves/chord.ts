import type { Enclosure } from "../bounded.ts";
import { clamp } from "./probe.ts";

/** In points: how far a chord may be from the sample at its middle, which is what makes curves look smooth. */
export const SMOOTH = 0.05;
/** In points: how far from a chord the bounds may leave room for the curve to be. */
export const PROVEN = 0.2;
/** In points: an error that a reader could see. */
export const VISIBLE = 0.5;
/** In points: the least step that is drawn as a jump. */
export const JUMP = 0.01;
/** Beyond this many points from the frame, distances to a chord lose their precision. */
const FAR = 1e9;

/** A segment on the page. */
export class Chord {
  private x = 0;
  private y = 0;
  private dx = 0;
  private dy = 0;

  /** False if the segment is too far out to measure against. */
  set(x0: number, y0: number, x1: number, y1: number): boolean {
    this.x = x0;
    this.y = y0;
    this.dx = x1 - x0;
    this.dy = y1 - y0;
    return Math.abs(x0) + Math.abs(y0) + Math.abs(x1) + Math.abs(y1) < FAR;
  }

  isNear(x: number, y: number, tolerance: number): boolean {
    const { dx, dy } = this;
    const [toX, toY] = [x - this.x, y - this.y];
    const along = (toX * dx + toY * dy) / (dx * dx + dy * dy);
    const fraction = along > 0 ? Math.min(along, 1) : 0;
    const offX = toX - fraction * dx;
    const offY = toY - fraction * dy;
    return offX * offX + offY * offY <= tolerance * tolerance;
  }
}

/**
 * Slope bounds confine a graph to a parallelogram with the chord as its diagonal. This is how far along the interval
 * the upper corner lies, from 0 to 1; the lower corner lies as far from the other end.
 */
export function cornerFraction({ slopeLow, slopeHigh }: Enclosure, width: number, rise: number): number {
  const fraction = (rise / width - slopeLow) / (slopeHigh - slopeLow);
  return clamp(fraction, 0, 1) || 0;
}
