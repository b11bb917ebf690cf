import type { Color } from "../paint.ts";
import type { SymbolsNode } from "../scene.ts";
import { blend, type Canvas } from "./canvas.ts";
import { hideWithLikeStamps } from "./like-stamps.ts";
import { drawPath, movedTo } from "./path.ts";
import type { Matrix } from "./region.ts";
import { type Mask, StampMasks } from "./stamp-masks.ts";

/** Masks don't pay for fewer stamps than this, nor for ones that reach farther, in pixels. */
const FEWEST_STAMPS = 64;
const LARGEST_REACH = 128;
/** From this many stamps of one size, it pays to draw all their masks beforehand. */
const MANY_STAMPS = 2000;

/** Paints a mask about a pixel. `isWhole` says that none of it is off the canvas. */
type Press = (mask: Mask, color: Color, x: number, y: number, isWhole: boolean) => void;

export function drawSymbols(canvas: Canvas, node: SymbolsNode, matrix: Matrix): void {
  const masks = new StampMasks(node, matrix, canvas.width);
  const count = node.positions.length / 2;
  const isSmall = (scale: number) => masks.reach(scale) <= LARGEST_REACH;
  const ink = count >= FEWEST_STAMPS && (node.scales?.every(isSmall) ?? isSmall(1)) ? soleInk(node) : undefined;
  if (!ink || count * masks.reach(1) ** 2 < canvas.pixels.length / 16) {
    stampAll(canvas, node, matrix, masks, colorPress(canvas), count < FEWEST_STAMPS);
    return;
  }
  // Stamps of one colour differ only in how much they hide, which is a quarter of the work.
  const hidden = new Float32Array(canvas.pixels.length / 4);
  const areAlike = !node.scales && count >= MANY_STAMPS;
  const positions = areAlike ? hideWithLikeStamps(canvas, hidden, node, matrix, masks) : node.positions;
  stampAll(canvas, { ...node, positions }, matrix, masks, opacityPress(canvas, hidden), false);
  paintHidden(canvas.pixels, hidden, ink);
}

function paintHidden(pixels: Float32Array, hidden: Float32Array, { r, g, b }: Color): void {
  for (let at = 0; at < hidden.length; at++) {
    const alpha = hidden[at];
    if (alpha > 0) blend(pixels, 4 * at, r * alpha, g * alpha, b * alpha, alpha);
  }
}

function soleInk({ fill, fills, stroke, strokeColors }: SymbolsNode): Color | undefined {
  if (fills || strokeColors) return undefined;
  if (!fill || !stroke) return fill ?? stroke?.color;
  return fill.r === stroke.color.r && fill.g === stroke.color.g && fill.b === stroke.color.b ? fill : undefined;
}

function stampAll(
  canvas: Canvas,
  node: SymbolsNode,
  matrix: Matrix,
  masks: StampMasks,
  press: Press,
  areFew: boolean,
): void {
  const { positions, scales, fills, strokeColors, stroke } = node;
  const { left, top, right, bottom } = canvas.region;
  const [a, , , d, e, f] = matrix;
  const { phases } = masks;
  const usualReach = masks.reach(1);
  const count = positions.length / 2;
  for (let index = 0; index < count; index++) {
    const scale = scales ? scales[index] : 1;
    const reach = scales ? masks.reach(scale) : usualReach;
    const across = Math.floor((a * positions[2 * index] + e) * phases + 0.5);
    const down = Math.floor((d * positions[2 * index + 1] + f) * phases + 0.5);
    const x = Math.floor(across / phases);
    const y = Math.floor(down / phases);
    // How far the stamp is inside the nearest side of the canvas.
    const room = Math.min(x - left, y - top, right - x, bottom - y);
    if (!(scale > 0 && room > -reach)) continue;
    const fill = fills ? fills[index] : node.fill;
    const color = strokeColors ? strokeColors[index] : stroke?.color;
    if (areFew || reach > LARGEST_REACH) {
      const place = movedTo(matrix, positions[2 * index], positions[2 * index + 1]);
      drawPath(canvas, { path: node.shape, fill, stroke: stroke && color && { ...stroke, color } }, place, scale);
      continue;
    }
    const stamp = masks.at(scale, ((down - y * phases) * phases + across - x * phases) | 0);
    if (stamp.fill && fill) press(stamp.fill, fill, x | 0, y | 0, room >= reach);
    if (stamp.stroke && color) press(stamp.stroke, color, x | 0, y | 0, room >= reach);
  }
}

function isOn({ region }: Canvas, x: number, y: number): boolean {
  return x >= region.left && x < region.right && y >= region.top && y < region.bottom;
}

function colorPress(canvas: Canvas): Press {
  const { pixels } = canvas;
  return ({ xs, ys, offsets, coverage }, { r, g, b, a }, x, y, isWhole) => {
    const origin = canvas.indexOf(x, y);
    for (let at = 0; at < offsets.length; at++) {
      if (!isWhole && !isOn(canvas, x + xs[at], y + ys[at])) continue;
      const alpha = a * coverage[at];
      blend(pixels, 4 * (origin + offsets[at]), r * alpha, g * alpha, b * alpha, alpha);
    }
  };
}

function opacityPress(canvas: Canvas, hidden: Float32Array): Press {
  return ({ xs, ys, offsets, coverage }, { a }, x, y, isWhole) => {
    const origin = canvas.indexOf(x, y);
    if (isWhole) {
      hide(hidden, origin, offsets, coverage, a);
      return;
    }
    for (let at = 0; at < offsets.length; at++) {
      const pixel = origin + offsets[at];
      if (isOn(canvas, x + xs[at], y + ys[at])) hidden[pixel] += a * coverage[at] * (1 - hidden[pixel]);
    }
  };
}

/** The innermost loop of a dense layer, kept small so that it is optimised early. */
function hide(
  hidden: Float32Array,
  origin: number,
  offsets: Int32Array,
  coverage: Float32Array,
  opacity: number,
): void {
  for (let at = offsets.length - 1; at >= 0; at--) {
    const pixel = (origin + offsets[at]) | 0;
    const before = hidden[pixel];
    hidden[pixel] = before + opacity * coverage[at] * (1 - before);
  }
}
