/** How one axis spreads its values over the page. */
export interface AxisMap {
  /** The visible range; `min < max`. */
  readonly min: number;
  readonly max: number;
  /** Points from the `min` end. Increasing, also beyond the range; -Infinity below a log scale's domain. */
  map(value: number): number;
  invert(position: number): number;
  /** Stretches of values that are cut out of the axis. They map to narrow gaps, where nothing shows. */
  readonly breaks?: readonly (readonly [number, number])[];
}

/** Two axes and how they span the page. */
export interface Plane {
  /** On a polar plane, the angle; its `map` is the length of arc at the rim. */
  readonly x: AxisMap;
  /** On a polar plane, the radius; its `map` is the distance from the centre. */
  readonly y: AxisMap;
  readonly polar?: {
    /** Radians in one unit of `x`. */
    readonly radians: number;
    /** A negative radius lies opposite its angle. Otherwise, what is below `y.min` is hidden. */
    readonly reflects: boolean;
  };
}
