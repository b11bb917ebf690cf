import { type Box, PathBuilder, type SceneNode } from "@plotwright/scene";
import { unionBox } from "@plotwright/scene/internal";
import { type Margins, marginsFrom, outset } from "../box.ts";
import { chooseLegendSide, type KeysPlan, planKeys } from "../keys/plan.ts";
import type { Drawing, LayoutContext, PlacedText, Side, Size } from "../model.ts";
import {
  atLeastSmallest,
  type Block,
  type DrawnBlock,
  SettlingMargins,
  type Surround,
  settle,
  smallestIn,
} from "./block.ts";
import { placeCaptions } from "./captions.ts";
import { densityOf } from "./density.ts";
import { backgroundOf, type Heading, planHeading } from "./heading.ts";
import { placedIn } from "./insets.ts";
import { type Tie, tiedSizes, tiesAmong } from "./line-up.ts";
import type { CellInput, Content, GridInput, PanelLayout } from "./model.ts";
import { type Slot, withOuterLabels, withSharedLabels } from "./neighbours.ts";
import { PanelBlock } from "./panel-block.ts";
import { placeSharedTitles, type SharedTitles, withoutRepeats } from "./repeats.ts";
import { axesOf, type DrawnCell, linesUp, strandedAmong, withOwnLabels } from "./shared-labels.ts";
import { Tracks } from "./tracks.ts";

export function blockOf<Drawn extends Drawing>(content: Content<Drawn>, context: LayoutContext): Block<Drawn> {
  return "cells" in content ? new GridBlock(content, context) : new PanelBlock(content, context);
}

type Cell<Drawn extends Drawing> = CellInput<Drawn> & Slot & { block: Block<Drawn> };

interface Fitted {
  readonly room: Box;
  readonly frame: Box;
  readonly rows: Tracks;
  readonly columns: Tracks;
  readonly captions: readonly PlacedText[];
  readonly keys: KeysPlan;
  readonly heading: Heading;
}

/** Its margins are those of its outer cells, so the frames of nested grids line up with their neighbours' too. */
class GridBlock<Drawn extends Drawing> implements Block<Drawn> {
  #given: GridInput<Drawn>;
  /** What `#prepare` made of that. */
  #grid: GridInput<Drawn> | undefined;
  /** Undefined until some frames have failed to line up. */
  #ties: readonly Tie[] | undefined;
  readonly #context: LayoutContext;
  #cells!: readonly Cell<Drawn>[];
  #tracked!: readonly Cell<Drawn>[];
  /** For the cells and their captions. */
  #inner!: LayoutContext;
  #titles!: SharedTitles;
  #gap!: readonly [number, number];
  readonly #margins = new SettlingMargins();
  #fitted!: Fitted;
  #legendSide: Side | undefined;
  /** Its legend is yet to try the empty cells. */
  #seeksVoid: boolean;

  constructor(grid: GridInput<Drawn>, context: LayoutContext) {
    this.#given = { ...grid, cells: (grid.isMatrix ? withOuterLabels : withSharedLabels)(grid.cells) };
    const { position = "best" } = grid.keys?.legend ?? {};
    this.#seeksVoid = !!grid.isMatrix && position === "best";
    this.#context = context;
  }

