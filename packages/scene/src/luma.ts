import type { Color } from "./paint.ts";

/** How light a colour looks, from 0 to 255. */
export const lumaOf = ({ r, g, b }: Omit<Color, "a">) => 0.299 * r + 0.587 * g + 0.114 * b;

/** WCAG's relative luminance, from 0 to 1. */
export function luminanceOf({ r, g, b }: Omit<Color, "a">): number {
  const linear = (level: number) => (level <= 10.31 ? level / 3294.6 : ((level / 255 + 0.055) / 1.055) ** 2.4);
  return 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b);
}

/** WCAG's contrast, where 1 is none and body text wants 4.5. */
export function contrastOf(first: Omit<Color, "a">, second: Omit<Color, "a">): number {
  return contrastBetween(luminanceOf(first), luminanceOf(second));
}

/** The same, of two luminances. */
export function contrastBetween(first: number, second: number): number {
  return (Math.max(first, second) + 0.05) / (Math.min(first, second) + 0.05);
}
