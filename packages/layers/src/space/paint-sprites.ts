import type { Facet, Occluders } from "@plotwright/geometry/internal";
import { PathBuilder, type SceneNode } from "@plotwright/scene";
import type { Sprites } from "./solid.ts";

/** One sprite, of which something can be seen. */
export interface Mark {
  readonly sprites: Sprites;
  readonly index: number;
  readonly x: number;
  readonly y: number;
  readonly nearness: number;
  /** What nearer faces leave of it, if they hide a part. */
  readonly windows?: readonly number[][];
  /** The translucent facet to paint it just before. */
  readonly under?: Facet;
}

export function visibleMarks(sprites: Sprites, page: Float64Array, occluders: Occluders): Mark[] {
  const marks: Mark[] = [];
  for (let index = 0; 3 * index < page.length; index++) {
    const [x, y, nearness] = [page[3 * index], page[3 * index + 1], page[3 * index + 2]];
    if (!Number.isFinite(x + y + nearness)) continue;
    const { windows, under } = occluders.cover(x, y, nearness, Math.max(sprites.reach, 0.1));
    if (windows?.length !== 0) marks.push({ sprites, index, x, y, nearness, windows, under });
  }
  return marks;
}

/** Draws marks in the order given, as many in one call as it can. */
export function drawMarks(marks: readonly Mark[]): SceneNode[] {
  const nodes: SceneNode[] = [];
  for (let from = 0, to = 1; from < marks.length; from = to++) {
    const { sprites, windows } = marks[from];
    while (!windows && marks[to]?.sprites === sprites && !marks[to].windows) to++;
    const batch = marks.slice(from, to);
    const children = sprites.draw(
      batch.map(({ index }) => index),
      Float64Array.from(batch.flatMap(({ x, y }) => [x, y])),
    );
    if (windows) nodes.push(seenThrough(windows, children));
    else for (const child of children) nodes.push(child);
  }
  return nodes;
}

/** Clips to polygons that have three numbers to a corner. */
export function seenThrough(windows: Iterable<readonly number[]>, children: readonly SceneNode[]): SceneNode {
  const clip = new PathBuilder();
  for (const window of windows) clip.polyline(window.filter((_, at) => at % 3 < 2)).closePath();
  return { kind: "group", clip: clip.build(), children };
}
