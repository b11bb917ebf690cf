import { createScale } from "../scale.ts";
import type { ColorRange } from "./scale.ts";

const tidy = (value: number) => Number(value.toPrecision(15));

/** The edges of `count` equal bands between the range's own ends. */
export function evenLevels({ kind, min, max, threshold }: ColorRange, count: number): number[] {
  const scale = createScale(kind, min, max, count, { threshold });
  // An uneven scale's edges may move a little to be round; a linear one's only shed rounding noise.
  const slack = kind === "log" || kind === "symlog" ? 0.15 : 1e-9;
  return Array.from({ length: count + 1 }, (_, index) => {
    if (index === 0 || index === count) return index === 0 ? min : max;
    const exact = scale.invert(index);
    const rounded = [0, ...Array.from({ length: 15 }, (_, digits) => Number(exact.toPrecision(digits + 1)))];
    return rounded.find((value) => Math.abs(scale.map(value) - index) < slack) ?? exact;
  });
}

/** Round edges that take in the range, for as many bands as they allow up to `count`. */
export function roundLevels(range: ColorRange, count: number): number[] {
  const { kind, min, max, center } = range;
  const edges =
    kind === "linear"
      ? multiples(min, max, count, center)
      : kind === "log" && center === undefined
        ? decades(min, max, count)
        : undefined;
  const isSound = edges?.every(
    (edge, index) => Number.isFinite(edge) && edge > (edges[index - 1] ?? (kind === "log" ? 0 : -Infinity)),
  );
  return edges && isSound && edges.length - 1 > count / 2 ? edges : evenLevels(range, count);
}

function multiples(min: number, max: number, count: number, origin = 0): number[] | undefined {
  const exponent = Math.floor(Math.log10((max - min) / count));
  const fitting = [1, 2, 2.5, 5, 10, 20, 4, 3].flatMap((digits) => {
    const step = Number(`${digits}e${exponent}`);
    const [first, last] = [Math.floor((min - origin) / step + 1e-9), Math.ceil((max - origin) / step - 1e-9)];
    return last - first <= count ? [{ step, first, bands: last - first }] : [];
  });
  // Threes and fours are hard to count in, so they serve only where rounder steps leave too few bands.
  const best = fitting.find(({ bands }) => bands > count / 2);
  return (
    best && Array.from({ length: best.bands + 1 }, (_, index) => tidy(origin + tidy((best.first + index) * best.step)))
  );
}

function decades(min: number, max: number, count: number): number[] | undefined {
  const [low, high] = [Math.floor(Math.log10(min)), Math.ceil(Math.log10(max))];
  if (high - low > count) {
    const stride = Math.ceil((high - low) / count);
    return Array.from({ length: Math.ceil((high - low) / stride) + 1 }, (_, index) =>
      Number(`1e${low + index * stride}`),
    );
  }
  for (const leading of [[1, 2, 5], [1, 3], [1]]) {
    const all = Array.from({ length: high - low + 1 }, (_, index) =>
      leading.map((digit) => Number(`${digit}e${low + index}`)),
    ).flat();
    const edges = all.filter((_, index) => !(all[index + 1] <= min) && !(all[index - 1] >= max));
    if (edges.length - 1 <= count) return edges;
  }
  return undefined;
}
