import { isHorizontal, OPPOSITE, outwards } from "../axes/axis.ts";
import type { AxisInput, CartesianInput } from "../axes/model.ts";
import type { Drawing, Side } from "../model.ts";
import type { CellInput, PanelInput } from "./model.ts";

/** The tracks that a cell covers. */
export type Slot = Readonly<Record<"row" | "column" | "rowSpan" | "columnSpan", number>>;

/** The panels that touch one along the whole of a side, each with its place among the grid's cells. */
type Neighbours = Map<Side, { readonly index: number; readonly stage: PanelInput["stage"] }>;

/** The cells, with each axis left bare that the next panel outwards has too. Drawing shows whether that will do. */
export function withSharedLabels<Drawn extends Drawing>(cells: readonly CellInput<Drawn>[]): CellInput<Drawn>[] {
  return cells.map((cell) => {
    const { content } = cell;
    if (cell.at || "cells" in content || content.stage.kind !== "cartesian") return cell;
    const { stage } = content;
    const neighbours: Neighbours = new Map();
    for (const [index, other] of cells.entries()) {
      const side = other.at ? undefined : sideTowards(cell, other);
      if (side && "stage" in other.content) neighbours.set(side, { index, stage: other.content.stage });
    }
    const axes = stage.axes.map((axis) => {
      const left = leftToTwin(withoutTwinTree(axis, stage, neighbours), stage, neighbours);
      return axis.kind === "category" ? { ...left, readers: readersOf(axis, stage, cell, cells) } : left;
    });
    // A panel that shared just one of the axes would be left with other ticks.
    const matchesSteps = stage.matchesSteps && ![...neighbours.values()].some((one) => sharesOne(stage, one.stage));
    return { ...cell, content: { ...content, stage: { ...stage, axes, matchesSteps } } };
  });
}

/** The same for a matrix, where the next panel outwards that has an axis may lie beyond others that don't. */
export function withOuterLabels<Drawn extends Drawing>(cells: readonly CellInput<Drawn>[]): CellInput<Drawn>[] {
  const posts = cells.flatMap(({ row, column, content }, cell) => {
    const stage = "stage" in content && content.stage.kind === "cartesian" ? content.stage : undefined;
    return stage?.axes.map((axis) => ({ row, column, cell, axis, side: sideOf(stage, axis) })) ?? [];
  });
  const leftToOuter = (axis: AxisInput): AxisInput => {
    const own = posts.find((post) => post.axis === axis);
    if (!own?.side) return axis;
    const { side } = own;
    const track = isHorizontal(side) ? "row" : "column";
    const distance = (post: typeof own) => outwards(side) * (post[track] - own[track]);
    const [twin] = posts
      .filter((post) => post.side === side && post.axis.sharing?.scale === axis.sharing?.scale && distance(post) > 0)
      .sort((a, b) => distance(a) - distance(b));
    if (!twin) return axis;
    return { ...axis, label: undefined, bare: { side, cell: twin.cell, twin: twin.axis.name, label: axis.label } };
  };
  return cells.map((cell) => {
    const { content } = cell;
    if ("cells" in content || content.stage.kind !== "cartesian") return cell;
    return { ...cell, content: { ...content, stage: { ...content.stage, axes: content.stage.axes.map(leftToOuter) } } };
  });
}

function readersOf(axis: AxisInput, stage: CartesianInput, cell: CellInput, cells: readonly CellInput[]): number {
  const track = (axis.name[0] === "x") !== !!stage.swap ? "column" : "row";
  const shares = ({ content }: CellInput) =>
    "stage" in content &&
    content.stage.kind === "cartesian" &&
    content.stage.axes.some(({ sharing }) => sharing && sharing.scale === axis.sharing?.scale);
  return Math.max(1, cells.filter((other) => !other.at && other[track] === cell[track] && shares(other)).length);
}

/** Undefined where two cells don't share a whole side. */
function sideTowards({ row, column, rowSpan = 1, columnSpan = 1 }: CellInput, other: CellInput): Side | undefined {
  const { rowSpan: rows = 1, columnSpan: columns = 1 } = other;
  if (other.column === column && columns === columnSpan)
    return other.row === row + rowSpan ? "bottom" : other.row + rows === row ? "top" : undefined;
  if (other.row !== row || rows !== rowSpan) return undefined;
  return other.column === column + columnSpan ? "right" : other.column + columns === column ? "left" : undefined;
}

/** A dendrogram that neighbours have in common is drawn once, by the last of them. */
function withoutTwinTree(axis: AxisInput, stage: CartesianInput, neighbours: Neighbours): AxisInput {
  const side = axis.dendrogram && sideOf(stage, axis);
  const next = side && neighbours.get(OPPOSITE[side])?.stage;
  const isTwin = (other: AxisInput) => other.dendrogram === axis.dendrogram;
  const goesOn = next?.kind === "cartesian" && next.axes.some((one) => isTwin(one) && sideOf(next, one) === side);
  return goesOn ? { ...axis, dendrogram: undefined } : axis;
}

function leftToTwin(axis: AxisInput, stage: CartesianInput, neighbours: Neighbours): AxisInput {
  const { name, label, sharing } = axis;
  const side = sideOf(stage, axis);
  const beside = side && neighbours.get(side);
  if (!sharing || !beside || beside.stage.kind !== "cartesian") return axis;
  const isCrossed = !beside.stage.swap !== !stage.swap && !sharing.isGrouped;
  const twin = beside.stage.axes.find((one) => one.name === ((isCrossed && { x: "y", y: "x" }[name]) || name));
  if (twin?.sharing?.scale !== sharing.scale || twin.sharing.derivation !== sharing.derivation) return axis;
  if (sideOf(beside.stage, twin) !== side || (name.length > 1 && twin.visible === false)) return axis;
  const keepsTitle = sharing.hasOwnTitle && sharing.title !== twin.sharing.title;
  return { ...axis, label: keepsTitle ? label : undefined, bare: { side, cell: beside.index, twin: twin.name, label } };
}

/** Undefined for an axis that crosses the frame, or may stand beyond another. */
function sideOf({ axes, swap }: CartesianInput, { name, position }: AxisInput): Side | undefined {
  const [near, far] = (name[0] === "x") !== !!swap ? (["bottom", "top"] as const) : (["left", "right"] as const);
  if (name.length === 1) return position === far ? far : (position ?? near) === near ? near : undefined;
  const isOpposite = name[1] === "2" && (axes.find((first) => first.name === name[0])?.position ?? near) === near;
  return isOpposite && (position ?? far) === far ? far : undefined;
}

function sharesOne({ axes }: CartesianInput, other: PanelInput["stage"]): boolean {
  const theirs = other.kind === "cartesian" ? other.axes : other.kind === "3d" ? [other.x, other.y] : [];
  const [x, y] = [0, 1].map((index) => theirs[index]?.sharing?.scale === axes[index].sharing?.scale);
  return x !== y;
}
