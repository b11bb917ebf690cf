import type { Scene } from "@plotwright/scene";

export interface PixelSize {
  readonly width: number;
  readonly height: number;
}

/** The most that the SVG renderer draws. */
const MAX_SIDE = 32_767;
/** A gigabyte of RGBA. */
const MAX_PIXELS = 250_000_000;
/** The most that sharp records. */
const MAX_DPI = 100_000;

/** The nearest whole size. Throws a `RangeError`, worded for users, when it cannot be drawn. */
export function pixelSize(
  scene: Pick<Scene, "width" | "height">,
  dpi: number,
  maxSide = MAX_SIDE,
  maxPixels = MAX_PIXELS,
): PixelSize {
  if (!(Number.isFinite(dpi) && dpi >= 1)) {
    throw new RangeError(`The resolution must be a number of dots per inch, 1 or more, not ${dpi}.`);
  }
  const [width, height] = [scene.width, scene.height].map((points) => Math.max(1, Math.round((points * dpi) / 72)));
  if (Math.max(width, height) > maxSide || width * height > maxPixels) {
    // Rounding both sides up adds less than `maxSide` pixels.
    const byArea = Math.sqrt(Math.max(maxPixels - maxSide, maxPixels / 2) / (scene.width * scene.height));
    const highest = Math.floor(72 * Math.min(byArea, maxSide / Math.max(scene.width, scene.height)));
    const cure = highest >= 1 ? `Use ${highest} dpi or less, a smaller figure,` : "Use a smaller figure";
    throw new RangeError(
      `At ${dpi} dpi the image would be ${width} x ${height} pixels, but the limit is ${maxSide} a side and ` +
        `${maxPixels / 1e6} million in all. ${cure} or a vector format.`,
    );
  }
  if (dpi > MAX_DPI) throw new RangeError(`The resolution must be ${MAX_DPI} dpi or less, not ${dpi}.`);
  return { width, height };
}
