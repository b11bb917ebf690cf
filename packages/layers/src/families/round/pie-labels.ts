// Places are relative to a pie's centre, y down. An angle is in radians, clockwise from the top.
import type { Point, Size } from "@plotwright/layout/internal";

export interface Wedge {
  readonly from: number;
  readonly to: number;
  /** How far it is pulled out, as a share of the radius. */
  readonly pull: number;
  /** Its own radius, likewise. */
  readonly rim: number;
  /** Its label's size within the slice and beside the pie. Absent where it may not go. */
  readonly inside?: Size;
  readonly outside?: Size;
}

export interface Spot {
  /** Inside, the label's centre; outside, the middle of its nearer end. */
  readonly at: Point;
  readonly align: "left" | "center" | "right";
  readonly leader?: readonly Point[];
}

/** In points: how far a leader runs straight out, and then the least that it runs across. */
const [ELBOW, RUN] = [6, 4];
const CLEARANCE = 2;
/** In points: the room that elbows keep between them, and the furthest that one leans aside for it. */
const [APART, LEAN] = [4, 8];
const TURN = 2 * Math.PI;

export const toward = (angle: number, distance: number): Point => [
  distance * Math.sin(angle),
  -distance * Math.cos(angle),
];

/** What leaders must be, from the most to the least asked: short and apart, just apart, or anything that fits. */
export type Leaders = "short" | "apart" | "any";

/** A spot for each label, within `room` about the centre. Undefined when they don't all fit. */
export function placePieLabels(
  wedges: readonly Wedge[],
  radius: number,
  hole: number,
  room: Size,
  leaders: Leaders,
): (Spot | undefined)[] | undefined {
  const spots = wedges.map((wedge) => spotInside(wedge, radius * wedge.rim, hole / wedge.rim));
  const rim = radius * (1 + Math.max(0, ...wedges.map(({ pull }) => pull)));
  const angles = anglesOutside(
    wedges.map(({ from, to, outside }, index) => (outside && !spots[index] ? ((from + to) / 2) % TURN : NaN)),
  );
  const leans = fanOut(angles, rim + ELBOW);
  for (const side of [1, -1]) {
    const waiting = wedges
      .flatMap(({ pull, rim: own, outside }, index) => {
        const angle = angles[index];
        if (spots[index] || !outside || angle <= Math.PI !== side > 0) return [];
        const elbow = toward(angle + leans[index], rim + ELBOW);
        return [{ index, size: outside, foot: toward(angle, radius * (own + pull)), elbow }];
      })
      .sort((a, b) => side * (angles[a.index] - angles[b.index]));
    stagger(waiting, leaders === "any" ? room.height / 2 : Infinity);
    const heights = waiting.map(({ size }) => size.height + CLEARANCE);
    const wanted = waiting.map(({ elbow }) => elbow[1]);
    const ys = spread(wanted, heights, room.height / 2);
    if (!ys) return undefined;
    if (leaders === "short") keepOutward(ys, wanted, heights, rim);
    const isBeyond = ({ elbow, size }: (typeof waiting)[number], at: number) =>
      Math.max(Math.abs(elbow[1]), Math.abs(ys[at]) + size.height / 2) > room.height / 2;
    if (waiting.some(isBeyond)) return undefined;
    const xs = waiting.map(({ elbow, size }, at) => reachOf([side * elbow[0], elbow[1]], ys[at], size.height, rim));
    // Labels that touch stand in a column, so that no leader runs through a neighbour.
    const touches = (at: number) => ys[at] - ys[at - 1] < (heights[at] + heights[at - 1]) / 2 + CLEARANCE;
    for (let at = 1; at < xs.length; at++) if (touches(at)) xs[at] = Math.max(xs[at], xs[at - 1]);
    for (let at = xs.length - 1; at > 0; at--) if (touches(at)) xs[at - 1] = xs[at];
    for (const [at, { index, size, foot, elbow }] of waiting.entries()) {
      if (xs[at] + CLEARANCE + size.width > room.width / 2) return undefined;
      spots[index] = {
        at: [side * (xs[at] + CLEARANCE), ys[at]],
        align: side > 0 ? "left" : "right",
        leader: [foot, elbow, [side * (xs[at] - RUN / 2), ys[at]], [side * xs[at], ys[at]]],
      };
    }
  }
  return spots;
}

/** Slivers gather just before the top, so some of their labels cross to the right, as negative angles. */
function anglesOutside(angles: readonly number[]): number[] {
  const left = angles.filter((angle) => angle > TURN - TURN / 8);
  const right = angles.filter((angle) => angle < TURN / 8);
  const first = Math.max(TURN - TURN / 36, left[left.length - Math.floor((left.length - right.length) / 2)] ?? TURN);
  return angles.map((angle) => (angle >= first ? angle - TURN : angle));
}

/** How far each elbow turns from its slice, so that the leaders of neighbouring slivers part at once. */
function fanOut(angles: readonly number[], distance: number): number[] {
  const round = angles
    .flatMap((angle, index) => (Number.isNaN(angle) ? [] : [{ index, angle: (angle + TURN) % TURN }]))
    .sort((a, b) => a.angle - b.angle);
  // The circle is opened at its widest gap.
  const gaps = round.map(
    ({ angle }, at) => angle - (at > 0 ? round[at - 1].angle : round[round.length - 1].angle - TURN),
  );
  const first = gaps.indexOf(gaps.reduce((most, gap) => Math.max(most, gap), 0));
  const row = [...round.slice(first), ...round.slice(0, first).map((one) => ({ ...one, angle: one.angle + TURN }))];
  const arcs = row.map(({ angle }) => angle * distance);
  const moves = (spread(arcs, Array(arcs.length).fill(APART), Infinity) ?? arcs).map((arc, at) => arc - arcs[at]);
  const share = LEAN / moves.reduce((most, move) => Math.max(most, Math.abs(move)), LEAN);
  const leans = angles.map(() => 0);
  for (const [at, { index }] of row.entries()) leans[index] = (share * moves[at]) / distance;
  return leans;
}

