import { type PlacedText, type Point, type Projection, placeLabel, type setLabel } from "@plotwright/layout/internal";

/** A level's lines on the page, and what is to be written on them. */
interface LabelledLevel {
  readonly lines: readonly Float64Array[];
  readonly label: ReturnType<typeof setLabel>;
}

/** The room that a label takes: its middle, its direction, and its reach along and across that. */
interface Gap {
  readonly x: number;
  readonly y: number;
  readonly cos: number;
  readonly sin: number;
  readonly along: number;
  readonly across: number;
}

// All in points.
const STEP = 2;
const SIDE_ROOM = 2;
const TOP_ROOM = 1;
/** Other lines keep this far off a label's gap, and are better this far still. */
const [CLEAR, ROOMY] = [1.1, 4];
const BUCKET = 16;
/** Labels of one level keep this far apart. */
const SPACING = 130;

/** Puts labels where their lines are straight and far from others. A line with no such place gets none. */
export function labelLines(levels: readonly LabelledLevel[], projection: Projection, taken: readonly PlacedText[]) {
  const { frame } = projection;
  const inset = ([u, v]: Point) =>
    Math.min(u - frame.x, frame.x + frame.width - u, v - frame.y, frame.y + frame.height - v);
  const walks = levels.map(({ lines }) => lines.map(walk));
  const buckets = new Map<number, { point: Point; line: readonly Point[] }[]>();
  const bucketOf = (x: number, y: number) => Math.floor(x / BUCKET) * 4096 + Math.floor(y / BUCKET);
  for (const line of walks.flat()) {
    for (const point of line) {
      const key = bucketOf(...point);
      if (!buckets.has(key)) buckets.set(key, []);
      buckets.get(key)?.push({ point, line });
    }
  }
  /** How far other lines keep from a gap, up to `ROOMY`. */
  const roomAround = (gap: Gap, own: readonly Point[]) => {
    const reach = Math.hypot(gap.along + ROOMY, gap.across + ROOMY);
    let room = ROOMY;
    for (let x = gap.x - reach; x < gap.x + reach + BUCKET && room >= CLEAR; x += BUCKET) {
      for (let y = gap.y - reach; y < gap.y + reach + BUCKET; y += BUCKET)
        for (const { point, line } of buckets.get(bucketOf(x, y)) ?? [])
          if (line !== own) room = Math.min(room, beyond(gap, point));
    }
    return room;
  };

  const others = taken.map(gapAround);
  const blocked = [...others, ...breaksOf(projection)];
  const gaps: Gap[] = [];
  const texts: PlacedText[] = [];
  const counts = levels.map(({ label }, level) => {
    const [along, across] = [label.width / 2 + SIDE_ROOM, label.block.capHeight / 2 + TOP_ROOM];
    const reach = Math.ceil(along / STEP);
    const candidates = walks[level].flatMap((line) =>
      line.flatMap(([x, y], index) => {
        // A short line would vanish behind its label.
        if (index % 2 || index < reach + 1 || index + reach + 1 >= line.length || line.length < 5 * reach) return [];
        const [from, to] = [line[index - reach], line[index + reach]];
        const turn = Math.atan((to[1] - from[1]) / (to[0] - from[0])) || 0;
        const gap = { x, y, cos: Math.cos(turn), sin: Math.sin(turn), along, across };
        const bend = Math.max(...line.slice(index - reach, index + reach + 1).map((at) => Math.abs(local(gap, at)[1])));
        const margin = Math.min(...cornersOf(gap).map(inset));
        if (bend > across || margin < 1) return [];
        // A label that cuts another line could be taken for that line's.
        const room = roomAround(gap, line);
        if (room < CLEAR) return [];
        return { gap, turn, line, cost: 0.6 * (ROOMY - room) + bend + 0.8 * Math.abs(turn) + 6 / (margin + 1) };
      }),
    );
    const own: typeof candidates = [];
    for (const candidate of candidates.sort((a, b) => a.cost - b.cost)) {
      const { gap, turn, line } = candidate;
      const isNear = (other: typeof candidate) =>
        Math.hypot(other.gap.x - gap.x, other.gap.y - gap.y) < (other.line === line ? 1.5 * SPACING : SPACING / 2);
      if (own.some(isNear) || blocked.some((other) => meet(gap, other)) || gaps.some((other) => meet(gap, other)))
        continue;
      own.push(candidate);
      gaps.push(gap);
      texts.push(placeLabel(label, [gap.x, gap.y], "center", "middle", (-turn * 180) / Math.PI));
    }
    return own.length;
  });
  return { texts, gaps: [...gaps, ...others], counts };
}

