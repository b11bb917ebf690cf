import type { LayerContext } from "../../model/layer.ts";
import type { RowsTable, SourceColumn, SourceTable } from "../../model/source-data.ts";
import { evenly, SAMPLES } from "../../source-data/samples.ts";
import { pairOf, type Source } from "../grid/model.ts";
import { gridOf, gridTable } from "../grid/tables.ts";
import type { Coloring } from "./coloring.ts";
import type { readParametric } from "./formula.ts";
import type { Scales, Spec } from "./model.ts";

interface Surface {
  readonly spec: Spec;
  readonly source?: Source;
  readonly parametric: ReturnType<typeof readParametric>;
  readonly coloring?: Coloring;
  readonly space: Scales;
}

/** The points of a surface, with the values that colour them unless those are its heights. */
export function surfaceTable(surface: Surface, rows: RowsTable, context: LayerContext): SourceTable {
  const { spec, source, parametric, coloring, space } = surface;
  const { axes } = context;
  const { field, values, demand } = coloring ?? {};
  const colors = (us: Float64Array, vs: Float64Array): SourceColumn => ({
    name: demand?.name,
    key: "colorBy",
    axis: axes.color,
    values: values ?? (field && us.map((u, at) => field(u, vs[at]))),
  });
  if (source)
    return gridTable({ source, spec, scales: space, zAxis: axes.z, more: (values ?? field) && colors }, rows, context);

  const { spans = [], expressions = [] } = parametric ?? {};
  const [across, down] = spans.map(({ range }, axis) => evenly(...range, pairOf(spec.samples ?? SAMPLES.side)[axis]));
  const [us, vs] = gridOf(across, down);
  const places = [axes.x, axes.y, axes.z].map((axis, index) => ({
    axis,
    values: us.map((u, at) => expressions[index].real(u, vs[at])),
  }));
  return {
    name: "samples",
    parts: [[{ name: "u", values: us }, { name: "v", values: vs }, ...places, colors(us, vs)]],
  };
}
