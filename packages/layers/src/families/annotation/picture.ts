import type { Image } from "@plotwright/scene";

export interface Picture {
  readonly image: Image;
  /** In pixels, the right way up. */
  readonly width: number;
  readonly height: number;
}

const PNG = "\x89PNG\r\n\x1a\n";
const OTHER_FORMATS = [
  [/^GIF8/, "GIF"],
  [/^RIFF.{4}WEBP/s, "WebP"],
  [/^(II\*|MM.\*)/, "TIFF"],
  [/^%PDF/, "PDF"],
  [/^%!PS/, "PostScript"],
  [/^BM/, "BMP"],
  [/^.{4}ftyp/s, "HEIF or AVIF"],
  [/<svg|<\?xml/, "SVG"],
  [/^version https:..git-lfs/, "Git LFS pointer"],
] as const;

const textAt = (bytes: Uint8Array, at: number, length: number) =>
  String.fromCharCode(...bytes.subarray(at, at + length));

/** Reads a file's structure, but not its pixels. A fault is a phrase to follow the file's name. */
export function readPicture(bytes: Uint8Array): Picture | { code: string; fault: string } {
  const start = textAt(bytes, 0, 64);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const format = start.startsWith(PNG) ? "png" : start.startsWith("\xff\xd8\xff") ? "jpeg" : undefined;
  if (!format) {
    const other = OTHER_FORMATS.find(([pattern]) => pattern.test(start))?.[1];
    return {
      code: "unsupported-image",
      fault: `is not a PNG or JPEG file${other ? ` (it is in ${other} format)` : ""}`,
    };
  }
  const header = format === "png" ? readPng(bytes, view) : readJpeg(bytes, view);
  if (header === "unsupported")
    return { code: "unsupported-image", fault: "is a kind of JPEG that few viewers can show" };
  if (!header?.width || !header.height)
    return { code: "bad-image", fault: `is a damaged or incomplete ${format.toUpperCase()} file` };
  const { width, height, orientation } = header;
  const image = { width, height, format, bytes } as const;
  return orientation >= 5 ? { image, width: height, height: width } : { image, width, height };
}

interface Header {
  readonly width: number;
  readonly height: number;
  /** As in EXIF: 1 is upright, and 5 to 8 lie on their side. */
  readonly orientation: number;
}

function readPng(bytes: Uint8Array, view: DataView): Header | undefined {
  if (textAt(bytes, 12, 4) !== "IHDR") return undefined;
  let hasPixels = false;
  for (let at = PNG.length; at + 12 <= bytes.length; at += 12 + view.getUint32(at)) {
    const type = textAt(bytes, at + 4, 4);
    hasPixels ||= type === "IDAT";
    if (type === "IEND" && hasPixels) return { width: view.getUint32(16), height: view.getUint32(20), orientation: 1 };
  }
  return undefined;
}

function readJpeg(bytes: Uint8Array, view: DataView): Header | "unsupported" | undefined {
  let [width, height, orientation] = [0, 0, 1];
  for (let at = 2; at + 10 <= bytes.length && bytes[at] === 0xff; ) {
    const marker = bytes[at + 1];
    const end = marker === 0xff ? at + 1 : at + 2 + view.getUint16(at + 2);
    if (end > bytes.length) return undefined;
    if (marker === 0xda) return hasJpegEnd(bytes, end) ? { width, height, orientation } : undefined;
    if (marker === 0xe1 && textAt(bytes, at + 4, 6) === "Exif\0\0" && end > at + 10) {
      orientation = readOrientation(new DataView(bytes.buffer, bytes.byteOffset + at + 10, end - at - 10));
    } else if (marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker)) {
      // Lossless, hierarchical, arithmetic and 12-bit coding.
      if (marker > 0xc2 || bytes[at + 4] !== 8) return "unsupported";
      [height, width] = [view.getUint16(at + 5), view.getUint16(at + 7)];
    }
    at = end;
  }
  return undefined;
}

function hasJpegEnd(bytes: Uint8Array, from: number): boolean {
  for (let at = bytes.length - 2; at >= from; at--) if (bytes[at] === 0xff && bytes[at + 1] === 0xd9) return true;
  return false;
}

function readOrientation(tiff: DataView): number {
  if (tiff.byteLength < 8) return 1;
  const little = tiff.getUint8(0) === 0x49;
  const directory = tiff.getUint32(4, little);
  const count = directory + 2 <= tiff.byteLength ? tiff.getUint16(directory, little) : 0;
  for (let at = directory + 2; at < directory + 2 + 12 * count && at + 12 <= tiff.byteLength; at += 12) {
    const value = tiff.getUint16(at + 8, little);
    if (tiff.getUint16(at, little) === 0x112 && value >= 1 && value <= 8) return value;
  }
  return 1;
}
