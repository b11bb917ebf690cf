import { type FloatingLabel, thinnerLine } from "@plotwright/layout/internal";
import type { Color } from "@plotwright/scene";
import { dataSeries } from "../../labels/naming.ts";
import { edgeOn } from "../../marks/ink.ts";
import { fade } from "../../marks/style.ts";
import type { Layer, LayerContext } from "../../model/layer.ts";
import { droppedRows } from "../../series/placement.ts";
import { fail } from "../../series/problems.ts";
import { type Face, meshOf } from "../../space/faces.ts";
import { createLight } from "../../space/light.ts";
import { errorWires } from "../../space/marks.ts";
import { Room } from "../../space/room.ts";
import { demandsOf, extentOfAll, keyDemandsOf, placeInSpace, rowExtents, withFeet } from "../../space/rows.ts";
import { nothingDrawn } from "../span/slots.ts";
import { hasColor } from "../trace/draw-line.ts";
import { uncolored } from "../trace/trace.ts";
import type { BarSpec } from "./model.ts";
import { BarPaint } from "./paint.ts";
import { readSpaceBars, spanner } from "./read-3d.ts";
import { shareName } from "./stack.ts";
import { labelTexts, textOptionsOf } from "./value-text.ts";
import { readWidth } from "./width.ts";

/** The cells of a series, or of a whole stack. Lanes that have a cell in common stand side by side along x. */
type Lane = ReadonlySet<string>;

const FLOOR = ["x", "y"] as const;

