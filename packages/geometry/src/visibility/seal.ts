import { area, intersect } from "./convex.ts";
import type { Facet } from "./facet.ts";
import { BoxGrid } from "./grid.ts";
import { Sides, TUCK } from "./sides.ts";
import { Stencil } from "./stencil.ts";
import { Tucks } from "./tucks.ts";

/** In points. A facet smaller than this, and this clear of any rim, is outlined roughly: colours differ little there. */
const SMALL = 12;
const CLEARANCE = 0.7;

/**
 * Outlines, as x and y in turn, for facets in painting order; none for one that is wholly hidden.
 * Where two shapes abut, antialiasing lets the background through, so each reaches under the opaque neighbours that
 * are painted after it. Unlike a stroke, that moves no rim.
 */
export function sealFacets(facets: readonly Facet[]): number[][][] {
  const hidden = hiddenFacets(facets);
  const sides = new Sides(facets);
  const rims = new Stencil(facets);
  const markRim = (side: number) => rims.markSegment(sides.points, 3 * side, 3 * sides.next[side]);
  // Where a cut ends on a neighbour's side, the two share no corners, and are matched by position instead.
  const loose = new Map<number, number[]>();
  const open = sides.unmatched();
  const bounds = open.map((side) => sides.bounds(side));
  const grid = new BoxGrid(bounds);
  for (let index = 0; index < open.length; index++) {
    const side = open[index];
    if (hidden[sides.owners[side]]) continue;
    const others = grid.near(bounds[index]).filter((near) => sides.abut(side, open[near]));
    const later = others.map((near) => sides.owners[open[near]]).filter((other) => other > sides.owners[side]);
    if (later.length > 0) loose.set(side, later);
    if (others.length === 0) markRim(side);
  }
  // A cut is where another surface comes through.
  for (let side = 0; side < sides.mates.length; side++) {
    if (sides.mates[side] > side && facets[sides.owners[side]].isCut && facets[sides.owners[sides.mates[side]]].isCut)
      markRim(side);
  }
  const tucks = new Tucks(sides, loose);
  return facets.map((facet, index) => {
    if (hidden[index]) return [];
    const isSmall = facet.isOpaque && facet.right - facet.left < SMALL && facet.bottom - facet.top < SMALL;
    // The stray ink of a facet that lies under another surface could land on parts of it that are already painted.
    if (isSmall && !facet.isOverlaid && rims.isAll(false, 0, facet, CLEARANCE)) return [tucks.rough(index)];
    const rings = [tucks.exact(index)];
    for (let side = sides.starts[index]; side < sides.starts[index + 1]; side++) {
      for (const later of loose.get(side) ?? []) {
        const patch = intersect(facets[later].points, facet.points, TUCK);
        if (area(patch) > 1e-3) rings.push(patch.filter((_, at) => at % 3 < 2));
      }
    }
    return rings;
  });
}

/** Judged on a lattice, so a crack of under half a point between opaque faces may show the background instead. */
function hiddenFacets(facets: readonly Facet[]): Uint8Array {
  const covered = new Stencil(facets);
  const hidden = new Uint8Array(facets.length);
  for (let index = facets.length - 1; index >= 0; index--) {
    const facet = facets[index];
    let far = Infinity;
    let near = -Infinity;
    for (let at = 2; at < facet.points.length; at += 3) {
      far = Math.min(far, facet.points[at]);
      near = Math.max(near, facet.points[at]);
    }
    // Only what is clearly nearer counts, or a sliver between two samples would be lost among its own neighbours.
    if (covered.isAll(true, near + 1, facet, 0.25)) hidden[index] = 1;
    else if (facet.isOpaque) covered.markInside(facet, far);
  }
  return hidden;
}
