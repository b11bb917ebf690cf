import { countText, warning } from "@plotwright/diagnostics/internal";
import type { Extent, Scale, ScaleKind } from "@plotwright/layout";
import type { ColorHints } from "@plotwright/layout/internal";
import { showsShares } from "@plotwright/layout/internal";
import { AXES } from "../../formula/curve.ts";
import type { AxisName, Extents, Finding, LayerContext, Limits, PerAxis } from "../../model/layer.ts";
import { overPlane } from "../../model/sweep.ts";
import { OFF_SHARES, SHARES_CURE } from "../../position/left-out.ts";
import { sideOff } from "../../position/visible.ts";
import { edgesOf } from "./cells.ts";
import { formulaRange, type Samples } from "./effort.ts";
import type { Source } from "./model.ts";
import { shownValues, tightExtent } from "./ranges.ts";

/** What is known of a source's values once the axes are settled. */
export interface Measured {
  kind: ScaleKind;
  range?: Extent;
  hasPole?: readonly boolean[];
}

/** Whether poles lie beyond `range`. */
export const isCut = ({ range, hasPole }: Measured) => !!range && range.max > range.min && !!hasPole?.includes(true);

/** How a source takes part in settling the axes and the colour scale. `hasCells` fills the space round a grid's places. */
export function measureSource(source: Source, hasCells = false) {
  const measured: Measured = { kind: "linear" };
  const { hints } = source.demands.z;
  return {
    measured,
    demands: { x: { ...source.demands.x, prefersNoGrid: true }, y: { ...source.demands.y, prefersNoGrid: true } },
    sweeps: () => (source.kind === "formula" ? [overPlane(source.expression, source.domain)] : []),
    /** Complete only after the extents have been asked for. */
    hints(): ColorHints | undefined {
      const { range, hasPole } = measured;
      return hints ?? (isCut(measured) && range ? { range: [range.min, range.max], hasPole } : undefined);
    },
    extent(limits: Limits): Extents {
      if (source.kind === "grid") source.settle?.(limits);
      const cellsOf =
        hasCells && source.kind === "grid" ? (name: AxisName) => edgesOf(source[name], limits[name]) : undefined;
      const [x, y] = AXES.map((name) => {
        if (source.kind === "formula") return tightExtent(source.domain[name] ?? [], limits[name]);
        if (source.kind === "scatter") return tightExtent(source[name], limits[name]);
        // A category axis adds half a place to each end by itself.
        const edges = limits[name].kind === "category" ? undefined : cellsOf?.(name).edges;
        return tightExtent(edges ?? source[name].centres, limits[name]);
      });
      measured.kind = limits.color.kind;
      if (source.kind !== "formula")
        measured.range = tightExtent(shownValues(source, source.z, limits, cellsOf), limits.color);
      return { x, y };
    },
    colorExtent(scales: PerAxis<Scale>, samples?: Samples): Extent | undefined {
      if (source.kind !== "formula") return measured.range;
      const found = hints?.range
        ? { min: hints.range[0], max: hints.range[1], hasPole: [] }
        : formulaRange(source, scales, measured.kind, samples);
      if (!found) return undefined;
      const { min, max, hasPole } = found;
      Object.assign(measured, { range: { min, max }, hasPole });
      return { min, max };
    },
  };
}

export function whyEmpty(source: Source, { site }: LayerContext): Finding {
  const [why, hint] = {
    formula: ["`z` has no real value", "Check the formula and the ranges. For a complex result, set `part: abs`."],
    grid: [
      "the grid has no values",
      "Check the data and the `range` of the axes. Contours need two rows and two columns.",
    ],
    scatter: ["the points enclose no area", "Give three or more that are not in line, or set `gridded: true`."],
  }[source.kind];
  return warning(site, "nothing-drawn", `Nothing is drawn: ${why} within the axis ranges.`, hint);
}

/** For data at places that a log axis doesn't have. */
export function placesOffScale(source: Source, scales: PerAxis<Scale>): Finding[] {
  if (source.kind === "formula") return [];
  return AXES.flatMap((name) => {
    const places = source.kind === "grid" ? source[name].centres : source[name];
    const { kind } = scales[name];
    const count = places.filter((place) => sideOff(place, kind)).length;
    const noun = source.kind === "scatter" ? "points" : name === "x" ? "columns" : "rows";
    const message = `${countText(count)} of ${countText(places.length)} ${noun} lie ${showsShares(kind) ? OFF_SHARES : "at zero or less"}, which a ${kind} axis can't show.`;
    const hint = showsShares(kind) ? SHARES_CURE : `Give \`${name}\` values above zero, or use \`scale: symlog\`.`;
    return count > 0 ? [warning(source.demands[name].site, "points-dropped", message, hint)] : [];
  });
}
