import { type Box, type Color, PathBuilder, type SceneNode } from "@plotwright/scene";
import { type Margins, outset } from "../box.ts";
import { placeLabel, setLabel } from "../label.ts";
import type { Label, LayoutContext, PlacedText } from "../model.ts";
import type { Surround } from "./block.ts";

/** The line above a panel: its letter at the far left, and its title over the frame. A theme may centre the letter below. */
export interface Heading {
  readonly height: number;
  /** The room that it takes under the panel. */
  readonly depth: number;
  /** How far it sticks out on the right of the frame. */
  readonly overhang: number;
  /** `roomLeft` is where the frame would start if it filled its cell. */
  draw(frame: Box, surround: Surround, roomLeft?: number): PlacedText[];
}

/** A title too long for a frame that keeps its shape may spread to `roomWidth` before it wraps. */
export function planHeading(
  { title, letter, hugsTitle }: { title?: Label; letter?: Label; hugsTitle?: boolean },
  frame: Box,
  own: Margins,
  context: LayoutContext,
  roomWidth = frame.width,
): Heading {
  const gap = 0.5 * context.theme.text["panel-title"].size;
  const set = letter && setLabel(letter, "panel-letter", context);
  const [mark, foot] = context.theme.panels.letterPosition === "bottom" ? [undefined, set] : [set, undefined];
  const indent = mark ? Math.max(0, mark.width + gap - own.left) : 0;
  const maxWidth = roomWidth + Math.min(gap, own.right) - indent;
  const words = title?.text ? setLabel(title, "panel-title", context, { maxWidth }) : undefined;
  const length = indent + (words?.width ?? 0);
  const shift = Math.max(0, Math.min(length, roomWidth) - frame.width) / 2;
  const ascent = Math.max(mark?.block.ascent ?? 0, words?.block.ascent ?? 0);
  const descent = Math.max(mark?.block.descent ?? 0, words?.block.descent ?? 0);
  const height = mark || words ? ascent + descent + (words ? 0.6 : 0.2) * gap : 0;
  return {
    height,
    depth: foot ? foot.height + 0.6 * gap : 0,
    // A word too long for any frame is left to be reported, rather than squeeze the frame away.
    overhang: Math.min(4 * gap, Math.max(0, length - frame.width - 2 * shift)),
    draw({ x, y, width, height: tall }, { margins, top }, roomLeft = x) {
      // Headings in a row are level, unless that would leave this one far from its panel. Letters show a step most.
      const farthest = 16 * gap;
      const level = top - margins.top;
      const near = y - own.top - height;
      // A row's top margin this thin holds only the half of a number that stands beside a frame.
      const idle = margins.top - height;
      const drop = hugsTitle && !mark && idle < 0.7 * context.theme.text["tick-label"].size ? idle + 0.3 * gap : 0;
      const place = (label: typeof mark, left: number, limit: number) => {
        const start = (near - level > limit ? near : level) + drop;
        return label ? [placeLabel(label, [left, start + ascent - label.block.ascent], "left", "top")] : [];
      };
      const below = foot ? [placeLabel(foot, [x + width / 2, y + tall + margins.bottom], "center", "bottom")] : [];
      // In a column with no axes to line up with, a letter belongs with its title.
      const slack = words && margins.left < gap ? 0 : farthest;
      // A title shares its letter's line, and a pie has no frame for it to keep to.
      const isLoose = mark || own.left + own.bottom === 0;
      return [
        ...place(mark, (x - shift - roomLeft > slack ? x - shift : roomLeft) - margins.left, farthest),
        ...place(words, x - shift + indent, isLoose ? farthest : 5 * gap),
        ...below,
      ];
    },
  };
}

/** A colour behind all of a cell, less the height that its row leaves unused. */
export function backgroundOf(color: Color | undefined, room: Box, { margins, spare = 0 }: Surround): SceneNode[] {
  const box = outset(outset(room, margins), { left: 3, right: 3, top: 3 - spare, bottom: 3 - spare });
  return color ? [{ kind: "path", path: new PathBuilder().rect(box).build(), fill: color }] : [];
}
