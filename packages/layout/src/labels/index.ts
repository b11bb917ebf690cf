import type { Label, Point } from "../model.ts";

/** A label that belongs beside a point, on whichever side is free. */
export interface FloatingLabel {
  readonly label: Label;
  readonly at: Point;
  /** How far the point's own marker reaches. */
  readonly clearance: number;
}
