import type { Theme } from "@plotwright/layout/internal";
import type { Color } from "@plotwright/scene";
import { lumaOf } from "@plotwright/scene/internal";

/** Whether dark lines would be lost on a colour. The palette's blue is just too pale to count. */
const isDark = (color: Color) => lumaOf(color) < 84;

/** The theme's ink that shows on a colour. */
export const lineInkOn = (ground: Color, { inks }: Theme): Color => (isDark(ground) ? inks.light : inks.dark);

/** The ink that shows best on lines that cross all these colours. */
export function inkAcross(grounds: readonly Color[], { inks }: Theme): Color {
  if (!grounds.some(isDark)) return inks.dark;
  // Squared, so that the colours on which an ink is nearly lost decide.
  const faintness = (ink: Color) =>
    grounds.reduce((sum, { r, g, b }) => sum + 1 / (400 + (r - ink.r) ** 2 + (g - ink.g) ** 2 + (b - ink.b) ** 2), 0);
  return faintness(inks.light) < faintness(inks.dark) ? inks.light : inks.dark;
}

/** An opaque line of a fill's own hue that shows on it. */
export function edgeOn(fill: Color, theme: Theme): Color {
  const ink = lineInkOn(fill, theme);
  const mixed = (key: "r" | "g" | "b") => Math.round((fill[key] + ink[key]) / 2);
  return { r: mixed("r"), g: mixed("g"), b: mixed("b"), a: 1 };
}
