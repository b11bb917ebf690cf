import { type Box, type Color, PathBuilder, type SceneNode } from "@plotwright/scene";
import { boxAround, type Margins, NO_MARGINS } from "../box.ts";
import { flatten } from "../color/ramp.ts";
import { type ColorScale, fractionOn } from "../color/scale.ts";
import { placeLabel, setLabel } from "../label.ts";
import type { LayoutContext, Point, Side } from "../model.ts";
import { createScale } from "../scale.ts";
import { thinnerLine } from "../themes/adjust.ts";
import { planTicks } from "../ticks/plan.ts";
import type { ColorBarInput, DrawnKeys } from "./model.ts";

interface ColorBarPlan {
  /** What it needs round the frame: on its own side, and where labels overhang its ends. */
  readonly margins: Margins;
  draw(): DrawnKeys;
}

/** A place on a bar, by the page coordinate along it and the distance outwards from its inner edge. */
type Locate = (along: number, out: number) => Point;

/** A bar as long as the frame's side, beyond the `taken` points that lie next to it. */
export function planColorBar(
  bar: ColorBarInput,
  frame: Box,
  taken: number,
  maxDepth: number,
  context: LayoutContext,
): ColorBarPlan {
  const { theme } = context;
  const { scale, side = "right", pointed = [false, false] } = bar;
  const em = theme.text["tick-label"].size;
  const upright = side === "left" || side === "right";
  const length = upright ? frame.height : frame.width;
  const thickness = Math.min(theme.colorBar.thickness, length / 8);
  const offset = Math.max(taken + (side === "right" ? 0.5 : 0.8) * em, em);
  const locate = locator(frame, side, offset);

  const [lowTip, highTip] = upright ? [frame.y + frame.height, frame.y] : [frame.x, frame.x + frame.width];
  const point = upright ? -thickness : thickness;
  const [low, high] = [lowTip + (pointed[0] ? point : 0), highTip - (pointed[1] ? point : 0)];
  const fractionOf = fractionOn(scale);
  const position = (value: number) => low + fractionOf(value) * (high - low);
  const ticks = ticksOf(bar, { position, side, maxDepth }, context);

  const { direction = "out", length: tickLength = 0.8 * theme.axis.tickLength } = bar.ticks ?? {};
  const labelsAt = thickness + (direction === "in" ? 0 : tickLength) + 0.3 * em;
  const title =
    bar.label && setLabel(bar.label, "axis-label", context, { maxWidth: Math.max(length, 4 * em), align: "center" });
  const titleAt = labelsAt + ticks.depth + 0.45 * em;
  const spill = ((title?.width ?? 0) - length) / 2;
  const [before, after] = ticks.overhang.map((overhang, end) =>
    Math.max(0, spill, overhang - (pointed[upright ? 1 - end : end] ? thickness : 0)),
  );
  const ends = upright ? { top: before, bottom: after } : { left: before, right: after };

  return {
    margins: { ...NO_MARGINS, ...ends, [side]: offset + (title ? titleAt + title.height : labelsAt + ticks.depth) },
    draw() {
      const marks = new PathBuilder();
      const mark = (value: number, size: number) => {
        const [from, to] = [direction === "out" ? 0 : -size, direction === "in" ? 0 : size];
        if (size > 0)
          marks.polyline([...locate(position(value), thickness + from), ...locate(position(value), thickness + to)]);
      };
      for (const { value } of ticks.major) mark(value, tickLength);
      if (ticks.showMinor && (!scale.levels || bar.ticks))
        for (const value of ticks.minor) mark(value, 0.55 * tickLength);

      const labelled = ticks.major.flatMap(({ value, label }) => (label ? [{ value, label }] : []));
      const texts = labelled.map(({ value, label }) => ticks.place(label, locate(position(value), labelsAt)));
      const facing = side === "right" || side === "bottom" ? "top" : "bottom";
      if (title)
        texts.push(placeLabel(title, locate((lowTip + highTip) / 2, titleAt), "center", facing, upright ? 90 : 0));

      const outline = polygon([
        locate(low, 0),
        locate(lowTip, thickness / 2),
        locate(low, thickness),
        locate(high, thickness),
        locate(highTip, thickness / 2),
        locate(high, 0),
      ]);
      const tip = (at: number, base: number, color: Color): SceneNode => {
        // It reaches a little under the bar, so that no seam shows.
        const under = base + Math.sign(base - at) / 2;
        const corners = [
          locate(under, 0),
          locate(base, 0),
          locate(at, thickness / 2),
          locate(base, thickness),
          locate(under, thickness),
        ];
        return { kind: "path", path: polygon(corners), fill: flatten(color, theme.background) };
      };
      const stroke = { ...theme.axis.line, width: thinnerLine(theme, 0.7, theme.axis.line.width) };
      const children: SceneNode[] = [
        ...(pointed[0] ? [tip(lowTip, low, scale.colorOf(-Infinity))] : []),
        ...(pointed[1] ? [tip(highTip, high, scale.colorOf(Infinity))] : []),
        ...strips(colorsAlong(scale, length), [low, high], thickness, locate, theme.background),
        { kind: "path", path: outline, stroke },
        ...(ticks.major.length > 0 && tickLength > 0 ? [{ kind: "path", path: marks.build(), stroke } as const] : []),
        ...texts.map(({ node }) => node),
      ];
      return {
        nodes: [{ kind: "group", name: "colour bar", children }],
        texts,
        findings: ticks.findings,
        colorBar: {
          box: boxAround([locate(low, 0), locate(high, thickness)]),
          range: [scale.min, scale.max],
          unit: bar.unit,
          ticks: labelled.map(({ value, label }) => ({ value, label: label.block.text })),
        },
      };
    },
  };
}

