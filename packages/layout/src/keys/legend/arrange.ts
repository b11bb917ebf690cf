import { type Box, PathBuilder, type SceneNode } from "@plotwright/scene";
import { placeLabel, setLabel } from "../label.ts";
import type { LayoutContext, LegendInput, PlacedText } from "../model.ts";

/** A legend with its entries in rows and columns, ready to be put somewhere. */
export interface ArrangedLegend {
  readonly width: number;
  readonly height: number;
  draw(x: number, y: number): DrawnLegend;
}

export interface DrawnLegend {
  readonly box: Box;
  readonly node: SceneNode;
  readonly texts: readonly PlacedText[];
}

/** Entries run down each column in turn. Labels wrap so that one column is no wider than `maxWidth`. */
export function arrangeLegend(
  legend: LegendInput,
  columnCount: number,
  maxWidth: number,
  context: LayoutContext,
): ArrangedLegend {
  const em = context.theme.text["legend-label"].size;
  const [padding, swatchGap, columnGap, rowGap] = [0.4 * em, 0.5 * em, 1.3 * em, 0.35 * em];
  const swatchWidth = Math.max(em, ...legend.entries.map(({ swatchSize }) => swatchSize?.width ?? 2 * em));
  const labelWidth = Math.max(4 * em, maxWidth - 2 * padding - swatchWidth - swatchGap);
  const title = legend.title && setLabel(legend.title, "legend-title", context, { maxWidth: maxWidth - 2 * padding });

  const rowCount = Math.ceil(legend.entries.length / columnCount);
  const columnWidths: number[] = [];
  const rowHeights: number[] = [];
  const cells = legend.entries.map((entry, index) => {
    const label = setLabel(entry.label, "legend-label", context, { maxWidth: labelWidth });
    const [column, row] = [Math.floor(index / rowCount), index % rowCount];
    const swatchHeight = Math.max(0.9 * em, entry.swatchSize?.height ?? 0);
    columnWidths[column] = Math.max(columnWidths[column] ?? 0, swatchWidth + swatchGap + label.width);
    rowHeights[row] = Math.max(rowHeights[row] ?? 0, label.height, swatchHeight);
    return { entry, label, column, row, swatchHeight };
  });
  const lefts = starts(columnWidths, padding, columnGap);
  const tops = starts(rowHeights, padding + (title ? title.height + rowGap : 0), rowGap);
  const width = Math.max(lefts[columnWidths.length] - columnGap, padding + (title?.width ?? 0)) + padding;
  const height = tops[rowCount] - rowGap + padding;

  return {
    width,
    height,
    draw(x, y) {
      const box = { x, y, width, height };
      const texts = title ? [placeLabel(title, [x + padding, y + padding], "left", "top")] : [];
      const swatches = cells.flatMap(({ entry, label, column, row, swatchHeight }) => {
        const [left, middle] = [x + lefts[column], y + tops[row] + rowHeights[row] / 2];
        texts.push(placeLabel(label, [left + swatchWidth + swatchGap, middle], "left", "middle"));
        return entry.swatch({ x: left, y: middle - swatchHeight / 2, width: swatchWidth, height: swatchHeight });
      });
      // Grid lines would otherwise strike through the labels.
      const backing: SceneNode = {
        kind: "path",
        path: new PathBuilder().rect(box).build(),
        fill: context.theme.background,
      };
      const children = [backing, ...swatches, ...texts.map(({ node }) => node)];
      return { box, texts, node: { kind: "group", name: "legend", children } };
    },
  };
}

/** Where each track starts, and where one more would. */
function starts(sizes: readonly number[], first: number, gap: number): number[] {
  const result = [first];
  for (const size of sizes) result.push(result[result.length - 1] + size + gap);
  return result;
}