  /** Settles what depends on the grid's size, once that is known. */
  #prepare(whole: Size): GridInput<Drawn> {
    const context = this.#context;
    const { grid, titles } = withoutRepeats(this.#given, whole, context);
    const { gap, cells, context: inner } = densityOf(grid, whole, context);
    this.#gap = gap;
    this.#titles = titles;
    this.#inner = inner;
    this.#cells = cells.map((cell) => ({
      ...cell,
      rowSpan: cell.rowSpan ?? 1,
      columnSpan: cell.columnSpan ?? 1,
      block: blockOf(cell.content, inner),
    }));
    this.#tracked = this.#cells.filter(({ at }) => !at);
    return grid;
  }

  get margins(): Margins {
    return this.#margins.value;
  }

  get frame(): Box {
    return this.#fitted.frame;
  }

  get isTall(): boolean {
    const hasFreeCells = this.#tracked.length < this.#cells.length;
    return hasFreeCells || this.#fitted.keys.isTall || this.#tracked.some(({ block }) => block.isTall);
  }

  fit(room: Box, whole: Size, mayShrink: boolean): boolean {
    this.#grid ??= this.#prepare(whole);
    const [grid, context] = [this.#grid, this.#context];
    const { rows, columns } = this.#tracks();
    let slack: readonly number[] = [];
    const roomOf = ({ row = 0, rowSpan = 1, column = 0, columnSpan = 1 }: Partial<Slot>): Box => {
      const [[x, width], [y, height]] = [
        columns.span(column, columnSpan, room.width),
        rows.span(row, rowSpan, room.height, slack),
      ];
      return { x: room.x + x, y: room.y + y, width, height };
    };
    const shareOf = ({ row, rowSpan, column, columnSpan }: Slot): Size => ({
      width: whole.width * columns.share(column, columnSpan),
      height: whole.height * rows.share(row, rowSpan),
    });
    const fitCells = () => {
      const tied = tiedSizes(this.#ties ?? [], (cell) => atLeastSmallest(roomOf(cell), smallestIn(shareOf(cell))));
      return this.#cells.map(
        (cell, index) =>
          !cell.at &&
          cell.block.fit(roomOf(cell), shareOf(cell), mayShrink, gutterOf(cell, rows, columns), tied.get(index)),
      );
    };
    const moved = fitCells();
    // Rows of frames that keep a shape close up, rather than drift apart in height that they can't use.
    if (grid.rows.length > 1 && this.#tracked.length === this.#cells.length) {
      slack = grid.rows.map((_, index) => {
        const spares = this.#tracked
          .filter(({ row, rowSpan }) => row <= index && index < row + rowSpan)
          .map(({ block, row, rowSpan }) =>
            block.isTall ? 0 : (rows.span(row, rowSpan, room.height)[1] - block.frame.height) / rowSpan,
          );
        return spares.length > 0 ? Math.max(0, Math.min(...spares)) : 0;
      });
      if (slack.some((spare) => spare > 1)) moved.push(...fitCells());
      else slack = [];
    }
    const frames = this.#tracked.map(({ block }) => block.frame);
    const frame = frames.length > 0 ? frames.reduce(unionBox) : atLeastSmallest(room);

    const now = this.#tracks();
    const own = {
      left: now.columns.before[0],
      right: now.columns.after.at(-1) ?? 0,
      top: now.rows.before[0],
      bottom: now.rows.after.at(-1) ?? 0,
    };
    // A top axis's title must not come between the panels' titles and the name of their variable.
    const { top, ...others } = this.#titles;
    const titles = placeSharedTitles(grid.variables?.panel ? others : this.#titles, frame, own, context);
    const spans = {
      rows: grid.rows.map((_, row) => roomOf({ row })).map(({ y, height }) => [y, height] as const),
      columns: grid.columns.map((_, column) => roomOf({ column })).map(({ x, width }) => [x, width] as const),
    };
    const placed = placeCaptions(grid, { frame, margins: titles.margins }, spans, this.#inner);
    const { texts, margins } = placeSharedTitles(grid.variables?.panel ? { top } : {}, frame, placed.margins, context);
    const captions = [...placed.texts, ...titles.texts, ...texts];
    if (!this.#seeksVoid)
      this.#legendSide ??= chooseLegendSide(grid.keys ?? {}, frame, atLeastSmallest(room), whole, context);
    const keys = planKeys(
      grid.keys ?? {},
      { frame, room: unionBox(frame, room), margins },
      whole,
      this.#legendSide,
      context,
    );
    const heading = planHeading(grid, frame, keys.margins, context);
    this.#fitted = { room, frame, rows, columns, captions, keys, heading };
    const needed = marginsFrom(
      (side) => keys.margins[side] + (side === "top" ? heading.height : side === "bottom" ? heading.depth : 0),
    );
    return this.#margins.follow(needed, mayShrink) || moved.includes(true);
  }

  draw(surround: Surround): DrawnBlock<Drawn> | undefined {
    const { room, frame, rows, columns, captions, keys, heading } = this.#fitted;
    // Several rows have closed up already.
    const isLoneRow = this.#given.rows.length === 1 && !this.isTall;
    const spare = isLoneRow
      ? Math.max(0, Math.min(frame.y - room.y, room.y + room.height - frame.y - frame.height))
      : 0;
    const cells = this.#cells.map(({ block, row, rowSpan, column, columnSpan, ...cell }) => {
      if (cell.at) return settle(block, placedIn(outset(room, this.margins), cell));
      const margins = gutterOf({ row, rowSpan, column, columnSpan }, rows, columns);
      const level = this.#tracked.filter((other) => other.row === row).map((other) => other.block.frame.y);
      const stacked = this.#tracked
        .filter((other) => other.column === column)
        .map((other) => other.block.titleReach ?? 0);
      return block.draw({ margins, top: Math.min(...level), titleReach: Math.max(...stacked), spare });
    });
    if (!cells.every((cell) => cell !== undefined)) {
      // Facets read alike, so where one has no room inside for its own legend, all have theirs outside.
      const panels = this.#cells.flatMap(({ block }) => (block instanceof PanelBlock ? [block] : []));
      if (panels.some((one) => one.hasLocalLegendOutside)) for (const one of panels) one.moveLocalLegendOutside();
      return undefined;
    }
    if (this.#mendSharing(cells)) return undefined;

    const texts = cells.flatMap((cell) => cell.texts);
    const inkOf = ({ frame, drawn }: PanelLayout): readonly SceneNode[] =>
      this.#seeksVoid
        ? [{ kind: "path", path: new PathBuilder().rect(frame).build(), fill: this.#context.theme.axis.line.color }]
        : drawn.nodes;
    const shared = keys.draw({ nodes: cells.flatMap(({ panels }) => panels.flatMap(inkOf)), texts });
    if (!shared && this.#seeksVoid) {
      this.#seeksVoid = false;
      return undefined;
    }
    const own = [...heading.draw(frame, surround), ...captions];
    return {
      nodes: [
        ...backgroundOf(this.#given.background, room, surround),
        ...cells.map((cell, index) => ({ kind: "group", name: `panel ${index + 1}`, children: cell.nodes }) as const),
        ...(shared?.nodes ?? []),
        ...own.map(({ node }) => node),
      ],
      texts: [...own, ...texts, ...(shared?.texts ?? [])],
      panels: cells.flatMap(({ panels }) => panels),
      findings: [...cells.flatMap(({ findings }) => findings), ...(shared?.findings ?? [])],
      cramped: cells.some(({ cramped }) => cramped),
      legend: shared?.legend ?? cells.find(({ legend }) => legend)?.legend,
      colorBar: shared?.colorBar ?? cells.find(({ colorBar }) => colorBar)?.colorBar,
    };
  }

  /** True when an axis can't be read by its neighbour's labels, so that the frames must line up, or it must have its own. */
  #mendSharing(drawn: readonly DrawnBlock<Drawn>[]): boolean {
    const axes = axesOf(
      this.#cells.flatMap(({ content, ...cell }, index): DrawnCell[] =>
        cell.at || "cells" in content || content.stage.kind !== "cartesian"
          ? []
          : [{ ...cell, ...drawn[index].panels[0], index, stage: content.stage }],
      ),
    );
    const stranded = strandedAmong(axes);
    if (stranded.length === 0) return false;
    if (!this.#ties && axes.some((axis) => axis.twin && !linesUp(axis, axis.twin))) {
      this.#ties = tiesAmong(axes);
      if (this.#ties.length > 0) return true;
    }
    this.#given = { ...this.#given, cells: withOwnLabels(this.#given.cells, stranded) };
    this.#grid = undefined;
    return true;
  }

  #tracks(): { rows: Tracks; columns: Tracks } {
    const { rows, columns } = this.#given;
    const down = this.#tracked.map(({ row, rowSpan, block: { margins } }) => ({
      first: row,
      count: rowSpan,
      before: margins.top,
      after: margins.bottom,
    }));
    const across = this.#tracked.map(({ column, columnSpan, block: { margins } }) => ({
      first: column,
      count: columnSpan,
      before: margins.left,
      after: margins.right,
    }));
    return {
      rows: new Tracks(rows, this.#gap[1], down),
      columns: new Tracks(columns, this.#gap[0], across),
    };
  }
}

function gutterOf(cell: Slot, rows: Tracks, columns: Tracks): Margins {
  return {
    left: columns.before[cell.column],
    right: columns.after[cell.column + cell.columnSpan - 1],
    top: rows.before[cell.row],
    bottom: rows.after[cell.row + cell.rowSpan - 1],
  };
}
