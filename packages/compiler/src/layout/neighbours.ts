import type { PanelAxis } from "../axes/group.ts";
import type { Slot } from "../panels/arrange.ts";
import type { Panel } from "../panels/panel.ts";

type Side = "bottom" | "left" | "top" | "right";

/** The panels that touch one along the whole of a side. */
export type Neighbours = Partial<Record<Side, Panel>>;

/** Undefined where two slots don't share a whole side. */
export function sideTowards(slot: Slot, other: Slot): Side | undefined {
  const { row, column, rowSpan, columnSpan } = slot;
  if (other.column === column && other.columnSpan === columnSpan)
    return other.row === row + rowSpan ? "bottom" : other.row + other.rowSpan === row ? "top" : undefined;
  if (other.row !== row || other.rowSpan !== rowSpan) return undefined;
  return other.column === column + columnSpan
    ? "right"
    : other.column + other.columnSpan === column
      ? "left"
      : undefined;
}

/** Whether an axis is another reading of the first, having no layers of its own. */
export function isDerived({ spec }: Panel, { name }: PanelAxis): boolean {
  return /\d/.test(name) && !spec.layers?.some((layer) => layer?.axis?.some((own) => own === name));
}

/** The axis of the next panel outwards that reads just as this one does, and so shows the labels for both. */
export function twinOf(panel: Panel, axis: PanelAxis, neighbours: Neighbours): PanelAxis | undefined {
  const side = panel.coordinates === "cartesian" ? sideOf(panel, axis) : undefined;
  const other = side && neighbours[side];
  const twin = other?.axes.get(axis.name);
  if (!other || !twin || sideOf(other, twin) !== side || isDerived(panel, axis) !== isDerived(other, twin))
    return undefined;
  const [letter] = axis.name;
  const readsAlike = isDerived(panel, axis)
    ? panel.axes.get(letter)?.group === other.axes.get(letter)?.group &&
      JSON.stringify(axis.spec) === JSON.stringify(twin.spec)
    : twin.group === axis.group;
  return readsAlike && (axis.name === letter || twin.spec.visible !== false) ? twin : undefined;
}

/** Undefined for an axis that crosses the frame, or may stand beyond another. */
function sideOf(panel: Panel, { name, spec: { position } }: PanelAxis): Side | undefined {
  const [near, far] =
    (name[0] === "x") !== !!panel.spec.swap ? (["bottom", "top"] as const) : (["left", "right"] as const);
  if (name.length === 1) return position === far ? far : (position ?? near) === near ? near : undefined;
  const isOpposite = name[1] === "2" && (panel.axes.get(name[0])?.spec.position ?? near) === near;
  return isOpposite && (position ?? far) === far ? far : undefined;
}
