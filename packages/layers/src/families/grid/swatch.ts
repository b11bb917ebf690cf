import type { ColorScale } from "@plotwright/layout/internal";
import { type Box, PathBuilder, type SceneNode } from "@plotwright/scene";

const STEPS = 4;

/** A few of a scale's colours, side by side. */
export function scaleSwatch(box: Box, { min, max, kind, colorOf }: ColorScale): SceneNode[] {
  return Array.from({ length: STEPS }, (_, step) => {
    const share = (step + 0.5) / STEPS;
    const skipped = (box.width * step) / STEPS;
    const path = new PathBuilder().rect({ ...box, x: box.x + skipped, width: box.width - skipped }).build();
    return {
      kind: "path",
      path,
      fill: colorOf(kind === "log" ? min * (max / min) ** share : min + share * (max - min)),
    };
  });
}
