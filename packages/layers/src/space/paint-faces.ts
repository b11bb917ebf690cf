import { compareFacets, type Facet, sealCells, sealFacets, widened } from "@plotwright/geometry/internal";
import { type Color, type Path, type SceneNode, Verb } from "@plotwright/scene";
import type { Mesh } from "./solid.ts";

/** The most translucent facets in one path, since each is checked against all before it. */
const MAX_TRANSLUCENT_RUN = 200;

/**
 * In points: how far a translucent face grows. Its overlaps make up for the ink that antialiasing loses along seams at
 * about 250 dpi. Any more would show as dark lines in print.
 */
const hairlineOf = (opacity: number) => Math.min(0.08, (0.0175 * opacity) / (1 - opacity));

/** One path for each run of facets of one colour. `beneath` holds what must be painted just before a facet. */
export function paintFaces(
  facets: readonly Facet[],
  fills: readonly Color[],
  beneath: ReadonlyMap<Facet, SceneNode[]>,
): SceneNode[] {
  const outlines = sealFacets(facets).map((rings, index) => {
    const { a } = fills[facets[index].face];
    return a < 1 ? rings.map((ring) => widened(ring, hairlineOf(a))) : rings;
  });
  const pathOf = pathCutter(outlines.flat());
  const nodes: SceneNode[] = [];
  for (let from = 0, to = 1; from < facets.length; from = to++) {
    const fill = fills[facets[from].face];
    while (to < facets.length && isSame(fill, fills[facets[to].face]) && !beneath.has(facets[to])) {
      if (fill.a < 1 && !canJoin(facets, from, to)) break;
      to++;
    }
    for (const node of beneath.get(facets[from]) ?? []) nodes.push(node);
    const path = pathOf(outlines.slice(from, to).flat());
    if (path.verbs.length > 0) nodes.push({ kind: "path", path, fill });
  }
  return nodes;
}

/** The same for the opaque faces of a lone height field, given their order. */
export function paintCells(page: Float64Array, { corners, fills }: Mesh, order: Int32Array): SceneNode[] {
  const { faces, ends, coordinates } = sealCells(page, corners, order);
  const verbs = new Uint8Array((ends.at(-1) ?? 0) / 2 + ends.length).fill(Verb.line);
  const nodes: SceneNode[] = [];
  for (let ring = 0, verb = 0, firstVerb = 0, start = 0; ring < ends.length; ring++) {
    verbs[verb] = Verb.move;
    verb = (ends[ring] >> 1) + ring + 1;
    verbs[verb - 1] = Verb.close;
    const fill = fills[faces[ring]];
    if (ring + 1 < ends.length && isSame(fill, fills[faces[ring + 1]])) continue;
    const path = { verbs: verbs.subarray(firstVerb, verb), coordinates: coordinates.subarray(start, ends[ring]) };
    nodes.push({ kind: "path", path, fill });
    firstVerb = verb;
    start = ends[ring];
  }
  return nodes;
}

function isSame(p: Color, q: Color): boolean {
  return p.r === q.r && p.g === q.g && p.b === q.b && p.a === q.a;
}

/** One path shows no seams inside it, but tints only once where its parts overlap. */
function canJoin(facets: readonly Facet[], from: number, to: number): boolean {
  if (to - from >= MAX_TRANSLUCENT_RUN) return false;
  for (let index = from; index < to; index++) if (compareFacets(facets[index], facets[to]) !== 0) return false;
  return true;
}

/** Cuts paths for `all` the rings out of two shared arrays, which is much quicker than giving each of thousands its own. */
function pathCutter(all: readonly number[][]): (rings: readonly number[][]) => Path {
  const coordinates = new Float64Array(all.reduce((sum, ring) => sum + ring.length, 0));
  const verbs = new Uint8Array(coordinates.length / 2 + all.length).fill(Verb.line);
  let [verb, at] = [0, 0];
  return (rings) => {
    const [firstVerb, start] = [verb, at];
    for (const ring of rings) {
      coordinates.set(ring, at);
      at += ring.length;
      verbs[verb] = Verb.move;
      verb += ring.length / 2;
      verbs[verb++] = Verb.close;
    }
    return { verbs: verbs.subarray(firstVerb, verb), coordinates: coordinates.subarray(start, at) };
  };
}
