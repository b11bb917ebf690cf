import type { AxisInput, FrameInput } from "../axes/model.ts";

export interface PolarInput {
  readonly kind: "polar";
  readonly theta: AxisInput;
  readonly r: AxisInput;
  /** Radians in one unit of `theta`. */
  readonly radians: number;
  /** A negative radius lies opposite its angle. */
  readonly reflects: boolean;
  /** Where the angle 0 points, in radians anticlockwise from the right. */
  readonly rotation: number;
  readonly clockwise: boolean;
  /** Rings run straight from spoke to spoke, with a spoke at each whole angle. */
  readonly web?: boolean;
  readonly frame?: FrameInput;
  /** How far ink may reach beyond the rim, as a marker on it does. */
  readonly overhang?: number;
}
