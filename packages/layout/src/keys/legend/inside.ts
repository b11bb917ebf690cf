import type { Box, SceneNode } from "@plotwright/scene";
import { grow } from "../box.ts";
import type { InsidePosition, LayoutContext, LegendInput } from "../model.ts";
import { Occupancy } from "../occupancy.ts";
import { type ArrangedLegend, arrangeLegend, type DrawnLegend } from "./arrange.ts";

/** Fractions of the spare room to the left and above, in the order that readers look for a legend. */
const PLACES: Record<InsidePosition, readonly [number, number]> = {
  "top-right": [1, 0],
  "top-left": [0, 0],
  "bottom-right": [1, 1],
  "bottom-left": [0, 1],
  top: [0.5, 0],
  bottom: [0.5, 1],
  right: [1, 0.5],
  left: [0, 0.5],
  center: [0.5, 0.5],
};

export function placeInside(
  legend: LegendInput,
  position: InsidePosition,
  frame: Box,
  data: readonly SceneNode[],
  context: LayoutContext,
): DrawnLegend {
  const room = roomIn(frame, context);
  let columns = legend.columns ?? 1;
  let arranged = arrangeLegend(legend, columns, room.width, context);
  while (!legend.columns && arranged.height > room.height && columns < legend.entries.length) {
    arranged = arrangeLegend(legend, ++columns, room.width, context);
  }
  const box = boxAt(arranged, PLACES[position], room);
  if (!new Occupancy(frame, data).isFree(grow(box, -2))) {
    legend.site?.report({
      severity: "warning",
      code: "legend-covers-data",
      message: "The legend covers data here.",
      hint: "Use `best` or `outside-right`, or widen the axis range to make room.",
    });
  }
  return arranged.draw(box.x, box.y);
}

/** A legend inside the frame that covers none of the data; undefined when there is no such place. */
export function placeClearOfData(
  legend: LegendInput,
  frame: Box,
  data: readonly SceneNode[],
  context: LayoutContext,
): DrawnLegend | undefined {
  const em = context.theme.text["legend-label"].size;
  const room = roomIn(frame, context);
  const ink = new Occupancy(frame, data);

  const columnCounts = legend.columns ? [legend.columns] : new Set([1, legend.entries.length, 2]);
  for (const columns of columnCounts) {
    const arranged = arrangeLegend(legend, columns, 0.6 * room.width, context);
    if (arranged.width > room.width || arranged.height > room.height) continue;
    const { center: _, ...alongEdges } = PLACES;
    const boxes = Object.values(alongEdges).map((place) => boxAt(arranged, place, room));
    // A swatch close to the data could be taken for data, so a roomy place beats an earlier one.
    for (const clearance of [1.2 * em, 0.3 * em]) {
      const box = boxes.find((candidate) => ink.isFree(grow(candidate, clearance)));
      if (box) return arranged.draw(box.x, box.y);
    }
  }
  return undefined;
}

function roomIn(frame: Box, { theme }: LayoutContext): Box {
  return grow(frame, -0.5 * theme.text["legend-label"].size);
}

function boxAt({ width, height }: ArrangedLegend, [across, down]: readonly [number, number], room: Box): Box {
  return { x: room.x + across * (room.width - width), y: room.y + down * (room.height - height), width, height };
}
