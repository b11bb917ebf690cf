import type { Color } from "@plotwright/scene";
import { createScale, type ScaleKind } from "../scale.ts";
import { createRamp } from "./ramp.ts";
import type { Scheme } from "./schemes.ts";

export interface ColorRange {
  readonly kind: ScaleKind;
  readonly min: number;
  readonly max: number;
  /** Where a `symlog` scale turns from linear to logarithmic. */
  readonly threshold?: number;
  /** The value that takes the scheme's middle colour. Colour changes at one rate on both sides of it. */
  readonly center?: number;
}

interface Coloring extends ColorRange {
  /** On a stepped scale, the edges of its bands, ascending from `min` to `max`. A band holds its lower edge. */
  readonly levels?: readonly number[];
  /** For values beyond the range, which otherwise take the colour of its nearer end. */
  readonly under?: Color;
  readonly over?: Color;
  /** For NaN, which is otherwise transparent. */
  readonly missing?: Color;
}

interface ColorScaleOptions extends Coloring {
  readonly scheme: Scheme;
  readonly reverse?: boolean;
}

export interface ColorScale extends Coloring {
  /** Looks the colour up and allocates nothing, so equal colours are the same object. */
  colorOf(value: number): Color;
}

/** Odd, so that a diverging scheme's middle is in the table; and every other entry is one of a scheme of 256. */
const TABLE_SIZE = 511;
const TRANSPARENT: Color = { r: 0, g: 0, b: 0, a: 0 };

export function createColorScale(options: ColorScaleOptions): ColorScale {
  const { scheme: _, reverse: __, ...coloring } = options;
  const { kind, min, max, levels, under, over, missing = TRANSPARENT } = options;
  const { map } = createScale(kind, min, max, TABLE_SIZE - 1, { threshold: options.threshold });
  // Most figures colour nothing by value, so the table waits for its first use.
  let table: Color[] | undefined;
  return {
    ...coloring,
    colorOf(value) {
      table ??= tableOf(options);
      if (value >= min && value <= max) return table[levels ? bandOf(value, levels) : (map(value) + 0.5) | 0];
      if (value < min) return under ?? table[0];
      return value > max ? (over ?? table[table.length - 1]) : missing;
    },
  };
}

/** How far along its bar a value lies, from 0 to 1. Bands are equally long there, whatever their edges. */
export function fractionOn({ kind, min, max, threshold, levels }: Coloring): (value: number) => number {
  const { map } = createScale(kind, min, max, 1, { threshold });
  if (!levels) return map;
  return (value) => {
    const band = bandOf(value, levels);
    const [from, to] = [map(levels[band]), map(levels[band + 1])];
    return (band + (map(value) - from) / (to - from)) / (levels.length - 1);
  };
}

function tableOf(options: ColorScaleOptions): Color[] {
  const { scheme, reverse, center, levels } = options;
  const ramp = createRamp(reverse ? scheme.stops.toReversed() : scheme.stops);
  const count = levels ? levels.length - 1 : TABLE_SIZE;
  const places = Array.from({ length: count }, (_, index) => (levels ? (index + 0.5) / count : index / (count - 1)));
  const middle = center === undefined ? 0.5 : fractionOn(options)(center);
  // Bands take a list's own colours. A curve's very ends may be white, or alike as on a cycle, so bands keep off them.
  const reach = scheme.sampled
    ? Math.max(middle, 1 - middle)
    : Math.max(middle - places[0], places[count - 1] - middle);
  return places.map((place) => ramp(reach > 0 ? 0.5 + (place - middle) / (2 * reach) : 0.5));
}

function bandOf(value: number, edges: readonly number[]): number {
  let low = 0;
  let high = edges.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (value < edges[middle]) high = middle;
    else low = middle;
  }
  return low;
}
