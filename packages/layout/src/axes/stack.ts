import type { Box } from "@plotwright/scene";
import { boxAround, cornersOf, grow, SIDES } from "../box.ts";
import { overlap } from "../check-fit.ts";
import { placeLabel, type SetLabel } from "../label.ts";
import type { PlacedText, Point, Side } from "../model.ts";
import { type Axis, edgeOf, isHorizontal, outwards, pointOn, type Setting, type TickReach, tickReach } from "./axis.ts";
import { setTitle } from "./title.ts";

export interface TickLabel {
  readonly value: number;
  readonly label: SetLabel;
  readonly at: Point;
  readonly text: PlacedText;
}

/** A visible axis, with its line and its text in place. */
export interface StandingAxis extends Axis {
  /** The page coordinate of its line. */
  readonly line: number;
  readonly reach: TickReach;
  /** Where its arrow points, and the page coordinate of the tip. */
  readonly arrow?: { readonly side: Side; readonly tip: number };
  readonly labels: readonly TickLabel[];
  readonly title?: PlacedText;
}

/** In points. */
export const BREAK_MARK_REACH = 3;
/** In ems of the tick labels. */
const FRAME_OFFSET = 0.7;
const STACK_GAP = 0.9;
const ARROW_REACH = 1.2;
/** A title may be this share of its panel long, however short its axis. */
const TITLE_SHARE = 0.62;
/** A level title beside an upright axis may take this share of its panel's width. */
const LEVEL_TITLE_SHARE = 0.22;

/** Whether two texts are closer than `gap`. */
export function crowds(a: PlacedText, b: PlacedText, gap: number): boolean {
  const isTurned = ({ corners: [[x0, y0], [x1, y1]] }: PlacedText) =>
    Math.min(Math.abs(x1 - x0), Math.abs(y1 - y0)) > 1e-6;
  if (a.text.trim() === "" || b.text.trim() === "") return false;
  if (isTurned(a) && isTurned(b)) return overlap(a.corners, b.corners);
  const [level, other] = isTurned(a) ? [b, a] : [a, b];
  return overlap(cornersOf(grow(boxAround(level.corners), gap)), other.corners);
}

/** Stands the axes round a frame, each beyond those before it on its side. `depths` is how far they reach from it. */
export function stackAxes(
  axes: readonly Axis[],
  setting: Setting,
): { standing: StandingAxis[]; depths: Record<Side, number> } {
  const { frame, look, context } = setting;
  const { theme } = context;
  const em = theme.text["tick-label"].size;
  const visible = axes.filter(({ input }) => input.visible !== false);
  const depths = { left: 0, right: 0, top: 0, bottom: 0 };
  const standing: StandingAxis[] = [];
  const taken: PlacedText[] = [];

  // Upright axes come first: where labels meet in a corner, moving the level ones down or up costs least.
  for (const side of SIDES) {
    const [edge, sign] = [edgeOf(frame, side), outwards(side)];
    const onSide = visible.filter((axis) => axis.side === side);
    const crossesFirst = (axis: Axis) => Number(axis.crossing === undefined);
    for (const axis of onSide.sort((a, b) => crossesFirst(a) - crossesFirst(b))) {
      const { input, ticks, ruler, crossing, inside } = axis;
      const usual = inside
        ? "both"
        : look.style === "none" && crossing === undefined
          ? "none"
          : theme.axis.tickDirection;
      const full = tickReach(input, theme, usual);
      const halved = inside && input.ticks?.direction === undefined && input.ticks?.length === undefined;
      const reach = halved ? { ...full, in: 0.7 * full.in, out: 0.7 * full.out } : full;
      const isOuter = standing.some((other) => other.side === side && !other.inside);
      const offset = isOuter
        ? depths[side] + STACK_GAP * em + reach.in
        : look.style === "offset"
          ? FRAME_OFFSET * em
          : 0;
      const line = crossing ?? edge + sign * offset;

      const labelsAt = (out: number) =>
        ticks.major.flatMap(({ value, label }): TickLabel[] => {
          const at = pointOn(side, ruler.locate(value), line + sign * out);
          return label && !input.bare ? [{ value, label, at, text: ticks.place(label, at) }] : [];
        });
      const marked = Math.max(reach.out, ruler.pieces.length > 1 ? BREAK_MARK_REACH : 0);
      let out = marked + (marked > 0 ? 0.3 : 0.4) * em;
      let labels = labelsAt(out);
      const meets = ({ text }: TickLabel) => taken.some((other) => crowds(text, other, 0.15 * em));
      for (let tries = 0; crossing === undefined && isHorizontal(side) && tries < 24 && labels.some(meets); tries++) {
        out += 0.15 * em;
        labels = labelsAt(out);
      }
      const end = labels.length > 0 ? out + ticks.depth : reach.out;
      depths[side] = Math.max(depths[side], sign * (line - edge) + end);

      const arrow = arrowOf(axis, visible, frame, em);
      let title = arrow && !input.labelAngle ? titleAtTip(axis, line, arrow, setting) : undefined;
      if (!title) {
        const beside = titleBeside(axis, depths[side], taken, setting);
        title = beside?.text;
        depths[side] = beside?.depth ?? depths[side];
      }
      if (crossing === undefined) taken.push(...labels.map(({ text }) => text));
      if (title) taken.push(title);
      standing.push({ ...axis, line, reach, arrow, labels, title });
    }
  }
  return { standing, depths };
}

