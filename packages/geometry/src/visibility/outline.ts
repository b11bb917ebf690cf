/** Drops, in place, the corners of a ring of x and y that move it by no more than `slack`. */
export function simplified(ring: number[], slack: number): number[] {
  let end = ring.length;
  for (let at = 0; at < end && end > 8; ) {
    if (isNeeded(ring, (at === 0 ? end : at) - 2, at, at + 2 === end ? 0 : at + 2, slack)) at += 2;
    else {
      end -= 2;
      for (let to = at; to < end; to++) ring[to] = ring[to + 2];
    }
  }
  if (end < ring.length) ring.length = end;
  return ring;
}

function isNeeded(p: readonly number[], before: number, at: number, after: number, slack: number): boolean {
  const dx = p[after] - p[before];
  const dy = p[after + 1] - p[before + 1];
  const x = p[at] - p[before];
  const y = p[at + 1] - p[before + 1];
  const length = Math.sqrt(dx * dx + dy * dy);
  const along = (x * dx + y * dy) / length;
  return !(Math.abs(x * dy - y * dx) <= slack * length && along >= -slack && along <= length + slack);
}
