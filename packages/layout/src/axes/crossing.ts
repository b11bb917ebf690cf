import type { Box, SceneNode } from "@plotwright/scene";
import { boxAround, cornersOf, grow, SIDES } from "../box.ts";
import { overlap } from "../check-fit.ts";
import type { Drawing, PlacedText, Point, Side } from "../model.ts";
import { Occupancy } from "../occupancy.ts";
import { edgeOf, isHorizontal, outwards, pointOn, type Setting } from "./axis.ts";
import { crowds, type StandingAxis, type TickLabel } from "./stack.ts";

/** In points, between a label and what it keeps clear of. */
const CLEARANCE = 1.2;

export const textsOf = ({ labels, title }: StandingAxis) => [
  ...labels.map(({ text }) => text),
  ...(title ? [title] : []),
];

function slide({ ticks, ruler }: StandingAxis, label: TickLabel, by: number): TickLabel {
  const at: Point = ruler.horizontal ? [label.at[0] + by, label.at[1]] : [label.at[0], label.at[1] + by];
  return { ...label, at, text: ticks.place(label.label, at) };
}

/** A label's two ends along its axis. */
function extentOf({ ruler }: StandingAxis, { text }: TickLabel): [number, number] {
  const { x, y, width, height } = boxAround(text.corners);
  return ruler.horizontal ? [x, x + width] : [y, y + height];
}

/** Whether an axis's line or tick marks touch a label. */
function strikes({ side, line, ruler, reach, ticks, arrow }: StandingAxis, { text }: TickLabel): boolean {
  const ends = [...ruler.pieces.flat(), ...(arrow ? [arrow.tip] : [])];
  const touches = (from: Point, to: Point) =>
    overlap(cornersOf(grow(boxAround([from, to]), CLEARANCE / 2)), text.corners);
  if (touches(pointOn(side, Math.min(...ends), line), pointOn(side, Math.max(...ends), line))) return true;
  const [inner, outer] = [line - outwards(side) * reach.in, line + outwards(side) * reach.out];
  return ticks.major.some(({ value }) =>
    touches(pointOn(side, ruler.locate(value), inner), pointOn(side, ruler.locate(value), outer)),
  );
}

/** A side of a box, as an axis with nothing on it. */
function boxSide(like: StandingAxis, side: Side, frame: Box): StandingAxis {
  const pieces = [
    isHorizontal(side) ? ([frame.x, frame.x + frame.width] as const) : ([frame.y, frame.y + frame.height] as const),
  ];
  const bare = { ticks: { ...like.ticks, major: [] }, reach: { in: 0, out: 0, minorShare: 0 }, labels: [] };
  return { ...bare, input: like.input, ruler: { ...like.ruler, pieces }, side, line: edgeOf(frame, side) };
}

/**
 * Clears the labels of axes through a value from the other axes. One that a line would strike steps aside; one that
 * would still touch something, or repeat the other axis's label at the crossing, is left out.
 */
