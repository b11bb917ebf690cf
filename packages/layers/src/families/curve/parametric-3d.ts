import type { BoundedFunction } from "@plotwright/geometry";
import { sampleSpaceCurve } from "@plotwright/geometry/internal";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import { sweepsOf } from "../../formula/curve.ts";
import { curveFindings } from "../../formula/findings.ts";
import { pathExtent } from "../../formula/path.ts";
import type { Layer, LayerContext } from "../../model/layer.ts";
import { unhidden } from "../../model/layer.ts";
import { legendColumn } from "../../model/source-data.ts";
import type { Range } from "../../model/sweep.ts";
import { offScale } from "../../position/left-out.ts";
import { canPlace } from "../../position/visible.ts";
import { pointColumns } from "../../source-data/geometry.ts";
import { evenly, SAMPLES } from "../../source-data/samples.ts";
import { wiresOf } from "../../space/marks.ts";
import { Room, XYZ } from "../../space/room.ts";
import { curveSeries, union } from "./layer.ts";
import { readPaths } from "./parametric.ts";

export function resolveSpaceCurve(spec: LayerSpecOf<"parametric">, context: LayerContext): Layer | undefined {
  const { site } = context;
  const paths = readPaths(spec, context);
  if (!paths) return undefined;
  const series = curveSeries(paths, spec, context);
  const demand = { site, type: "number" } as const;
  return {
    demands: { x: demand, y: demand, z: demand },
    series,
    overhang: series[0].stroke.width / 2,
    sweeps: () => paths.flatMap(({ curve }) => sweepsOf(curve)),
    extent(limits) {
      const [x, y, z] = XYZ.map((name, axis) =>
        union(paths.map(({ coordinates, range }) => pathExtent(coordinates[axis], range, limits[name]))),
      );
      return { x, y, z };
    },
    draw(projection, keys) {
      const room = new Room(projection);
      const drawn = paths.map(({ coordinates, range, curve }, index) => {
        const fixed = spec.samples ? sampleEvenly(coordinates, range, spec.samples, room, context) : undefined;
        const sampled = fixed ?? sampleSpaceCurve(coordinates, range, room.scales);
        const pieces = room.cut(sampled.points);
        const lines = pieces.map(({ box }) => box);
        return {
          dimensions: 3 as const,
          paths: pieces.map(({ values }) => values),
          solids: wiresOf(lines, series[index].stroke),
          findings: curveFindings(curve, sampled, pieces.length > 0),
          leftOut: fixed?.dropped ?? [],
        };
      });
      return {
        nodes: [],
        solids: unhidden(drawn, series, keys).flatMap(({ solids }) => solids),
        geometry: drawn,
        tables() {
          const parts = paths.map(({ coordinates, range }, index) => {
            const inputs = evenly(...range, spec.samples ?? SAMPLES.path);
            const points = inputs.flatMap((t) => coordinates.map((f) => f.real(t)));
            const columns = pointColumns(points, context.axes, projection, 3);
            return [legendColumn(series[index].label), { name: "t", values: inputs }, ...columns];
          });
          return [{ name: "samples", parts }];
        },
        leftOut: drawn.flatMap(({ leftOut }) => leftOut),
        findings: drawn.flatMap(({ findings }) => findings),
      };
    },
  };
}

function sampleEvenly(
  coordinates: readonly BoundedFunction[],
  [from, to]: Range,
  count: number,
  room: Room,
  { site }: LayerContext,
) {
  const inputs = new Float64Array(count).map((_, index) => from + ((to - from) * index) / (count - 1));
  const columns = coordinates.map((f) => inputs.map((t) => f.real(t)));
  const unreal = inputs.filter((_, index) => columns.some((values) => Number.isNaN(values[index])));
  const points = new Float64Array(3 * count).map((_, at) => {
    const value = columns[at % 3][Math.floor(at / 3)];
    return canPlace(value, room.scales[at % 3].kind) ? value : NaN;
  });
  const dropped = columns.flatMap((values, axis) => offScale([{ values, site }], room.scales[axis], XYZ[axis]));
  return { points, poles: [], notRealAt: [...unreal.subarray(0, 1)], realSomewhere: unreal.length < count, dropped };
}
