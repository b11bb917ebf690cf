import { columnOf, findColumn, type Table } from "@plotwright/data";
import type { Channel } from "@plotwright/schema/internal";
import type { LayerContext } from "../../model/layer.ts";
import { isListOfNames } from "../../series/channel.ts";
import { type BarSpec, LYING, type Orientation, UPRIGHT } from "./model.ts";

/** Bars lie when their names are in `y`. */
export function orientationOf(spec: BarSpec, table: Table | null, { axes }: LayerContext): Orientation {
  const hasNames = (axis: "x" | "y") =>
    spec[axis] !== undefined && (axes[axis].categorical || holdsWords(spec[axis], table));
  return hasNames("y") && !hasNames("x") ? LYING : UPRIGHT;
}

function holdsWords(channel: Channel, table: Table | null): boolean {
  if (isListOfNames(channel, table)) return false;
  const column = Array.isArray(channel)
    ? columnOf("", channel)
    : table?.columns[typeof channel === "object" ? channel.column - 1 : findColumn(table, String(channel))[0]];
  // Numbers with a bad cell among them are still numbers, so that the cell is what gets reported.
  return column?.type === "text" && !column.mixed;
}
