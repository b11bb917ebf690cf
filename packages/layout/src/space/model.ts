import type { Site } from "@plotwright/diagnostics";
import type { Box, Color } from "@plotwright/scene";
import type { AxisInput, FrameInput } from "../axes/model.ts";
import type { Scale } from "../scale.ts";

export type Vector = readonly [number, number, number];

export interface SpaceInput {
  readonly kind: "3d";
  readonly x: AxisInput;
  readonly y: AxisInput;
  readonly z: AxisInput;
  readonly view: ViewInput;
  readonly frame?: FrameInput;
  /** How far ink may reach beyond the box, as a marker on its edge does. */
  readonly overhang?: number;
}

export interface ViewInput {
  /** Degrees. */
  readonly azimuth?: number;
  readonly elevation?: number;
  readonly roll?: number;
  /** In axis values, instead of `azimuth` and `elevation`. */
  readonly eye?: Vector;
  readonly center?: Vector;
  readonly up?: Vector;
  readonly perspective?: boolean;
  /** From the eye to the box's centre, in diagonals of the box. */
  readonly distance?: number;
  /** The relative lengths of the box's edges. */
  readonly box?: Vector;
  /** Instead of `box`: the relative lengths of one unit of x, of y and perhaps of z. */
  readonly unitLengths?: readonly number[];
  /** The colours of the back planes across x, y and z. */
  readonly planes?: readonly (Color | undefined)[];
  readonly site?: Site;
}

/** Three axes that span a box, and the camera that looks at it. Points are three numbers in turn. */
export interface Space {
  readonly frame: Box;
  /** The length of each is that of its edge of the box. */
  readonly x: Scale;
  readonly y: Scale;
  readonly z: Scale;
  /** Axis values to box coordinates: right-handed, from the box's centre, in about the points that they take on the page. */
  toBox(values: ArrayLike<number>): Float64Array;
  /** Box coordinates to page x, page y, and a nearness that grows towards the eye. Planes stay planes, also in perspective. */
  toPage(box: ArrayLike<number>): Float64Array;
  /** Unit vectors in box coordinates: to the right of the page, up it, and towards the eye. */
  readonly camera: { readonly right: Vector; readonly up: Vector; readonly back: Vector };
}
