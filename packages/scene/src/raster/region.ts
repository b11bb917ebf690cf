import type { Polyline } from "./flatten.ts";

/** Whole pixels. `right` and `bottom` are just outside. */
export interface Region {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** Maps (x, y) to the pixel (ax + cy + e, bx + dy + f). */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

export const isEmpty = ({ left, top, right, bottom }: Region) => !(left < right && top < bottom);

/** The most pixels that a unit becomes. */
export const zoomOf = ([a, b, c, d]: Matrix) => Math.sqrt(Math.max(a * a + b * b, c * c + d * d));

/** The pixels of `within` that the box round some polygons touches. */
export function regionOf(polygons: readonly Polyline[], [a, b, c, d, e, f]: Matrix, within: Region): Region {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { points } of polygons) {
    for (let at = 0; at < points.length; at += 2) {
      const x = a * points[at] + c * points[at + 1] + e;
      const y = b * points[at] + d * points[at + 1] + f;
      left = Math.min(left, x);
      right = Math.max(right, x);
      top = Math.min(top, y);
      bottom = Math.max(bottom, y);
    }
  }
  if (Number.isNaN(left + top) && polygons.length > 0)
    throw new Error("The scene holds a number that cannot be drawn.");
  const clamp = (value: number, low: number, high: number) => Math.max(low, Math.min(high, value)) | 0;
  return {
    left: clamp(Math.floor(left), within.left, within.right),
    top: clamp(Math.floor(top), within.top, within.bottom),
    right: clamp(Math.ceil(right), within.left, within.right),
    bottom: clamp(Math.ceil(bottom), within.top, within.bottom),
  };
}
