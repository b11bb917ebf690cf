import { isHorizontal } from "../axes/axis.ts";
import type { AxisInput, CartesianInput } from "../axes/model.ts";
import type { Drawing } from "../model.ts";
import type { AxisLayout } from "../stage.ts";
import type { CellInput, PanelLayout } from "./model.ts";
import type { Slot } from "./neighbours.ts";

/** A cartesian panel in the tracks of a grid, as it was drawn. */
export interface DrawnCell extends Slot, Pick<PanelLayout, "frame" | "axes"> {
  /** Among all the grid's cells. */
  readonly index: number;
  readonly stage: CartesianInput;
}

export interface DrawnAxis {
  readonly cell: DrawnCell;
  readonly input: AxisInput;
  /** Those that it shows or, if it is bare or muted, would show. */
  readonly labels: AxisLayout["ticks"];
  /** The neighbour's axis that a bare one leaves its labels to. */
  twin?: DrawnAxis;
}

/** In points: how far the ends of two axes may be out of line. */
const TOLERANCE = 0.5;

export function axesOf(cells: readonly DrawnCell[]): DrawnAxis[] {
  const axes = cells.flatMap((cell) =>
    cell.stage.axes.map((input): DrawnAxis => {
      const labels = cell.axes[input.name].ticks.filter(({ label }) => label.trim() !== "");
      return { cell, input, labels };
    }),
  );
  for (const axis of axes) {
    const { bare } = axis.input;
    axis.twin = bare && axes.find(({ cell, input }) => cell.index === bare.cell && input.name === bare.twin);
  }
  return axes;
}

/** The axes that left their tick labels or their title to a neighbour, and can't be read by what that one shows. */
export function strandedAmong(axes: readonly DrawnAxis[]): DrawnAxis[] {
  const known = new Map<DrawnAxis, boolean>();
  const isStranded = (axis: DrawnAxis): boolean => {
    const verdict = known.get(axis) ?? (axis.input.bare ? !isServed(axis) : isMutedAlone(axis, axes));
    known.set(axis, verdict);
    return verdict;
  };
  // The eye passes over panels that show nothing, and takes the first labels that it meets.
  const isServed = (axis: DrawnAxis): boolean => {
    const { input, labels } = axis;
    if (input.visible === false || (labels.length === 0 && (input.label || !input.bare?.label))) return true;
    for (let other = axis.twin; other; other = other.twin) {
      if (other.input.visible === false || (other.input.bare && !isStranded(other))) continue;
      if (labels.length === 0) return true;
      if (other.labels.length > 0) return linesUp(axis, other) && labelsSuit(axis, other);
    }
    return false;
  };
  return axes.filter(isStranded);
}

/** A muted axis is read by its like in the column before. */
function isMutedAlone(axis: DrawnAxis, axes: readonly DrawnAxis[]): boolean {
  const isLikeness = (other: DrawnAxis) =>
    other.cell.column + other.cell.columnSpan === axis.cell.column &&
    other.input.name === (other.cell.stage.swap ? "y" : "x") &&
    !other.input.bare &&
    !other.input.muted &&
    labelsSuit(axis, other);
  return !!axis.input.muted && axis.labels.length > 0 && !axes.some(isLikeness);
}

/** Whether a bare axis and another of its scale have each value at the same place along the page. */
export function linesUp(axis: DrawnAxis, other: DrawnAxis): boolean {
  const horizontal = isHorizontal(axis.input.bare?.side ?? "bottom");
  const [own, theirs] = [axis, other].map(({ cell: { frame, axes }, input }) => ({
    ends: horizontal ? [frame.x, frame.x + frame.width] : [frame.y, frame.y + frame.height],
    range: axes[input.name].range,
  }));
  return [0, 1].every(
    (end) => own.range[end] === theirs.range[end] && Math.abs(own.ends[end] - theirs.ends[end]) <= TOLERANCE,
  );
}

/** Whether another axis's labels name all the marks of this one, or enough of them to count the rest by. */
function labelsSuit(axis: DrawnAxis, other: DrawnAxis): boolean {
  const areNames = !!(axis.input.ticks?.labels || other.input.ticks?.labels);
  const isSame = (a: number, b: number) => Math.abs(a - b) <= 1e-14 * Math.abs(a);
  const common = axis.labels.filter(({ value, label }) =>
    other.labels.some((theirs) => isSame(theirs.value, value) && (!areNames || theirs.label === label)),
  ).length;
  const canCount = !areNames && axis.input.kind !== "category" && common >= 2 && common === other.labels.length;
  return common === axis.labels.length || canCount;
}

/** The cells, with their own labels given back to some of their axes. */
export function withOwnLabels<Drawn extends Drawing>(
  cells: readonly CellInput<Drawn>[],
  stranded: readonly DrawnAxis[],
): CellInput<Drawn>[] {
  return cells.map((cell, index) => {
    const { content } = cell;
    if ("cells" in content || content.stage.kind !== "cartesian") return cell;
    const axes = content.stage.axes.map((axis): AxisInput => {
      if (!stranded.some(({ cell, input }) => cell.index === index && input.name === axis.name)) return axis;
      return axis.bare ? { ...axis, bare: undefined, label: axis.bare.label } : { ...axis, muted: false };
    });
    return { ...cell, content: { ...content, stage: { ...content.stage, axes } } };
  });
}
