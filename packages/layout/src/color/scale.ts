import type { Color } from "@plotwright/scene";
import { interpolateViridis } from "d3-scale-chromatic";

export interface ColorScale {
  readonly min: number;
  readonly max: number;
  colorOf(value: number): Color;
}

export function createColorScale(min: number, max: number): ColorScale {
  return {
    min,
    max,
    colorOf(value) {
      const hex = Number.parseInt(interpolateViridis((value - min) / (max - min)).slice(1), 16);
      return { r: hex >> 16, g: (hex >> 8) & 255, b: hex & 255, a: 1 };
    },
  };
}
