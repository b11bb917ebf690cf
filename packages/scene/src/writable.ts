import type { Color, Stroke } from "./paint.ts";
import type { Path } from "./path.ts";
import type { SceneNode } from "./scene.ts";

/** In points. Every format can write this much, and no page comes near it. */
const FARTHEST = 1e10;

const fits = (value = 0) => Math.abs(value) <= FARTHEST;

function allFit(values: ArrayLike<number> = []): boolean {
  for (let at = 0; at < values.length; at++) if (!(Math.abs(values[at]) <= FARTHEST)) return false;
  return true;
}

const pathFits = (path?: Path) => allFit(path?.coordinates);
const colorFits = (color?: Color) => !color || fits(color.r + color.g + color.b + color.a);
const strokeFits = (stroke?: Stroke) =>
  !stroke || (fits(stroke.width) && colorFits(stroke.color) && allFit(stroke.dash));

/** Whether every number in a node is one that all formats can write. */
export function isWritable(node: SceneNode): boolean {
  switch (node.kind) {
    case "group":
      return pathFits(node.clip) && node.children.every(isWritable);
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
        (node.shapes?.every(isWritable) ?? true)
      );
  }
}
