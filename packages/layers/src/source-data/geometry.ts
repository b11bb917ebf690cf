import type { Projection } from "@plotwright/layout/internal";
import type { LayerContext, SeriesGeometry } from "../model/layer.ts";
import type { SourceColumn } from "../model/source-data.ts";
import { along } from "../model/source-data.ts";

/** A column for each coordinate of some points. */
export function pointColumns(points: ArrayLike<number>, axes: LayerContext["axes"], projection: Projection, size = 2) {
  return (["x", "y", "z"] as const).slice(0, size).map((name, axis) => {
    const scale = size === 3 || name === "z" ? (projection.space?.[name] ?? projection.x) : projection[name];
    const values = Float64Array.from({ length: points.length / size }, (_, row) => points[size * row + axis]);
    return along(axes[name], scale)(values);
  });
}

/** The vertices of each path, numbered, after the columns that `lead`; or the points, if it has any. */
export function pathParts(
  { paths, points, dimensions }: SeriesGeometry,
  lead: readonly SourceColumn[],
  axes: LayerContext["axes"],
  projection: Projection,
): SourceColumn[][] {
  if (points?.length) return [[...lead, ...pointColumns(points, axes, projection, dimensions)]];
  return paths.map((path, index) => [
    ...lead,
    { name: "path", values: index + 1 },
    ...pointColumns(path, axes, projection, dimensions),
  ]);
}
