import { fail } from "@plotwright/diagnostics/internal";
import type { ScaleKind } from "@plotwright/layout";
import { type FloatingLabel, thinnerLine } from "@plotwright/layout/internal";
import type { Color } from "@plotwright/scene";
import { Categories } from "@plotwright/table/internal";
import { dataSeries } from "../../labels/naming.ts";
import { edgeOn } from "../../marks/ink.ts";
import { fade } from "../../marks/style.ts";
import type { Layer, LayerContext } from "../../model/layer.ts";
import { noRowsDrawn, rowsLeftOut, uncolored } from "../../position/left-out.ts";
import { extentOf, extentOfAll, rowExtents, withFeet } from "../../position/visible.ts";
import type { Rows } from "../../series/model.ts";
import { demandsOf } from "../../series/rows.ts";
import { type Face, meshOf } from "../../space/faces.ts";
import { createLight } from "../../space/light.ts";
import { errorWires } from "../../space/marks.ts";
import { Room } from "../../space/room.ts";
import { placeInSpace } from "../../space/rows.ts";
import { hasColor } from "../trace/draw-line.ts";
import type { BarSeries, BarSpec } from "./model.ts";
import { byPlace } from "./model.ts";
import { BarPaint } from "./paint.ts";
import { dodgeBars, spacingOf } from "./position.ts";
import { readBars, valueDemand } from "./read.ts";
import { labelTexts, textOptionsOf } from "./value-text.ts";
import { readWidth } from "./width.ts";

export function resolveSpaceBars(spec: BarSpec, context: LayerContext): Layer | undefined {
  const { axes, theme, site } = context;
  const text = textOptionsOf(spec, context);
  if (text?.position) {
    const message = "In a 3D panel, labels always stand at the bars' ends.";
    return fail(site.at("text", "position"), "wrong-coordinates", message, "Remove `position`.");
  }
  const floors = context.peers<Categories>("floors", context.styles);
  if (floors.length === 0) floors.push(new Categories());
  const all = readBars(spec, context, floors[0]);
  const alongX = all && readWidth(spec, all[0].x.type, axes.x, context);
  const alongY = alongX && readWidth(spec, all[0].y.type, axes.y, context);
  if (!all || !alongX || !alongY) return undefined;

  const rows = all.map(asDrawn);
  const percent = spec.stack === "percent";
  const texts = text && labelTexts(all, text, percent);
  const series = all.map((one) => {
    const { style, ...naming } = dataSeries(spec, one, one.value.name, context);
    // Faces can't be hatched, so neither may their swatch be.
    const plain =
      (style.patterned && !spec.fill) || style.hatch ? { ...spec, hatch: { pattern: "none" as const } } : spec;
    return { naming, paint: new BarPaint(plain, style, theme) };
  });
  // Bars in one cell stand side by side along x, whatever their heights.
  const cells = byPlace(all.flatMap(({ bars }) => bars));
  const covers = { axis: axes.z, places: new Map([...cells.keys()].map((cell) => [cell, [{ from: 0, to: 1 }]])) };
  const collides = !spec.stack && all.length > 1 && [...cells.values()].some(({ length }) => length > 1);
  const slotsOn = dodgeBars(
    all,
    { series: series.map(({ naming }) => naming), collides, covers },
    spec,
    alongX,
    context,
  );
  const depthOn = (kind: ScaleKind) => {
    const { to, from, width } = spacingOf(
      all.map(({ y }) => y.values),
      alongY,
      kind,
      1,
      context,
    );
    return (place: number) => [from(to(place) - width / 2), from(to(place) + width / 2)];
  };
  const { demands, colorDemand } = demandsOf(rows);
  const layer: Layer = {
    demands: { ...demands, z: valueDemand(all, spec) },
    colorDemand,
    series: series.map(({ naming, paint }) => ({ ...naming, ...paint.swatchOf(!!colorDemand) })),
    overhang: (series[0].paint.outline?.width ?? 0) / 2,
    extent(limits) {
      const extents = rowExtents(rows, limits);
      const slots = slotsOn(limits.x.kind);
      const sidesOn = { x: (place: number) => slots.flatMap(({ sides }) => sides(place)), y: depthOn(limits.y.kind) };
      const [x, y] = (["x", "y"] as const).map((axis) => {
        const [own, { kind }] = [extents[axis], limits[axis]];
        if (!own || kind === "category") return own;
        return extentOf([own.min, own.max].flatMap(sidesOn[axis]), kind);
      });
      const feet = all.map(({ bars }) => Float64Array.from(bars, ({ from }) => (spec.stack ? 0 : from)));
      const z = withFeet(extents.z, extentOfAll(feet, limits.z.kind));
      return { ...extents, x, y, z: z && percent ? { ...z, tightMax: true } : z };
    },
    draw(projection, keys) {
      const room = new Room(projection);
      const light = createLight(undefined, room.space);
      const [slots, depthAt] = [slotsOn(room.space.x.kind), depthOn(room.space.y.kind)];
      const floating: FloatingLabel[] = [];
      const drawn = all.map(({ bars, color }, index) => {
        const { paint } = series[index];
        const tips = placeInSpace(rows[index], room.space);
        const [faces, paths, points]: [Face[], Float64Array[], number[]] = [[], [], []];
        (keys.hides?.(layer.series[index]) ? [] : bars).forEach(({ row, from, to }, at) => {
          const [x, y] = tips.subarray(3 * row, 3 * row + 2);
          if (Number.isNaN(x) || (color && !hasColor(color.values[row], keys.color))) return;
          tips[3 * row] = slots[index].centre(x);
          const ends = [slots[index].sides(x), depthAt(y), [Math.min(from, to), Math.max(from, to)]];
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
        const errors = errorWires(rows[index], tips, { stroke, cap: 0.4 * theme.series.markerSize }, room);
        // Faces of one colour and slope would merge with those of the bar behind.
        const ink = color ? fade(theme.inks.dark, 0.5) : edgeOn(paint.fill().color, theme);
        const hairline = { color: fade(ink, spec.opacity ?? 1), width: thinnerLine(theme, 0.45) };
        const solids = [...meshOf(faces, paint.outline ?? (spec.lineWidth === 0 ? undefined : hairline)), ...errors];
        return { dimensions: 3 as const, paths, points: Float64Array.from(points), solids };
      });
      const solids = drawn.flatMap((one) => one.solids);
      const leftOut = [...rowsLeftOut(rows, room.space, context), ...uncolored(all, keys)];
      return {
        nodes: [],
        solids,
        geometry: drawn,
        floating,
        findings: solids.length === 0 ? [noRowsDrawn(all)] : [],
        leftOut,
      };
    },
  };
  return layer;
}

/** In a stack, `z` and its error bars are those of the bars' ends. */
function asDrawn(series: BarSeries): Rows {
  const [values, from, low, high] = (["to", "from", "low", "high"] as const).map((key) => {
    const column = series.value.values.map((value) => (key === "to" && Math.abs(value) === Infinity ? value : NaN));
    for (const bar of series.bars) column[bar.row] = bar[key];
    return column;
  });
  return {
    ...series,
    z: { ...series.value, values },
    base: { ...series.value, values: from },
    zErrors: series.zErrors && { axis: "z", low, high },
  };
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
