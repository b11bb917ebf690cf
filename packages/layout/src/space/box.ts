import type { Box } from "@plotwright/scene";
import type { AxisInput } from "../axes/model.ts";
import { boxAround } from "../box.ts";
import type { Point } from "../model.ts";
import { createScale, type Scale } from "../scale.ts";
import type { Shot } from "./camera.ts";
import type { Space, SpaceInput, Vector } from "./model.ts";
import { cornersOfBox, dot, scaled } from "./vector.ts";

/** The box of a 3D panel at one size and place on the page. Axes are numbered 0, 1 and 2. */
export class SpaceBox {
  readonly input: SpaceInput;
  readonly axes: readonly AxisInput[];
  readonly sizes: Vector;
  readonly #shot: Shot;
  readonly #scales: readonly Scale[];
  readonly #eye: Vector | undefined;
  readonly #origin: Point;

  /** `size` is the points in one unit of the shot, and `origin` where the box's centre is on the page. */
  constructor(input: SpaceInput, shot: Shot, size: number, origin: Point = [0, 0]) {
    this.input = input;
    this.axes = [input.x, input.y, input.z];
    this.sizes = scaled(shot.sizes, size);
    this.#shot = shot;
    this.#scales = this.axes.map((axis, index) => createScale(axis.kind, axis.min, axis.max, this.sizes[index], axis));
    this.#eye = shot.eye && scaled(shot.eye, size);
    this.#origin = origin;
  }

  get bounds(): Box {
    return boxAround(cornersOfBox(this.sizes).map((corner) => this.at(corner)));
  }

  /** The box coordinate of a value. */
  along(index: number, value: number): number {
    const place = this.#scales[index].map(value) - this.sizes[index] / 2;
    return this.axes[index].reverse ? -place : place;
  }

  at(point: Vector): Point {
    const [x, y] = this.toPage(point);
    return [x, y];
  }

  /** Whether the eye sees the inside of the face at one end (-1 or 1) of an axis. */
  isBack(index: number, end: number): boolean {
    if (this.#eye) return end * this.#eye[index] < this.sizes[index] / 2;
    // Of two faces seen edge-on, one counts as the back.
    return end * (this.#shot.back[index] || 1) < 0;
  }

  toPage(box: ArrayLike<number>): Float64Array {
    const { right, up, back } = this.#shot;
    const eye = this.#eye;
    const [eyeRight, eyeUp, reciprocal] = eye ? [dot(eye, right), dot(eye, up), 1 / dot(eye, back)] : [0, 0, 0];
    const [left, top] = [this.#origin[0] + eyeRight, this.#origin[1] - eyeUp];
    const page = new Float64Array(box.length);
    for (let index = 0; index < box.length; index += 3) {
      const x = box[index];
      const y = box[index + 1];
      const z = box[index + 2];
      const depth = x * back[0] + y * back[1] + z * back[2];
      const zoom = 1 / (1 - depth * reciprocal);
      page[index] = left + (x * right[0] + y * right[1] + z * right[2] - eyeRight) * zoom;
      page[index + 1] = top - (x * up[0] + y * up[1] + z * up[2] - eyeUp) * zoom;
      page[index + 2] = depth * zoom;
    }
    return page;
  }

  spaceIn(frame: Box): Space {
    const [x, y, z] = this.#scales;
    const { right, up, back } = this.#shot;
    return {
      frame,
      x,
      y,
      z,
      camera: { right, up, back },
      toPage: (box) => this.toPage(box),
      toBox: (values) => {
        const box = new Float64Array(values.length);
        for (let index = 0; index < box.length; index++) box[index] = this.along(index % 3, values[index]);
        return box;
      },
    };
  }
}
