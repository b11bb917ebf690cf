import { type Color, PathBuilder, type SceneNode } from "@plotwright/scene";

/** Shares of a head's length: half its width, and how far behind the tip its notch lies. */
const HALF_WIDTH = 0.36;
const NOTCH = 0.78;

/** The length of a head that suits a line of this width. */
export function headLength(lineWidth: number): number {
  return 2.2 + 3.2 * lineWidth;
}

/**
 * In points: the shortest arrow with a shape to see, and the radius of the dot that stands for any shorter. The dot has
 * no more ink than that arrow, or the weakest values would stand out.
 */
export function leastArrow(lineWidth: number, atMost = Infinity): { length: number; dotRadius: number } {
  const length = Math.min(atMost, Math.max(1, 1.8 * lineWidth));
  return { length, dotRadius: Math.min(lineWidth / 2, length / 4) };
}

/** Adds a swept head to be filled, with its tip at a point on the page. It points along `[dx, dy]`, of any length. */
export function addHead(builder: PathBuilder, x: number, y: number, dx: number, dy: number, length: number): void {
  const scale = length / Math.hypot(dx, dy);
  if (!Number.isFinite(scale)) return;
  const corner = (back: number, aside: number) => [
    x - scale * (back * dx + aside * dy),
    y - scale * (back * dy - aside * dx),
  ];
  builder.polyline([x, y, ...corner(1, HALF_WIDTH), ...corner(NOTCH, 0), ...corner(1, -HALF_WIDTH)]).closePath();
}

/**
 * Straight arrows, each given as its tail and tip on the page. Shaft and head are one outline, so a translucent arrow
 * is even. An arrow too short for its head shrinks as a whole.
 */
export function drawArrows(
  arrows: readonly ArrayLike<number>[],
  color: Color,
  width: number,
  head: number,
): SceneNode[] {
  const builder = new PathBuilder();
  for (const ends of arrows) {
    const [dx, dy] = [ends[2] - ends[0], ends[3] - ends[1]];
    const length = Math.hypot(dx, dy);
    if (!(length > 0 && width > 0)) continue;
    const size = Math.min(head, 0.6 * length);
    const shaft = Math.min((width / 2) * Math.sqrt(size / head), 0.5 * HALF_WIDTH * size);
    const corner = (back: number, aside: number) => [
      ends[2] - (back * dx + aside * dy) / length,
      ends[3] - (back * dy - aside * dx) / length,
    ];
    const side = (sign: number) => [
      corner(size, sign * HALF_WIDTH * size),
      corner(NOTCH * size + ((1 - NOTCH) * shaft) / HALF_WIDTH, sign * shaft),
      corner(length, sign * shaft),
    ];
    builder.polyline([corner(0, 0), ...side(1), ...side(-1).reverse()].flat()).closePath();
  }
  const path = builder.build();
  return path.verbs.length > 0 ? [{ kind: "path", path, fill: color }] : [];
}

/** In points along a line: the first head lies at most so far in, and the others at least so far apart. */
const FIRST_HEAD = 70;
const HEAD_SPACING = 260;

/** A head's tip on the page and its direction, and which segment of which line it rides on. */
interface Head {
  readonly pose: readonly [x: number, y: number, dx: number, dy: number];
  readonly line: number;
  readonly segment: number;
}

export function drawHeads(heads: readonly Head[], color: Color, length: number): SceneNode[] {
  const builder = new PathBuilder();
  for (const { pose } of heads) addHead(builder, ...pose, length);
  return heads.length > 0 && length > 0 ? [{ kind: "path", path: builder.build(), fill: color }] : [];
}

/** Heads that ride on lines on the page to show which way they run, wherever a line is straight enough to carry one. */
export function headsAlong(
  lines: readonly Float64Array[],
  head: number,
  { against = false, apart = HEAD_SPACING, clearance = 6 * head } = {},
): Head[] {
  const placed: Head[] = [];
  for (const [index, line] of lines.entries()) {
    const distances = [0];
    for (let at = 2; at < line.length; at += 2)
      distances.push(distances[at / 2 - 1] + Math.hypot(line[at] - line[at - 2], line[at + 1] - line[at - 1]));
    const total = distances[distances.length - 1];
    let segment = 0;
    const pointAt = (distance: number): [number, number] => {
      while (distances[segment] > distance) segment--;
      while (distances[segment + 1] <= distance) segment++;
      const share = (distance - distances[segment]) / (distances[segment + 1] - distances[segment]);
      const between = (at: number) => line[at] + share * (line[at + 2] - line[at]);
      return [between(2 * segment), between(2 * segment + 1)];
    };
    for (let middle = Math.min(FIRST_HEAD, total / 2); middle < total - 1.5 * head; middle += head) {
      const ends = [pointAt(Math.max(0, middle - head / 2)), pointAt(middle + head / 2)];
      const [tail, tip] = against ? ends.reverse() : ends;
      const [dx, dy] = [tip[0] - tail[0], tip[1] - tail[1]];
      const crowded = placed.some(({ pose }) => Math.hypot(pose[0] - tip[0], pose[1] - tip[1]) < clearance);
      if (crowded || Math.hypot(dx, dy) < 0.99 * head) continue;
      placed.push({ pose: [...tip, dx, dy], line: index, segment });
      middle += apart;
    }
  }
  return placed;
}

export const drawHeadsAlong = (lines: readonly Float64Array[], color: Color, head: number, against = false) =>
  drawHeads(headsAlong(lines, head, { against }), color, head);
