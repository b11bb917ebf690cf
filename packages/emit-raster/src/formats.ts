import type { Sharp } from "sharp";
import { encodeBmp } from "./bmp.ts";
import type { PixelSize } from "./pixel-size.ts";

export type RasterFormat = "png" | "jpeg" | "webp" | "avif" | "gif" | "tiff" | "bmp";

interface Settings {
  readonly dpi: number;
  readonly pixels: PixelSize;
  readonly quality?: number;
  readonly compression: number;
}

interface Encoder {
  /** `binary` pixels are either clear or opaque. */
  readonly alpha: "full" | "binary" | "none";
  /** In pixels, where the format's limit is below ours. */
  readonly maxSide?: number;
  encode(image: Sharp, settings: Settings): Promise<Uint8Array>;
}

const QUALITY = 90;

/** From `compression` to the effort of WebP and AVIF. Both default to 4, and AVIF takes minutes beyond 6. */
const effortOf = (compression: number) => Math.round((2 * compression) / 3);

export const ENCODERS: Readonly<Record<RasterFormat, Encoder>> = {
  png: {
    alpha: "full",
    encode: (image, { dpi, compression }) => image.withDensity(dpi).png({ compressionLevel: compression }).toBuffer(),
  },
  jpeg: {
    alpha: "none",
    // Halving the colour's resolution would smear thin lines.
    encode: (image, { dpi, quality = QUALITY }) =>
      image.withDensity(dpi).jpeg({ quality, chromaSubsampling: "4:4:4" }).toBuffer(),
  },
  webp: {
    alpha: "full",
    maxSide: 16_383,
    encode: (image, { dpi, quality, compression }) =>
      image
        .withDensity(dpi)
        .webp({
          effort: effortOf(compression),
          ...(quality === undefined ? { lossless: true } : { quality, smartSubsample: true }),
        })
        .toBuffer(),
  },
  avif: {
    alpha: "full",
    maxSide: 16_384,
    encode: (image, { dpi, quality = QUALITY, compression }) =>
      image
        .withDensity(dpi)
        .avif({ quality, effort: effortOf(compression), chromaSubsampling: "4:4:4" })
        .toBuffer(),
  },
  // Dithering would speckle flat fills.
  gif: { alpha: "binary", encode: (image) => image.gif({ dither: 0 }).toBuffer() },
  tiff: {
    alpha: "none",
    encode: (image, { dpi, compression }) =>
      image
        .tiff({
          compression: compression === 0 ? "none" : "lzw",
          xres: dpi / 25.4,
          yres: dpi / 25.4,
          resolutionUnit: "inch",
        })
        .toBuffer(),
  },
  bmp: {
    alpha: "full",
    async encode(image, { dpi, pixels }) {
      return encodeBmp(await image.raw().toBuffer(), pixels, dpi);
    },
  },
};
