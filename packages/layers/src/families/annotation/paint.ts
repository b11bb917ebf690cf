import type { Site } from "@plotwright/diagnostics";
import type { Label, Point, Theme } from "@plotwright/layout/internal";
import { type Box, type Color, PathBuilder, type SceneNode, type Stroke } from "@plotwright/scene";
import type { Dash, TextSpec } from "@plotwright/schema/internal";
import { type Fill, type FillSpec, fillShape, hatchOf } from "../../marks/fill.ts";
import { strokePath } from "../../marks/polyline.ts";
import { dashLengths, fade } from "../../marks/style.ts";
import type { Mark, Surface } from "./surface.ts";

interface PaintSpec extends FillSpec {
  readonly color?: Color;
  readonly lineWidth?: number;
  readonly dash?: Dash;
}

export function strokeOf({ color, opacity = 1, lineWidth, dash }: PaintSpec, { annotation: { line } }: Theme): Stroke {
  const width = lineWidth ?? line.width;
  const scale = Array.isArray(dash) ? 1 : Math.max(1, width);
  const lengths = dash ? dashLengths(dash)?.map((length) => length * scale) : line.dash;
  return { ...line, color: fade(color ?? line.color, opacity), width, dash: lengths };
}

export function fillOf(spec: PaintSpec, theme: Theme): Fill {
  const { color, fill, opacity = 1 } = spec;
  const wash = theme.annotation.fill;
  const ground = fade(fill ?? (color ? fade(color, wash.a) : wash), opacity);
  // A layer whose line is invisible still wants its hatching seen.
  const ink = fade(color?.a ? color : { ...wash, a: 1 }, opacity);
  return { color: ground, hatch: hatchOf(spec, { color: ink }, ground, theme) };
}

export function labelOf(text: TextSpec, { color, opacity = 1 }: PaintSpec, theme: Theme, site: Site): Label {
  // A layer whose line is invisible still wants its words read.
  const inherited = color?.a ? color : theme.text.annotation.color;
  return { ...text, color: fade(text.color ?? inherited, opacity), site };
}

/** A closed shape, filled and outlined. */
export function drawShape(ring: readonly Point[], fill: Fill, stroke: Stroke, surface: Surface): Mark {
  const inside = surface.fill(ring, fill);
  return { nodes: [...inside.nodes, ...surface.stroke(ring, stroke, true).nodes], lines: inside.lines };
}

export function shapeSwatch(box: Box, fill: Fill, stroke: Stroke | undefined): SceneNode[] {
  const path = new PathBuilder().rect(box).build();
  return [...fillShape(path, fill), ...strokePath(path, stroke)];
}
