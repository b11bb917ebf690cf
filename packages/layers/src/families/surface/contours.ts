import { type Sheet, sheetContours } from "@plotwright/geometry/internal";
import type { Extent } from "@plotwright/layout";
import { type Space, thinnerLine } from "@plotwright/layout/internal";
import { edgeOn, lineInkOn } from "../../marks/ink.ts";
import type { SeriesGeometry } from "../../model/layer.ts";
import { XYZ } from "../../space/room.ts";
import type { Solid } from "../../space/solid.ts";
import { lineLevels } from "../grid/levels.ts";
import { inBox } from "./faces.ts";
import { shareOf } from "./formula.ts";
import type { Spec } from "./model.ts";
import { type Look, thinStroke } from "./solids.ts";

const onFloor = (place: number, at: number) => (at % 3 === 2 ? 0 : place);

/** Lines of equal height. `given` is a count or the levels; `range` is that of the heights drawn. */
export function drawContours(
  spec: Spec,
  given: number | number[] | null,
  sheet: Sheet,
  range: Extent,
  look: Look,
  space: Space,
): { solids: Solid[]; geometry: SeriesGeometry[] } {
  if (!spec.contours) return { solids: [], geometry: [] };
  const { on = "surface", color, lineWidth } = spec.contours;
  const { plain, coloring, scale, theme } = look;
  const ofHeight = coloring?.ofHeight;
  const steps = ofHeight?.(1) === 1 && scale.levels ? scale : undefined;
  const margin = 1e-9 * (range.max - range.min);
  const inner = { min: range.min + margin, max: range.max - margin };
  const levels = Array.isArray(given) ? given : lineLevels(given, { kind: space.z.kind, range: inner }, steps);
  const traced = sheetContours(
    sheet,
    levels.map((level) => shareOf(space.z, level)),
  );
  const thin = theme.series.thinLineWidth;
  const solids = traced.flatMap((lines, index) => {
    const wires: Solid[] = [];
    if (lines.length === 0 || lineWidth === 0) return wires;
    if (on !== "floor") {
      const ground = ofHeight ? scale.colorOf(ofHeight(levels[index])) : plain;
      // Where colour is not height, a line may cross any part of the scale, and a middle tone shows on both ends.
      const ink = coloring && !ofHeight ? edgeOn(theme.inks.dark, theme) : lineInkOn(ground, theme);
      const stroke = thinStroke(color ?? ink, lineWidth ?? thinnerLine(theme, 0.6));
      wires.push({ kind: "wire", lines: lines.map((line) => inBox(line, 3, space)), stroke, onSurface: true });
    }
    if (on !== "surface") {
      const own = ofHeight ? scale.colorOf(ofHeight(levels[index])) : coloring ? theme.series.backdrop : plain;
      const flat = lines.map((line) => inBox(line.map(onFloor), 3, space));
      wires.push({ kind: "wire", lines: flat, stroke: thinStroke(color ?? { ...own, a: 1 }, lineWidth ?? thin) });
    }
    return wires;
  });
  const geometry = traced.map((lines, index): SeriesGeometry => {
    const toValue = (place: number, at: number) => {
      const { invert, length } = space[XYZ[at % 3]];
      return at % 3 === 2 ? levels[index] : invert(place * length);
    };
    return { dimensions: 3, paths: lines.map((line) => line.map(toValue)), stats: { level: levels[index] } };
  });
  return { solids, geometry };
}
