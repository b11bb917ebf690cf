import type { PlacedText, Point } from "../model.ts";
import { dotOnPage, step } from "./edges.ts";

/** The pieces of a line that keep `gap` away from some texts. */
export function clearOf([from, to]: readonly Point[], texts: readonly PlacedText[], gap: number): Point[][] {
  const way = step(to, from, -1);
  const covered = texts.flatMap(({ corners }) => {
    let [enters, leaves] = [0, 1];
    // In a rectangle, each side points inwards from the one before it.
    corners.forEach((corner, index) => {
      const inwards = step(corners[(index + 1) % 4], corner, -1);
      const depth = dotOnPage(step(from, corner, -1), inwards) + gap * Math.hypot(...inwards);
      const rate = dotOnPage(way, inwards);
      if (rate > 0) enters = Math.max(enters, -depth / rate);
      else if (rate < 0) leaves = Math.min(leaves, -depth / rate);
      else if (depth <= 0) leaves = 0;
    });
    return enters < leaves ? [[enters, leaves]] : [];
  });
  const pieces: Point[][] = [];
  let reached = 0;
  for (const [enters, leaves] of [...covered.sort((a, b) => a[0] - b[0]), [1, 1]]) {
    if (enters > reached) pieces.push([step(from, way, reached), step(from, way, enters)]);
    reached = Math.max(reached, leaves);
  }
  return pieces;
}
