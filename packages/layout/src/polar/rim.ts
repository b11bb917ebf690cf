// Rings break for their numbers, but the rim is the frame, so a number there stands just inside it.
import { placeLabel, type SetLabel } from "../label.ts";
import type { PlacedText } from "../model.ts";
import type { TickPlan } from "../ticks/model.ts";
import type { Dial, DialLabel } from "./dial.ts";

/** In points: a little more than the hole that a number makes in the lines behind it. */
const CLEARANCE = 2.6;
/** Of the way to the next ring. Any further in, and a number could be read as that ring's. */
const FARTHEST = 0.42;

export function onRing(label: SetLabel, dial: Dial, bearing: number, distance: number): PlacedText {
  return placeLabel(label, dial.onRing(bearing, distance), "center", "middle", dial.polar.r.ticks?.angle);
}

/** How far a text reaches beyond the rim's line. */
export function pastRim({ corners }: PlacedText, dial: Dial): number {
  const { theta, frame } = dial.polar;
  if (frame?.style === "none" || (theta.visible === false && frame?.style !== "box")) return -Infinity;
  const [x, y] = dial.centre;
  return Math.max(
    ...corners.map(([u, v]) => {
      const [rimX, rimY] = dial.onRing(Math.atan2(v - y, u - x), dial.radius);
      return Math.hypot(u - x, v - y) - Math.hypot(rimX - x, rimY - y);
    }),
  );
}

/** A number on its ring, moved in until it clears the rim. It stays where the rings are too close for that. */
export function offRim(
  { label, value, text }: DialLabel,
  dial: Dial,
  { major }: TickPlan,
  bearing: number,
): PlacedText {
  const ring = dial.radii.map(value);
  let [moved, distance] = [text, ring];
  for (let round = 0; round < 3; round++) {
    const excess = pastRim(moved, dial) + CLEARANCE;
    if (excess < 0.05) break;
    distance -= excess;
    moved = onRing(label, dial, bearing, distance);
  }
  if (moved === text) return text;
  const next = Math.max(0, ...major.map((tick) => dial.radii.map(tick.value)).filter((other) => other < ring));
  return ring - distance <= FARTHEST * (ring - next) ? moved : text;
}