function arrowOf(
  { input, ruler, crossing }: Axis,
  all: readonly Axis[],
  frame: Box,
  em: number,
): StandingAxis["arrow"] {
  if (crossing === undefined || input.kind === "category") return undefined;
  const usual = ruler.horizontal ? (["right", "left"] as const) : (["top", "bottom"] as const);
  const side = usual[Number(ruler.reverse)];
  // Another axis's labels stand where the arrow would go.
  if (all.some((other) => other.side === side && !other.inside)) return undefined;
  return { side, tip: edgeOf(frame, side) + outwards(side) * ARROW_REACH * em };
}

/** Undefined for a title too long to stand there. */
function titleAtTip(
  { input }: Axis,
  line: number,
  { side, tip }: NonNullable<StandingAxis["arrow"]>,
  setting: Setting,
) {
  const { frame, cell, context } = setting;
  const title = setTitle(input, Math.max(frame.width, TITLE_SHARE * cell.width), context);
  if (!title) return undefined;
  const em = context.theme.text["axis-label"].size;
  const across = tip + outwards(side) * 0.3 * em;
  if (!isHorizontal(side)) {
    if (title.width > Math.max(2 * em, 0.15 * cell.width)) return undefined;
    return placeLabel(title, [across, line], side === "right" ? "left" : "right", "middle");
  }
  const slack = Math.max(0, title.width / 2 - 1.5 * em);
  const x =
    2 * slack > frame.width
      ? frame.x + frame.width / 2
      : Math.max(frame.x + slack, Math.min(frame.x + frame.width - slack, line));
  return placeLabel(title, [x, across], "center", side === "top" ? "bottom" : "top");
}

function titleBeside(
  { input, ruler, side }: Axis,
  depth: number,
  taken: readonly PlacedText[],
  { frame, cell, context }: Setting,
) {
  const em = context.theme.text["tick-label"].size;
  const { horizontal, scale } = ruler;
  const angle = horizontal ? 0 : (input.labelAngle ?? 90);
  const standsOut = !horizontal && angle === 0;
  const maxWidth = standsOut
    ? LEVEL_TITLE_SHARE * cell.width
    : Math.max(scale.length, TITLE_SHARE * (horizontal ? cell.width : cell.height));
  const title = setTitle(input, maxWidth, context);
  if (!title) return undefined;
  const middle = (horizontal ? frame.x : frame.y) + scale.length / 2;
  // Digits have no descenders, so labels below an axis bring some of the gap with them.
  for (let out = depth + (horizontal ? 0.45 : 0.55) * em, tries = 0; ; out += 0.3 * em, tries++) {
    const at = pointOn(side, middle, edgeOf(frame, side) + outwards(side) * out);
    const text = standsOut
      ? placeLabel(title, at, side === "left" ? "right" : "left", "middle")
      : placeLabel(title, at, "center", outwards(side) > 0 === angle >= 0 ? "top" : "bottom", angle);
    if (tries === 24 || !taken.some((other) => crowds(text, other, 0.15 * em)))
      return { text, depth: out + (standsOut ? title.width : title.height) };
  }
}
