import type { Box } from "@plotwright/scene";
import { grow } from "../../box.ts";
import type { Drawing, LayoutContext, Point } from "../../model.ts";
import { Occupancy } from "../../occupancy.ts";
import { inwardReach } from "../../themes/adjust.ts";
import type { DrawnKeys, InsidePosition, LegendInput } from "../model.ts";
import { type ArrangedLegend, textSizeOf } from "./arrange.ts";
import { fitLegend, type LegendRoom, shapesIn } from "./fit.ts";

/** Fractions of the spare room to the left and below, in the order that readers look for a legend. */
const PLACES: Record<InsidePosition, Point> = {
  "top-right": [1, 1],
  "top-left": [0, 1],
  "bottom-right": [1, 0],
  "bottom-left": [0, 0],
  top: [0.5, 1],
  bottom: [0.5, 0],
  right: [1, 0.5],
  left: [0, 0.5],
  center: [0.5, 0.5],
};

export function placeInside(
  legend: LegendInput,
  position: InsidePosition | Point,
  frame: Box,
  data: Drawing,
  context: LayoutContext,
): DrawnKeys {
  const room = roomIn(frame, legend, context);
  const { arranged, findings } = fitLegend(legend, room, context);
  if (!arranged) return { nodes: [], texts: [], findings };
  const box = boxAt(arranged, typeof position === "string" ? PLACES[position] : position, room);
  const drawn = drawAt(arranged, box, context);
  if (!legend.site || new Occupancy(frame, data.nodes, data.texts).isFree(grow(box, -2))) return { ...drawn, findings };
  const problem = {
    severity: "warning",
    code: "legend-covers-data",
    message: "The legend covers data here.",
    hint: "Use `best` or `outside-right`, or widen the axis range to make room.",
  } as const;
  return { ...drawn, findings: [...findings, { site: legend.site, problem }] };
}

/** A legend inside the frame that covers nothing; undefined when there is no such place. */
export function placeClearOfData(
  legend: LegendInput,
  frame: Box,
  data: Drawing,
  context: LayoutContext,
): DrawnKeys | undefined {
  const em = textSizeOf(legend, context);
  const room = roomIn(frame, legend, context);
  const ink = new Occupancy(frame, data.nodes, data.texts);
  const { center: _, ...alongEdges } = PLACES;
  // Facets are compared, so theirs keep to one corner for as long as it is free at all.
  const places = [...(legend.isLocal ? [PLACES["top-left"]] : []), ...Object.values(alongEdges)];
  for (const arranged of shapesIn(legend, room, context)) {
    // One that fills the frame would be all that the eye sees.
    if (arranged.width * arranged.height > 0.4 * frame.width * frame.height) continue;
    const boxes = places.map((place) => boxAt(arranged, place, room));
    // A swatch close to the data could be taken for data, so a roomy place beats an earlier one.
    for (const clearance of legend.isLocal ? [0.3 * em] : [1.2 * em, 0.3 * em]) {
      const box = boxes.find((candidate) => ink.isFree(grow(candidate, clearance)));
      if (box) return drawAt(arranged, box, context);
    }
  }
  return undefined;
}

/** The `position` that puts a legend in a box, or as near to it as the frame allows. */
export function legendPointOf(legend: LegendInput, box: Box, frame: Box, context: LayoutContext): Point {
  const room = roomIn(frame, legend, context);
  const share = (offset: number, spare: number) => (spare > 0 ? Math.max(0, Math.min(offset / spare, 1)) : 0);
  return [share(box.x - room.x, room.width - box.width), 1 - share(box.y - room.y, room.height - box.height)];
}

function drawAt(arranged: ArrangedLegend, { x, y }: Box, { theme }: LayoutContext): DrawnKeys {
  // Without a ground, grid lines would strike through the labels.
  const { node, texts, box } = arranged.draw(x, y, theme.frame.background ?? theme.background);
  return { nodes: [node], texts, findings: [], legend: box };
}

function roomIn(frame: Box, legend: LegendInput, context: LayoutContext): Box & LegendRoom {
  const room = grow(frame, -0.5 * textSizeOf(legend, context) - inwardReach(context.theme));
  return { ...room, shape: "tall", columnWidth: (legend.isLocal ? 1 : 0.6) * room.width };
}

function boxAt({ width, height }: ArrangedLegend, [across, up]: Point, room: Box): Box {
  return { x: room.x + across * (room.width - width), y: room.y + (1 - up) * (room.height - height), width, height };
}
