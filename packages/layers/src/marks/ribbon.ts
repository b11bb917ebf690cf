import { type Color, PathBuilder, type SceneNode } from "@plotwright/scene";

/** In points: how far the sides of a round end may lie within its circle. */
const TOLERANCE = 0.03;

/** Fills pieces on the page as lines whose width changes evenly between their points. `colorAt` is asked for each stretch. */
export function fillRibbon(
  pieces: readonly Float64Array[],
  widths: readonly Float64Array[],
  colorAt: (piece: number, from: number, to: number) => Color,
): SceneNode[] {
  // All outlines turn one way, so that a translucent colour is no darker where they overlap.
  const runs: { color: Color; path: PathBuilder }[] = [];
  pieces.forEach((piece, index) => {
    const last = piece.length / 2 - 1;
    for (let from = 0; from < Math.max(last, 1); from++) {
      const to = Math.min(from + 1, last);
      const color = colorAt(index, from, to);
      if (runs.at(-1)?.color !== color) runs.push({ color, path: new PathBuilder() });
      const [a, b] = [from, to].map((at) => ({
        x: piece[2 * at],
        y: piece[2 * at + 1],
        radius: widths[index][at] / 2,
      }));
      runs[runs.length - 1].path.polyline(hullOf(a, b)).closePath();
    }
  });
  return runs.map(({ color, path }) => ({ kind: "path", path: path.build(), fill: color }));
}

type Disc = Readonly<Record<"x" | "y" | "radius", number>>;

function hullOf(a: Disc, b: Disc): number[] {
  const heading = Math.atan2(b.y - a.y, b.x - a.x);
  const spread = Math.acos(Math.max(-1, Math.min(1, (a.radius - b.radius) / Math.hypot(b.x - a.x, b.y - a.y) || 0)));
  const arc = ({ x, y, radius }: Disc, start: number, sweep: number) => {
    const steps = Math.ceil(sweep * Math.sqrt(radius / (8 * TOLERANCE)));
    return Array.from({ length: steps && steps + 1 }, (_, step) => start + (sweep * step) / steps).flatMap((angle) => [
      x + radius * Math.cos(angle),
      y + radius * Math.sin(angle),
    ]);
  };
  return [...arc(b, heading - spread, 2 * spread), ...arc(a, heading + spread, 2 * (Math.PI - spread))];
}
