import { countText, fail, warning } from "@plotwright/diagnostics/internal";
import { clipSheet, gridSheet, gridSlopes, triangleSheet, triangulate } from "@plotwright/geometry/internal";
import { isBounded, showsShares } from "@plotwright/layout/internal";
import type { LayerContext } from "../../model/layer.ts";
import { OFF_SHARES, SHARES_CURE } from "../../position/left-out.ts";
import { extentOf, sideOff } from "../../position/visible.ts";
import { placesOffScale } from "../grid/measure.ts";
import type { Grid, Scatter } from "../grid/model.ts";
import { evennessOf, shownValues, tightExtent } from "../grid/ranges.ts";
import { refuseKeys } from "../grid/source.ts";
import { shareOf } from "./formula.ts";
import { lineCounts, type Shape, type Spec } from "./model.ts";

/** The x and y of each of the data's heights. */
export function placesOf(source: Grid | Scatter): Float64Array[] {
  if (source.kind === "scatter") return [source.x, source.y];
  const [xs, ys] = [source.x.centres, source.y.centres];
  return [source.z.map((_, at) => xs[at % xs.length]), source.z.map((_, at) => ys[Math.floor(at / xs.length)])];
}

/** A matrix, or rows of x, y and z. Undefined after an error. */
export function dataShape(spec: Spec, source: Grid | Scatter, context: LayerContext): Shape | undefined {
  if (!refuseKeys(spec, ["samples"], "data", context)) return undefined;
  if (source.kind === "scatter" && !refuseKeys(spec, ["meshLines"], "scattered points", context)) return undefined;
  // One panel of a facet may well have too little.
  if (!context.isFacet && !spansArea(source, context)) return undefined;
  const [xs, ys] = source.kind === "grid" ? [source.x.centres, source.y.centres] : [source.x, source.y];
  const { x, y, z } = source.demands;
  return {
    source,
    demands: { x, y: { ...y, prefersReverse: false }, z: { ...z, wholeNumbers: false } },
    name: z.name,
    extent: (limits) => ({ x: tightExtent(xs, limits.x), y: tightExtent(ys, limits.y) }),
    heights: (_, limits) => extentOf(shownValues(source, source.z, limits), limits.z.kind),
    build(scales, { values }) {
      const heights = source.z
        .map((value) => shareOf(scales.z, value))
        .map((one) => (Number.isFinite(one) ? one : NaN));
      const findings = placesOffScale(source, scales);
      const { kind } = scales.z;
      const lost = isBounded(kind) ? source.z.filter((value) => sideOff(value, kind)).length : 0;
      if (lost > 0) {
        const message = `${lost} of ${source.z.length} heights are ${showsShares(kind) ? OFF_SHARES : "zero or less"}, which a ${kind} axis can't show.`;
        findings.push(
          warning(z.site, "points-dropped", message, showsShares(kind) ? SHARES_CURE : "Use `scale: symlog` for `z`."),
        );
      }
      if (source.kind === "grid") {
        const counts = [xs.length, ys.length];
        const [across, along] = [xs.map((one) => shareOf(scales.x, one)), ys.map((one) => shareOf(scales.y, one))];
        const sheet = clipSheet(gridSheet(across, along, heights, values, lineCounts(spec, counts)));
        return { sheet, counts, isHeightField: true, normalAt: gridSlopes(across, along, heights), findings };
      }
      // The triangles are those of a heatmap of the same points, whatever the ranges.
      const [evenX, evenY] = [xs.map(evennessOf(scales.x).to), ys.map(evennessOf(scales.y).to)];
      const shown = (all: Float64Array) => all.filter((_, row) => Number.isFinite(evenX[row] + evenY[row]));
      const mesh = {
        ...triangulate(shown(evenX), shown(evenY), shown(heights)),
        x: shown(xs).map((one) => shareOf(scales.x, one)),
        y: shown(ys).map((one) => shareOf(scales.y, one)),
      };
      return { sheet: clipSheet(triangleSheet(mesh, values && shown(values))), isHeightField: false, findings };
    },
  };
}

/** Reports points that are too few, or all in line. */
function spansArea(source: Grid | Scatter, { site }: LayerContext): boolean {
  const [xs, ys] = placesOf(source).map((places) => places.filter((_, at) => Number.isFinite(source.z[at])));
  if (xs.length < 3) {
    const message = `A surface needs at least three points, but this has ${xs.length || "none"}.`;
    const hint = "Check the data and any `filter`, or draw them with `type: points`.";
    return !!fail(site, "too-few-points", message, hint);
  }
  const [dx, dy] = [xs, ys].map((places) => {
    const reach = places.reduce((most, place) => Math.max(most, Math.abs(place - places[0])), 0) || 1;
    return places.map((place) => (place - places[0]) / reach);
  });
  const far = dx.findIndex((across, at) => Math.abs(across) === 1 || Math.abs(dy[at]) === 1);
  if (dx.some((across, at) => Math.abs(across * dy[far] - dy[at] * dx[far]) > 1e-9)) return true;
  const message = `Seen from above, all ${countText(xs.length)} points lie on one line, so they span no surface.`;
  const hint = "Add points off that line (a matrix needs two rows and two columns), or draw them with `type: line`.";
  return !!fail(site, "collinear-points", message, hint);
}
