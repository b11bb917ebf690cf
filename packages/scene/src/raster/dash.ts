import { addPoint, lengthOf, type Polyline } from "./flatten.ts";

/** A dash of no length is given this much, so that its caps know which way to face. */
const SPECK = 1e-6;

/** The dashes of a line. A pattern that repeats within `finest` can't be seen, and leaves the line whole. */
export function dashed(line: Polyline, pattern: readonly number[], finest: number): Polyline[] {
  const period = pattern.reduce((sum, length) => sum + length, 0);
  if (!(period > finest) || pattern.some((length) => length < 0) || line.points.length < 4) return [line];
  const points = line.closed ? [...line.points, line.points[0], line.points[1]] : line.points;
  const dashes: Polyline[] = [];
  let dash: number[] | undefined = [points[0], points[1]];
  let turn = 0;
  let left = Math.max(pattern[0], SPECK);
  for (let at = 2; at < points.length; at += 2) {
    const [dx, dy] = [points[at] - points[at - 2], points[at + 1] - points[at - 1]];
    const length = lengthOf(dx, dy);
    if (!Number.isFinite(length)) continue;
    let done = 0;
    while (done + left < length) {
      done += left;
      const [x, y] = [points[at - 2] + (dx * done) / length, points[at - 1] + (dy * done) / length];
      if (dash) {
        addPoint(dash, x, y);
        dashes.push({ points: dash, closed: false });
      }
      dash = dash ? undefined : [x, y];
      left = Math.max(pattern[++turn % pattern.length], SPECK);
    }
    left -= length - done;
    if (dash) addPoint(dash, points[at], points[at + 1]);
  }
  if (turn === 0) return [line];
  if (dash && line.closed) dashes[0] = { points: dash.concat(dashes[0].points.slice(2)), closed: false };
  else if (dash) dashes.push({ points: dash, closed: false });
  return dashes;
}