/** Near the top and bottom, elbows are level, so each rises clear of the one that its leader passes over. */
function stagger(leaders: { elbow: Point }[], limit: number): void {
  for (let at = leaders.length - 2; at >= 0; at--) {
    const [[x, y], [, below]] = [leaders[at].elbow, leaders[at + 1].elbow];
    if (below < 0) leaders[at].elbow = [x, Math.min(y, Math.max(-limit, below - APART))];
  }
  for (let at = 1; at < leaders.length; at++) {
    const [[x, y], [, above]] = [leaders[at].elbow, leaders[at - 1].elbow];
    if (above > 0) leaders[at].elbow = [x, Math.max(y, Math.min(limit, above + APART))];
  }
}

function spotInside({ from, to, pull, rim, inside }: Wedge, radius: number, hole: number): Spot | undefined {
  if (!inside) return undefined;
  const [across, down] = [inside.width / 2 + CLEARANCE, inside.height / 2 + CLEARANCE / 2];
  const middle = (from + to) / 2;
  const holds = (x: number, y: number) =>
    Math.hypot(x, y) <= radius && (Math.atan2(x, -y) - from + 2 * TURN) % TURN <= to - from;
  const isWhole = to - from > TURN - 1e-9;
  const shares = hole > 0 ? [(1 + hole) / 2] : isWhole ? [0] : [0.6, 0.68, 0.75, 0.52, 0.82, 0.64, 0.72, 0.56];
  const [pullX, pullY] = toward(middle, (pull * radius) / rim);
  // A wide label may fit a slanting slice only a little off its middle.
  for (const aside of [0, 0.06, -0.06, 0.12, -0.12]) {
    for (const share of shares) {
      const [x, y] = toward(middle + aside * (to - from), share * radius);
      const nearest = Math.hypot(Math.max(0, Math.abs(x) - across), Math.max(0, Math.abs(y) - down));
      const fits = [-1, 0, 1].every((u) => [-1, 0, 1].every((v) => holds(x + u * across, y + v * down)));
      if (fits && nearest >= hole * radius && (isWhole || nearest > 0))
        return { at: [x + pullX, y + pullY], align: "center" };
    }
  }
  return undefined;
}

/** The nearest places to those wanted, in order and apart, within `limit` of 0. */
function spread(wanted: readonly number[], heights: readonly number[], limit: number): number[] | undefined {
  let total = 0;
  const offsets = heights.map((height) => {
    total += height;
    return total - height / 2;
  });
  if (total > 2 * limit) return undefined;
  // Less their offsets, the places need only ascend: pool the neighbours that don't.
  const pools: { sum: number; count: number }[] = [];
  wanted.forEach((y, index) => {
    const pool = { sum: y - offsets[index], count: 1 };
    for (let last = pools.at(-1); last && last.sum / last.count > pool.sum / pool.count; last = pools.at(-1)) {
      pool.sum += last.sum;
      pool.count += last.count;
      pools.pop();
    }
    pools.push(pool);
  });
  return pools
    .flatMap(({ sum, count }) => Array<number>(count).fill(Math.max(-limit, Math.min(limit - total, sum / count))))
    .map((start, index) => start + offsets[index]);
}

/** Near the top and bottom, a label that moved inwards would have to go a long way round the pie, so it moves out. */
function keepOutward(ys: number[], wanted: readonly number[], heights: readonly number[], rim: number): void {
  const apart = (at: number) => (heights[at] + heights[at - 1]) / 2;
  const slack = (at: number) => ELBOW / 2 + 0.35 * Math.sqrt(Math.max(0, (rim + ELBOW) ** 2 - wanted[at] ** 2));
  for (let at = ys.length - 1; at >= 0; at--) {
    if (wanted[at] < 0) ys[at] = Math.min(ys[at], wanted[at] + slack(at));
    if (at > 0) ys[at - 1] = Math.min(ys[at - 1], ys[at] - apart(at));
  }
  for (let at = 0; at < ys.length; at++) {
    if (at > 0) ys[at] = Math.max(ys[at], ys[at - 1] + apart(at));
    if (wanted[at] > 0) ys[at] = Math.max(ys[at], wanted[at] - slack(at));
  }
}

/** How far right a label at height `y` must start, for it and its leader to keep off the pie. */
function reachOf([elbowX, elbowY]: Point, y: number, height: number, rim: number): number {
  const nearest = Math.max(0, Math.abs(y) - height / 2);
  const clear = Math.max(elbowX + RUN, Math.sqrt(Math.max(0, (rim + ELBOW) ** 2 - nearest ** 2)));
  const cutsPie = (x: number) => {
    const [dx, dy] = [x - RUN / 2 - elbowX, y - elbowY];
    const along = Math.max(0, Math.min(1, -(elbowX * dx + elbowY * dy) / (dx * dx + dy * dy)));
    return Math.hypot(elbowX + along * dx, elbowY + along * dy) < rim + 1;
  };
  let x = clear;
  while (cutsPie(x) && x < clear + 10 * rim) x += CLEARANCE;
  return x;
}