/** Where an axis is broken, which would cut a label in two. */
function breaksOf({ x, y, toPage }: Projection): Gap[] {
  return [
    ...(x.breaks ?? []).map(([from, to]) => toPage([from, y.min, to, y.max])),
    ...(y.breaks ?? []).map(([from, to]) => toPage([x.min, from, x.max, to])),
  ].map(([a, b, c, d]) => ({
    x: (a + c) / 2,
    y: (b + d) / 2,
    cos: 1,
    sin: 0,
    along: Math.abs(c - a) / 2,
    across: Math.abs(d - b) / 2,
  }));
}

/** Points at even steps along a line. */
function walk(line: Float64Array): Point[] {
  const points: Point[] = [];
  let ahead = 0;
  for (let at = 2; at < line.length; at += 2) {
    const [dx, dy] = [line[at] - line[at - 2], line[at + 1] - line[at - 1]];
    const length = Math.hypot(dx, dy);
    for (; ahead < length; ahead += STEP)
      points.push([line[at - 2] + (dx * ahead) / length, line[at - 1] + (dy * ahead) / length]);
    ahead -= length;
  }
  return points;
}

function local({ x, y, cos, sin }: Gap, [u, v]: Point): Point {
  return [(u - x) * cos + (v - y) * sin, (v - y) * cos - (u - x) * sin];
}

/** Negative for a point within the gap. */
function beyond(gap: Gap, point: Point): number {
  const [u, v] = local(gap, point);
  return Math.max(Math.abs(u) - gap.along, Math.abs(v) - gap.across);
}

function cornersOf({ x, y, cos, sin, along, across }: Gap): Point[] {
  return [-along, along].flatMap((u) =>
    [-across, across].map((v): Point => [x + u * cos - v * sin, y + u * sin + v * cos]),
  );
}

function gapAround({ corners: [a, b, c] }: PlacedText): Gap {
  const [width, height] = [Math.hypot(b[0] - a[0], b[1] - a[1]), Math.hypot(c[0] - b[0], c[1] - b[1])];
  const [cos, sin] = [(b[0] - a[0]) / width, (b[1] - a[1]) / width];
  return {
    x: (a[0] + c[0]) / 2,
    y: (a[1] + c[1]) / 2,
    cos,
    sin,
    along: width / 2 + SIDE_ROOM,
    across: height / 2 + TOP_ROOM,
  };
}

/** Whether two gaps come closer than looks apart. */
function meet(a: Gap, b: Gap): boolean {
  if (Math.hypot(a.x - b.x, a.y - b.y) > a.along + a.across + b.along + b.across + 2 * SIDE_ROOM) return false;
  const separates = (gap: Gap, other: Gap) => {
    const corners = cornersOf(other).map((corner) => local(gap, corner));
    return [gap.along, gap.across].some((reach, axis) =>
      [1, -1].some((sign) => corners.every((corner) => sign * corner[axis] > reach + SIDE_ROOM)),
    );
  };
  return !separates(a, b) && !separates(b, a);
}

/** What is left of some lines outside a gap. */
export function cutOut(lines: readonly ArrayLike<number>[], gap: Gap): ArrayLike<number>[] {
  return lines.flatMap((line) => {
    const pieces = [[line[0], line[1]]];
    for (let at = 2; at < line.length; at += 2) {
      const [x, y, dx, dy] = [line[at - 2], line[at - 1], line[at] - line[at - 2], line[at + 1] - line[at - 1]];
      const [from, to] = [local(gap, [x, y]), local(gap, [x + dx, y + dy])];
      let [enters, leaves] = [0, 1];
      for (let axis = 0; axis < 2; axis++) {
        const [reach, change] = [axis ? gap.across : gap.along, to[axis] - from[axis]];
        const [first, second] = [(-reach - from[axis]) / change, (reach - from[axis]) / change];
        [enters, leaves] = [Math.max(enters, Math.min(first, second)), Math.min(leaves, Math.max(first, second))];
      }
      if (enters < leaves) {
        if (enters > 0) pieces[pieces.length - 1].push(x + enters * dx, y + enters * dy);
        pieces.push(leaves < 1 ? [x + leaves * dx, y + leaves * dy] : []);
      }
      pieces[pieces.length - 1].push(line[at], line[at + 1]);
    }
    return pieces.filter((piece) => piece.length > 2);
  });
}
