import {
  cellOrder,
  type Facet,
  facetsOf,
  flatFacets,
  Occluders,
  orderCells,
  orderFacets,
  weld,
} from "@plotwright/geometry/internal";
import type { Space } from "@plotwright/layout/internal";
import type { Color, SceneNode } from "@plotwright/scene";
import { edgeLines } from "./paint-edges.ts";
import { paintCells, paintFaces } from "./paint-faces.ts";
import { paintByDepth } from "./paint-overlay.ts";
import { drawMarks, type Mark, visibleMarks } from "./paint-sprites.ts";
import { strokeRuns, visibleRuns } from "./paint-wires.ts";
import type { Mesh, Solid } from "./solid.ts";

/** In points: how far behind a face a line may be and still show. A curve and a surface are sampled at different places. */
const TOLERANCE = { edge: 0.002, wire: 0.1, onSurface: 0.7 };

/** With fewer faces the general way is quick enough, and seals the corners of large ones better. */
const MANY_FACES = 2000;

/**
 * Paints the faces from back to front, and over them whatever can be seen of edges, wires and marks.
 * `onUncertain` is called if there were too many overlaps to order exactly.
 */
export function paintSolids(solids: readonly Solid[], space: Space, onUncertain?: () => void): SceneNode[] {
  const toPage = evenProjection(space);
  const meshes = solids.filter((solid) => solid.kind === "mesh");
  const pages = meshes.map(({ vertices }) => toPage(vertices));
  const [first] = meshes;
  const isQuick =
    meshes.length === 1 &&
    first.isHeightField &&
    first.fills.length >= MANY_FACES &&
    first.fills.every(({ a }) => a === 1);
  const cells = isQuick ? paintCells(pages[0], first, cellOrder(first.vertices, first.corners, toPage)) : undefined;
  const isBare = solids.every((solid) => solid.kind === "mesh" && !solid.edges?.length);
  if (cells && isBare) return cells;

  const fills = ([] as Color[]).concat(...meshes.map((mesh) => mesh.fills));
  const facets =
    first?.isHeightField && meshes.length === 1
      ? orderCells(facetsIn(meshes, pages), first.vertices, first.corners, toPage)
      : orderFacets(facetsIn(meshes, pages), undefined, onUncertain);
  if (isBare) return paintFaces(facets, fills, new Map());

  const scenery = { occluders: new Occluders(flatFacets(facets)), fills };
  const edges = meshes.flatMap(({ corners, edges = [] }, index) => {
    const welded = edges.length > 0 ? weld(pages[index]) : [];
    return edges.flatMap(({ stroke, sides }) =>
      strokeRuns(visibleRuns(edgeLines(corners, sides, pages[index], welded), stroke, TOLERANCE.edge, scenery)),
    );
  });
  const wires = solids
    .filter((solid) => solid.kind === "wire")
    .flatMap(({ lines, stroke, onSurface }) =>
      visibleRuns(lines.map(toPage), stroke, onSurface ? TOLERANCE.onSurface : TOLERANCE.wire, scenery),
    );
  const marks = solids
    .filter((solid) => solid.kind === "sprites")
    .flatMap((sprites) => visibleMarks(sprites, toPage(sprites.points), scenery.occluders))
    .sort((a, b) => a.nearness - b.nearness);
  const clear = marks.filter(({ under }) => !under);
  return [...(cells ?? paintFaces(facets, fills, veiledMarks(marks, facets))), ...edges, ...paintByDepth(wires, clear)];
}

/** Like `toPage`, with nearness in about the same points as the page, so that one tolerance serves for both. */
function evenProjection(space: Space): (box: ArrayLike<number>) => Float64Array {
  const probe = space.toPage([0, 0, 0, ...space.camera.back]);
  const scale = 1 / (probe[5] - probe[2]);
  return (box) => {
    const page = space.toPage(box);
    for (let at = 2; at < page.length; at += 3) page[at] = (page[at] - probe[2]) * scale;
    return page;
  };
}

function facetsIn(meshes: readonly Mesh[], pages: readonly Float64Array[]): Facet[] {
  const facets: Facet[] = [];
  let face = 0;
  for (const [index, { corners, fills }] of meshes.entries()) {
    for (let own = 0; own < fills.length; own++, face++) {
      if (fills[own].a > 0) facetsOf(facets, pages[index], corners, 4 * own, face, fills[own].a === 1);
    }
  }
  return facets;
}

/** The marks behind translucent faces, by the facet that they go under. */
function veiledMarks(marks: readonly Mark[], facets: readonly Facet[]): Map<Facet, SceneNode[]> {
  const groups = new Map<Facet, Mark[]>();
  const painted = new Set(marks.length > 0 ? facets : []);
  for (const mark of marks) {
    if (!mark.under) continue;
    const facet = painted.has(mark.under) ? mark.under : (mark.under.whole ?? mark.under);
    const group = groups.get(facet) ?? [];
    groups.set(facet, group);
    group.push(mark);
  }
  return new Map([...groups].map(([facet, group]) => [facet, drawMarks(group)]));
}
