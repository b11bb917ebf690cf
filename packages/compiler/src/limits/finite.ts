import type { Site } from "@plotwright/diagnostics";
import { CURES, fail } from "@plotwright/diagnostics/internal";
import { isWritable } from "@plotwright/scene/internal";
import { type LaidFigure, withInsets } from "../layout/drawing.ts";

/** The last guard before any output. Reports the layer that has a number which no format could write, or else the figure. */
export function refuseOverflow(layout: LaidFigure, site: Site): void {
  if (layout.nodes.every(isWritable)) return;
  const layers = withInsets(layout.panels).flatMap(({ drawn }) => drawn.layers);
  const culprit = layers.find(({ node }) => !isWritable(node));
  fail(
    culprit?.site ?? site,
    "not-drawable",
    `This ${culprit ? "layer" : "figure"} has numbers that are too large, or too far apart in size, to be drawn.`,
    `Look for a value near 1e308 or 1e-308. ${CURES.vastValue}.`,
  );
}
