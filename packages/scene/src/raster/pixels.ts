import type { Box } from "../box.ts";
import type { Image } from "../scene.ts";

export function paintedPixels({ width, height, bytes }: Image): Box | undefined {
  let [left, top, right, bottom] = [width, height, 0, 0];
  for (let y = 0; y < height; y++) {
    let [from, to] = [0, width];
    while (from < to && bytes[4 * (y * width + from) + 3] === 0) from++;
    while (from < to && bytes[4 * (y * width + to) - 1] === 0) to--;
    if (from < to) [left, top, right, bottom] = [Math.min(left, from), Math.min(top, y), Math.max(right, to), y + 1];
  }
  return left < right ? { x: left, y: top, width: right - left, height: bottom - top } : undefined;
}

export function cropped(image: Image, { x, y, width, height }: Box): Image {
  const bytes = new Uint8Array(4 * width * height);
  for (let row = 0; row < height; row++) {
    const start = 4 * ((y + row) * image.width + x);
    bytes.set(image.bytes.subarray(start, start + 4 * width), 4 * row * width);
  }
  return { width, height, format: "rgba", bytes };
}

/** Gives clear pixels the colour of the ink beside them. PDF viewers smooth colour apart from alpha, so black would fringe. */
export function bled(image: Image): Image {
  const { width, height, bytes } = image;
  for (let y = 0; y < height; y++) bleedRow(bytes, width, height, y);
  return image;
}

function bleedRow(bytes: Uint8Array, width: number, height: number, y: number): void {
  const [above, below] = [Math.max(0, y - 1), Math.min(height - 1, y + 1)];
  for (let x = 0; x < width; x++) {
    const from = 4 * (y * width + x);
    if (bytes[from + 3] === 0) continue;
    for (let row = above; row <= below; row++) {
      for (let column = Math.max(0, x - 1); column <= x + 1 && column < width; column++) {
        const to = 4 * (row * width + column);
        if (bytes[to + 3] !== 0) continue;
        bytes[to] = bytes[from];
        bytes[to + 1] = bytes[from + 1];
        bytes[to + 2] = bytes[from + 2];
      }
    }
  }
}
