import type { Box } from "@plotwright/scene";
import { isHorizontal, outwards } from "../axes/axis.ts";
import type { AxisInput } from "../axes/model.ts";
import { setTitle } from "../axes/title.ts";
import { type Margins, SIDES } from "../box.ts";
import { placeLabel, setLabel } from "../label.ts";
import type { Drawing, LayoutContext, PlacedText, Side, Size } from "../model.ts";
import type { CellInput, GridInput, PanelInput } from "./model.ts";

/** For a side of a grid, the axis whose title stands there for all its panels. */
export type SharedTitles = Partial<Record<Side, AxisInput>>;

/** More copies of a title than this are clutter, even where they fit. */
const MOST_COPIES = 5;
/** In ems: about what the outer axes take of a grid, and what must part two copies of a title. */
const AXES_DEPTH = 4;
const APART = 2;

/**
 * Takes out of the panels the words that they have no room to repeat: axis titles, and the name in `dose = 10`.
 * It goes by the grid's size alone, since the frames depend on the outcome.
 */
export function withoutRepeats<Drawn extends Drawing>(
  grid: GridInput<Drawn>,
  whole: Size,
  context: LayoutContext,
): { grid: GridInput<Drawn>; titles: SharedTitles } {
  const em = context.theme.text["axis-label"].size;
  const roomIn = (length: number, tracks: readonly number[]) =>
    ((length - AXES_DEPTH * em) * Math.min(...tracks)) / tracks.reduce((sum, size) => sum + size, 0) - APART * em;
  const [across, down] = [roomIn(whole.width, grid.columns), roomIn(whole.height, grid.rows)];

  const titles: SharedTitles = {};
  const taken = new Set<AxisInput>();
  for (const side of SIDES) {
    const titled = titledAlike(grid.cells, side);
    const copies = new Set(titled.map(({ cell }) => (isHorizontal(side) ? cell.column : cell.row))).size;
    const title = copies > 1 && setTitle(titled[0].axis, Infinity, context);
    if (!title || (copies <= MOST_COPIES && title.width <= (isHorizontal(side) ? across : down))) continue;
    titles[side] = titled[0].axis;
    for (const { axis } of titled) taken.add(axis);
  }

  const wraps = ({ content: { title } }: CellInput<Drawn>) =>
    title && setLabel(title, "panel-title", context).width > across;
  const panel = grid.variables?.panel && grid.cells.some(wraps) ? grid.variables.panel : undefined;
  const cells = grid.cells.map((cell, index) => {
    const { content } = cell;
    if ("cells" in content || !(panel || taken.size > 0)) return cell;
    const untitled = (axis: AxisInput) => (taken.has(axis) ? { ...axis, label: undefined } : axis);
    const { stage: own } = content;
    const stage = own.kind === "cartesian" ? { ...own, axes: own.axes.map(untitled) } : own;
    return { ...cell, content: { ...content, stage, title: panel?.values[index] ?? content.title } };
  });
  return { grid: { ...grid, cells, variables: { ...grid.variables, panel } }, titles };
}

/** The titled axes on one side of the panels. None, unless one title would be true of every panel. */
function titledAlike<Drawn extends Drawing>(cells: readonly CellInput<Drawn>[], side: Side) {
  const titled: { cell: CellInput<Drawn>; axis: AxisInput }[] = [];
  const wording = ({ label, color }: AxisInput) => JSON.stringify([{ ...label, site: undefined }, color]);
  for (const cell of cells) {
    const axis = cell.at || "cells" in cell.content ? undefined : loneAxisOn(side, cell.content);
    if (axis?.bare && !axis.label) continue;
    if (!axis?.label?.text || wording(axis) !== wording(titled[0]?.axis ?? axis)) return [];
    titled.push({ cell, axis });
  }
  return titled;
}

/** Undefined where a key or another axis may stand between it and the grid's edge. */
function loneAxisOn(side: Side, { stage, keys = {} }: PanelInput): AxisInput | undefined {
  if (stage.kind !== "cartesian" || keys.legend?.position === `outside-${side}`) return undefined;
  if (keys.colorBar && (keys.colorBar.side ?? "right") === side) return undefined;
  const letter = isHorizontal(side) === !stage.swap ? "x" : "y";
  const family = stage.axes.filter(({ name }) => name[0] === letter);
  const [near, far] = isHorizontal(side) ? ["bottom", "top"] : ["left", "right"];
  const isPlaced = family.some(({ position }) => position !== undefined);
  if (family.length > (isPlaced ? 1 : 2)) return undefined;
  const axis = family.find(({ name, position }) => side === (position ?? (name === letter ? near : far)));
  return axis?.visible === false || (axis?.labelAngle ?? 90) !== 90 ? undefined : axis;
}

/** Centres each title on the frames, beyond their `margins`, and widens those to hold it. */
export function placeSharedTitles(
  titles: SharedTitles,
  { x, y, width, height }: Box,
  own: Margins,
  context: LayoutContext,
): { texts: PlacedText[]; margins: Margins } {
  const margins = { ...own };
  const texts = (["bottom", "left", "right", "top"] as const).flatMap((side) => {
    const axis = titles[side];
    const title = axis && setTitle(axis, isHorizontal(side) ? width : height, context);
    if (!title) return [];
    const out = own[side] + 0.5 * context.theme.text["tick-label"].size;
    margins[side] = out + title.height;
    if (side === "bottom") return [placeLabel(title, [x + width / 2, y + height + out], "center", "top")];
    if (side === "top") return [placeLabel(title, [x + width / 2, y - out], "center", "bottom")];
    const at = [x + width / 2 + outwards(side) * (width / 2 + out), y + height / 2] as const;
    return [placeLabel(title, at, "center", side === "left" ? "bottom" : "top", 90)];
  });
  return { texts, margins };
}
