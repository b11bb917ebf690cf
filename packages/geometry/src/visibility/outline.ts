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

/** A convex ring of x and y with its sides moved outwards. Sharp corners fall short. */
export function widened(ring: readonly number[], by: number): number[] {
  const wide: number[] = [];
  for (let before = ring.length - 2, at = 0; at < ring.length; before = at, at += 2) {
    const after = (at + 2) % ring.length;
    const [ux, uy] = [ring[at] - ring[before], ring[at + 1] - ring[before + 1]];
    const [vx, vy] = [ring[after] - ring[at], ring[after + 1] - ring[at + 1]];
    const [u, v] = [Math.sqrt(ux * ux + uy * uy) || 1, Math.sqrt(vx * vx + vy * vy) || 1];
    const reach = by / Math.max(0.1, 1 + (ux * vx + uy * vy) / (u * v));
    wide.push(ring[at] + reach * (uy / u + vy / v), ring[at + 1] - reach * (ux / u + vx / v));
  }
  return wide;
}