export function resolveSpaceBars(spec: BarSpec, context: LayerContext): Layer | undefined {
  const { axes, theme, site } = context;
  const text = textOptionsOf(spec, context);
  if (text?.position) {
    const message = "In a 3D panel, labels always stand at the bars' ends.";
    return fail(site.at("text", "position"), "wrong-coordinates", message, "Remove `position`.");
  }
  const all = text === undefined ? undefined : readSpaceBars(spec, text?.from, context);
  const alongX = all && readWidth(spec, all[0].rows.x.type, axes.x, context);
  const alongY = alongX && readWidth(spec, all[0].rows.y.type, axes.y, context);
  if (!all || !alongX || !alongY) return undefined;
  const rows = all.map((one) => one.rows);
  const percent = spec.stack === "percent";
  const texts = text && labelTexts(all, text, percent);
  const series = all.map((one) => {
    const { style, ...naming } = dataSeries(spec, one, one.value.name, context);
    // Faces can't be hatched, so neither may their swatch be.
    const plain = style.patterned && !spec.fill ? { ...spec, hatch: { pattern: "none" as const } } : spec;
    return { naming, paint: new BarPaint(plain, style, theme) };
  });
  const lanes = context.peers<Lane>("bars in space", axes.z);
  const firstLane = lanes.length;
  lanes.push(...(spec.stack ? [new Set(all.flatMap(({ cells }) => [...cells]))] : all.map(({ cells }) => cells)));
  const positions = FLOOR.map((axis) => rows.map((one) => one[axis].values));
  const spannersOn = (scales: Record<"x" | "y", Parameters<typeof spanner>[2]>) =>
    FLOOR.map((name, axis) => spanner(positions[axis], [alongX, alongY][axis], scales[name]));
  const demands = demandsOf(rows);
  const name = percent ? shareName(demands.z.name) : all[0].base?.name ? undefined : demands.z.name;

  const layer: Layer = {
    demands: { ...demands, z: { ...demands.z, name } },
    ...keyDemandsOf(rows),
    series: series.map(({ naming, paint }) => ({ ...naming, swatch: (box) => paint.swatch(box) })),
    overhang: (series[0].paint.outline?.width ?? 0) / 2,
    extent(limits) {
      const extents = rowExtents(rows, limits);
      const [x, y] = spannersOn(limits).map((span, axis) => {
        const [own, { kind }] = [extents[FLOOR[axis]], limits[FLOOR[axis]]];
        if (!own || kind === "category") return own;
        return extentOfAll([Float64Array.of(...span(own.min, [0, 1]), ...span(own.max, [0, 1]))], kind);
      });
      const feet = all.map(({ bars }) => Float64Array.from(bars, ({ from }) => (spec.stack ? 0 : from)));
      const z = withFeet(extents.z, feet, limits.z.kind);
      return { ...extents, x, y, z: z && percent ? { ...z, tightMax: true } : z };
    },
    draw(projection, keys) {
      const room = new Room(projection);
      const light = createLight(undefined, room.space);
      const [spanX, spanY] = spannersOn(room.space);
      const cells = lanes.flatMap((lane) => [...lane]);
      const abreast = new Set(cells).size < cells.length ? lanes.length : 1;
      const floating: FloatingLabel[] = [];
      const drawn = all.map(({ bars, rows, color }, index) => {
        const { paint } = series[index];
        const lane = abreast > 1 ? firstLane + (spec.stack ? 0 : index) : 0;
        const shares = [lane, lane + 1, lane + 0.5].map((edge) => edge / abreast);
        const tips = placeInSpace(rows, room.space);
        const [faces, paths, points]: [Face[], Float64Array[], number[]] = [[], [], []];
        (keys.hides?.(layer.series[index]) ? [] : bars).forEach(({ row, from, to }, at) => {
          const [x, y] = tips.subarray(3 * row, 3 * row + 2);
          if (Number.isNaN(x) || (color && !hasColor(color.values[row], keys.color))) return;
          const [left, right, middle] = spanX(x, shares);
          tips[3 * row] = abreast > 1 ? middle : x;
          const ends = [[left, right], spanY(y, [0, 1]), [Math.min(from, to), Math.max(from, to)]];
          const low = room.scales.map(({ min }, axis) => Math.max(min, ends[axis][0]));
          const high = room.scales.map(({ max }, axis) => Math.min(max, ends[axis][1]));
          if (!(low[0] < high[0] && low[1] < high[1] && low[2] <= high[2])) return;
          const fill = paint.fill(color && keys.color.colorOf(color.values[row])).color;
          faces.push(...sidesOf(room.space.toBox([...low, ...high]), (normal) => light(fill, normal), room));
          paths.push(Float64Array.of(...low, ...high));
          const tip = tips.subarray(3 * row, 3 * row + 3);
          if (!room.holds(tip)) return;
          points.push(...tip);
          const said = texts?.[index][at];
          const source = { site: site.at("text"), literal: !Array.isArray(text?.from) };
          if (said)
            floating.push({ label: { text: said, ...source }, at: room.pageOf(room.space.toBox(tip)), clearance: 0 });
        });
        const stroke = { color: theme.annotation.line.color, width: theme.series.thinLineWidth };
        const errors = errorWires(rows, tips, { stroke, cap: 0.4 * theme.series.markerSize }, room);
        // Faces of one colour and slope would merge with those of the bar behind.
        const ink = color ? fade(theme.inks.dark, 0.5) : edgeOn(paint.fill().color, theme);
        const hairline = { color: fade(ink, spec.opacity ?? 1), width: thinnerLine(theme, 0.45) };
        const solids = [...meshOf(faces, paint.outline ?? (spec.lineWidth === 0 ? undefined : hairline)), ...errors];
        return { dimensions: 3 as const, paths, points: Float64Array.from(points), solids };
      });
      const solids = drawn.flatMap((one) => one.solids);
      const findings = [...rows.flatMap((one) => droppedRows(one, room.space)), ...uncolored(all, keys)];
      if (solids.length + findings.length === 0) findings.push(nothingDrawn(context));
      return { nodes: [], solids, geometry: drawn, floating, findings };
    },
  };
  return layer;
}

/** The sides that face the eye, of the block between two opposite corners. */
function sidesOf(corners: Float64Array, lit: (normal: [number, number, number]) => Color, { space }: Room): Face[] {
  const ends = [0, 1, 2].map((axis) => [corners[axis], corners[axis + 3]].sort((a, b) => a - b));
  return [0, 1, 2].flatMap((axis) =>
    [0, 1].flatMap((side) => {
      // Anticlockwise from outside.
      const points = (side ? [0, 1, 3, 2] : [0, 2, 3, 1]).flatMap((bits) =>
        ends.map((own, slot) => own[slot === axis ? side : slot === (axis + 1) % 3 ? bits & 1 : bits >> 1]),
      );
      const [x0, y0, , x1, y1, , x2, y2] = space.toPage(points);
      if ((x1 - x0) * (y2 - y0) - (x2 - x0) * (y1 - y0) > -1e-9) return [];
      const part = (slot: number) => (slot === axis ? 2 * side - 1 : 0);
      return [{ points, fill: lit([part(0), part(1), part(2)]) }];
    }),
  );
}
