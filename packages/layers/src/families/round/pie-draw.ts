import { warning } from "@plotwright/diagnostics/internal";
import { type PlacedText, type Point, placeLabel } from "@plotwright/layout/internal";
import { type Box, PathBuilder, type SceneNode } from "@plotwright/scene";
import { fillPath } from "../../marks/fill.ts";
import { strokePath } from "../../marks/polyline.ts";
import type { Finding, LayerContext, LayerDrawing } from "../../model/layer.ts";
import { toward, type Wedge } from "./pie-labels.ts";
import { GAP, type PiePlan } from "./pie-plan.ts";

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
      const [outer, inner] = [radius * slice.rim, hole / slice.rim];
      const outline = { place: slice.place, path: outlineOf(slice, centre, outer, inner, frame) };
      if (hides(slice.place)) return outline;
      nodes.push(...fillPath(slicePath(slice, centre, outer, inner).build(), slice.fill));
      // A seam along the slice's first edge would wipe out a sliver on either side.
      if (
        slices.length > 1 &&
        [slice, slices.at(index - 1) ?? slice].every(({ from, to }) => (to - from) * radius > 2 * seam)
      ) {
        const ends = [hole * radius, radius * Math.max(slice.rim, (slices.at(index - 1) ?? slice).rim)].map(
          (distance) => toward(slice.from, distance),
        );
        seams.polyline(ends.flatMap(([dx, dy]) => [centre[0] + dx, centre[1] + dy]));
      }
      const spot = spots[pie][index];
      const label = wedges[pie][index][spot?.leader ? "outside" : "inside"];
      if (spot && label) texts.push(placeLabel(label, moved(spot.at), spot.align, "middle"));
      if (spot?.leader) leaders.polyline(spot.leader.flatMap(moved));
      return outline;
    });
  });
  nodes.push(...strokePath(seams.build(), { color: theme.background, width: seam, cap: "round" }));
  nodes.push(...strokePath(leaders.build(), { ...theme.axis.zeroLine, join: "round" }));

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

function slicePath({ from, to }: Wedge, [x, y]: Point, radius: number, hole: number): PathBuilder {
  const path = new PathBuilder();
  if (to - from > 2 * Math.PI - 1e-9) return (hole > 0 ? path.circle(x, y, hole * radius) : path).circle(x, y, radius);
  const [start, end] = [toward(from, radius), toward(to, hole * radius)];
  path.moveTo(x + start[0], y + start[1]).arc(x, y, radius, from - Math.PI / 2, to - Math.PI / 2);
  path.lineTo(x + end[0], y + end[1]);
  return (hole > 0 ? path.arc(x, y, hole * radius, to - Math.PI / 2, from - Math.PI / 2) : path).closePath();
}

/** In fractions of the frame, from its bottom left. */
function outlineOf({ from, to }: Wedge, [x, y]: Point, radius: number, hole: number, frame: Box): Float64Array {
  const steps = Math.ceil((to - from) / (Math.PI / 36));
  const arc = (distance: number) =>
    Array.from({ length: steps + 1 }, (_, step) => toward(from + ((to - from) * step) / steps, distance));
  const ring: Point[] = [...arc(radius), ...(hole > 0 ? arc(hole * radius).reverse() : [[0, 0] as const])];
  return Float64Array.from(
    [...ring, ring[0]].flatMap(([dx, dy]) => [(x + dx - frame.x) / frame.width, 1 - (y + dy - frame.y) / frame.height]),
  );
}
