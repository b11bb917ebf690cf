import { setLabel } from "../label.ts";
import type { Label, LayoutContext, Size } from "../model.ts";
import { smallerText } from "../themes/adjust.ts";

/** So few panels are arranged by shape alone. */
const FEW = 9;
/** The share of their size that text comes down to in a crowded grid. */
const SMALLEST_TEXT = 2 / 3;
/** In ems of the tick labels, about: what the outer axes take of a grid, and what parts two frames. */
const [AXES, GUTTER] = [{ width: 5, height: 3 }, 1];
/** In ems of the smallest tick labels: the side of a frame that is easy to read. */
const AMPLE = 3;

/** The number of columns for a grid whose spec gives none, and whether that leaves its frames large enough. */
export function chooseColumns(cells: number, place: Size, titles: readonly Label[], context: LayoutContext) {
  const waste = (columns: number) => (2.5 * (Math.ceil(cells / columns) * columns - cells)) / cells;
  // Cells should be a little wider than tall, with few left empty.
  const shape = place.width / place.height;
  const usual = cheapest(cells, (one) => Math.abs(Math.log((shape * Math.ceil(cells / one)) / one / 1.1)) + waste(one));
  if (cells <= FEW || titles.length === 0) return { columns: usual, isAmple: true };

  const { theme } = context;
  const em = theme.text["tick-label"].size;
  const [smallEm, size] = [em, theme.text["panel-title"].size].map((one) => smallerText(theme, one, SMALLEST_TEXT));
  const set = (title: Label, maxWidth?: number) => setLabel({ size, ...title }, "panel-title", context, { maxWidth });
  const widths = titles.map((title) => set(title).width);
  const longest = titles[widths.indexOf(Math.max(...widths))];
  const frameIn = (columns: number) => {
    const width = Math.max(1, (place.width - AXES.width * em) / columns - GUTTER * smallEm);
    const title = set(longest, width);
    const height =
      (place.height - AXES.height * em) / Math.ceil(cells / columns) - title.height - 1.5 * GUTTER * smallEm;
    // A word that is wider than its frame narrows the frame further.
    const side = Math.min(height, (width - Math.max(0, title.width - width)) / 1.25);
    return { side, wraps: Math.round((title.height - set(longest).height) / (1.2 * size)) };
  };
  const isAmple = (columns: number) => {
    const { side, wraps } = frameIn(columns);
    return side >= AMPLE * smallEm && wraps < 2;
  };
  if (isAmple(usual) && frameIn(usual).wraps === 0) return { columns: usual, isAmple: true };
  const columns = cheapest(Math.min(cells, 2 * usual), (one) => {
    const { side, wraps } = frameIn(one);
    return side > 1 ? -Math.log(side) + 0.25 * wraps + 2 * waste(one) : 100 + Math.abs(one - usual);
  });
  return { columns, isAmple: isAmple(columns) };
}

function cheapest(most: number, costOf: (count: number) => number): number {
  const costs = Array.from({ length: Math.max(1, most) }, (_, index) => costOf(index + 1));
  return Math.max(0, costs.indexOf(Math.min(...costs))) + 1;
}
