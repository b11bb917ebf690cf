import type { Color } from "./paint.ts";

/** How light a colour looks, from 0 to 255. */
export const lumaOf = ({ r, g, b }: Omit<Color, "a">) => 0.299 * r + 0.587 * g + 0.114 * b;
