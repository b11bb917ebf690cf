import { createHash } from "node:crypto";
import { imageCodec } from "@plotwright/emit-svg/internal";
import type { Image, ImageNode } from "@plotwright/scene";
import type { PdfFile } from "./file.ts";
import type { Dictionary, Reference } from "./generated/libraries.js";
import { interpolate } from "./interpolate.ts";
import { round } from "./operators.ts";

/** Poppler smooths whatever it magnifies less than four times: at 72 dpi, pixels under this many points. */
const SMOOTHED_BELOW = 4;
/** Such pixels are repeated up to this resolution, where smoothing no longer shows. */
const SHARP_DPI = 600;
const MAX_ENLARGED_PIXELS = 4_000_000;
const COLOR_SPACES: Readonly<Record<number, string>> = { 1: "DeviceGray", 3: "DeviceRGB", 4: "DeviceCMYK" };

interface Entry {
  readonly name: string;
  readonly content: ReturnType<typeof imageCodec.read>;
  readonly smooth: boolean;
  /** The largest size that it is drawn at. */
  width: number;
  height: number;
}

/** A document's images, each stored once (or twice, if it is drawn both smooth and sharp). */
export class Images {
  readonly #hashes = new Map<Image, string>();
  readonly #entries = new Map<string, Entry>();

  /** The operators that paint it. They change the matrix. */
  draw({ image, box, smooth }: ImageNode): string {
    const hash = this.#hashes.get(image) ?? createHash("sha256").update(image.bytes).digest("hex");
    this.#hashes.set(image, hash);
    const key = `${hash} ${image.width} ${smooth}`;
    const entry = this.#entries.get(key) ?? {
      name: `I${this.#entries.size}`,
      content: imageCodec.read(image),
      smooth,
      width: 0,
      height: 0,
    };
    this.#entries.set(key, entry);
    entry.width = Math.max(entry.width, Math.abs(box.width));
    entry.height = Math.max(entry.height, Math.abs(box.height));
    const [a, b, c, d, e, f] = imageCodec.placement(box, "rgba" in entry.content ? 1 : entry.content.orientation);
    // In an image's own space y runs up.
    return `${[a, b, -c, -d, e + c, f + d].map((value) => round(value, 1000)).join(" ")} cm/${entry.name} Do`;
  }

  embed(file: PdfFile): Dictionary {
    return Object.fromEntries([...this.#entries.values()].map((entry) => [entry.name, embedImage(entry, file)]));
  }
}

function embedImage(entry: Entry, file: PdfFile): Reference {
  const { smooth } = entry;
  const content = smooth ? smoothed(entry) : entry.content;
  const [across, down] = smooth || !("rgba" in content) ? [1, 1] : enlargement(entry);
  const [Width, Height] = [content.width * across, content.height * down];
  const common = { Type: "XObject", Subtype: "Image", Width, Height, BitsPerComponent: 8, Interpolate: smooth };
  if (!("rgba" in content)) {
    return file.addEncodedStream(content.bytes, {
      ...common,
      Filter: "DCTDecode",
      ColorSpace: COLOR_SPACES[content.components],
      ...(content.components === 4 && content.isAdobe && { Decode: [1, 0, 1, 0, 1, 0, 1, 0] }),
    });
  }
  const plane = (channels: number[], more: Dictionary = {}) =>
    file.addStream(imageCodec.filteredRows(content, channels, across, down), {
      ...common,
      ...more,
      ColorSpace: COLOR_SPACES[channels.length],
      DecodeParms: { Predictor: 15, Colors: channels.length, Columns: Width },
    });
  const { color, alpha } = imageCodec.usedChannels(content);
  return plane(color, alpha.length > 0 ? { SMask: plane(alpha) } : {});
}

/** Poppler's own smoothing shifts an image by half a pixel, so its pixels are made smaller than two points. */
function smoothed({ content, width, height }: Entry): Entry["content"] {
  if (!("rgba" in content)) return content;
  const factor = (points: number, pixels: number) =>
    Math.max(1, Math.floor(Math.min(points, Math.sqrt(MAX_ENLARGED_PIXELS)) / pixels));
  return interpolate(content, factor(width, content.width), factor(height, content.height));
}

/** How many times to repeat each pixel, across and down. */
function enlargement({ content, width, height }: Entry): number[] {
  const cell = [width / content.width, height / content.height];
  if (Math.min(...cell) >= SMOOTHED_BELOW) return [1, 1];
  const wanted = cell.map((points) => Math.max(1, Math.round((points * SHARP_DPI) / 72)));
  const room = Math.min(1, Math.sqrt(MAX_ENLARGED_PIXELS / (content.width * wanted[0] * content.height * wanted[1])));
  return wanted.map((factor) => Math.max(1, Math.floor(factor * room)));
}
