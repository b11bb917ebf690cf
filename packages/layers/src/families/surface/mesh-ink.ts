import type { Theme } from "@plotwright/layout/internal";
import type { Color } from "@plotwright/scene";
import { lumaOf } from "@plotwright/scene/internal";
import { inkAcross } from "../../marks/ink.ts";
import { fade } from "../../marks/style.ts";

const OPACITY = 0.55;
/** In levels of luma between ink and face: where lines begin to need help, and where they get all of it. */
const [AMPLE, SCANT] = [115, 50];
const STEPS = 5;
/** At its strongest. The width is a multiple of the line's. */
const HALO = { opacity: 0.22, width: 2.5 };

/**
 * The strokes of a mesh on coloured faces, in painting order. Changing ink on the way would draw a contour that isn't
 * there, so where the one ink is faint it grows by degrees stronger, over a halo of the other.
 */
export function meshStrokes(sides: Uint8Array, colorOf: (face: number) => Color, theme: Theme) {
  const colors = Array.from(sides, (some, face) => (some ? colorOf(face) : undefined));
  const ink = inkAcross(
    [...new Set(colors)].filter((color) => color !== undefined),
    theme,
  );
  const other = ink === theme.inks.light ? theme.inks.dark : theme.inks.light;
  const steps = new Map<number, Uint8Array>();
  for (const [face, color] of colors.entries()) {
    if (!color) continue;
    const lack = (AMPLE - Math.abs(lumaOf(color) - lumaOf(ink))) / (AMPLE - SCANT);
    const need = Math.round(STEPS * Math.max(0, Math.min(1, lack))) / STEPS;
    const own = steps.get(need) ?? new Uint8Array(sides.length);
    own[face] = sides[face];
    steps.set(need, own);
  }
  const halos = [...steps].filter(([need]) => need > 0);
  return [
    ...halos.map(([need, own]) => ({ color: fade(other, need * HALO.opacity), scale: HALO.width, sides: own })),
    ...[...steps].map(([need, own]) => ({ color: fade(ink, OPACITY + need * (1 - OPACITY)), scale: 1, sides: own })),
  ];
}
