import type { Box } from "../box.ts";
import type { Color } from "../paint.ts";
import type { Image, SceneNode } from "../scene.ts";
import { Canvas } from "./canvas.ts";
import { drawNodes } from "./draw.ts";

/** A large image is drawn in bands of this many pixels, since a canvas takes 16 bytes for each. */
const BAND_PIXELS = 4e6;
/** The most for which a place along a row fits the scanner's integers. */
const MAX_SIDE = 100_000;

/**
 * Draws what of `nodes` lies in `box` as an `rgba` image, on a `ground` that is clear by default. Throws a `RangeError` on an image node
 * that is not `rgba`, and on a size that is not whole pixels.
 */
export function rasterize(
  nodes: readonly SceneNode[],
  box: Box,
  pixels: { readonly width: number; readonly height: number },
  ground?: Color,
): Image {
  const { width, height } = pixels;
  if (![width, height].every((side) => Number.isInteger(side) && side > 0 && side <= MAX_SIDE)) {
    throw new RangeError(`A raster needs 1 to ${MAX_SIDE} whole pixels a side, not ${width} x ${height}.`);
  }
  const bytes = new Uint8Array(4 * width * height);
  const image: Image = { width, height, format: "rgba", bytes };
  if (!(box.width > 0 && box.height > 0)) return image;
  const [across, down] = [width / box.width, height / box.height];
  const rows = Math.floor(BAND_PIXELS / width);
  for (let top = 0; top < height; top += rows) {
    const canvas = new Canvas({ left: 0, top, right: width | 0, bottom: Math.min(height, top + rows) | 0 });
    if (ground) canvas.flood(ground);
    drawNodes(canvas, nodes, [across, 0, 0, down, -box.x * across, -box.y * down]);
    canvas.write(bytes.subarray(4 * width * top));
  }
  return image;
}
