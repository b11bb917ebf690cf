import { gain } from "@plotwright/geometry/internal";
import type { FloatingLabel } from "@plotwright/layout/internal";
import { leastArrow } from "../../marks/arrow.ts";
import { wiresOf, withHead } from "../../space/marks.ts";
import { Room } from "../../space/room.ts";
import { placeInSpace } from "../../space/rows.ts";
import type { Solid } from "../../space/solid.ts";
import { behind, type drawVectors, inkOf, labelsAtTip, measuredEnds } from "./draw.ts";
import type { Vectors } from "./read.ts";

/** The tail and tip, as axis values, of an arrow that is `length` points long in the box. */
function fittedEnds(rows: Vectors, row: number, place: Float64Array, length: number, back: number, room: Room) {
  const components = [rows.dx[row], rows.dy[row], rows.dz?.[row] ?? 0];
  // Dates and names are no measure for a component, so there the direction is taken as it stands.
  const areNumbers = [rows.x, rows.y, rows.z].every((channel) => channel?.type === "number");
  const direction = components.map((part, axis) => part * (areNumbers ? gain(room.scales[axis], place[axis]) : 1));
  const size = Math.hypot(...direction) || 1;
  return [-back, 1 - back].flatMap((share) =>
    room.scales.map(({ map, invert }, axis) => invert(map(place[axis]) + (share * length * direction[axis]) / size)),
  );
}

export const drawSpaceVectors: typeof drawVectors = (rows, spec, pen, lengthOf, { projection, keys, context }) => {
  const room = new Room(projection);
  const placed = placeInSpace(rows, room.space);
  const [paths, points, solids, floating]: [Float64Array[], number[], Solid[], FloatingLabel[]] = [[], [], [], []];
  const least = leastArrow(pen.width).length;
  rows.magnitudes.forEach((magnitude, row) => {
    const place = placed.subarray(3 * row, 3 * row + 3);
    const color = inkOf(rows, row, spec, pen, keys);
    if (!color || (spec.scale === undefined && !room.holds(place))) return;
    const ends =
      spec.scale === undefined
        ? fittedEnds(rows, row, place, magnitude > 0 ? lengthOf(magnitude) : 0, behind(spec), room)
        : measuredEnds(rows, row, spec);
    const box = room.space.toBox(ends);
    if (!box.every(Number.isFinite)) return;

    const stroke = { color, width: pen.width };
    const [tail, tip] = [room.pageOf(box.subarray(0, 3)), room.pageOf(box.subarray(3))];
    const tipShows = room.holds(ends.slice(3));
    if (tipShows) floating.push(...labelsAtTip(rows, row, tip, spec, pen, context));
    const [piece] = magnitude > 0 ? room.cut(ends) : [];
    if (piece) paths.push(piece.values);
    const seen = Math.hypot(tip[0] - tail[0], tip[1] - tail[1]);
    if (seen < least) {
      // A vector too small to see is a dot, and so is one that points at the eye.
      if (!room.holds(place)) return;
      if (!piece) points.push(...place);
      solids.push(...wiresOf([room.space.toBox(place)], { ...stroke, cap: "round" }));
    } else if (piece && tipShows) {
      const { head, rest } = withHead(piece.box, stroke, 0, room, Math.min(pen.head, 0.6 * seen));
      solids.push(...wiresOf([rest], stroke), head);
    } else if (piece) solids.push(...wiresOf([piece.box], stroke));
  });
  return { nodes: [], solids, paths, points: Float64Array.from(points), floating };
};
