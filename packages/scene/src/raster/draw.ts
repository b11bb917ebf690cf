import type { GroupNode, SceneNode, TextNode } from "../scene.ts";
import { Canvas } from "./canvas.ts";
import { flatten } from "./flatten.ts";
import { drawImage } from "./image.ts";
import { drawPath, movedTo, TOLERANCE } from "./path.ts";
import { isEmpty, type Matrix, regionOf, zoomOf } from "./region.ts";
import { scan } from "./scan.ts";
import { drawSymbols } from "./symbols.ts";

/** `matrix` only stretches and moves. */
export function drawNodes(canvas: Canvas, nodes: readonly SceneNode[], matrix: Matrix): void {
  for (const node of nodes) {
    if (node.kind === "group") drawGroup(canvas, node, matrix);
    else if (node.kind === "path") drawPath(canvas, node, matrix);
    else if (node.kind === "symbols") drawSymbols(canvas, node, matrix);
    else if (node.kind === "image") drawImage(canvas, node, matrix);
    else drawText(canvas, node, matrix);
  }
}

/** A group is clipped as a whole. Were each child clipped, many would add up to fill the clip's soft edge. */
function drawGroup(canvas: Canvas, { clip, children }: GroupNode, matrix: Matrix): void {
  if (!clip) {
    drawNodes(canvas, children, matrix);
    return;
  }
  const outline = flatten(clip, TOLERANCE / zoomOf(matrix));
  const region = regionOf(outline, matrix, canvas.region);
  if (isEmpty(region) || children.length === 0) return;
  const sheet = new Canvas(region);
  drawNodes(sheet, children, matrix);
  scan(outline, matrix, region, canvas.copier(sheet));
}

function drawText(canvas: Canvas, { x, y, angle, runs, shapes = [] }: TextNode, matrix: Matrix): void {
  const [a, , , d, e, f] = movedTo(matrix, x, y);
  const [cosine, sine] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  const turned: Matrix = [a * cosine, -d * sine, a * sine, d * cosine, e, f];
  for (const { face, size, color, glyphs } of runs) {
    for (const glyph of glyphs) {
      drawPath(canvas, { path: face.outline(glyph.id), fill: color }, movedTo(turned, glyph.x, glyph.y), size);
    }
  }
  for (const shape of shapes) drawPath(canvas, shape, turned);
}
