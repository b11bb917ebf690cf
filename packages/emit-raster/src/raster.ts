import { emitSvg } from "@plotwright/emit-svg";
import type { Scene } from "@plotwright/scene";
import { pixelSize } from "./pixel-size.ts";

export interface RasterOptions {
  readonly format: "png";
  /** Dots per inch: it sets the size in pixels, and is recorded in the file. */
  readonly dpi: number;
}

/** Draws a scene as an image. Rejects with a `RangeError`, worded for users, when the options cannot be met. */
export async function emitRaster(scene: Scene, { format, dpi }: RasterOptions): Promise<Uint8Array> {
  if (format !== "png") throw new RangeError(`The image format must be \`png\`, not \`${format}\`.`);
  const pixels = pixelSize(scene, dpi);
  const { default: sharp } = await import("sharp");
  // `unlimited` lifts the XML parser's cap on the length of a path.
  const image = sharp(Buffer.from(emitSvg(scene, { pixels })), { unlimited: true });
  if (scene.background?.a === 1) image.removeAlpha();
  return image.withDensity(dpi).png().toBuffer();
}
