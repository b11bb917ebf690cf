import type { Site } from "@plotwright/diagnostics";
import { CURES, fail } from "@plotwright/diagnostics/internal";
import type { FigureLayout } from "@plotwright/layout/internal";
import type { Color, Path, SceneNode, Stroke } from "@plotwright/scene";
import type { PanelDrawing } from "../layout/drawing.ts";

/** In points. Every format can write this much, and no page comes near it. */
const FARTHEST = 1e10;

/** The last guard before any output. Reports the layer that has a number which no format could write, or else the figure. */
export function refuseOverflow(layout: FigureLayout<PanelDrawing>, site: Site): void {
  if (layout.nodes.every(isSound)) return;
  const layers = layout.panels.flatMap((panel) => [panel, ...panel.insets]).flatMap(({ drawn }) => drawn.layers);
  const culprit = layers.find(({ node }) => !isSound(node));
  fail(
    culprit?.site ?? site,
    "not-drawable",
    `This ${culprit ? "layer" : "figure"} has numbers that are too large, or too far apart in size, to be drawn.`,
    `Look for a value near 1e308 or 1e-308. ${CURES.vastValue}.`,
  );
}

const fits = (value = 0) => Math.abs(value) <= FARTHEST;

function allFit(values: ArrayLike<number> = []): boolean {
  for (let at = 0; at < values.length; at++) if (!(Math.abs(values[at]) <= FARTHEST)) return false;
  return true;
}

const pathFits = (path?: Path) => allFit(path?.coordinates);
const colorFits = (color?: Color) => !color || fits(color.r + color.g + color.b + color.a);
const strokeFits = (stroke?: Stroke) =>
  !stroke || (fits(stroke.width) && colorFits(stroke.color) && allFit(stroke.dash));

function isSound(node: SceneNode): boolean {
  switch (node.kind) {
    case "group":
      return pathFits(node.clip) && node.children.every(isSound);
    case "path":
      return pathFits(node.path) && colorFits(node.fill) && strokeFits(node.stroke);
    case "symbols":
      return (
        pathFits(node.shape) &&
        allFit(node.positions) &&
        allFit(node.scales) &&
        colorFits(node.fill) &&
        strokeFits(node.stroke) &&
        [node.fills, node.strokeColors].every((colors) => colors?.every(colorFits) ?? true)
      );
    case "image":
      return allFit([node.box.x, node.box.y, node.box.width, node.box.height]) && fits(node.opacity);
    case "text":
      return (
        allFit([node.x, node.y, node.angle]) &&
        node.runs.every(
          ({ size, color, glyphs }) => fits(size) && colorFits(color) && glyphs.every(({ x, y }) => fits(x) && fits(y)),
        ) &&
        (node.shapes?.every(isSound) ?? true)
      );
  }
}
