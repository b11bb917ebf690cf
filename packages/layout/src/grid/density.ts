import type { AxisInput } from "../axes/model.ts";
import { setTitle } from "../axes/title.ts";
import { setLabel } from "../label.ts";
import type { Drawing, LayoutContext, Size } from "../model.ts";
import { mapText, smallerText } from "../themes/adjust.ts";
import type { CellInput, GridInput } from "./model.ts";

/** A grid with no more tracks than this either way is set as the theme says. */
const FEW_TRACKS = 5;
/** In ems of the tick labels: the least width and height of a cell that keeps the theme's sizes. */
const ROOMY = { width: 4.5, height: 3.6 };
const LEAST_TEXT_SHARE = 2 / 3;
const LEAST_GAP_SHARE = 0.3;
const SHRINKING = ["tick-label", "panel-caption", "panel-title"];
/** No more panels than this keep the theme's sizes whatever their titles. */
const FEW_TITLED = 9;
/** In ems: about what the outer axes take of a grid. */
const AXES_DEPTH = 4;
/** In ems: the least side of a frame in a matrix that keeps the theme's sizes. */
const MATRIX_SIDE = 7;

/** Below this share of a roomy width, one panel's last number stands nearer the next one's first than its own. */
const CONFUSING = 0.9;

/** A grid's gaps, cells and their context. Many small panels stand closer, and have finer ticks, captions and titles. */
export function densityOf<Drawn extends Drawing>(
  { rows, columns, gap, rowCaptions = [], variables, isMatrix, cells: given }: GridInput<Drawn>,
  whole: Size,
  context: LayoutContext,
): { gap: readonly [number, number]; cells: readonly CellInput<Drawn>[]; context: LayoutContext } {
  if (isMatrix && gap) return { gap, cells: given, context: matrixContext(given, columns.length, whole, context) };
  const { theme } = context;
  const em = theme.text["tick-label"].size;
  // Captions that are too long to turn stand level, and take their width from the columns.
  const captions = (variables?.row?.values ?? rowCaptions).map((label) =>
    setLabel(label, "panel-caption", context, { maxWidth: whole.height / rows.length }),
  );
  const level = Math.max(0, ...captions.map(({ width }) => (width > whole.height / rows.length ? width : 0)));
  const room = { width: Math.max(1, whole.width - level), height: whole.height };
  const shareOf = ({ length }: readonly number[], key: keyof Size) =>
    length > FEW_TRACKS ? room[key] / length / (ROOMY[key] * em) : 1;
  const cell = {
    width: (room.width - AXES_DEPTH * em) / columns.length,
    height: (room.height - AXES_DEPTH * em) / rows.length,
  };
  const forTitles = given.length > FEW_TITLED ? shareForTitles(given, cell, context) : 1;
  const share = Math.min(1, shareOf(columns, "width"), shareOf(rows, "height"), forTitles);
  const across = theme.panels.gap * Math.max(LEAST_GAP_SHARE, share * share);
  const gaps = gap ?? ([across, 0.7 * across] as const);
  if (share === 1) return { gap: gaps, cells: given, context };

  const cells = (shareOf(columns, "width") < CONFUSING ? numberedInTurn(given) : given).map((one) =>
    "cells" in one.content ? one : { ...one, content: { ...one.content, hugsTitle: true } },
  );
  const smaller = (size: number) => ({ size: smallerText(theme, size, Math.max(LEAST_TEXT_SHARE, share)) });
  const shorter = Math.max(0.5, share);
  const { tickLength, minorTickLength } = theme.axis;
  const finer = {
    ...mapText(theme, ({ size }, role) => (SHRINKING.includes(role) ? smaller(size) : {})),
    axis: { ...theme.axis, tickLength: shorter * tickLength, minorTickLength: shorter * minorTickLength },
  };
  return { gap: gaps, cells, context: { ...context, theme: finer } };
}

