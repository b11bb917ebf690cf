import { contoursOf } from "../contour/index.ts";
import { SHEET_STRIDE, type Sheet } from "./sheet.ts";

/** For each height, the lines along which the faces have it, as x, y and z in turn. */
export function sheetContours({ vertices, corners }: Sheet, heights: readonly number[]): Float64Array[][] {
  const [x, y, z] = [0, 1, 2].map((axis) =>
    new Float64Array(vertices.length / SHEET_STRIDE).map((_, vertex) => vertices[SHEET_STRIDE * vertex + axis]),
  );
  const cells = corners.map((corner, at) => (corner < 0 ? corners[at - 1] : corner));
  return contoursOf({ x, y, z, cells }, heights).map(({ lines }, index) =>
    lines.map((line) =>
      new Float64Array(1.5 * line.length).map((_, at) =>
        at % 3 === 2 ? heights[index] : line[at - Math.floor(at / 3)],
      ),
    ),
  );
}

/** The lines of the mesh, each side once, as chains of vertex indexes for each of the groups that faces are put in. */
export function sheetLines<Group>({ corners, sides }: Sheet, groupOf: (face: number) => Group): Map<Group, number[][]> {
  const seen = new Set<number>();
  const groups = new Map<Group, { chains: number[][]; open: Map<number, number[]> }>();
  for (let face = 0; face < sides.length; face++) {
    const count = corners[4 * face + 3] < 0 ? 3 : 4;
    for (let k = 0; k < count; k++) {
      if (!((sides[face] >> k) & 1)) continue;
      const ends = [corners[4 * face + k], corners[4 * face + ((k + 1) % count)]];
      const [from, to] = [Math.min(...ends), Math.max(...ends)];
      if (seen.has(from * 2 ** 26 + to)) continue;
      seen.add(from * 2 ** 26 + to);
      const key = groupOf(face);
      const group = groups.get(key) ?? { chains: [], open: new Map<number, number[]>() };
      groups.set(key, group);
      // Rows and columns are chained apart, so that lines run straight on.
      const way = to === from + 1 ? 0 : 1;
      const chain = group.open.get(2 * from + way) ?? [from];
      if (chain.length === 1) group.chains.push(chain);
      chain.push(to);
      group.open.delete(2 * from + way);
      group.open.set(2 * to + way, chain);
    }
  }
  return new Map([...groups].map(([key, { chains }]) => [key, chains]));
}
