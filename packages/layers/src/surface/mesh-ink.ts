import type { Theme } from "@plotwright/layout/internal";
import type { Color } from "@plotwright/scene";
import { lumaOf } from "@plotwright/scene/internal";
import { inkAcross, inkOn } from "../marks/ink.ts";
import { fade } from "../marks/style.ts";

const OPACITY = 0.55;
/** Above this luma, pale lines are lost. */
const PALE = 170;
/** The other ink has ample contrast where it is used, and at full strength would look like a different mesh. */
const SECOND_OPACITY = 0.35;

/** The sides of a mesh's faces, by their ink: one for the whole, and the other only where that would be lost. */
export function inkedSides(sides: Uint8Array, colorOf: (face: number) => Color, theme: Theme) {
  const colors = Array.from(sides, (some, face) => (some ? colorOf(face) : undefined));
  const main = inkAcross(
    [...new Set(colors)].filter((color) => color !== undefined),
    theme,
  );
  const isPale = main === theme.inks.light;
  const other = isPale ? theme.inks.dark : theme.inks.light;
  const isLost = colors.map((color) => !!color && (isPale ? lumaOf(color) > PALE : inkOn(color, theme) !== main));
  return [
    { ink: fade(main, OPACITY), sides: sides.map((some, face) => (isLost[face] ? 0 : some)) },
    { ink: fade(other, SECOND_OPACITY), sides: sides.map((some, face) => (isLost[face] ? some : 0)) },
  ].filter((group) => group.sides.some((some) => some > 0));
}