/** The text of a matrix shrinks until each axis has room for three numbers, and if it can, for its title on one line. */
function matrixContext<Drawn extends Drawing>(
  cells: readonly CellInput<Drawn>[],
  tracks: number,
  whole: Size,
  context: LayoutContext,
): LayoutContext {
  const { theme } = context;
  const [em, titleSize] = [theme.text["tick-label"].size, theme.text["axis-label"].size];
  const side = (Math.min(whole.width, whole.height) - 1.5 * AXES_DEPTH * em) / tracks - em;
  const widths = cells.flatMap(({ content }) =>
    "stage" in content && content.stage.kind === "cartesian"
      ? content.stage.axes.map((axis) => setTitle(axis, Infinity, context)?.width ?? 0)
      : [],
  );
  const share = Math.max(LEAST_TEXT_SHARE, Math.min(1, side / (MATRIX_SIDE * em)));
  const titleShare = Math.max(LEAST_TEXT_SHARE, Math.min(share, side / Math.max(...widths)));
  const title = smallerText(theme, titleSize, titleShare);
  const tick = Math.min(smallerText(theme, em, share), title < titleSize ? title : em);
  const sizes: Partial<Record<string, { size: number }>> = {
    "axis-label": { size: title },
    "tick-label": { size: tick },
  };
  const { tickLength, minorTickLength } = theme.axis;
  const axis = { ...theme.axis, tickLength: share * tickLength, minorTickLength: share * minorTickLength };
  return { ...context, theme: { ...mapText(theme, (_, role) => sizes[role] ?? {}), axis } };
}

/** The share of the theme's sizes at which titles keep to one line, if any will do, and leave their frames some height. */
function shareForTitles<Drawn extends Drawing>(
  cells: readonly CellInput<Drawn>[],
  cell: Size,
  context: LayoutContext,
): number {
  const { text, panels } = context.theme;
  const titles = cells.flatMap(({ content: { title }, columnSpan = 1, at }) =>
    title?.text && columnSpan === 1 && !at ? [title] : [],
  );
  if (titles.length === 0) return 1;
  const most = (key: keyof Size, maxWidth?: number) =>
    Math.max(...titles.map((title) => setLabel(title, "panel-title", context, { maxWidth })[key]));
  const across = cell.width / (most("width") + 1.5 * panels.gap);
  const leavesHeight = (share: number) =>
    share * (most("height", cell.width / share - 1.5 * panels.gap) + ROOMY.height * text["tick-label"].size) <=
    cell.height;
  let share = across < 0.9 * LEAST_TEXT_SHARE ? 1 : Math.min(1, across);
  while (share > LEAST_TEXT_SHARE && !leavesHeight(share)) share -= 0.07;
  return share;
}

/** Where all columns have the same level axis, only every other one shows its numbers. */
function numberedInTurn<Drawn extends Drawing>(cells: readonly CellInput<Drawn>[]): readonly CellInput<Drawn>[] {
  const axes = cells.map(({ content, at }) => {
    if (at || "cells" in content || content.stage.kind !== "cartesian") return undefined;
    const { axes, swap } = content.stage;
    return axes.find(({ name }) => name === (swap ? "y" : "x"));
  });
  const readingOf = ({ kind, notation, min, max, breaks, reverse, unit, categories, ticks, label }: AxisInput) =>
    JSON.stringify([kind, notation, min, max, breaks, reverse, unit, categories, ticks, label?.text], (key, value) =>
      key === "site" ? undefined : value,
    );
  const readings = new Set(axes.filter((axis) => !axis?.bare).map((axis) => axis && readingOf(axis)));
  if (readings.size > 1) return cells;
  return cells.map((cell, index) => {
    const { content } = cell;
    if (cell.column % 2 === 0 || "cells" in content || content.stage.kind !== "cartesian") return cell;
    const muted = (axis: AxisInput) => (axis === axes[index] ? { ...axis, muted: axis.muted ?? true } : axis);
    return { ...cell, content: { ...content, stage: { ...content.stage, axes: content.stage.axes.map(muted) } } };
  });
}
