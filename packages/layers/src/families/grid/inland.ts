/** In points: how finely a line is walked. */
const STEP = 2;

/** The parts of some lines that keep `margin` away from closed `shores`. All are on the page. */
export function inland(
  lines: readonly Float64Array[],
  shores: readonly Float64Array[],
  margin: number,
): Float64Array[] {
  const isNear = (x: number, y: number) => shores.some((shore) => comesWithin(shore, x, y, margin));
  return lines.flatMap((line) => {
    const pieces: number[][] = [[]];
    const visit = (x: number, y: number) => {
      const last = pieces[pieces.length - 1];
      if (!isNear(x, y)) last.push(x, y);
      else if (last.length > 0) pieces.push([]);
    };
    visit(line[0], line[1]);
    for (let at = 2; at < line.length; at += 2) {
      const [x, y, dx, dy] = [line[at - 2], line[at - 1], line[at] - line[at - 2], line[at + 1] - line[at - 1]];
      const steps = Math.ceil(Math.hypot(dx, dy) / STEP);
      for (let step = 1; step <= steps; step++) visit(x + (dx * step) / steps, y + (dy * step) / steps);
    }
    return pieces.filter(({ length }) => length > 2).map((piece) => Float64Array.from(piece));
  });
}

function comesWithin(ring: Float64Array, x: number, y: number, margin: number): boolean {
  for (let at = 0, before = ring.length - 2; at < ring.length; before = at, at += 2) {
    const x0 = ring[before];
    const y0 = ring[before + 1];
    if (squareToSegment(x - x0, y - y0, ring[at] - x0, ring[at + 1] - y0) < margin * margin) return true;
  }
  return false;
}

/** The square of the distance from `[u, v]` to the segment from the origin to `[dx, dy]`. */
export function squareToSegment(u: number, v: number, dx: number, dy: number): number {
  const share = Math.max(0, Math.min(1, (u * dx + v * dy) / (dx * dx + dy * dy) || 0));
  return (u - share * dx) ** 2 + (v - share * dy) ** 2;
}
