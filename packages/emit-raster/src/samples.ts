/** Lays each pixel over white, in place. With `keepClear`, those with no paint at all stay clear. */
export function flattenOnWhite(rgba: Uint8Array, keepClear: boolean): void {
  for (let at = 0; at < rgba.length; at += 4) {
    const alpha = rgba[at + 3];
    if (alpha === 255 || (alpha === 0 && keepClear)) continue;
    for (let channel = at; channel < at + 3; channel++) rgba[channel] = 255.5 - ((255 - rgba[channel]) * alpha) / 255;
    rgba[at + 3] = 255;
  }
}

/** Replaces each colour, in place, with the grey of the same luminance. */
export function makeGrey(rgba: Uint8Array): void {
  const light = Float64Array.from({ length: 256 }, (_, level) =>
    level <= 10 ? level / 255 / 12.92 : ((level / 255 + 0.055) / 1.055) ** 2.4,
  );
  for (let at = 0; at < rgba.length; at += 4) {
    if (rgba[at] === rgba[at + 1] && rgba[at] === rgba[at + 2]) continue;
    const luminance = 0.2126 * light[rgba[at]] + 0.7152 * light[rgba[at + 1]] + 0.0722 * light[rgba[at + 2]];
    const grey = luminance <= 0.0031308 ? 12.92 * luminance : 1.055 * luminance ** (1 / 2.4) - 0.055;
    rgba[at] = rgba[at + 1] = rgba[at + 2] = 255 * grey + 0.5;
  }
}
