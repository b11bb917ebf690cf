import type { LayerSpecOf } from "@plotwright/schema/internal";
import type { Layer, LayerContext } from "../../model/layer.ts";
import { unhidden } from "../../model/layer.ts";
import { dodge } from "../../position/dodge.ts";
import { dodged } from "../../position/jitter.ts";
import { noRowsDrawn, rowsLeftOut } from "../../position/left-out.ts";
import { toFrame } from "../../position/visible.ts";
import { demandsOf, readRows, rowsQuery } from "../../series/rows.ts";
import { errorWires, wiresOf } from "../../space/marks.ts";
import { pointsAt, Room } from "../../space/room.ts";
import { placeInSpace } from "../../space/rows.ts";
import { stemExtents, stemLook } from "./stem.ts";

export function resolveSpaceStems(spec: LayerSpecOf<"stem">, context: LayerContext): Layer | undefined {
  const all = readRows(rowsQuery(spec, context), context);
  if (!all) return undefined;
  const series = all.map((rows) => stemLook(rows, spec, context));
  const slotsOn = dodge({ series }, context);
  const feet = all.map(({ x, base }) => base?.values ?? new Float64Array(x.values.length));
  return {
    ...demandsOf(all),
    series,
    overhang: Math.max(...series.map(({ marker }) => marker.reach)),
    extent: (limits) => stemExtents(all, limits, "z"),
    draw(projection, keys) {
      const room = new Room(projection);
      const { space } = room;
      const drawn = dodged(all, slotsOn(space.x)).map((rows, index) => {
        const { stroke, marker, errorStyle } = series[index];
        const placed = placeInSpace(rows, space);
        const [stems, shown]: number[][] = [[], []];
        feet[index].forEach((base, row) => {
          const [x, y, z] = placed.subarray(3 * row, 3 * row + 3);
          const foot = toFrame(base, space.z);
          if (Number.isFinite(foot + z) && foot !== z) stems.push(x, y, foot, x, y, z, NaN, NaN, NaN);
          if (room.holds([x, y, z])) shown.push(row);
        });
        const [pieces, points] = [room.cut(stems), pointsAt(placed, shown)];
        const lines = pieces.map(({ box }) => box);
        const solids = [...wiresOf(lines, stroke), ...errorWires(rows, placed, errorStyle, room)];
        if (shown.length > 0 && marker.reach > 0) {
          const { reach } = marker;
          solids.push({ kind: "sprites", points: space.toBox(points), reach, draw: (_, page) => [marker.at(page)] });
        }
        return { dimensions: 3 as const, paths: pieces.map(({ values }) => values), points, solids };
      });
      const solids = unhidden(drawn, series, keys).flatMap((one) => one.solids);
      const findings = solids.length === 0 ? [noRowsDrawn(all)] : [];
      return { nodes: [], solids, geometry: drawn, findings, leftOut: rowsLeftOut(all, space, context) };
    },
  };
}
