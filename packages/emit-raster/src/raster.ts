import { emitSvg } from "@plotwright/emit-svg";
import type { Scene } from "@plotwright/scene";
import { pixelSize } from "./pixel-size.ts";
import { splitScene } from "./split-scene.ts";

/** librsvg refuses a document with over 500,000 references, and its memory grows with every element. */
const MAX_ELEMENTS = 100_000;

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
  const [bottom, ...above] = splitScene(scene, MAX_ELEMENTS).map((sheet) => Buffer.from(emitSvg(sheet, { pixels })));
  // `unlimited` lifts the XML parser's cap on the length of a path.
  let image = sharp(bottom, { unlimited: true });
  const raw = { ...pixels, channels: 4 } as const;
  for (const sheet of above) {
    const input = await sharp(sheet, { unlimited: true }).raw().toBuffer();
    image = sharp(await image.composite([{ input, raw }]).raw().toBuffer(), { raw });
  }
  if (scene.background?.a === 1) image.removeAlpha();
  return image.withDensity(dpi).png().toBuffer();
}
