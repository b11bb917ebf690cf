import type { Color } from "../paint.ts";
import type { Region } from "./region.ts";
import type { RowPainter } from "./scan.ts";

/** Premultiplied floats: in bytes, a faint stamp would round to nothing, or never add up to full strength. */
export class Canvas {
  readonly region: Region;
  readonly width: number;
  /** Red, green and blue to 255, and alpha to 1. */
  readonly pixels: Float32Array;

  constructor(region: Region) {
    this.region = region;
    this.width = region.right - region.left;
    this.pixels = new Float32Array(4 * this.width * (region.bottom - region.top));
  }

  indexOf(x: number, y: number): number {
    return (y - this.region.top) * this.width + x - this.region.left;
  }

  /** Covers a clear canvas with one colour. */
  flood({ r, g, b, a }: Color): void {
    const { pixels } = this;
    blend(pixels, 0, r * a, g * a, b * a, a);
    for (let done = 4; done < pixels.length; done *= 2) pixels.copyWithin(done, 0, done);
  }

  painter(color: Color): RowPainter {
    return (y, left, right, coverage) =>
      paintRow(this.pixels, 4 * this.indexOf(left, y), right - left, coverage, color);
  }

  /** Paints with what is on another canvas. */
  copier(source: Canvas): RowPainter {
    return (y, left, right, coverage) =>
      copyRow(
        this.pixels,
        4 * this.indexOf(left, y),
        right - left,
        coverage,
        source.pixels,
        4 * source.indexOf(left, y),
      );
  }

  /** Writes straight RGBA. Clear pixels are left alone. */
  write(bytes: Uint8Array): void {
    const { pixels } = this;
    for (let at = 0; at < pixels.length; at += 4) {
      const alpha = pixels[at + 3];
      if (alpha < 0.5 / 255) continue;
      const gain = 1 / alpha;
      bytes[at] = pixels[at] * gain + 0.5;
      bytes[at + 1] = pixels[at + 1] * gain + 0.5;
      bytes[at + 2] = pixels[at + 2] * gain + 0.5;
      bytes[at + 3] = 255 * alpha + 0.5;
    }
  }
}

function paintRow(pixels: Float32Array, start: number, count: number, coverage: Float64Array, { r, g, b, a }: Color) {
  for (let x = 0; x < count; x++) {
    const alpha = a * coverage[x];
    if (alpha > 0) blend(pixels, start + 4 * x, r * alpha, g * alpha, b * alpha, alpha);
  }
}

function copyRow(
  pixels: Float32Array,
  start: number,
  count: number,
  coverage: Float64Array,
  source: Float32Array,
  from: number,
) {
  for (let x = 0, at = from; x < count; x++, at += 4) {
    const share = coverage[x];
    const alpha = share * source[at + 3];
    if (alpha > 0)
      blend(pixels, start + 4 * x, share * source[at], share * source[at + 1], share * source[at + 2], alpha);
  }
}

/** Lays a premultiplied colour over a pixel. */
export function blend(pixels: Float32Array, at: number, r: number, g: number, b: number, alpha: number): void {
  const rest = 1 - alpha;
  pixels[at] = r + rest * pixels[at];
  pixels[at + 1] = g + rest * pixels[at + 1];
  pixels[at + 2] = b + rest * pixels[at + 2];
  pixels[at + 3] = alpha + rest * pixels[at + 3];
}
