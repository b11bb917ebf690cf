import type { Plane } from "../axis-map.ts";
import type { Range } from "./types.ts";

/** A plane's geometry, up to a rotation or reflection, which leave distances alone. */
export class Page {
  /** The last point placed. */
  x = 0;
  y = 0;
  readonly plane: Plane;

  constructor(plane: Plane) {
    this.plane = plane;
  }

  place(first: number, second: number): this {
    const { x, y, polar } = this.plane;
    if (polar) {
      const distance = this.radius(second);
      this.x = distance * Math.cos(first * polar.radians);
      this.y = distance * Math.sin(first * polar.radians);
    } else {
      this.x = x.map(first);
      this.y = y.map(second);
    }
    return this;
  }

  /** Nothing in this box of values is in the frame. */
  hides([left, right]: Range, [low, high]: Range): boolean {
    const { x, y, polar } = this.plane;
    const outside = low > y.max || high < y.min;
    if (!polar) return outside || left > x.max || right < x.min;
    return outside && (!polar.reflects || -high > y.max || -low < y.min);
  }

  /** The most that a box of values measures on the page, along each axis. */
  size([left, right]: Range, [low, high]: Range): Range {
    const { x, y, polar } = this.plane;
    if (!polar) return [x.map(right) - x.map(left), y.map(high) - y.map(low)];
    const [inner, outer] = [this.radius(low), this.radius(high)];
    const furthest = Math.min(Math.max(-inner, outer), y.map(y.max));
    return [(right - left) * Math.abs(polar.radians) * furthest, outer - inner];
  }

  /** The box turns through so wide an angle that its corners say little about its sides. */
  isBent([left, right]: Range): boolean {
    const { polar } = this.plane;
    return polar !== undefined && !((right - left) * Math.abs(polar.radians) < 0.5);
  }

  private radius(value: number): number {
    const { y, polar } = this.plane;
    return polar?.reflects && value < 0 ? -Math.max(0, y.map(-value)) : Math.max(0, y.map(value));
  }
}
