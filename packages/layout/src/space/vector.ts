import type { Vector } from "./model.ts";

export const vectorOf = (part: (index: number) => number): Vector => [part(0), part(1), part(2)];

export const dot = (a: Vector, b: Vector) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

export const cross = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

export const scaled = (vector: Vector, factor: number) => vectorOf((index) => vector[index] * factor);

export const unit = (vector: Vector) => scaled(vector, 1 / Math.hypot(...vector));

/** The vector with one of its parts replaced. */
export const withPart = (vector: Vector, index: number, part: number) =>
  vectorOf((other) => (other === index ? part : vector[other]));

export function cornersOfBox(sizes: Vector): Vector[] {
  return Array.from({ length: 8 }, (_, bits) => vectorOf((index) => sizes[index] * (((bits >> index) & 1) - 0.5)));
}
