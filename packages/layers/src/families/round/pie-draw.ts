import { warning } from "@plotwright/diagnostics/internal";
import { type PlacedText, type Point, placeLabel } from "@plotwright/layout/internal";
import { type Box, PathBuilder, type SceneNode } from "@plotwright/scene";
import { fillPath } from "../../marks/fill.ts";
import type { Finding, LayerContext, LayerDrawing } from "../../model/layer.ts";
import { toward } from "./pie-labels.ts";
import { GAP, type PiePlan } from "./pie-plan.ts";
import { addSeam, addSlice, outlineOf } from "./pie-shapes.ts";

interface PieLook {
  /** As a share of the radius. */
  readonly hole: number;
  /** The width of the line between slices. */
  readonly seam: number;
}

/** Also gives each slice's outline, in fractions of the frame. */
export function drawPies(
  plan: PiePlan,
  { hole, seam }: PieLook,
  frame: Box,
  context: LayerContext,
  hides: (place: number) => boolean | undefined,
) {
  const { theme } = context;
  const { pies, columns, rows, captions, above, radius, lost, wedges, spots, half, drop, stride, pitch } = plan;

  const [nodes, texts]: [SceneNode[], PlacedText[]] = [[], []];
  const [seams, leaders] = [new PathBuilder(), new PathBuilder()];
  const outlines = pies.flatMap(({ slices }, pie) => {
    const x = frame.x + frame.width / 2 + ((pie % columns) - (columns - 1) / 2) * stride;
    const y = frame.y + (frame.height + above) / 2 + (Math.floor(pie / columns) - (rows - 1) / 2) * pitch;
    const moved = ([dx, dy]: Point): Point => [x + dx, y + drop + dy];
    const caption = captions[pie];
    if (caption) texts.push(placeLabel(caption, [x, y - half - GAP / 2], "center", "bottom"));
    return slices.map((slice, index) => {
      const centre = moved(toward((slice.from + slice.to) / 2, slice.pull * radius));
      const outline = { place: slice.place, path: outlineOf(slice, centre, radius, hole, frame) };
      if (hides(slice.place)) return outline;
      nodes.push(...fillPath(addSlice(new PathBuilder(), slice, centre, radius, hole).build(), slice.fill));
      // A seam would wipe out a sliver.
      if (slices.length > 1 && (slice.to - slice.from) * radius > 2 * seam)
        addSeam(seams, slice, slices, centre, radius, hole, seam);
      const spot = spots[pie][index];
      const label = wedges[pie][index][spot?.leader ? "outside" : "inside"];
      if (spot && label) texts.push(placeLabel(label, moved(spot.at), spot.align, "middle"));
      if (spot?.leader) leaders.polyline(spot.leader.flatMap(moved));
      return outline;
    });
  });
  const strokes = [
    { path: seams.build(), stroke: { color: theme.background, width: seam, cap: "round" } },
    { path: leaders.build(), stroke: { ...theme.axis.zeroLine, join: "round" } },
  ] as const;
  for (const line of strokes)
    if (line.path.verbs.length > 0 && line.stroke.width > 0) nodes.push({ kind: "path", ...line });

  const drawing: Omit<LayerDrawing, "geometry"> = {
    nodes: [...nodes, ...texts.map(({ node }) => node)],
    texts,
    findings: lost > 0 ? [labelsLost(lost, context)] : [],
  };
  return { drawing, outlines };
}

function labelsLost(count: number, { site }: LayerContext): Finding {
  const message = `There is no room for the ${count === 1 ? "label of 1 slice" : `labels of ${count} slices`}.`;
  const hint = "Raise `width` and `height`, say less with `text`, or use a `bar` layer.";
  return warning(site, "labels-dropped", message, hint);
}
