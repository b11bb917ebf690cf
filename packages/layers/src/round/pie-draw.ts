import { type PlacedText, type Point, placeLabel, setLabel } from "@plotwright/layout/internal";
import { type Box, PathBuilder, type SceneNode } from "@plotwright/scene";
import type { Finding, LayerContext, LayerDrawing } from "../layer.ts";
import { type Fill, fillPath, inkOn } from "../marks/fill.ts";
import { columnsFor, fitPies } from "./pie-fit.ts";
import { type Size, toward, type Wedge } from "./pie-labels.ts";
import { addSeam, addSlice, outlineOf } from "./pie-shapes.ts";

interface Slice extends Pick<Wedge, "from" | "to" | "pull"> {
  /** Its category's place among the layer's series. */
  readonly place: number;
  readonly fill: Fill;
  /** The parts of its label. */
  readonly words: readonly string[];
}

export interface Pie {
  readonly caption?: string;
  readonly slices: readonly Slice[];
}

interface Fit extends ReturnType<typeof fitPies> {
  readonly wedges: (Slice & Partial<Record<"inside" | "outside", ReturnType<typeof setLabel>>>)[][];
  /** How many labels found no room. */
  readonly lost: number;
}

/** A panel's pies, among all those that must be of one size. */
export interface PieFamily {
  readonly own: readonly Pie[];
  readonly all: readonly Pie[];
  /** By the size of a pie's room, so that panels of one size fit them all just once. */
  readonly fits: Map<string, Fit>;
}

interface PieLook {
  /** As a share of the radius. */
  readonly hole: number;
  /** The width of the line between slices. */
  readonly seam: number;
}

/** In points, between pies and under a caption. */
const GAP = 8;

/** Also gives each slice's outline, in fractions of the frame. */
export function drawPies(
  family: PieFamily,
  { hole, seam }: PieLook,
  frame: Box,
  context: LayerContext,
  hides: (place: number) => boolean | undefined,
) {
  const { theme, layout, site } = context;
  const pies = family.own;
  const columns = columnsFor(pies.length, frame, 2 * theme.text["panel-caption"].size);
  const rows = Math.ceil(pies.length / columns);
  const width = (frame.width + GAP) / columns - GAP;
  const captions = pies.map(({ caption: text }) =>
    text === undefined
      ? undefined
      : setLabel({ text, literal: true, site }, "panel-caption", layout, { maxWidth: width, align: "center" }),
  );
  const above = Math.max(0, ...captions.map((caption) => (caption ? caption.height + GAP / 2 : 0)));
  const room = { width, height: (frame.height + GAP) / rows - GAP - above };
  const key = `${room.width.toFixed(2)} ${room.height.toFixed(2)}`;
  const fit = family.fits.get(key) ?? fitAll(family.all, hole, room, context);
  family.fits.set(key, fit);
  const { radius, lost } = fit;
  const wedges = pies.map((pie) => fit.wedges[family.all.indexOf(pie)]);
  const spots = pies.map((pie) => fit.spots[family.all.indexOf(pie)]);
  // The pies close up, so that a caption plainly belongs to the one below it and no legend comes between them.
  let [halfWidth, half] = [Math.max(radius, ...captions.map((caption) => (caption?.width ?? 0) / 2)), radius];
  for (const [pie, all] of wedges.entries()) {
    for (const [index, { pull, outside }] of all.entries()) {
      const { at, leader } = spots[pie][index] ?? {};
      const isOut = at && leader && outside;
      halfWidth = Math.max(halfWidth, radius * (1 + pull), isOut ? Math.abs(at[0]) + outside.width : 0);
      half = Math.max(
        half,
        radius * (1 + pull),
        isOut ? Math.max(Math.abs(at[1]) + outside.height / 2, Math.abs(leader[1][1])) : 0,
      );
    }
  }
  const stride = Math.min(width + GAP, 2 * halfWidth + 2 * GAP);
  const pitch = Math.min(room.height + GAP, 2 * half + 2 * GAP) + above;

  const [nodes, texts]: [SceneNode[], PlacedText[]] = [[], []];
  const [seams, leaders] = [new PathBuilder(), new PathBuilder()];
  const outlines = pies.flatMap(({ slices }, pie) => {
    const x = frame.x + frame.width / 2 + ((pie % columns) - (columns - 1) / 2) * stride;
    const y = frame.y + (frame.height + above) / 2 + (Math.floor(pie / columns) - (rows - 1) / 2) * pitch;
    const moved = ([dx, dy]: Point): Point => [x + dx, y + dy];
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

function fitAll(pies: readonly Pie[], hole: number, room: Size, context: LayerContext): Fit {
  const wedges = pies.map(({ slices }) => slices.map((slice) => ({ ...slice, ...labelsOf(slice, room, context) })));
  const { radius, spots } = fitPies(wedges, hole, room);
  const lost = wedges.flatMap((all, pie) => all.filter(({ outside }, index) => outside && !spots[pie][index])).length;
  return { wedges, radius, spots, lost };
}

function labelsOf({ words, fill }: Slice, room: Size, { theme, layout, site }: LayerContext) {
  if (words.length === 0) return {};
  const maxWidth = Math.max(7 * theme.text.annotation.size, 0.28 * room.width);
  const label = { literal: true, site };
  const inside = { ...label, text: words.join("\n"), color: inkOn(fill.color, theme) };
  const text = words.length > 1 ? `${words[0]} (${words.slice(1).join(", ")})` : words[0];
  return {
    // Text can't be read over hatching.
    inside: fill.hatch ? undefined : setLabel(inside, "annotation", layout, { maxWidth, align: "center" }),
    outside: setLabel({ ...label, text }, "annotation", layout, {
      maxWidth,
      align: "center",
    }),
  };
}

function labelsLost(count: number, { site }: LayerContext): Finding {
  const message = `There is no room for the ${count === 1 ? "label of 1 slice" : `labels of ${count} slices`}.`;
  const hint = "Raise `width` and `height`, say less with `text`, or use a `bar` layer.";
  return { site, problem: { severity: "warning", code: "labels-dropped", message, hint } };
}
