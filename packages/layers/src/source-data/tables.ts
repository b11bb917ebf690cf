import type { Projection } from "@plotwright/layout/internal";
import type { Layer, LayerContext, LayerDrawing } from "../model/layer.ts";
import type { RowsTable, SourceColumn, SourceTable } from "../model/source-data.ts";
import { legendColumn } from "../model/source-data.ts";
import { pathParts } from "./geometry.ts";

interface Shown {
  readonly layer: Layer;
  readonly drawing: LayerDrawing;
  readonly read?: RowsTable;
  readonly axes: LayerContext["axes"];
  readonly projection: Projection;
}

/** A layer's own tables; else the series that it read, or with none the lines that it drew, and then its `stats`. */
export function sourceTablesOf({ layer, drawing, read, axes, projection }: Shown): readonly SourceTable[] {
  const nameAt = (index: number) => legendColumn(layer.series[index]?.label);
  const outlines = () => ({
    name: "points",
    parts: drawing.geometry.flatMap((one, index) => pathParts(one, [nameAt(index)], axes, projection)),
  });
  const rows = read ?? outlines;
  if (drawing.tables) return drawing.tables(rows);

  const statsTable = (name: string, suits: (value: unknown) => boolean) => ({
    name,
    parts: drawing.geometry.flatMap(({ stats = {} }, index) => {
      const found = Object.entries(stats).filter(([, value]) => suits(value));
      return found.length > 0
        ? [[nameAt(index), ...found.map(([name, values]) => ({ name, values }) as SourceColumn)]]
        : [];
    }),
  });
  return [rows(), statsTable("statistics", isCell), statsTable("computed", isList)];
}

const isCell = (value: unknown) => typeof value === "number" || typeof value === "string";
const isList = (value: unknown) => value instanceof Float64Array || (Array.isArray(value) && value.every(isCell));
