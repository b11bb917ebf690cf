import type { Scene } from "@plotwright/scene";

export interface PixelSize {
  readonly width: number;
  readonly height: number;
}

/** The most that the SVG renderer draws. */
const MAX_SIDE = 32_767;
/** A gigabyte of RGBA. */
const MAX_PIXELS = 250_000_000;

/** The nearest whole size. Throws a `RangeError`, worded for users, when it cannot be drawn. */
export function pixelSize(scene: Scene, dpi: number): PixelSize {
  if (!(Number.isFinite(dpi) && dpi > 0)) {
    throw new RangeError(`The resolution must be a positive number of dots per inch, not ${dpi}.`);
  }
  const [width, height] = [scene.width, scene.height].map((points) => Math.max(1, Math.round((points * dpi) / 72)));
  if (Math.max(width, height) > MAX_SIDE || width * height > MAX_PIXELS) {
    // Half a pixel is allowed for rounding.
    const byArea = Math.sqrt((MAX_PIXELS - MAX_SIDE) / (scene.width * scene.height));
    const highest = Math.floor(72 * Math.min(byArea, MAX_SIDE / Math.max(scene.width, scene.height)));
    const cure = highest >= 1 ? `Use ${highest} dpi or less, a smaller figure,` : "Use a smaller figure";
    throw new RangeError(
      `At ${dpi} dpi the image would be ${width} x ${height} pixels, but the limit is ${MAX_SIDE} a side and ` +
        `${MAX_PIXELS / 1e6} million in all. ${cure} or a vector format.`,
    );
  }
  return { width, height };
}
