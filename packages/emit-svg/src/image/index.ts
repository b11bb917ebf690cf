import type { Box, Image } from "@plotwright/scene";
import { type Jpeg, readJpeg } from "./jpeg.ts";
import { readChunks, writeChunks } from "./png-chunks.ts";
import { checkSize, decodePng, type Pixels } from "./png-decode.ts";
import { encodePng, filteredRows, usedChannels } from "./png-encode.ts";

/** Throws a `RangeError`, worded for users, on a corrupt image. */
function read({ format, bytes, width, height }: Image): Jpeg | Pixels {
  if (format === "png") return decodePng(readChunks(bytes));
  if (format === "jpeg") {
    const jpeg = readJpeg(bytes);
    checkSize(jpeg.width, jpeg.height);
    return jpeg;
  }
  if (![width, height].every((side) => Number.isInteger(side) && side > 0) || bytes.length !== 4 * width * height) {
    throw new RangeError(
      `An image of ${width} x ${height} pixels cannot be drawn from ${bytes.length} bytes. ` +
        "Give one or more whole pixels, at four bytes each.",
    );
  }
  checkSize(width, height);
  return { width, height, rgba: bytes };
}

/** The image as a file that browsers read, and the turn that it still needs. */
export function imageFile(image: Image): { type: string; bytes: Uint8Array; orientation: number } {
  const content = read(image);
  if (!("rgba" in content)) return { type: "image/jpeg", bytes: content.bytes, orientation: content.orientation };
  const bytes = image.format === "png" ? writeChunks(readChunks(image.bytes)) : encodePng(content);
  return { type: "image/png", bytes, orientation: 1 };
}

/** For each EXIF orientation, the matrix that turns the unit square the right way up. */
const TURNS = [
  [1, 0, 0, 1, 0, 0],
  [-1, 0, 0, 1, 1, 0],
  [-1, 0, 0, -1, 1, 1],
  [1, 0, 0, -1, 0, 1],
  [0, 1, 1, 0, 0, 0],
  [0, 1, -1, 0, 1, 0],
  [0, -1, -1, 0, 1, 1],
  [0, -1, 1, 0, 0, 1],
];

/** The matrix that lays the stored image, as a unit square with y down, over a box. */
function placement({ x, y, width, height }: Box, orientation: number): number[] {
  const [a, b, c, d, e, f] = TURNS[orientation - 1];
  return [a * width, b * height, c * width, d * height, x + e * width, y + f * height];
}

/** Shared with the other emitters, so that all read an image alike. */
export const imageCodec = { read, placement, usedChannels, filteredRows };
