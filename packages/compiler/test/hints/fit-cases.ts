import { LAYER } from "./follow.ts";

const decay = Array.from({ length: 40 }, (_, x) => 3 + 9 * Math.exp(-x / 5));

export const FIT_CASES = [
  ["missing-key", "layers: [{type: fit, y: [1, 2, 5, 9], model: polynomial}]", [LAYER]],
  ["poor-fit", `layers: [{type: fit, y: [${decay.map((y) => y.toFixed(2))}], model: exponential}]`, [LAYER]],
  [
    "poor-fit",
    "y: {scale: log}\nlayers: [{type: fit, x: [1, 3, 10, 30, 100, 300], y: [1.1, 8, 105, 950, 13000, 70000], model: power}]",
    [LAYER],
  ],
];
