import { fail } from "@plotwright/diagnostics/internal";
import { clipPolygonToBox, tileRings } from "@plotwright/geometry/internal";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import { fade } from "../../marks/style.ts";
import type { Layer, LayerContext } from "../../model/layer.ts";
import { nothingDrawn } from "../../position/left-out.ts";
import { canPlace } from "../../position/visible.ts";
import { meshOf } from "../../space/faces.ts";
import { createLight } from "../../space/light.ts";
import { Room } from "../../space/room.ts";
import { readPolygons, ringsLost } from "./polygon.ts";

export function resolveSpacePolygon(spec: LayerSpecOf<"polygon">, context: LayerContext): Layer | undefined {
  const flat = spec.points?.findIndex((corner) => corner?.length === 2) ?? -1;
  if (flat >= 0) {
    const message = "In a 3D panel, a corner needs three values.";
    return fail(context.site.at("points", flat), "wrong-coordinates", message, "Write it as `[x, y, z]`.");
  }
  const read = readPolygons(spec, context);
  if (!read) return undefined;
  const { series, colorDemand: isShaded } = read;
  return {
    ...read,
    draw(projection, keys) {
      const room = new Room(projection);
      const light = createLight(undefined, room.space);
      let lost = 0;
      const drawn = series.map(({ rings, stroke, fill }) => {
        const placed = rings.filter(({ points }) =>
          points.every((value, at) => canPlace(value, room.scales[at % 3].kind)),
        );
        lost += rings.length - placed.length;
        const byShade = new Map<number, Float64Array[]>(placed.map(({ shade }) => [shade, []]));
        for (const { shade, points } of placed) byShade.get(shade)?.push(room.space.toBox(points.slice(0, -3)));
        const faces = [...byShade].flatMap(([shade, own]) =>
          tileRings(own).map(({ points, normal }) => ({
            points: clipPolygonToBox(points, room.half),
            // A colour that stands for a value must match the colour bar.
            fill: isShaded ? fade(keys.color.colorOf(shade), spec.opacity ?? 1) : light(fill.color, normal),
          })),
        );
        const edges = placed.flatMap(({ points }) => room.cut(points));
        const solids = meshOf(faces.filter((face) => face.fill.a > 0));
        if (stroke.width > 0 && edges.length > 0)
          solids.push({ kind: "wire", lines: edges.map(({ box }) => box), stroke, onSurface: true });
        return { dimensions: 3 as const, paths: edges.map(({ values }) => values), solids };
      });
      const solids = drawn.flatMap((one) => one.solids);
      const findings = solids.length === 0 ? [nothingDrawn(context.site)] : [];
      return { nodes: [], solids, geometry: drawn, findings, leftOut: [ringsLost(lost, context)] };
    },
  };
}
