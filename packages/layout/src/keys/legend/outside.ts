import type { Box } from "@plotwright/scene";
import { type Margins, outset } from "../../box.ts";
import type { LayoutContext, Side, Size } from "../../model.ts";
import type { DrawnKeys, LegendInput } from "../model.ts";
import { fitLegend, type LegendRoom } from "./fit.ts";

export interface OutsideKey {
  readonly legend: LegendInput;
  readonly noun: "legend" | "size key";
}

/** The keys that stand along one side of a frame. */
interface Strip {
  /** What it adds to that side's margin. */
  readonly thickness: number;
  /** False when some key had to give something up. */
  readonly whole: boolean;
  readonly rows: number;
  /** True when it needs more of the room's height than the frame and its axes do. */
  readonly isTall: boolean;
  draw(): DrawnKeys[];
}

interface Surroundings {
  readonly frame: Box;
  /** What is taken already, and lies between the frame and the strip. */
  readonly margins: Margins;
  /** The axes' own margins, into which a strip may reach at its ends. */
  readonly axes: Margins;
  /** What a frame that keeps its shape is centred in. A strip may be as long as that. */
  readonly room: Box;
  readonly cell: Size;
}

/** The data keep at least this share of a cell's width or height. */
const DATA_SHARE = 0.28;
const SQUEEZE = 0.1;
/** The share of a cell's height that a key may take to stay within the frame's width. */
const SNUG_SHARE = 0.22;

/** Keys follow each other along the side where they fit, and otherwise stand one beyond the other. */
export function planStrip(
  keys: readonly OutsideKey[],
  side: Side,
  { frame, margins, axes, room, cell }: Surroundings,
  context: LayoutContext,
): Strip {
  const em = context.theme.text["legend-label"].size;
  const beside = side === "left" || side === "right";
  const gap = (beside ? 0.5 : 0.3) * em;
  const reach = outset(room, axes);
  const length = beside ? reach.height : reach.width;
  const [across, taken] = beside
    ? [cell.width, margins.left + margins.right]
    : [cell.height, margins.top + margins.bottom];
  const budget = Math.min(0.55 * across, (1 - DATA_SHARE) * across - taken) - gap;
  const snug = { width: frame.width + em / 2, height: SNUG_SHARE * cell.height };
  const roomOf = (depth: number): LegendRoom =>
    beside
      ? { shape: "tall", width: depth, height: length, columnWidth: 0.3 * cell.width }
      : { shape: "wide", width: length, height: depth, columnWidth: outset(frame, axes).width, snug };
  const sizeOf = ({ width, height }: Size) =>
    beside ? { along: height, depth: width } : { along: width, depth: height };

  const lanes: { start: number; depth: number; used: number }[] = [];
  const placed = keys.map(({ legend, noun }) => {
    const last = lanes.at(-1);
    const measure = (fitted: ReturnType<typeof fitLegend>) => ({
      ...fitted,
      noun,
      ...sizeOf(fitted.arranged ?? { width: 0, height: 0 }),
    });
    let key = measure(fitLegend(legend, roomOf(budget), context, noun));
    // Rather a small frame than a legend that can't be read.
    if (!key.whole) key = measure(fitLegend(legend, roomOf(budget + SQUEEZE * across), context, noun));
    let lane = last;
    if (!lane || lane.used + gap + key.along > length) {
      lane = { start: last ? last.start + last.depth + gap : 0, depth: 0, used: -gap };
      if (last) key = measure(fitLegend(legend, roomOf(budget - lane.start), context, noun));
      lanes.push(lane);
    }
    const offset = lane.used + gap;
    lane.used = offset + key.along;
    lane.depth = Math.max(lane.depth, key.depth);
    return { ...key, lane, offset };
  });
  const depth = Math.max(0, ...lanes.map((lane) => (lane.depth > 0 ? lane.start + lane.depth + gap : 0)));

  const outer = outset(frame, margins);
  const draw = ({ arranged, findings, noun, lane, offset }: (typeof placed)[number]): DrawnKeys => {
    if (!arranged) return { nodes: [], texts: [], findings };
    const { padding } = arranged;
    const out = gap + lane.start;
    // Beside and above, the ink lines up with the frame's corner, as the title does; below, it is centred like the axis
    // label, as it is above when too long for that.
    const wanted = beside
      ? frame.y - padding
      : side === "top" && frame.x - padding + lane.used <= reach.x + length
        ? frame.x - padding
        : frame.x + (frame.width - lane.used) / 2;
    const first = beside ? reach.y : reach.x;
    const along = Math.max(first, Math.min(wanted, first + length - lane.used)) + offset;
    const [x, y] = {
      left: [outer.x - out - lane.depth, along],
      right: [outer.x + outer.width + out, along],
      top: [along, outer.y - out - lane.depth],
      bottom: [along, outer.y + outer.height + out],
    }[side];
    const { node, texts, box } = arranged.draw(x, y);
    return { nodes: [node], texts, findings, ...(noun === "legend" && { legend: box }) };
  };
  return {
    thickness: depth,
    whole: placed.every(({ whole }) => whole),
    rows: Math.max(0, ...placed.map(({ arranged }) => arranged?.rows ?? 0)),
    isTall: beside && lanes.some(({ used }) => used > frame.height + axes.bottom),
    draw: () => placed.map(draw),
  };
}
