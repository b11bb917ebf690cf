import type { Enclosure } from "../bounded.ts";
import { Chord, cornerFraction, PROVEN, SMOOTH, VISIBLE } from "./chord.ts";
import { boundsOf } from "./compose.ts";
import type { Page } from "./page.ts";
import { isEmpty, isUnbounded, isUnbroken, type Probe, reach } from "./probe.ts";
import type { Range } from "./types.ts";

/** A point on a parametric curve. */
export interface Knot {
  readonly t: number;
  readonly x: number;
  readonly y: number;
}

/**
 * `broken`: it may hold a jump, pole or gap. `thin-x`, `thin-y`: it stays within a hair's breadth along that axis.
 * `curved`: it has to be split.
 */
type Verdict = "chord" | "hidden" | "gap" | "broken" | "thin-x" | "thin-y" | "curved";

/** Judges whether the arc between two knots can be drawn as a chord. */
export class ArcJudge {
  private readonly x: Probe;
  private readonly y: Probe;
  private readonly page: Page;
  private readonly chord = new Chord();
  private readonly hair: number;

  constructor(x: Probe, y: Probe, page: Page, hair: number) {
    this.x = x;
    this.y = y;
    this.page = page;
    this.hair = hair;
  }

  knot(t: number): Knot {
    return { t, x: this.x.real(t), y: this.y.real(t) };
  }

  judge(start: Knot, middle: Knot, end: Knot): Verdict {
    const { page } = this;
    const [x, y] = [boundsOf(this.x, start.t, end.t), boundsOf(this.y, start.t, end.t)];
    if (isEmpty(x) || isEmpty(y)) return "gap";
    const width = end.t - start.t;
    const xs: Range = [-reach(x, -1, width, start.x, end.x), reach(x, 1, width, start.x, end.x)];
    const ys: Range = [-reach(y, -1, width, start.y, end.y), reach(y, 1, width, start.y, end.y)];
    const unbroken = isUnbroken(x) && isUnbroken(y);
    if (page.hides(xs, ys) && (unbroken || !(isUnbounded(x) || isUnbounded(y)))) return "hidden";
    if (!unbroken) return "broken";
    const [across, up] = page.size(xs, ys);
    if (across + up <= PROVEN) return "chord";
    if (!page.isBent(xs) && this.isNear(start, middle, end, SMOOTH) && this.isConfined(start, end, x, y))
      return "chord";
    return across <= this.hair ? "thin-x" : up <= this.hair && !page.plane.polar ? "thin-y" : "curved";
  }

  /** The best guess when there is no time left for proof. */
  looksStraight(start: Knot, end: Knot): boolean {
    return [0.382, 0.73].every((part) =>
      this.isNear(start, this.knot(start.t + (end.t - start.t) * part), end, VISIBLE),
    );
  }

  isNear(start: Knot, knot: Knot, end: Knot, tolerance: number): boolean {
    const { page, chord } = this;
    const { x, y } = page.place(start.x, start.y);
    page.place(end.x, end.y);
    return chord.set(x, y, page.x, page.y) && this.passes(knot.x, knot.y, tolerance);
  }

  private passes(x: number, y: number, tolerance: number): boolean {
    const point = this.page.place(x, y);
    return this.chord.isNear(point.x, point.y, tolerance);
  }

  /** The slopes confine the curve, at each moment, to a box. It strays furthest when one of its sides turns back. */
  private isConfined(start: Knot, end: Knot, x: Enclosure, y: Enclosure): boolean {
    const width = end.t - start.t;
    const [turnX, turnY] = [cornerFraction(x, width, end.x - start.x), cornerFraction(y, width, end.y - start.y)];
    for (const fraction of [turnX, 1 - turnX, turnY, 1 - turnY, 0.3]) {
      const [gone, left] = [fraction * width, (1 - fraction) * width];
      const x0 = Math.max(start.x + x.slopeLow * gone, end.x - x.slopeHigh * left);
      const x1 = Math.min(start.x + x.slopeHigh * gone, end.x - x.slopeLow * left);
      const y0 = Math.max(start.y + y.slopeLow * gone, end.y - y.slopeHigh * left);
      const y1 = Math.min(start.y + y.slopeHigh * gone, end.y - y.slopeLow * left);
      if (!(this.passes(x0, y0, PROVEN) && this.passes(x1, y1, PROVEN))) return false;
      if (!(this.passes(x0, y1, PROVEN) && this.passes(x1, y0, PROVEN))) return false;
    }
    return true;
  }
}
