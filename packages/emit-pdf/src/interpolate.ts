interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly rgba: Uint8Array;
}

/** Enlarges by whole factors as a browser does: bilinearly between pixels' centres, weighted by opacity. */
export function interpolate(source: Pixels, across: number, down: number): Pixels {
  if (across * down === 1) return source;
  const [width, height] = [source.width * across, source.height * down];
  const rgba = new Uint8Array(4 * width * height);
  const sums = new Float64Array(4);
  for (let y = 0, to = 0; y < height; y++) {
    const row = Math.max(0, (y + 0.5) / down - 0.5);
    for (let x = 0; x < width; x++, to += 4) {
      const column = Math.max(0, (x + 0.5) / across - 0.5);
      sums.fill(0);
      for (let corner = 0; corner < 4; corner++) {
        const nearX = Math.floor(column) + (corner & 1);
        const nearY = Math.floor(row) + (corner >> 1);
        const from = 4 * (Math.min(nearY, source.height - 1) * source.width + Math.min(nearX, source.width - 1));
        const weight = (1 - Math.abs(column - nearX)) * (1 - Math.abs(row - nearY)) * source.rgba[from + 3];
        for (let channel = 0; channel < 3; channel++) sums[channel] += weight * source.rgba[from + channel];
        sums[3] += weight;
      }
      for (let channel = 0; channel < 3; channel++) rgba[to + channel] = sums[channel] / (sums[3] || 1) + 0.5;
      rgba[to + 3] = sums[3] + 0.5;
    }
  }
  return { width, height, rgba };
}