function locator({ x, y, width, height }: Box, side: Side, offset: number): Locate {
  if (side === "left" || side === "right")
    return (along, out) => [side === "left" ? x - offset - out : x + width + offset + out, along];
  return (along, out) => [along, side === "top" ? y - offset - out : y + height + offset + out];
}

/** A stepped bar is labelled at its edges, or at every second or third where they are too many. */
function ticksOf(bar: ColorBarInput, place: Parameters<typeof planTicks>[1], context: LayoutContext) {
  const { kind, min, max, threshold, levels, center } = bar.scale;
  const { notation, wholeNumbers, ticks, site } = bar;
  const axis = { kind, min, max, threshold, notation, wholeNumbers, ticks, site };
  const isRound = (edge: number) => notation || Number(edge.toPrecision(7)) === edge;
  if (
    !levels ||
    kind === "time" ||
    !levels.every(isRound) ||
    (ticks && (ticks.values ?? ticks.step ?? ticks.count) !== undefined)
  ) {
    return planTicks(axis, place, context);
  }

  const em = context.theme.text["tick-label"].size;
  const band = Math.abs(place.position(levels[1]) - place.position(levels[0]));
  const anchor = Math.max(0, levels.indexOf(center ?? 0));
  for (let stride = Math.ceil((1.3 * em) / band); ; stride++) {
    const values = levels.filter((_, index) => (index - anchor) % stride === 0);
    const plan = planTicks({ ...axis, ticks: { ...ticks, values } }, place, context);
    const widest =
      place.side === "left" || place.side === "right"
        ? 0
        : Math.max(...plan.major.map(({ label }) => label?.width ?? 0));
    const fits = plan.findings.length === 0 && widest + 0.6 * em <= stride * band;
    if (fits || values.length <= 2) return plan;
  }
}

/** In points: narrower than the eye can tell apart in print. */
const STRIP = 1.2;

function colorsAlong({ kind, min, max, threshold, levels, colorOf }: ColorScale, length: number): Color[] {
  if (levels) return levels.slice(0, -1).map((edge) => colorOf(edge));
  const count = Math.min(200, Math.ceil(length / STRIP));
  const { invert } = createScale(kind, min, max, count, { threshold });
  return Array.from({ length: count }, (_, index) => colorOf(invert(index + 0.5)));
}

/** Each strip is opaque and runs on under the next ones: strips that only touch show pale seams when antialiased. */
function strips(
  colors: readonly Color[],
  [low, high]: Point,
  thickness: number,
  locate: Locate,
  ground: Color,
): SceneNode[] {
  const at = (index: number) => low + Math.min(1, index / colors.length) * (high - low);
  return colors.map((color, index) => ({
    kind: "path",
    path: new PathBuilder().rect(boxAround([locate(at(index), 0), locate(at(index + 3), thickness)])).build(),
    fill: flatten(color, ground),
  }));
}

function polygon(corners: readonly Point[]) {
  return new PathBuilder().polyline(corners.flat()).closePath().build();
}
