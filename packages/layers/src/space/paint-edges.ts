/** A mesh's edges on the page, each once, joined into lines that run as straight on as they can. `vertices` is the page, welded. */
export function edgeLines(
  corners: Int32Array,
  edgeSides: Uint8Array | undefined,
  page: Float64Array,
  vertices: ArrayLike<number>,
): number[][] {
  const links: (number[] | undefined)[] = new Array(vertices.length).fill(undefined);
  const link = (from: number, to: number) => {
    const known = links[from];
    if (!known) links[from] = [to];
    else if (!known.includes(to)) known.push(to);
  };
  for (let face = 0; 4 * face < corners.length; face++) {
    const count = corners[4 * face + 3] < 0 ? 3 : 4;
    for (let side = 0; side < count; side++) {
      if (edgeSides && !(edgeSides[face] & (1 << side))) continue;
      const from = vertices[corners[4 * face + side]];
      const to = vertices[corners[4 * face + ((side + 1) % count)]];
      if (from === to) continue;
      link(from, to);
      link(to, from);
    }
  }
  const lines: number[][] = [];
  for (let start = 0; start < links.length; start++) {
    while (links[start]?.length) lines.push(follow(start, links, page));
  }
  return lines;
}

/** Uses up the links that it follows. */
function follow(start: number, links: readonly (number[] | undefined)[], page: Float64Array): number[] {
  const line: number[] = [];
  for (let before = start, at = start; ; ) {
    line.push(page[3 * at], page[3 * at + 1], page[3 * at + 2]);
    const choices = links[at] ?? [];
    let next = -1;
    let straightest = -Infinity;
    for (const choice of choices) {
      const ahead = straightness(page, 3 * before, 3 * at, 3 * choice);
      if (next < 0 || ahead > straightest) {
        next = choice;
        straightest = ahead;
      }
    }
    if (next < 0) return line;
    remove(choices, next);
    remove(links[next] ?? [], at);
    before = at;
    at = next;
  }
}

function straightness(p: Float64Array, a: number, b: number, c: number): number {
  const x = p[c] - p[b];
  const y = p[c + 1] - p[b + 1];
  const z = p[c + 2] - p[b + 2];
  return (x * (p[b] - p[a]) + y * (p[b + 1] - p[a + 1]) + z * (p[b + 2] - p[a + 2])) / Math.sqrt(x * x + y * y + z * z);
}

function remove(list: number[], value: number): void {
  list[list.indexOf(value)] = list[list.length - 1];
  list.pop();
}
