import { type LayoutContext, type PlacedText, placeLabel, setLabel, smallerText } from "@plotwright/layout/internal";
import type { Box, Color } from "@plotwright/scene";
import type { Writer } from "../../labels/number-text.ts";
import { type Cells, valueIn } from "./cells.ts";
import { boxOf } from "./paint-cells.ts";

/** Shares of the theme's size to try, so that all cells have one size. */
const SHRINKS = [1, 0.875, 0.75];
/** In points, between a text and each edge of its cell. */
const MARGIN = 1;

/** Each cell's value, in the middle of what shows of it. `dropped` counts those that don't fit. */
export function writeCells(
  cells: Cells,
  frame: Box,
  write: Writer,
  inkFor: (value: number) => Color,
  layout: LayoutContext,
): { texts: PlacedText[]; dropped: number } {
  const full = layout.theme.text["point-label"].size;
  const roomy: { box: Box; value: number }[] = [];
  let count = 0;
  for (let row = 0; row < cells.down.centres.length; row++) {
    for (let column = 0; column < cells.across.centres.length; column++) {
      const value = valueIn(cells, column, row);
      if (!Number.isFinite(value)) continue;
      count++;
      const box = within(boxOf(cells, column, row), frame);
      if (Math.min(box.width, box.height) > full / 2) roomy.push({ box, value });
    }
  }
  const words = write(roomy.map(({ value }) => value));
  let best: PlacedText[] = [];
  for (const shrink of SHRINKS) {
    const texts = roomy.flatMap(({ box, value }, index) => {
      const style = { size: smallerText(layout.theme, full, shrink), color: inkFor(value) };
      const label = setLabel({ text: words[index], literal: true, ...style }, "point-label", layout);
      if (label.width > box.width - 2 * MARGIN || label.block.capHeight > box.height - 2 * MARGIN) return [];
      return placeLabel(label, [box.x + box.width / 2, box.y + box.height / 2], "center", "middle");
    });
    if (texts.length > best.length) best = texts;
    if (best.length === roomy.length) break;
  }
  return { texts: best, dropped: count - best.length };
}

function within(box: Box, frame: Box): Box {
  const [x, y] = [Math.max(box.x, frame.x), Math.max(box.y, frame.y)];
  const right = Math.min(box.x + box.width, frame.x + frame.width);
  return { x, y, width: right - x, height: Math.min(box.y + box.height, frame.y + frame.height) - y };
}
