import { clipLine } from "@plotwright/geometry";
import { dropRetraced, isVisible, thin } from "@plotwright/geometry/internal";
import type { Projection } from "@plotwright/layout/internal";

/** What shows of a line. */
interface Course {
  /** Its pieces, as x and y values in turn. */
  readonly paths: readonly Float64Array[];
  /** For each point of each piece, the value that colours it. */
  readonly values?: readonly Float64Array[];
}

/** Thins and clips a line, and keeps it to about `budget` points. `values` has one for each of its points. */
export function courseOf(
  line: Float64Array,
  values: Float64Array | undefined,
  budget: number,
  width: number,
  projection: Projection,
): Course {
  const thinned = thin(line, projection);
  const course: Course = values
    ? clipWithValues(thinned, valuesOfPart(line, values, thinned), projection)
    : { paths: clipLine(thinned, projection) };
  const count = course.paths.reduce((sum, piece) => sum + piece.length / 2 + 1, 0);
  if (count <= budget / 2) return course;

  // The line goes in backwards, for what is drawn last is what shows.
  const points = new Float64Array(2 * count - 2).fill(NaN);
  const carried = new Float64Array(values ? count : 0);
  let next = count - 2;
  course.paths.forEach((piece, index) => {
    for (let at = 0; at < piece.length; at += 2, next--) {
      points[2 * next] = piece[at];
      points[2 * next + 1] = piece[at + 1];
      if (course.values) carried[next] = course.values[index][at / 2];
    }
    next--;
  });
  const kept = dropRetraced(projection.toPage(points), budget, width).reverse();
  const pieces: Int32Array[] = [];
  for (let start = 0, end = 0; end <= kept.length; end++) {
    if (kept[end] >= 0) continue;
    pieces.push(kept.subarray(start, end));
    start = end + 1;
  }
  return {
    paths: pieces.map((piece) =>
      new Float64Array(2 * piece.length).map((_, at) => points[2 * piece[at >> 1] + (at & 1)]),
    ),
    values: values && pieces.map((piece) => Float64Array.from(piece, (index) => carried[index])),
  };
}

/** The values of the rows, spread by distance over the points that a connector put between them. */
export function valuesAlong(rows: Float64Array, values: Float64Array, line: Float64Array, projection: Projection) {
  if (line === rows) return values;
  const page = projection.toPage(line);
  const along = new Float64Array(line.length / 2).fill(NaN);
  const turn = projection.polar && (2 * Math.PI) / projection.polar.radians;
  const isAt = (row: number, at: number) => {
    const apart = line[2 * at] - rows[2 * row];
    const sameX = turn ? Math.abs(apart / turn - Math.round(apart / turn)) < 1e-9 : apart === 0;
    return sameX && line[2 * at + 1] === rows[2 * row + 1];
  };
  let [last, row, travelled] = [-1, 0, 0];
  for (let at = 0; at < along.length; at++) {
    while (Number.isNaN(rows[2 * row])) row++;
    if (Number.isNaN(line[2 * at])) last = -1;
    else if (last >= 0) travelled += Math.hypot(page[2 * at] - page[2 * at - 2], page[2 * at + 1] - page[2 * at - 1]);
    along[at] = travelled;
    if (!isAt(row, at)) continue;
    for (let between = last + 1; last >= 0 && between < at; between++)
      along[between] = along[last] + ((values[row] - along[last]) * along[between]) / travelled;
    while (isAt(row, at)) along[at] = values[row++];
    last = at;
    travelled = 0;
  }
  return along;
}

/** The values for `part`, which is `line` with some points left out. */
function valuesOfPart(line: Float64Array, values: Float64Array, part: Float64Array): Float64Array {
  if (part === line) return values;
  let at = 0;
  return new Float64Array(part.length / 2).map((_, index) => {
    if (Number.isNaN(part[2 * index])) return NaN;
    while (line[2 * at] !== part[2 * index] || line[2 * at + 1] !== part[2 * index + 1]) at++;
    return values[at++];
  });
}

function clipWithValues(line: Float64Array, values: Float64Array, projection: Projection): Course {
  const course = { paths: [] as Float64Array[], values: [] as Float64Array[] };
  const shows = (index: number) => isVisible(line[2 * index], line[2 * index + 1], projection);
  const isGap = (index: number) => Number.isNaN(line[2 * index] ?? NaN);
  for (let start = 0, end = 0; start < values.length; start = Math.max(end, start + 1)) {
    for (end = start; shows(end) && shows(end + 1); ) end++;
    if (end > start || (shows(start) && isGap(start - 1) && isGap(start + 1))) {
      course.paths.push(line.subarray(2 * start, 2 * end + 2));
      course.values.push(values.subarray(start, end + 1));
    } else if (!isGap(start) && !isGap(start + 1)) {
      const segment = line.subarray(2 * start, 2 * start + 4);
      const [x0, y0, x1, y1] = projection.toPage(segment);
      for (const piece of clipLine(segment, projection).filter(({ length }) => length > 2)) {
        const page = projection.toPage(piece);
        const shareOf = (at: number) =>
          Math.hypot(page[2 * at] - x0, page[2 * at + 1] - y0) / Math.hypot(x1 - x0, y1 - y0);
        const valueAt = (at: number) => values[start] + (values[start + 1] - values[start]) * (shareOf(at) || 0);
        course.paths.push(piece);
        course.values.push(new Float64Array(piece.length / 2).map((_, at) => valueAt(at)));
      }
    }
  }
  return course;
}
