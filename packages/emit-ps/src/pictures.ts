import { imageCodec } from "@plotwright/emit-svg/internal";
import { type Box, type ImageNode, type Path, PathBuilder } from "@plotwright/scene";
import type { Extent } from "./extent.ts";

export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly rgba: Uint8Array;
}

export type Jpeg = Exclude<ReturnType<typeof imageCodec.read>, Pixels>;

export interface Picture {
  readonly box: Box;
  readonly smooth: boolean;
  readonly opacity: number;
  readonly isTranslucent: boolean;
  /** Upright. A JPEG has none until it is decoded. */
  readonly pixels?: Pixels;
  readonly jpeg?: Jpeg;
}

const MAX_MASK_RECTANGLES = 5000;

/** A sharp picture whose pixels are all opaque or clear, such as a heatmap with gaps, is opaque within a mask. */
export function readPicture({ image, box, smooth, opacity = 1 }: ImageNode): { picture: Picture; mask?: Path } {
  const content = imageCodec.read(image);
  const common = { box, smooth, opacity, isTranslucent: opacity < 1 };
  if (!("rgba" in content)) return { picture: { ...common, jpeg: content } };
  if (imageCodec.usedChannels(content).alpha.length === 0) return { picture: { ...common, pixels: content } };
  const mask = smooth || opacity < 1 ? undefined : maskOf(content, box);
  return { picture: { ...common, pixels: content, isTranslucent: !mask }, mask };
}

function maskOf({ width, height, rgba }: Pixels, box: Box): Path | undefined {
  const [across, down] = [box.width / width, box.height / height];
  const mask = new PathBuilder();
  let count = 0;
  for (let row = 0; row < height; row++) {
    for (let column = 0, start = 0; column <= width; column++) {
      const alpha = column < width ? rgba[4 * (row * width + column) + 3] : 0;
      if (alpha === 255) continue;
      if (alpha > 0 || (column > start && ++count > MAX_MASK_RECTANGLES)) return undefined;
      const [x, y] = [box.x + start * across, box.y + row * down];
      if (column > start) mask.rect({ x, y, width: (column - start) * across, height: down });
      start = column + 1;
    }
  }
  return mask.build();
}

/** Gives a JPEG its pixels, which blending needs. */
export async function decoded(picture: Picture): Promise<Picture> {
  if (!picture.jpeg) return picture;
  const { decode } = (await import("jpeg-js")).default;
  const stored = decode(picture.jpeg.bytes, { useTArray: true, maxMemoryUsageInMB: 2048 });
  const [a, b, c, d, e, f] = imageCodec.placement({ x: 0, y: 0, width: 1, height: 1 }, picture.jpeg.orientation);
  const [width, height] = a ? [stored.width, stored.height] : [stored.height, stored.width];
  const rgba = new Uint8Array(stored.data.length);
  for (let row = 0, from = 0; row < stored.height; row++) {
    for (let column = 0; column < stored.width; column++) {
      const x = a * column + c * row + e * (width - 1);
      const y = b * column + d * row + f * (height - 1);
      for (let channel = 0; channel < 4; channel++) rgba[4 * (y * width + x) + channel] = stored.data[from++];
    }
  }
  return { ...picture, pixels: { width, height, rgba } };
}

/** The part of a picture that shows in an extent, with a rim for smoothing to draw on. */
export function cropped(picture: Picture, { left, top, right, bottom }: Extent): Picture {
  const { box } = picture;
  const source = picture.pixels as Pixels;
  const [across, down] = [box.width / source.width, box.height / source.height];
  const span = (a: number, b: number, count: number) => [
    Math.max(0, Math.floor(Math.min(a, b)) - 2),
    Math.min(count, Math.ceil(Math.max(a, b)) + 2),
  ];
  const [x0, x1] = span((left - box.x) / across, (right - box.x) / across, source.width);
  const [y0, y1] = span((top - box.y) / down, (bottom - box.y) / down, source.height);
  const [width, height] = [x1 - x0, y1 - y0];
  const rgba = new Uint8Array(4 * width * height);
  for (let y = y0; y < y1; y++) {
    rgba.set(source.rgba.subarray(4 * (y * source.width + x0), 4 * (y * source.width + x1)), 4 * (y - y0) * width);
  }
  const part = { x: box.x + x0 * across, y: box.y + y0 * down, width: width * across, height: height * down };
  return { ...picture, box: part, pixels: { width, height, rgba }, jpeg: undefined };
}
