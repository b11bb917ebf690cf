import type { Scene } from "@plotwright/scene";
import { ENCODERS, type RasterFormat } from "./formats.ts";
import { pixelSize } from "./pixel-size.ts";
import { render } from "./render.ts";
import { flattenOnWhite, makeGrey } from "./samples.ts";

export interface RasterOptions {
  readonly format: RasterFormat;
  /** Dots per inch: it sets the size in pixels, and is recorded in every format but GIF. */
  readonly dpi: number;
  /** 1 to 100, for JPEG, WebP and AVIF. Default 90, but WebP is lossless without it. */
  readonly quality?: number;
  /** 0 to 9, for PNG, WebP and AVIF; TIFF is uncompressed at 0. Default 6. */
  readonly compression?: number;
  readonly grayscale?: boolean;
  /** The most pixels to draw. By default, 250 million. */
  readonly maxPixels?: number;
}

/** Draws a scene as an image. Rejects with a `RangeError`, worded for users, when the options cannot be met. */
export async function emitRaster(scene: Scene, options: RasterOptions): Promise<Uint8Array> {
  const { format, dpi, quality, compression = 6, grayscale } = options;
  if (!Object.hasOwn(ENCODERS, format)) {
    throw new RangeError(`The image format must be one of ${Object.keys(ENCODERS).join(", ")}, not \`${format}\`.`);
  }
  if (quality !== undefined) checkWhole("quality", quality, 1, 100);
  checkWhole("compression", compression, 0, 9);
  const { alpha, encode } = ENCODERS[format];
  const pixels = sizeInPixels(scene, options);
  const rgba = await render(scene, pixels);
  const isOpaque = scene.background?.a === 1;
  if (!isOpaque && alpha !== "full") flattenOnWhite(rgba, alpha === "binary");
  if (grayscale) makeGrey(rgba);

  const { default: sharp } = await import("sharp");
  // AVIF's bytes depend on the number of threads. It is the process's setting: restoring it would race with other calls.
  if (format === "avif") sharp.concurrency(1);
  const image = sharp(rgba, { raw: { ...pixels, channels: 4 } });
  const hasAlpha = !isOpaque && alpha !== "none";
  if (!hasAlpha) image.removeAlpha();
  // Of the formats with alpha, only PNG has it beside a single grey channel.
  if (grayscale && (!hasAlpha || format === "png")) image.toColourspace("b-w");
  return encode(image, { dpi, pixels, quality, compression });
}

/** Throws a `RangeError`, worded for users, when the format or the limit doesn't allow it. */
export function sizeInPixels(size: Pick<Scene, "width" | "height">, { format, dpi, maxPixels }: RasterOptions) {
  return pixelSize(size, dpi, ENCODERS[format].maxSide, maxPixels);
}

function checkWhole(name: string, value: number, least: number, most: number): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  throw new RangeError(`\`${name}\` must be a whole number from ${least} to ${most}, not ${value}.`);
}
