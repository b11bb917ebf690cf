import { warning } from "@plotwright/diagnostics/internal";
import { rimmed } from "../../marks/rim.ts";
import { drawStreamlines } from "../../marks/streamlines.ts";
import { type Layer, type LayerContext, unhidden } from "../../model/layer.ts";
import { offScale, rowsLeftOut, uncolored } from "../../position/left-out.ts";
import { rowExtents } from "../../position/visible.ts";
import { demandsOf } from "../../series/rows.ts";
import { hasColor } from "../trace/draw-line.ts";
import { flowOf } from "./flow.ts";
import { lookOf } from "./look.ts";
import { probeOf, type Vectors, type VectorsSpec } from "./read.ts";

export function streamlinesLayer(all: readonly Vectors[], spec: VectorsSpec, context: LayerContext): Layer | undefined {
  const { site } = context;
  const flows = all.map((rows) => flowOf(rows, context));
  if (!flows.every((flow) => flow !== undefined)) return undefined;
  const { series, width, rim } = lookOf(all, spec, context);
  const magnitudes = all.map((rows) => ({ values: rows.magnitudes, site: site.at("dx") }));
  return {
    ...demandsOf(all),
    series,
    overhang: width,
    extent(limits) {
      const { x, y, color } = rowExtents(all, limits);
      const tight = { tightMin: true, tightMax: true };
      return { x: x && { ...x, ...tight }, y: y && { ...y, ...tight }, color };
    },
    draw(projection, keys) {
      const colors = keys.color;
      const shown = (value: number) => (hasColor(value, colors) ? value : NaN);
      const drawn = flows.map(({ vector, shade }, index) => {
        const flow = { vector, shade: shade && ((x: number, y: number) => shown(shade(x, y))) };
        return drawStreamlines(flow, spec, { color: series[index].ink, width }, { projection, colors, site });
      });
      const message =
        "No streamlines are drawn: within the axis ranges, the vectors are zero or missing, or span too little.";
      const hint = "Check the components and the `range` of the axes.";
      const isEmpty = drawn.every(({ nodes }) => nodes.length === 0);
      return {
        nodes: unhidden(drawn, series, keys).flatMap(({ nodes }) => rimmed(nodes, rim)),
        geometry: drawn.map(({ geometry }, index) => ({ ...geometry, probe: () => probeOf(all[index], projection) })),
        findings: isEmpty ? [warning(site, "nothing-drawn", message, hint)] : drawn.flatMap(({ findings }) => findings),
        leftOut: [
          ...rowsLeftOut(all, { x: { kind: projection.x.kind }, y: { kind: projection.y.kind } }, context),
          ...offScale(magnitudes, { kind: "linear" }, "vector"),
          ...uncolored(all, keys),
        ],
      };
    },
  };
}
