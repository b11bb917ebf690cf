import type { Format } from "../formats.ts";

interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly rgba: Uint8Array;
}

interface PixelDifference {
  readonly changed: number;
  readonly total: number;
  /** One byte for each pixel of the area that holds both pictures: 1 where they differ. */
  readonly mask: Uint8Array;
  readonly width: number;
  readonly height: number;
}

/** The longer side, in pixels, at which an SVG is compared. */
const SVG_SIDE = 1400;
const MOST_PIXELS = 100e6;

const loadSharp = async () => (await import("sharp")).default;

/** Both at one scale, so that a change of size shows. Absent if either can't be decoded. */
export async function decodePair(
  before: Uint8Array,
  after: Uint8Array,
  format: Format,
): Promise<[Pixels, Pixels] | undefined> {
  const sharp = await loadSharp();
  // Given bytes and no path, the SVG renderer loads no other file and runs no script.
  const open = (bytes: Uint8Array, density?: number) => sharp(bytes, { density, limitInputPixels: MOST_PIXELS });
  try {
    let density: number | undefined;
    if (format === "svg") {
      const side = async (at: number) => {
        const sizes = await Promise.all([before, after].map((bytes) => open(bytes, at).metadata()));
        return Math.max(...sizes.flatMap(({ width, height }) => [width, height]));
      };
      // The size grows with the density or with its square, depending on the SVG's units.
      const [plain, doubled] = [await side(72), await side(144)];
      density = Math.max(1, 72 * (SVG_SIDE / plain) ** (doubled > 3 * plain ? 0.5 : 1));
    }
    const decode = async (bytes: Uint8Array) => {
      const image = open(bytes, density).toColourspace("srgb").ensureAlpha();
      const { data, info } = await image.raw().toBuffer({ resolveWithObject: true });
      return { width: info.width, height: info.height, rgba: data };
    };
    return [await decode(before), await decode(after)];
  } catch {
    return undefined;
  }
}

/** Exact, with the top left corners together. A pixel that only one picture has counts as changed. */
export function comparePixels(before: Pixels, after: Pixels): PixelDifference {
  const width = Math.max(before.width, after.width);
  const height = Math.max(before.height, after.height);
  const mask = new Uint8Array(width * height);
  let changed = 0;
  let total = 0;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const [old, now] = [colorAt(before, x, y), colorAt(after, x, y)];
      if (old >= 0 || now >= 0) total++;
      if (old === now) continue;
      mask[y * width + x] = 1;
      changed++;
    }
  }
  return { changed, total, mask, width, height };
}

/** RGBA as one number: 0 if it is clear, whatever its colour, and -1 outside the picture. */
function colorAt({ width, height, rgba }: Pixels, x: number, y: number): number {
  if (x >= width || y >= height) return -1;
  const at = 4 * (y * width + x);
  return rgba[at + 3] && ((rgba[at] << 24) | (rgba[at + 1] << 16) | (rgba[at + 2] << 8) | rgba[at + 3]) >>> 0;
}

/** A PNG of the new figure in faint grey, with changed pixels in magenta on a yellow patch too large to overlook. */
export async function paintDifference(after: Pixels, { mask, width, height }: PixelDifference): Promise<Uint8Array> {
  const cell = Math.ceil(Math.max(width, height) / 70);
  const columns = Math.ceil(width / cell) + 2;
  const cellOf = (x: number, y: number) => (Math.floor(y / cell) + 1) * columns + Math.floor(x / cell) + 1;
  const near = new Uint8Array(columns * (Math.ceil(height / cell) + 2));
  for (let at = mask.indexOf(1); at >= 0; at = mask.indexOf(1, at + 1)) {
    const middle = cellOf(at % width, Math.floor(at / width));
    for (let row = middle - columns; row <= middle + columns; row += columns) near.fill(1, row - 1, row + 2);
  }
  const rgb = new Uint8Array(3 * width * height);
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at += 3) {
      const differs = mask[y * width + x];
      const grey = 255 - Math.round(0.3 * inkAt(after, x, y));
      const tint = near[cellOf(x, y)];
      rgb[at] = differs ? 200 : grey;
      rgb[at + 1] = differs ? 0 : grey - 20 * tint;
      rgb[at + 2] = differs ? 120 : grey - 120 * tint;
    }
  }
  return (await loadSharp())(rgb, { raw: { width, height, channels: 3 } })
    .png()
    .toBuffer();
}

/** How dark a pixel is on white, from 0 to 255. */
function inkAt({ width, height, rgba }: Pixels, x: number, y: number): number {
  if (x >= width || y >= height) return 0;
  const at = 4 * (y * width + x);
  return ((255 - (0.3 * rgba[at] + 0.59 * rgba[at + 1] + 0.11 * rgba[at + 2])) * rgba[at + 3]) / 255;
}

export async function asPng(bytes: Uint8Array): Promise<Uint8Array | undefined> {
  const sharp = await loadSharp();
  try {
    return await sharp(bytes, { limitInputPixels: MOST_PIXELS }).png().toBuffer();
  } catch {
    return undefined;
  }
}