export function untangle(axes: readonly StandingAxis[], { frame, look }: Setting): readonly StandingAxis[] {
  const crossing = axes.filter((axis) => axis.crossing !== undefined);
  if (crossing.length === 0) return axes;
  const atCrossing = (axis: StandingAxis, other: StandingAxis) =>
    axis.labels.find(({ value }) => Math.abs(axis.ruler.locate(value) - other.line) < 0.5);

  const moves = crossing.flatMap((axis) => {
    const sides = look.style === "box" ? SIDES.filter((side) => isHorizontal(side) !== axis.ruler.horizontal) : [];
    const across = [
      ...axes.filter(({ ruler }) => ruler.horizontal !== axis.ruler.horizontal),
      ...sides.map((side) => boxSide(axis, side, frame)),
    ];
    const twin = across.find(
      (other) =>
        other.crossing !== undefined &&
        atCrossing(axis, other) &&
        atCrossing(axis, other)?.text.text === atCrossing(other, axis)?.text.text,
    );
    return axis.labels.flatMap((label) => {
      const shared = twin && label === atCrossing(axis, twin);
      if (shared && !axis.ruler.horizontal) return [];
      const striker = shared && !twin.inside && !axis.inside ? twin : across.find((other) => strikes(other, label));
      if (!striker) return [{ axis, label, moved: false }];
      // A label for both axes stands in the corner between their labels. Any other must not be read as the other's.
      const away = outwards(striker.side) * (shared ? 1 : -1);
      const [low, high] = extentOf(axis, label);
      const gap = CLEARANCE + Math.max(striker.reach.in, shared ? striker.reach.out / 2 : 0, CLEARANCE);
      const by = away > 0 ? striker.line + gap - low : striker.line - gap - high;
      const isOwn = Math.abs(axis.ruler.locate(label.value) - striker.line) < 0.5;
      const moved = slide(axis, label, by);
      const onEdge = Math.abs(striker.line - edgeOf(frame, striker.side)) < 0.5;
      return (isOwn || (onEdge && Math.abs(by) < high - low)) && !across.some((other) => strikes(other, moved))
        ? [{ axis, label: moved, moved: true }]
        : [];
    });
  });

  const taken = axes.flatMap((axis) => textsOf(crossing.includes(axis) ? { ...axis, labels: [] } : axis));
  const kept = new Set<TickLabel>();
  for (const { label } of [...moves].sort((a, b) => Number(a.moved) - Number(b.moved))) {
    if (taken.some((other) => crowds(label.text, other, CLEARANCE))) continue;
    taken.push(label.text);
    kept.add(label);
  }
  return axes.map((axis) =>
    crossing.includes(axis)
      ? {
          ...axis,
          labels: moves.filter((move) => move.axis === axis && kept.has(move.label)).map(({ label }) => label),
        }
      : axis,
  );
}

/** The data without pale washes, through which text reads well, or asymptotes, which break for it. */
export function strongInk(nodes: readonly SceneNode[]): SceneNode[] {
  return nodes.flatMap((node) => {
    if (node.kind === "group") return node.name === "asymptotes" ? [] : strongInk(node.children);
    if (node.kind !== "path" || !node.fill || node.fill.a > 0.5) return [node];
    return node.stroke ? [{ ...node, fill: undefined }] : [];
  });
}

/** Slides labels that stand among the data off it, though never off their tick. `struck` are those with nowhere to go. */
export function dodge(
  axes: readonly StandingAxis[],
  frame: Box,
  data: Drawing,
): { axes: readonly StandingAxis[]; struck: PlacedText[] } {
  const struck: PlacedText[] = [];
  if (!axes.some(({ inside }) => inside)) return { axes, struck };
  const ink = new Occupancy(grow(frame, 20), strongInk(data.nodes));
  const isClear = ({ text }: TickLabel) => ink.isFree(grow(boxAround(text.corners), CLEARANCE / 2));
  const taken = new Set(axes.flatMap(textsOf));
  const notes = data.texts ?? [];

  const settle = (axis: StandingAxis, label: TickLabel): TickLabel[] => {
    const underNote = ({ text }: TickLabel) => notes.some((note) => crowds(text, note, 0));
    if (isClear(label) && !underNote(label)) return [label];
    taken.delete(label.text);
    const [low, high] = extentOf(axis, label);
    const [start, end] = axis.ruler.horizontal ? [frame.x, frame.x + frame.width] : [frame.y, frame.y + frame.height];
    const tick = axis.ruler.locate(label.value);
    const slides = Array.from(
      { length: 2 * Math.ceil((high - low) / 2 + 3) },
      (_, index) => (index % 2 ? -1 : 1) * (1 + (index >> 1)),
    );
    const fits = (moved: TickLabel) =>
      isClear(moved) &&
      !underNote(moved) &&
      ![...taken].some((other) => crowds(moved.text, other, 2 * CLEARANCE)) &&
      !axes.some((other) => other.ruler.horizontal !== axis.ruler.horizontal && strikes(other, moved));
    const by = slides.find(
      (by) =>
        low + by < tick + 4 &&
        high + by > tick - 4 &&
        (by > 0 ? high + by <= end : low + by >= start) &&
        fits(slide(axis, label, by)),
    );
    if (by === undefined && underNote(label)) return [];
    const settled = by === undefined ? label : slide(axis, label, by);
    if (by === undefined) struck.push(label.text);
    taken.add(settled.text);
    return [settled];
  };
  return {
    axes: axes.map((axis) =>
      axis.inside ? { ...axis, labels: axis.labels.flatMap((label) => settle(axis, label)) } : axis,
    ),
    struck,
  };
}
