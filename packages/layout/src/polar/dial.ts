import { type Box, PathBuilder } from "@plotwright/scene";
import { boxAround } from "../box.ts";
import type { SetLabel } from "../label.ts";
import type { PlacedText, Point } from "../model.ts";
import type { Projection } from "../projection.ts";
import { createScale, type Scale } from "../scale.ts";
import type { PolarInput } from "./model.ts";

const TURN = 2 * Math.PI;

/** The disc or sector of a polar panel, at one size and place. A bearing is in radians, clockwise on the page. */
export class Dial {
  readonly centre: Point;
  readonly radius: number;
  readonly polar: PolarInput;
  readonly angles: Scale;
  readonly radii: Scale;
  /** The bearings of its first and last angle. */
  readonly start: number;
  readonly end: number;
  readonly whole: boolean;

  constructor(polar: PolarInput, centre: Point, radius: number) {
    const { theta: x, r: y } = polar;
    const sweep = (x.max - x.min) * polar.radians;
    this.centre = centre;
    this.radius = radius;
    this.polar = polar;
    this.angles = createScale("linear", x.min, x.max, sweep * radius);
    this.radii = createScale(y.kind, y.min, y.max, radius, y);
    this.whole = sweep > TURN - 1e-9;
    this.start = this.bearingOf(x.min);
    this.end = this.start + (polar.clockwise ? 1 : -1) * Math.min(sweep, TURN);
  }

  /** The bearing that points out of a sector, square to its first edge. */
  get outward(): number {
    return this.start + (Math.sign(this.start - this.end) * Math.PI) / 2;
  }

  bearingOf(angle: number): number {
    const { rotation, clockwise, radians } = this.polar;
    return (clockwise ? 1 : -1) * angle * radians - rotation;
  }

  at(bearing: number, distance: number): Point {
    return [this.centre[0] + distance * Math.cos(bearing), this.centre[1] + distance * Math.sin(bearing)];
  }

  /** Whether a point lies between the edges, and at most `beyond` outside the rim. */
  covers([x, y]: Point, beyond = 0): boolean {
    const [dx, dy, sweep] = [x - this.centre[0], y - this.centre[1], this.end - this.start];
    const past = Math.sign(sweep) * (Math.atan2(dy, dx) - this.start);
    return Math.hypot(dx, dy) < this.radius + beyond && ((past % TURN) + TURN) % TURN < Math.abs(sweep);
  }

  /** Where a ring crosses a bearing. A web's rings sag between the spokes. */
  onRing(bearing: number, distance: number): Point {
    if (!this.polar.web) return this.at(bearing, distance);
    const step = this.polar.radians;
    const past = (((bearing - this.start) % step) + step) % step;
    return this.at(bearing, (distance * Math.cos(step / 2)) / Math.cos(past - step / 2));
  }

  #corners(distance: number): Point[] {
    return Array.from({ length: this.polar.theta.max }, (_, spoke) => this.at(this.bearingOf(spoke), distance));
  }

  addRing(path: PathBuilder, distance: number): PathBuilder {
    if (this.polar.web) return path.polyline(this.#corners(distance).flat()).closePath();
    path.moveTo(...this.at(this.start, distance)).arc(...this.centre, distance, this.start, this.end);
    return this.whole ? path.closePath() : path;
  }

  get frame(): Box {
    if (this.polar.web) return boxAround(this.#corners(this.radius));
    const [low, high] = [Math.min(this.start, this.end), Math.max(this.start, this.end)];
    const bearings = [low, high];
    // Counted, since adding 1 to a vast angle would change nothing.
    const first = Math.ceil(low / (TURN / 4));
    for (let step = 0; step < 4 && (first + step) * (TURN / 4) < high; step++)
      bearings.push((first + step) * (TURN / 4));
    return boxAround([this.centre, ...bearings.map((bearing) => this.at(bearing, this.radius))]);
  }

  get projection(): Projection {
    const rim = this.addRing(new PathBuilder(), this.radius);
    return {
      frame: this.frame,
      outline: (this.whole ? rim : rim.lineTo(...this.centre).closePath()).build(),
      x: this.angles,
      y: this.radii,
      polar: this.polar,
      toPage: (points) => {
        const page = new Float64Array(points.length);
        for (let index = 0; index < points.length; index += 2) {
          const distance = this.radii.map(points[index + 1]);
          page.set(
            this.at(this.bearingOf(points[index]), this.polar.reflects ? distance : Math.max(0, distance)),
            index,
          );
        }
        return page;
      },
    };
  }
}

export interface DialLabel {
  readonly value: number;
  readonly label: SetLabel;
  readonly text: PlacedText;
}
