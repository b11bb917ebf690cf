type Triple = [number, number, number];

/** A convex piece of a polygon. */
interface Tile {
  /** x, y and z in turn. */
  readonly points: readonly number[];
  readonly normal: Readonly<Triple>;
}

/** From its lower end along the sweep to its upper one. */
type Edge = readonly [Triple, Triple];

/** In points. */
const TINY = 1e-9;

/** Fills rings of x, y and z by the even-odd rule, so that one is a hole in another that lies in the same plane. */
export function tileRings(rings: readonly ArrayLike<number>[]): Tile[] {
  const planes = new Map<string, { normal: Triple; rings: Triple[][] }>();
  for (const ring of rings) {
    const corners = Array.from(
      { length: ring.length / 3 },
      (_, at): Triple => [ring[3 * at], ring[3 * at + 1], ring[3 * at + 2]],
    );
    const normal = normalOf(corners);
    if (!normal) continue;
    const offset = normal.reduce((sum, part, axis) => sum + part * corners[0][axis], 0);
    // The odd shift keeps round numbers off the steps of the rounding.
    const key = [...normal, offset / 100].map((value) => Math.floor(1e4 * value + 0.382)).join();
    const plane = planes.get(key) ?? { normal, rings: [] };
    plane.rings.push(corners);
    planes.set(key, plane);
  }
  return [...planes.values()].flatMap(({ normal, rings }) =>
    trapezoids(rings, normal).map((points) => ({ points, normal })),
  );
}

/** That of the largest triangle of a fan, turned to a side that doesn't depend on the ring's direction. */
function normalOf(corners: readonly Triple[]): Triple | undefined {
  const spokes = corners.map((corner) => corner.map((value, axis) => value - corners[0][axis]));
  let best: Triple = [0, 0, 0];
  for (let at = 2; at < spokes.length; at++) {
    const [[ax, ay, az], [bx, by, bz]] = [spokes[at - 1], spokes[at]];
    const cross: Triple = [ay * bz - az * by, az * bx - ax * bz, ax * by - ay * bx];
    if (Math.hypot(...cross) > Math.hypot(...best)) best = cross;
  }
  const length = Math.hypot(...best) * (best[0] + Math.E * best[1] + Math.PI * best[2] < 0 ? -1 : 1);
  return Math.abs(length) > TINY ? [best[0] / length, best[1] / length, best[2] / length] : undefined;
}

/** Sweeps along one axis. Between the levels of corners and crossings, edges pair off from left to right. */
function trapezoids(rings: readonly Triple[][], normal: Triple): number[][] {
  const sizes = normal.map(Math.abs);
  const [across, up] = [0, 1, 2].filter((axis) => axis !== sizes.indexOf(Math.max(...sizes)));
  const waiting = rings
    .flatMap((ring) => ring.map((corner, at): Edge => [corner, ring[(at + 1) % ring.length]]))
    .map(([a, b]): Edge => (a[up] < b[up] ? [a, b] : [b, a]))
    .sort((a, b) => b[0][up] - a[0][up]);
  const levels = Float64Array.from(new Set(rings.flat().map((corner) => corner[up]))).sort();
  const on = ([a, b]: Edge, level: number, axis: number) =>
    a[axis] + ((level - a[up]) / (b[up] - a[up])) * (b[axis] - a[axis]);
  const pointOn = (edge: Edge, level: number) => [0, 1, 2].map((axis) => on(edge, level, axis));

  const spans: { left: Edge; right: Edge; from: number; to: number }[] = [];
  const latest = new Map<Edge, (typeof spans)[number]>();
  let active: Edge[] = [];
  for (let index = 1; index < levels.length; index++) {
    const [low, high] = [levels[index - 1], levels[index]];
    while (waiting.length > 0 && waiting[waiting.length - 1][0][up] <= low) active.push(...waiting.splice(-1));
    active = active.filter((edge) => edge[1][up] > low);
    const [starts, ends] = [low, high].map((level) => active.map((edge) => on(edge, level, across)));
    const cuts = [low, high];
    for (let one = 0; one < active.length; one++) {
      for (let other = 0; other < one; other++) {
        const [before, after] = [starts[one] - starts[other], ends[one] - ends[other]];
        if (before * after < -TINY) cuts.push(low + ((high - low) * before) / (before - after));
      }
    }
    cuts.sort((a, b) => a - b);
    for (let cut = 1; cut < cuts.length; cut++) {
      const [from, to] = [cuts[cut - 1], cuts[cut]];
      if (to - from < TINY) continue;
      active.sort((a, b) => on(a, (from + to) / 2, across) - on(b, (from + to) / 2, across));
      for (let at = 1; at < active.length; at += 2) {
        const [left, right] = [active[at - 1], active[at]];
        const span = latest.get(left);
        if (span?.right === right && from - span.to < 4 * TINY) span.to = to;
        else latest.set(left, spans[spans.push({ left, right, from, to }) - 1]);
      }
    }
  }
  return spans.map(({ left, right, from, to }) => {
    const corners = [pointOn(left, from), pointOn(right, from), pointOn(right, to), pointOn(left, to)];
    const isRepeat = (corner: number[], at: number) =>
      corner.every((value, axis) => Math.abs(value - corners[(at + 1) % 4][axis]) < 1e3 * TINY);
    return corners.filter((corner, at) => !isRepeat(corner, at)).flat();
  });
}
