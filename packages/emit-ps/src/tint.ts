import type { Color } from "@plotwright/scene";
import type { Picture, Pixels } from "./pictures.ts";

/** What some translucent layers do to a colour beneath them: it is scaled by `kept`, and the rest is added. */
export interface Tint {
  readonly kept: number;
  readonly r: number;
  readonly g: number;
  readonly b: number;
}

export const CLEAR: Tint = { kept: 1, r: 0, g: 0, b: 0 };
export const PAPER: Color = { r: 255, g: 255, b: 255, a: 1 };

/** The tint with one more layer beneath it. */
export function deepened({ kept, r, g, b }: Tint, layer: Color): Tint {
  const share = kept * layer.a;
  return { kept: kept - share, r: r + share * layer.r, g: g + share * layer.g, b: b + share * layer.b };
}

export function tinted(color: Color, { kept, r, g, b }: Tint): Color {
  return kept === 1 ? color : { r: r + kept * color.r, g: g + kept * color.g, b: b + kept * color.b, a: 1 };
}

/** Changes the picture's own pixels. */
export function tintPicture(picture: Picture, { kept, r, g, b }: Tint): Picture {
  const { rgba } = picture.pixels as Pixels;
  const added = [r, g, b];
  for (let at = 0; at < rgba.length; at += 4) {
    for (let channel = 0; channel < 3; channel++) rgba[at + channel] = added[channel] + kept * rgba[at + channel] + 0.5;
  }
  return picture;
}

/** A translucent picture as it looks on a plain ground. */
export function onGround(picture: Picture, { r, g, b }: Color): Picture {
  const pixels = picture.pixels as Pixels;
  const rgba = new Uint8Array(pixels.rgba.length).fill(255);
  const ground = [r, g, b];
  for (let at = 0; at < rgba.length; at += 4) {
    const alpha = (picture.opacity * pixels.rgba[at + 3]) / 255;
    for (let channel = 0; channel < 3; channel++) {
      rgba[at + channel] = alpha * pixels.rgba[at + channel] + (1 - alpha) * ground[channel] + 0.5;
    }
  }
  return { ...picture, pixels: { ...pixels, rgba }, jpeg: undefined, opacity: 1, isTranslucent: false };
}
