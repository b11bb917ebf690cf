import { type Box, type Color, PathBuilder, type SceneNode } from "@plotwright/scene";
import { boxAround, grow, outset } from "../../box.ts";
import { placeLabel, type SetLabel, setLabel } from "../../label.ts";
import type { Drawing, LayoutContext, PlacedText, Point, Size } from "../../model.ts";
import { Occupancy } from "../../occupancy.ts";
import { thinnerLine } from "../../themes/adjust.ts";
import type { LegendEntry, LegendInput } from "../model.ts";
import { textSizeOf } from "./arrange.ts";
import { spread } from "./spread.ts";

/** Labels at the right-hand ends of lines, in place of a legend. */
export interface DirectPlan {
  /** What they need on the right of the frame. */
  readonly width: number;
  /** `rest` are the entries that have no end, or no free place near it. */
  draw(data: Drawing): { node: SceneNode; texts: PlacedText[]; rest: LegendEntry[] };
}

interface Tag {
  readonly label: SetLabel;
  readonly end: Point;
  /** Absent for the title. */
  readonly entry?: LegendEntry;
}

interface PlacedTag {
  readonly text: PlacedText;
  readonly leader?: readonly number[];
  readonly entry?: LegendEntry;
}

/** Undefined when there are no lines, or their labels can't all stand beside the frame. */
export function planDirect(
  legend: LegendInput,
  frame: Box,
  cell: Size,
  context: LayoutContext,
): DirectPlan | undefined {
  const em = textSizeOf(legend, context);
  const maxWidth = Math.max(5 * em, 0.25 * cell.width);
  const lines = legend.entries.flatMap((entry) => {
    if (!entry.color) return [];
    const style = { color: { ...entry.color, a: 1 }, ...legend.text };
    return [{ entry, label: setLabel({ ...style, ...entry.label }, "legend-label", context, { maxWidth }) }];
  });
  const title = legend.title?.text ? setLabel(legend.title, "legend-title", context, { maxWidth }) : undefined;
  const labels = [...lines.map(({ label }) => label), ...(title ? [title] : [])];
  const width = Math.max(...labels.map((label) => label.width)) + 1.3 * em;
  const bounds = outset(frame, { top: 0.4 * em, bottom: 0.2 * em, right: width });
  const height = labels.reduce((sum, label) => sum + label.height + 0.1 * em, 0);
  if (lines.length === 0 || height > bounds.height || width > 0.45 * cell.width) return undefined;

  return {
    width,
    draw(data) {
      const ink = new Occupancy(bounds, data.nodes, data.texts);
      const right = frame.x + frame.width;
      // Between the labels of an axis on the right, they would read as part of it.
      const hasAxis = data.texts?.some(({ role, corners }) => {
        const { x, y } = boxAround(corners);
        return role === "tick-label" && x > right && y < frame.y + frame.height;
      });
      const limit = hasAxis ? right : bounds.x + bounds.width + 0.01;
      const isFree = ({ text }: PlacedTag) => {
        const box = boxAround(text.corners);
        const isWithin =
          box.x >= bounds.x &&
          box.x + box.width <= limit &&
          box.y >= bounds.y - 1 &&
          box.y + box.height <= bounds.y + bounds.height + 1;
        return isWithin && ink.isFree(grow(box, 0.08 * em));
      };
      const tags = lines.flatMap((line): Tag[] => {
        const end = data.ends?.get(line.entry.label.text);
        return end ? [{ ...line, end }] : [];
      });

      const placed: PlacedTag[] = [];
      const keep = (tag: PlacedTag | undefined) => {
        if (!tag) return;
        placed.push(tag);
        ink.add({
          kind: "path",
          path: new PathBuilder().rect(boxAround(tag.text.corners)).build(),
          fill: context.theme.axis.line.color,
        });
      };
      for (const group of groupsOf(tags, 1.5 * em)) {
        const heading =
          title && placed.length === 0
            ? [{ label: title, end: [group[0].end[0], group[0].end[1] - title.height] as const }]
            : [];
        // A large marker at a line's end pushes the column out.
        const column = [0, 0.4 * em]
          .map((shift) => inColumn([...heading, ...group], bounds, shift, em))
          .find((one) => one.every(isFree));
        if (column) column.forEach(keep);
        else for (const tag of group) keep(placesNear(tag, ink, em).find(isFree));
      }

      const leaders = placed.flatMap(({ leader, entry }): SceneNode[] => {
        const stroke = { color: entry?.color as Color, width: thinnerLine(context.theme, 0.6) };
        return leader ? [{ kind: "path", path: new PathBuilder().polyline(leader).build(), stroke }] : [];
      });
      const texts = placed.map(({ text }) => text);
      return {
        node: { kind: "group", name: "legend", children: [...leaders, ...texts.map(({ node }) => node)] },
        texts,
        rest: legend.entries.filter((entry) => !placed.some((tag) => tag.entry === entry)),
      };
    },
  };
}

/** Lines that end at about the same x, from the right; each group from the top. */
function groupsOf(tags: readonly Tag[], tolerance: number): Tag[][] {
  const groups: Tag[][] = [];
  for (const tag of tags.toSorted((a, b) => b.end[0] - a.end[0])) {
    const last = groups.at(-1);
    if (last && last[0].end[0] - tag.end[0] <= tolerance) last.push(tag);
    else groups.push([tag]);
  }
  return groups.map((group) => group.sort((a, b) => a.end[1] - b.end[1]));
}

function inColumn(tags: readonly Tag[], bounds: Box, shift: number, em: number): PlacedTag[] {
  const middles = spread(
    tags.map(({ end, label }) => ({ at: end[1], size: label.height + 0.1 * em })),
    bounds.y,
    bounds.y + bounds.height,
  );
  const moved = tags.map(({ end, entry }, index) => !!entry && Math.abs(middles[index] - end[1]) > 0.35 * em);
  const hasLeaders = moved.includes(true);
  const left = Math.max(...tags.map(({ end }) => end[0])) + (hasLeaders ? 1.3 : 0.5) * em + shift;
  // Among close ends, even a label that stayed put needs its leader.
  const needsLeader = (y: number) => tags.some(({ end }, other) => moved[other] && Math.abs(end[1] - y) < em);
  return tags.map(({ label, end, entry }, index) => ({
    entry,
    text: placeLabel(label, [left, middles[index]], "left", "middle"),
    leader: entry && needsLeader(end[1]) ? [end[0] + 0.3 * em, end[1], left - 0.2 * em, middles[index]] : undefined,
  }));
}

/** Places that touch a line's last stretch, nearest first. */
function placesNear({ label, end: [x, y], entry }: Tag, ink: Occupancy, em: number): PlacedTag[] {
  const places = [placeLabel(label, [x + 0.5 * em, y], "left", "middle")];
  for (const distance of [0.3 * em, 0.7 * em, 1.1 * em]) {
    for (const [sign, edge] of [
      [-1, "bottom"],
      [1, "top"],
    ] as const) {
      const between = boxAround([
        [x, y + sign * 0.45 * em],
        [x, y + sign * distance],
      ]);
      if (distance > 0.45 * em && !ink.isFree(between)) continue;
      places.push(
        placeLabel(label, [x + 0.2 * em, y + sign * distance], "left", edge),
        placeLabel(label, [x - 0.2 * em, y + sign * distance], "right", edge),
      );
    }
  }
  // A sloping line leaves room level with its end.
  for (const distance of [0.8, 1.3, 1.8]) places.push(placeLabel(label, [x - distance * em, y], "right", "middle"));
  return places.map((text) => ({ text, entry }));
}
