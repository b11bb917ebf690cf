import { loadZlib } from "../generated/zlib.js";
import { viewOf } from "./bytes.ts";
import { writeChunks } from "./png-chunks.ts";
import { type Pixels, paeth } from "./png-decode.ts";

/** The offsets in a pixel that carry information: one or three of colour, and none or one of alpha. */
export function usedChannels({ rgba }: Pixels): { color: number[]; alpha: number[] } {
  let [isGrey, isOpaque] = [true, true];
  for (let at = 0; at < rgba.length && (isGrey || isOpaque); at += 4) {
    isGrey &&= rgba[at] === rgba[at + 1] && rgba[at] === rgba[at + 2];
    isOpaque &&= rgba[at + 3] === 255;
  }
  return { color: isGrey ? [0] : [0, 1, 2], alpha: isOpaque ? [] : [3] };
}

/** Some channels as PNG's filtered rows, which PDF reads too. Each pixel is repeated `across` by `down` times. */
export function filteredRows({ width, height, rgba }: Pixels, channels: number[], across = 1, down = 1): Uint8Array {
  const step = channels.length;
  const length = width * across * step;
  const rows = new Uint8Array((1 + length) * height * down);
  let [row, above] = [new Uint8Array(step + length), new Uint8Array(step + length)];
  for (let y = 0, to = 0; y < height; y++) {
    for (let x = 0, at = step; x < width * across; x++) {
      const from = 4 * (y * width + Math.floor(x / across));
      for (let channel = 0; channel < step; channel++) row[at++] = rgba[from + channels[channel]];
    }
    rows[to++] = 4;
    for (let at = 0; at < length; at++) rows[to++] = row[at + step] - paeth(row[at], above[at + step], above[at]);
    // A repeated row differs from the one above by nothing.
    for (let copy = 1; copy < down; copy++, to += 1 + length) rows[to] = 2;
    [row, above] = [above, row];
  }
  return rows;
}

export function encodePng(pixels: Pixels): Uint8Array {
  const { color, alpha } = usedChannels(pixels);
  const header = new Uint8Array(13);
  viewOf(header).setUint32(0, pixels.width);
  viewOf(header).setUint32(4, pixels.height);
  header.set([8, color.length - 1 + 4 * alpha.length], 8);
  return writeChunks([
    ["IHDR", header],
    ["IDAT", loadZlib().zlibSync(filteredRows(pixels, [...color, ...alpha]), { level: 4 })],
  ]);
}
