import { warn } from "@plotwright/diagnostics/internal";
import { thinnerLine } from "@plotwright/layout/internal";
import type { Box } from "@plotwright/scene";
import { dataSeries } from "../../labels/naming.ts";
import { drawArrows } from "../../marks/arrow.ts";
import { rimmed } from "../../marks/rim.ts";
import { fade } from "../../marks/style.ts";
import type { LayerContext } from "../../model/layer.ts";
import { isOverFill } from "../grid/company.ts";
import { penOf } from "./draw.ts";
import type { Vectors, VectorsSpec } from "./read.ts";

/** The series, the width of their lines, and what makes them show on a fill: a `rim`, and for a lone one dark ink. */
export function lookOf(all: readonly Vectors[], spec: VectorsSpec, context: LayerContext) {
  const { theme } = context;
  const colors = all.flatMap(({ color }) => color ?? []);
  const width =
    spec.lineWidth ??
    (spec.scale === undefined || spec.z !== undefined
      ? thinnerLine(theme, spec.streamlines && colors.length === 0 ? 0.9 : 1.15)
      : 0.75 * theme.series.lineWidth);
  const rim = !spec.color && isOverFill(context) ? fade(theme.inks.light, spec.opacity ?? 1) : undefined;
  // Further series need the palette, to be told apart.
  const isInked = rim && all.length === 1 && context.peers("rimmed vectors", context.styles).push(spec) === 1;
  const plain = colors.length > 0 ? theme.axis.line.color : isInked ? theme.inks.dark : undefined;
  const series = all.map((rows) => {
    const look = plain ? { color: plain, ...spec } : spec;
    const { style, ...name } = dataSeries(look, rows, undefined, context);
    const { color, head } = penOf(style.color, width);
    const swatch = ({ x, y, width: across, height }: Box) =>
      rimmed(drawArrows([[x, y + height / 2, x + across, y + height / 2]], color, width, head), rim);
    return { ...name, quiet: true, isColoredByValue: colors.length > 0, swatch, ink: color };
  });
  if (spec.color && colors.length > 0) {
    const message = "`colorBy` colours this layer, so `color` has no effect.";
    warn(context.site.at("color"), "unused-key", message, "Remove one of the two.");
  }
  return { series, width, rim, isInked };
}
