import type { SourceColumn, SourceTable } from "@plotwright/layers/internal";
import { definitionOf, sourceTablesOf } from "@plotwright/layers/internal";
import type { Label } from "@plotwright/layout/internal";
import type { FigureContext } from "../context.ts";
import type { LaidFigure } from "../layout/drawing.ts";
import { withInsets } from "../layout/drawing.ts";
import type { Plan } from "../layout/figure.ts";
import { wordsOf } from "../live/wording.ts";
import type { Node } from "../panels/tree.ts";
import { columnWriter, type Headed } from "./columns.ts";
import type { Cells, DataSheet } from "./model.ts";
import { panelNames } from "./panel-names.ts";

/** The tables of every layer of every panel, but for those with no rows. */
export function sourceDataOf(root: Node, plan: Plan, layout: LaidFigure, context: FigureContext): DataSheet[] {
  const words = (label: Label) => wordsOf(label, context.layout);
  const laid = new Map(withInsets(layout.panels).map((one) => [one.drawn.panel, one]));
  return [...panelNames(root, plan.content, words)].flatMap(([panel, name]) => {
    const { drawn, projectionOf } = laid.get(panel) ?? {};
    if (!drawn || !projectionOf) return [];
    return drawn.layers.flatMap((layer, index) => {
      const { spec, groups, axisNames, reads } = layer;
      // A pie has no axes, so its annotations stand at no values.
      if (panel.kind === "pie" && !definitionOf(spec).chart) return [];
      const [x, y, z] = [groups.x, groups.y, groups.z ?? groups.y].map(({ values }) => values);
      const axes = { x, y, z, color: groups.color.values, size: groups.size.values };
      const projection = projectionOf(axisNames.x, axisNames.y);
      const write = columnWriter(panel, layer, words, context.definitions.radians);
      return sourceTablesOf({ ...layer, read: reads?.[0], axes, projection })
        .map((table) => ({ panel: name, layer: index + 1, type: spec.type, ...joinParts(table, write) }))
        .filter(({ parts }) => parts.length > 0);
    });
  });
}

function countOf(part: readonly SourceColumn[]): number {
  const lengths = part.flatMap(({ values }) => (typeof values === "object" ? values.length : []));
  return lengths.length > 0 ? Math.max(...lengths) : Number(part.some(({ values }) => typeof values === "number"));
}

function joinParts({ name, parts }: SourceTable, write: (column: SourceColumn) => Headed[]) {
  const places = new Map<string, number>();
  const joined = parts.flatMap((part) => {
    const count = countOf(part);
    if (count === 0) return [];
    const columns: (Cells | undefined)[] = [];
    for (const { header, cells } of part.flatMap(write)) {
      // One column may feed several channels, and two different ones may have one name.
      for (let copy = 1; ; copy++) {
        const own = copy === 1 ? header : `${header} (${copy})`;
        const place = places.get(own) ?? places.size;
        places.set(own, place);
        columns[place] ??= cells;
        if (areSame(columns[place], cells, count)) break;
      }
    }
    return [{ count, columns }];
  });
  return { table: name, headers: [...places.keys()], parts: joined };
}

function areSame(a: Cells, b: Cells, count: number): boolean {
  for (let row = 0; a !== b && row < count; row++) {
    const [ours, theirs] = [a.at(row), b.at(row)];
    // A label may be a number as its file spelled it.
    if (!Object.is(ours, theirs) && (typeof ours === typeof theirs || Number(ours) !== Number(theirs))) return false;
  }
  return true;
}
