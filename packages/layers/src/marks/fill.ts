import { clipRing } from "@plotwright/geometry/internal";
import { type Projection, type Theme, thinnerLine } from "@plotwright/layout/internal";
import { type Box, type Color, type Path, PathBuilder, type SceneNode } from "@plotwright/scene";
import { contrastOf, luminanceOf } from "@plotwright/scene/internal";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import { type Hatch, type HatchPattern, hatchPath } from "./hatch.ts";
import { fade, tint } from "./style.ts";

/** How the inside of a shape is painted. */
export interface Fill {
  readonly color: Color;
  readonly hatch?: Hatch;
}

export interface FillSpec {
  readonly fill?: Color;
  readonly hatch?: LayerSpecOf<"region">["hatch"];
  readonly opacity?: number;
}

/** The part of a series' style that fills go by. Its `hatch` applies where the layer names none. */
interface FillStyle {
  readonly color: Color;
  readonly hatch?: HatchPattern | "none";
  readonly lap?: number;
  readonly patterned?: boolean;
}

/** For each lap of the palette. A wash is too pale to be told by its tint, so it is hatched. */
const TINTS = [0, 0.68, -0.45, 0.35, 0.85, -0.7];
const LAP_HATCHES: readonly (HatchPattern | undefined)[] = [
  undefined,
  "diagonal",
  "dots",
  "horizontal",
  "vertical",
  "cross",
];
/** Under a theme's `patterns`: pale enough for a hatch to show, and unlike their neighbours. */
const PATTERN_TINTS = [0.42, 0.82, 0.68, 0.88, 0.6, 0.78];
const LEAST_SPACING = 1;
/** The contrast below which a thin line is lost on its ground. */
const LEAST_CONTRAST = 1.6;

/** The layer's `fill`, else a wash of its colour through which the grid and other layers show. */
export function washOf(spec: FillSpec, style: FillStyle, theme: Theme): Fill {
  const color = spec.fill ? fade(spec.fill, spec.opacity ?? 1) : fade(style.color, theme.series.washOpacity);
  const hatch = style.hatch ?? (spec.fill ? undefined : LAP_HATCHES[(style.lap ?? 0) % LAP_HATCHES.length]);
  return { color, hatch: hatchOf(spec, { ...style, hatch }, color, theme) };
}

/** The layer's `fill`, else its colour at full strength. */
export function solidOf(spec: FillSpec, style: FillStyle, theme: Theme): Fill {
  if (style.patterned && !spec.fill) {
    const turn = (style.lap ?? 0) % LAP_HATCHES.length;
    const color = tint(style.color, PATTERN_TINTS[turn]);
    return { color, hatch: hatchOf(spec, { ...style, hatch: style.hatch ?? LAP_HATCHES[turn] }, color, theme) };
  }
  const color = spec.fill
    ? fade(spec.fill, spec.opacity ?? 1)
    : tint(style.color, TINTS[(style.lap ?? 0) % TINTS.length]);
  return { color, hatch: hatchOf(spec, style, color, theme) };
}

/** The hatching for a shape that is filled with `ground`. */
export function hatchOf(spec: FillSpec, style: FillStyle, ground: Color, theme: Theme): Hatch | undefined {
  const pattern = spec.hatch ? (spec.hatch.pattern ?? "diagonal") : style.hatch;
  if (!pattern || pattern === "none") return undefined;
  const { spacing = theme.series.hatchSpacing, lineWidth = thinnerLine(theme, 0.75), color } = spec.hatch ?? {};
  const shows = contrastOf(onPage(style.color, theme), onPage(ground, theme)) >= LEAST_CONTRAST;
  return {
    pattern,
    spacing: Math.max(spacing, LEAST_SPACING),
    lineWidth,
    color: color ? fade(color, spec.opacity ?? 1) : shows ? style.color : inkOn(ground, theme),
  };
}

/** The theme's light or dark ink, whichever has more contrast (by WCAG) with a fill. */
export function inkOn(ground: Color, theme: Theme): Color {
  return luminanceOf(onPage(ground, theme)) <= 0.179 ? theme.inks.light : theme.inks.dark;
}

/** A colour as it shows on the page. */
function onPage(color: Color, theme: Theme): Omit<Color, "a"> {
  // Pale text on a transparent page is meant for a dark ground.
  const unseen = theme.text["axis-label"].color.g > 160 ? theme.inks.dark : theme.inks.light;
  const page = [theme.frame.background, theme.background].find((one) => one && one.a > 0) ?? unseen;
  const mix = (key: "r" | "g" | "b") => color[key] * color.a + page[key] * (1 - color.a);
  return { r: mix("r"), g: mix("g"), b: mix("b") };
}

/** Fills a path on the page by the even-odd rule. */
export function fillPath(path: Path, fill: Fill): SceneNode[] {
  const ground: SceneNode = { kind: "path", path, fill: fill.color, fillRule: "evenodd" };
  return fill.hatch ? [ground, ...hatchPath(path, fill.hatch)] : [ground];
}

/** Fills closed rings of axis values by the even-odd rule. Also gives the rings as drawn, cut to the frame. */
export function fillRings(
  rings: readonly ArrayLike<number>[],
  fill: Fill,
  projection: Projection,
): { nodes: SceneNode[]; rings: Float64Array[] } {
  const visible = rings
    .map((ring) => (projection.polar ? Float64Array.from(ring) : clipRing(ring, projection.x, projection.y)))
    .filter((ring) => ring.length >= 6);
  if (visible.length === 0) return { nodes: [], rings: [] };
  const builder = new PathBuilder();
  for (const ring of visible) builder.polyline(projection.toPage(ring)).closePath();
  const nodes = fillPath(builder.build(), fill);
  return {
    nodes: projection.polar ? [{ kind: "group", clip: projection.outline, children: nodes }] : nodes,
    rings: visible,
  };
}

/** Fills a shape that doesn't cross itself. */
export function fillShape(path: Path, { color, hatch }: Fill): SceneNode[] {
  return [{ kind: "path", path, fill: color }, ...(hatch ? hatchPath(path, hatch) : [])];
}

export const fillSwatch = (box: Box, fill: Fill) => fillShape(new PathBuilder().rect(box).build(), fill);
