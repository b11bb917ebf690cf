import type { Size, Theme } from "@plotwright/layout/internal";
import type { Spec } from "@plotwright/schema";
import { Panel } from "./panel.ts";
import type { Node } from "./tree.ts";

/** In ems: what axes take of a panel's room across and down, and what a title or a row of keys takes. */
const [BESIDE, BELOW, ABOVE] = [6, 5, 2];

/** A guess at each panel's frame, for what must be settled before the layout. */
export function likelyFrames(
  node: Node | undefined,
  room: Size,
  theme: Theme,
  frames = new Map<Panel, Size>(),
): Map<Panel, Size> {
  if (!node) return frames;
  const em = theme.text["tick-label"].size;
  const { title, subtitle, caption, layout } = node.spec as Spec;
  const lines = [title ?? (node instanceof Panel && node.heritage.title), subtitle, caption].filter(Boolean).length;
  const height =
    room.height - ABOVE * em * (lines + (layout?.letters && !(node instanceof Panel) ? node.rows.length : 0));
  if (node instanceof Panel) {
    const frame = {
      width: Math.max(room.width / 3, room.width - BESIDE * em),
      height: Math.max(height / 3, height - BELOW * em),
    };
    for (const { panel } of node.insets) frames.set(panel, { width: 0.4 * frame.width, height: 0.4 * frame.height });
    return frames.set(node, frame);
  }
  const shareOf = (tracks: readonly number[], first: number, span = 1) =>
    sum(tracks.slice(first, first + span)) / sum(tracks);
  for (const { node: child, row, column, rowSpan, columnSpan } of node.cells)
    likelyFrames(
      child,
      {
        width: room.width * shareOf(node.columns, column, columnSpan),
        height: height * shareOf(node.rows, row, rowSpan),
      },
      theme,
      frames,
    );
  return frames;
}

const sum = (sizes: readonly number[]) => sizes.reduce((all, one) => all + one, 0);
