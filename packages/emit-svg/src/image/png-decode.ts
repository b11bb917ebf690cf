import { loadZlib } from "../generated/zlib.js";
import { concatenate, unreadable, viewOf } from "./bytes.ts";
import type { Chunk } from "./png-chunks.ts";

export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly rgba: Uint8Array;
}

const MAX_PIXELS = 100_000_000;
const MAX_SIDE = 32_767;
/** By colour type. */
const CHANNELS = [1, 0, 3, 1, 2, 0, 4];
const DEPTHS = [[1, 2, 4, 8, 16], [], [8, 16], [1, 2, 4, 8], [8, 16], [], [8, 16]];
/** The left, top, step across and step down of each pass of an interlaced file. */
const ADAM7 = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

const damaged = () => unreadable("PNG", "its data is damaged");

export function checkSize(width: number, height: number): void {
  if (width * height <= MAX_PIXELS && Math.max(width, height) <= MAX_SIDE) return;
  throw new RangeError(
    `An image is ${width} x ${height} pixels, but the limit is ${MAX_SIDE} a side and ` +
      `${MAX_PIXELS / 1e6} million in all. Scale it down.`,
  );
}

export function decodePng(chunks: readonly Chunk[]): Pixels {
  const dataOf = (name: string) => concatenate(chunks.filter(([type]) => type === name).map(([, data]) => data));
  const header = dataOf("IHDR");
  if (header.length !== 13 || chunks[0][0] !== "IHDR") throw damaged();
  const [width, height] = [viewOf(header).getUint32(0), viewOf(header).getUint32(4)];
  const [depth, colorType, compression, filtering, interlace] = header.subarray(8);
  if (!(width && height && DEPTHS[colorType]?.includes(depth)) || compression || filtering || interlace > 1) {
    throw damaged();
  }
  checkSize(width, height);
  const bits = depth * CHANNELS[colorType];
  const passes = (interlace ? ADAM7 : [[0, 0, 1, 1]])
    .filter(([left, top]) => left < width && top < height)
    .map(([left, top, across, down]) => {
      const length = Math.ceil((Math.ceil((width - left) / across) * bits) / 8);
      return { left, top, across, down, length, size: (1 + length) * Math.ceil((height - top) / down) };
    });
  const size = passes.reduce((sum, pass) => sum + pass.size, 0);
  const data = inflate(dataOf("IDAT"), size);
  const rgba = new Uint8Array(4 * width * height);
  const paint = painter(rgba, colorType, depth, dataOf("PLTE"), dataOf("tRNS"));
  let at = 0;
  for (const { left, top, across, down, length } of passes) {
    let above: Uint8Array = new Uint8Array(length);
    for (let y = top; y < height; y += down, at += 1 + length) {
      const row = data.subarray(at + 1, at + 1 + length);
      unfilter(data[at], row, above, Math.ceil(bits / 8));
      for (let x = left, column = 0; x < width; x += across) paint(row, column++, 4 * (y * width + x));
      above = row;
    }
  }
  return { width, height, rgba };
}

/** In pieces, so that a stream that holds more than its header says cannot fill the memory. */
function inflate(compressed: Uint8Array, size: number): Uint8Array {
  const data = new Uint8Array(size);
  let filled = 0;
  const stream = new (loadZlib().Unzlib)((piece) => {
    data.set(piece, filled);
    filled += piece.length;
  });
  try {
    for (let at = 0; at < compressed.length; at += 65_536) {
      stream.push(compressed.subarray(at, at + 65_536), at + 65_536 >= compressed.length);
    }
  } catch {
    throw damaged();
  }
  if (filled !== size) throw damaged();
  return data;
}

function unfilter(filter: number, row: Uint8Array, above: Uint8Array, step: number): void {
  if (filter > 4) throw damaged();
  for (let at = 0; filter > 0 && at < row.length; at++) {
    const left = at < step ? 0 : row[at - step];
    if (filter === 1) row[at] += left;
    else if (filter === 2) row[at] += above[at];
    else if (filter === 3) row[at] += (left + above[at]) >> 1;
    else row[at] += paeth(left, above[at], at < step ? 0 : above[at - step]);
  }
}

export function paeth(left: number, up: number, corner: number): number {
  const fromLeft = Math.abs(up - corner);
  const fromUp = Math.abs(left - corner);
  const fromCorner = Math.abs(left + up - 2 * corner);
  if (fromLeft <= fromUp && fromLeft <= fromCorner) return left;
  return fromUp <= fromCorner ? up : corner;
}

/** A function that copies one pixel of a row to an offset in `rgba`. */
function painter(rgba: Uint8Array, colorType: number, depth: number, palette: Uint8Array, clear: Uint8Array) {
  const [channels, most] = [CHANNELS[colorType], 2 ** depth - 1];
  const sample = (row: Uint8Array, index: number) => {
    if (depth === 8) return row[index];
    if (depth === 16) return (row[2 * index] << 8) | row[2 * index + 1];
    return (row[(index * depth) >> 3] >> (8 - depth - ((index * depth) & 7))) & most;
  };
  return (row: Uint8Array, column: number, to: number): void => {
    if (colorType === 3) {
      const entry = sample(row, column);
      if (3 * entry + 3 > palette.length) throw damaged();
      for (let channel = 0; channel < 3; channel++) rgba[to + channel] = palette[3 * entry + channel];
      rgba[to + 3] = entry < clear.length ? clear[entry] : 255;
      return;
    }
    let isClear = clear.length === 2 * channels;
    for (let channel = 0; channel < 3; channel++) {
      const source = channels < 3 ? 0 : channel;
      const value = sample(row, column * channels + source);
      isClear &&= value === ((clear[2 * source] << 8) | clear[2 * source + 1]);
      rgba[to + channel] = (value * 255) / most + 0.5;
    }
    if (colorType & 4) rgba[to + 3] = (sample(row, (column + 1) * channels - 1) * 255) / most + 0.5;
    else rgba[to + 3] = isClear ? 0 : 255;
  };
}
