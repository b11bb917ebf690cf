import { PathBuilder, type SceneNode } from "@plotwright/scene";
import { type Margins, outset } from "../box.ts";
import { thinnerLine } from "../themes/adjust.ts";
import { type Axis, edgeOf, isHorizontal, OPPOSITE, outwards, pointOn, type Setting } from "./axis.ts";
import { group } from "./draw.ts";

/** In ems of the tick labels. */
const [GAP, DEEPEST] = [0.3, 6];
/** Of the panel's shorter side, so that the two trees are alike. */
const DEPTH_SHARE = 0.14;

/** Stands each axis's dendrogram across the frame from its labels, beyond the `taken` margins, and widens those. */
export function planDendrograms(axes: readonly Axis[], taken: Margins, { frame, cell, context }: Setting) {
  const { theme } = context;
  const em = theme.text["tick-label"].size;
  const margins = { ...taken };
  const nodes = axes.flatMap(({ input: { dendrogram = [], name }, ruler, side: labelled }): SceneNode[] => {
    if (dendrogram.length === 0) return [];
    const side = OPPOSITE[labelled];
    const isFlat = dendrogram.every(([, [, level]]) => level === 0);
    const depth = isFlat ? 0 : Math.min(DEEPEST * em, DEPTH_SHARE * Math.min(cell.width, cell.height));
    const foot = margins[side] + GAP * em;
    // Fine leaves would run together.
    const pitch = Math.abs(ruler.locate(1) - ruler.locate(0));
    const width = Math.min(theme.axis.line.width, Math.max(pitch / 3, thinnerLine(theme, 0.5)));
    margins[side] = foot + depth + width;
    const path = new PathBuilder();
    for (const link of dendrogram)
      path.polyline(
        link.flatMap(([place, level]) =>
          pointOn(side, ruler.locate(place), edgeOf(frame, side) + outwards(side) * (foot + level * depth)),
        ),
      );
    // The axis may show only some of the leaves.
    const reach = margins[side];
    const band = outset(frame, isHorizontal(side) ? { top: reach, bottom: reach } : { left: reach, right: reach });
    const stroke = { color: theme.axis.line.color, width, join: "miter" } as const;
    const clip = new PathBuilder().rect(band).build();
    return group(`${name} dendrogram`, [{ kind: "path", path: path.build(), stroke }], clip);
  });
  return { nodes, margins };
}
