import type { Label, PlacedText, Point } from "../model.ts";

/** A label that belongs beside a point, on whichever side is free. */
export interface FloatingLabel {
  readonly label: Label;
  readonly at: Point;
  /** How far the point's own marker reaches. */
  readonly clearance: number;
  /** For a label that may stand only in certain places, such as along a line: those places, the best first. */
  readonly choices?: readonly PlacedText[];
  /** Lesser places, level or upright, for when none of the `choices` is clear. */
  readonly spares?: () => readonly PlacedText[];
}
