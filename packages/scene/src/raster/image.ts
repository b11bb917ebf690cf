import type { ImageNode } from "../scene.ts";
import { blend, type Canvas } from "./canvas.ts";
import type { Matrix } from "./region.ts";

/** The run of an image's pixels that make one pixel of the canvas, along one axis. */
interface Taps {
  readonly first: number;
  readonly weights: readonly number[];
}

/** In pixels: an edge this near the grid is on it. */
const SLACK = 1e-4;

export function drawImage(canvas: Canvas, { image, box, smooth, opacity = 1 }: ImageNode, matrix: Matrix): void {
  if (image.format !== "rgba")
    throw new RangeError(`An image must be decoded to be rasterized; this one is ${image.format}.`);
  const [a, , , d, e, f] = matrix;
  const { left, top, right, bottom } = canvas.region;
  const columns = tapsAlong(a * box.x + e, a * box.width, image.width, left, right, smooth);
  const rows = tapsAlong(d * box.y + f, d * box.height, image.height, top, bottom, smooth);
  rows.taps.forEach((row, y) => {
    const start = canvas.indexOf(columns.start, rows.start + y);
    drawRow(canvas.pixels, start, image.bytes, image.width, row, columns.taps, opacity / 255);
  });
}

function drawRow(
  pixels: Float32Array,
  start: number,
  bytes: Uint8Array,
  width: number,
  row: Taps,
  columns: Taps[],
  gain: number,
) {
  for (let x = 0; x < columns.length; x++) {
    const { first, weights } = columns[x];
    let r = 0;
    let g = 0;
    let b = 0;
    let alpha = 0;
    for (let down = 0; down < row.weights.length; down++) {
      for (let across = 0, at = 4 * ((row.first + down) * width + first); across < weights.length; across++, at += 4) {
        const weight = gain * row.weights[down] * weights[across] * bytes[at + 3];
        r += weight * bytes[at];
        g += weight * bytes[at + 1];
        b += weight * bytes[at + 2];
        alpha += weight;
      }
    }
    if (alpha > 0) blend(pixels, 4 * (start + x), r, g, b, alpha);
  }
}

/** For `count` pixels of an image that span `length` pixels of the canvas from `origin`. */
function tapsAlong(origin: number, length: number, count: number, low: number, high: number, smooth: boolean) {
  const [from, to] = length < 0 ? [origin + length, origin] : [origin, origin + length];
  const start = Math.max(low, Math.floor(from + SLACK)) | 0;
  const end = length === 0 ? start : Math.min(high, Math.ceil(to - SLACK));
  const step = Math.abs(count / length);
  // A window one source pixel wide interpolates linearly, and a wider one averages.
  const reach = smooth || step > 1 + SLACK ? Math.max(1, step) / 2 : 0;
  const taps: Taps[] = [];
  for (let pixel = start; pixel < end; pixel++) {
    const covered = Math.min(pixel + 1, to) - Math.max(pixel, from);
    const centre = Math.max(0, Math.min(count, ((pixel + 0.5 - origin) * count) / length));
    const [near, far] = [Math.max(0, centre - reach), Math.min(count, centre + reach)];
    const first = Math.min(count - 1, Math.floor(near + SLACK));
    const weights: number[] = [];
    for (let source = first; source < far - SLACK; source++) {
      weights.push((covered * (Math.min(source + 1, far) - Math.max(source, near))) / (far - near));
    }
    taps.push({ first, weights: weights.length > 1 ? weights : [covered] });
  }
  return { start, taps };
}
