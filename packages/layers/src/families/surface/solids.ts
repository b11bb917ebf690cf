import { SHEET_STRIDE, sheetLines } from "@plotwright/geometry/internal";
import { type ColorScale, type Space, type Theme, thinnerLine } from "@plotwright/layout/internal";
import type { Color, Stroke } from "@plotwright/scene";
import { edgeOn } from "../../marks/ink.ts";
import { fade } from "../../marks/style.ts";
import { createLight, type LightSpec } from "../../space/light.ts";
import { pointsAt } from "../../space/room.ts";
import type { Solid } from "../../space/solid.ts";
import type { Field } from "../grid/effort.ts";
import type { Coloring } from "./coloring.ts";
import { banded, faceValues, inBox, litFills } from "./faces.ts";
import { meshStrokes } from "./mesh-ink.ts";
import type { Built, Spec } from "./model.ts";

/** How a surface is coloured in one drawing. */
export interface Look {
  /** With the layer's opacity. */
  readonly plain: Color;
  readonly coloring?: Coloring;
  /** The colouring's field, over the sheet's u and v. */
  readonly field?: Field;
  readonly scale: ColorScale;
  readonly light: LightSpec;
  readonly theme: Theme;
}

/** Soft enough that a colour can still be looked up on the bar. */
const SOFT_LIGHT = { ambient: 0.76, directional: 0.33 };

export const thinStroke = (color: Color, width: number): Stroke => ({ color, width, cap: "round", join: "round" });

/** A surface's faces and the lines of its mesh. */
export function surfaceSolids(spec: Spec, built: Built, look: Look, space: Space): Solid[] {
  const { style = "solid", opacity = 1 } = spec;
  const { plain, coloring, scale, theme } = look;
  const isAutomatic = !!built.wholeCell && spec.samples === undefined;
  const sheet = coloring && style !== "wire" ? banded(built.sheet, coloring, scale, space, isAutomatic) : built.sheet;
  const valueAt = coloring && faceValues(sheet, coloring, look.field, space);
  const colorOf = (face: number) => (valueAt ? scale.colorOf(valueAt(face)) : plain);
  const vertices = inBox(sheet.vertices, SHEET_STRIDE, space);
  const mesh = { kind: "mesh", vertices, corners: sheet.corners, isHeightField: built.isHeightField } as const;
  const width = spec.lineWidth ?? thinnerLine(theme, style === "wire" ? 0.65 : 0.4);

  if (style !== "wire") {
    const light = createLight(look.light !== false && { ...(coloring && SOFT_LIGHT), ...look.light }, space);
    const faded = coloring && opacity < 1 ? (face: number) => fade(colorOf(face), opacity) : colorOf;
    const fills = litFills(sheet, built, space, faded, light);
    if (style === "solid" || width === 0) return [{ ...mesh, fills }];
    const strokes =
      coloring && !spec.lineColor
        ? meshStrokes(sheet.sides, colorOf, theme)
        : [{ color: spec.lineColor ?? edgeOn(plain, theme), scale: 1, sides: sheet.sides }];
    const edges = strokes.map(({ color, scale, sides }) => ({
      stroke: thinStroke(fade(color, opacity), scale * width),
      sides,
    }));
    return [{ ...mesh, fills, edges }];
  }

  const fills = new Array<Color>(sheet.sides.length).fill({ ...(theme.frame.background ?? theme.background), a: 1 });
  if (!coloring && !spec.hiddenLines)
    return [{ ...mesh, fills, edges: [{ stroke: thinStroke(plain, width), sides: sheet.sides }] }];
  const wires = [...sheetLines(sheet, colorOf)].map(
    ([color, chains]): Solid => ({
      kind: "wire",
      lines: chains.map((chain) => pointsAt(vertices, chain)),
      stroke: thinStroke(coloring ? fade(color, opacity) : color, width),
      onSurface: !spec.hiddenLines,
    }),
  );
  return spec.hiddenLines ? wires : [{ ...mesh, fills }, ...wires];
}
