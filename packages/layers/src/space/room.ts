import { clipLineToBox, isInBox } from "@plotwright/geometry/internal";
import type { Scale } from "@plotwright/layout";
import { boxAround, type Point, type Projection, type Space } from "@plotwright/layout/internal";
import type { Box } from "@plotwright/scene";

export const XYZ = ["x", "y", "z"] as const;

/** A part of a line that lies within the box. */
interface Piece {
  readonly box: Float64Array;
  readonly values: Float64Array;
  /** For each point, which of the whole line's it is; a fraction where it was cut. */
  readonly along: Float64Array;
}

/** In points: where a value at infinity is taken to lie. */
const FAR = 1e12;

/** The box of a 3D panel, as marks need it. Points are three numbers in turn. */
export class Room {
  readonly space: Space;
  readonly scales: readonly Scale[];
  readonly half: readonly number[];
  /** -1 for an axis that is reversed. */
  readonly #signs: Float64Array;

  constructor({ space }: Projection) {
    if (!space) throw new Error("A layer in three dimensions needs a 3D panel.");
    this.space = space;
    this.scales = XYZ.map((axis) => space[axis]);
    this.half = this.scales.map(({ length }) => length / 2);
    this.#signs = space.toBox(this.scales.map(({ max }) => max)).map(Math.sign);
  }

  toValues(box: Float64Array): Float64Array {
    return box.map((value, at) => this.scales[at % 3].invert(this.half[at % 3] + this.#signs[at % 3] * value));
  }

  /** Where a point of the box lies on the page. */
  pageOf(box: ArrayLike<number>): Point {
    const [x, y] = this.space.toPage(box);
    return [x, y];
  }

  /** Round the box on the page. Tick labels stand beyond it. */
  get bounds(): Box {
    const corners = [0, 1, 2, 3, 4, 5, 6, 7].map((corner) =>
      this.pageOf(this.half.map((half, axis) => ((corner >> axis) & 1 ? half : -half))),
    );
    return boxAround(corners);
  }

  holds(values: ArrayLike<number>): boolean {
    return isInBox(this.space.toBox(values), this.half);
  }

  /** A line of axis values, cut to the box. NaN is a gap. */
  cut(values: ArrayLike<number>): Piece[] {
    const box = this.space.toBox(values);
    const numbered = new Float64Array((4 * box.length) / 3).map((_, at) =>
      at % 4 === 3 ? at >> 2 : Math.max(-FAR, Math.min(FAR, box[at - (at >> 2)])),
    );
    return clipLineToBox(numbered, this.half, 4).map((piece) => {
      const [own, along] = [piece.filter((_, at) => at % 4 < 3), piece.filter((_, at) => at % 4 === 3)];
      // Points that were given keep their values to the last digit.
      const exact = this.toValues(own).map((value, at) => {
        const source = 3 * along[Math.floor(at / 3)] + (at % 3);
        return box[source] === own[at] ? values[source] : value;
      });
      return { box: own, values: exact, along };
    });
  }

  /** A line in the box, up to where it last comes within `distance` of its end on the page. */
  shortened(line: Float64Array, distance: number): Float64Array {
    if (distance <= 0) return line;
    const [x, y] = this.pageOf(line.subarray(-3));
    const isAway = (point: ArrayLike<number>) => {
      const [pageX, pageY] = this.pageOf(point);
      return Math.hypot(pageX - x, pageY - y) > distance;
    };
    let at = line.length - 6;
    while (at > 0 && !isAway(line.subarray(at, at + 3))) at -= 3;
    const between = (share: number) =>
      line.subarray(at, at + 3).map((value, axis) => value + share * (line[at + 3 + axis] - value));
    // In perspective, shares of the page are not shares of the line.
    let share = 0;
    for (let step = 0.5; step > 1e-6; step /= 2) if (isAway(between(share + step))) share += step;
    const rest = line.slice(0, at + 6);
    rest.set(between(share), at + 3);
    return rest;
  }
}

export function reversed(line: Float64Array): Float64Array {
  return line.map((_, at) => line[line.length - 3 - at + 2 * (at % 3)]);
}

export function pointsAt(points: Float64Array, rows: readonly number[]): Float64Array {
  return new Float64Array(3 * rows.length).map((_, at) => points[3 * rows[Math.floor(at / 3)] + (at % 3)]);
}
