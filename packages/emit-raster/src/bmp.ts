import type { PixelSize } from "./pixel-size.ts";

const FILE_HEADER = 14;
/** The oldest header, which everything reads, and the first that can declare alpha. */
const INFO_HEADER = 40;
const V4_HEADER = 108;
const BIT_FIELDS = 3;
const SRGB = 0x73524742;

/** Writes grey, RGB or RGBA samples as a Windows bitmap. */
export function encodeBmp(samples: Uint8Array, { width, height }: PixelSize, dpi: number): Uint8Array {
  const channels = samples.length / (width * height);
  const header = channels === 4 ? V4_HEADER : INFO_HEADER;
  const greys = channels === 1 ? 256 : 0;
  const start = FILE_HEADER + header + 4 * greys;
  const stride = 4 * Math.ceil((width * channels) / 4);
  const file = Buffer.alloc(start + stride * height);
  const put = (at: number, ...words: number[]) => {
    for (const [index, word] of words.entries()) file.writeUInt32LE(word, at + 4 * index);
  };
  const perMetre = Math.round(dpi / 0.0254);
  const planesAndDepth = 1 | ((8 * channels) << 16);
  file.write("BM");
  put(2, file.length, 0, start);
  put(
    FILE_HEADER,
    header,
    width,
    height,
    planesAndDepth,
    channels === 4 ? BIT_FIELDS : 0,
    stride * height,
    perMetre,
    perMetre,
    greys,
  );
  if (channels === 4) put(FILE_HEADER + INFO_HEADER, 0xff0000, 0xff00, 0xff, 0xff000000, SRGB);
  for (let grey = 0; grey < greys; grey++) put(FILE_HEADER + header + 4 * grey, 0x010101 * grey);

  // Rows run from the bottom, and blue comes first.
  for (let y = 0; y < height; y++) {
    const row = start + (height - 1 - y) * stride;
    file.set(samples.subarray(y * width * channels, (y + 1) * width * channels), row);
    for (let at = row; channels > 1 && at < row + width * channels; at += channels) {
      const red = file[at];
      file[at] = file[at + 2];
      file[at + 2] = red;
    }
  }
  return file;
}
