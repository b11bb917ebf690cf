import type { Box } from "@plotwright/scene";
import { type Margins, marginsFrom, SIDES } from "../box.ts";
import type { Drawing, LayoutContext, Side, Size } from "../model.ts";
import { planColorBar } from "./color-bar.ts";
import { type DirectPlan, planDirect } from "./legend/direct.ts";
import { placeClearOfData, placeInside } from "./legend/inside.ts";
import { type OutsideKey, planStrip } from "./legend/outside.ts";
import type { DrawnKeys, InsidePosition, KeysInput, LegendInput } from "./model.ts";
import { sizeLegend } from "./size.ts";

export interface KeysPlan {
  /** Beyond the frame, the axes' included. */
  readonly margins: Margins;
  /** False when a key had to give something up. */
  readonly whole: boolean;
  /** True when a key beside the frame needs more height than the frame does. */
  readonly isTall: boolean;
  /** `data` is all to keep clear of. Undefined when a legend that was free to choose finds no place inside. */
  draw(data: Drawing): DrawnKeys | undefined;
}

interface Around {
  readonly frame: Box;
  readonly room: Box;
  /** What the axes take. */
  readonly margins: Margins;
  /** What the cell has anyway, for the sake of its neighbours. A key may reach into it at its ends. */
  readonly gutter?: Margins;
  /** What a colour bar is as long as, if not the frame. */
  readonly barFrame?: Box;
}

/** From the frame outwards come the axes or direct labels, the colour bar, then the legend and the size key. */
export function planKeys(
  { legend: given, remainder, colorBar, sizeKey }: KeysInput,
  { frame, room, margins: axes, gutter = axes, barFrame = frame }: Around,
  cell: Size,
  legendSide: Side | undefined,
  context: LayoutContext,
): KeysPlan {
  const legend = given?.entries.length ? given : undefined;
  const outside = legend && sideOf(legend, legendSide);
  const direct = legend?.position === "direct" && !outside ? planDirect(legend, frame, cell, context) : undefined;
  let margins = { ...axes, right: Math.max(axes.right, direct?.width ?? 0) };

  const barSide = colorBar?.side ?? "right";
  const maxDepth = 0.2 * (barSide === "left" || barSide === "right" ? cell.width : cell.height);
  const bar = colorBar && planColorBar(colorBar, barFrame, margins[barSide], maxDepth, context);
  if (bar) margins = marginsFrom((side) => Math.max(margins[side], bar.margins[side]));

  const strips = SIDES.flatMap((side) => {
    const keys: OutsideKey[] = [];
    if (legend && outside === side) keys.push({ legend, noun: "legend" });
    if (remainder && side === "top") keys.push({ legend: remainder, noun: "legend" });
    if (sizeKey && (sizeKey.side ?? "right") === side)
      keys.push({ legend: sizeLegend(sizeKey, context), noun: "size key" });
    if (keys.length === 0) return [];
    // The top of the gutter is the heading's.
    const reach = marginsFrom((end) => (end === "top" ? axes.top : Math.max(axes[end], gutter[end])));
    const strip = planStrip(keys, side, { frame, margins, axes: reach, room, cell }, context);
    margins = { ...margins, [side]: margins[side] + strip.thickness };
    return [strip];
  });

  return {
    margins,
    whole: strips.every(({ whole }) => whole),
    isTall: strips.some(({ isTall }) => isTall),
    draw(data) {
      const inside = legend && !outside ? drawInside(legend, direct, frame, data, context) : [];
      return inside && merge([...inside, ...(bar ? [bar.draw()] : []), ...strips.flatMap((strip) => strip.draw())]);
    },
  };
}

/** The side on which a legend leaves the data the most area. A frame that keeps its shape may have slack in its room. */
export function chooseLegendSide(
  { legend, colorBar }: KeysInput,
  frame: Box,
  room: Box,
  cell: Size,
  context: LayoutContext,
): Side {
  if (!legend?.entries.length) return "right";
  if (legend.refuge) return legend.refuge;
  if (legend.isLocal) return "top";
  const [spareWidth, spareHeight] = [Math.max(0, cell.width - room.width), Math.max(0, cell.height - room.height)];
  const margins = { left: spareWidth, right: 0, top: 0, bottom: spareHeight };
  // The axes' margins are not known here, and the guess errs on the small side.
  const axes = {
    left: Math.min(spareWidth, 0.1 * cell.width),
    right: 0,
    top: 0,
    bottom: Math.min(spareHeight, 0.1 * cell.height),
  };
  const keepsShape = room.width - frame.width > 0.5 || room.height - frame.height > 0.5;
  const worthOf = (side: "right" | "top") => {
    const { thickness, whole, rows } = planStrip(
      [{ legend, noun: "legend" }],
      side,
      { frame, margins, axes, room, cell },
      context,
    );
    const kept = Math.min(
      1,
      side === "right" ? (room.width - thickness) / frame.width : (room.height - thickness) / frame.height,
    );
    if (!whole) return thickness > 0 ? -1 : -2;
    // A list is easier to read than a table, and than one that crowds a colour bar.
    const awkwardness = side === "top" ? 0.02 * (rows - 1) : colorBar && (colorBar.side ?? "right") === side ? 0.03 : 0;
    return (keepsShape ? kept * kept : kept) - awkwardness;
  };
  return worthOf("top") > worthOf("right") ? "top" : "right";
}

function sideOf({ position = "best" }: LegendInput, legendSide: Side | undefined): Side | undefined {
  if (position === "best" || position === "direct") return legendSide;
  return SIDES.find((side) => position === `outside-${side}`);
}

function drawInside(
  legend: LegendInput,
  direct: DirectPlan | undefined,
  frame: Box,
  data: Drawing,
  context: LayoutContext,
): DrawnKeys[] | undefined {
  const { position = "best" } = legend;
  if (position !== "best" && position !== "direct")
    return [placeInside(legend, position as InsidePosition, frame, data, context)];
  const labels = direct?.draw(data);
  const drawn: DrawnKeys[] = labels ? [{ nodes: [labels.node], texts: labels.texts, findings: [] }] : [];
  if (labels?.rest.length === 0) return drawn;
  const isTitled = labels?.texts.some(({ role }) => role === "legend-title");
  const rest = { ...legend, entries: labels?.rest ?? legend.entries, title: isTitled ? undefined : legend.title };
  const box = placeClearOfData(
    rest,
    frame,
    { nodes: [...data.nodes, ...(labels ? [labels.node] : [])], texts: data.texts },
    context,
  );
  return box && [...drawn, box];
}

function merge(keys: readonly DrawnKeys[]): DrawnKeys {
  return {
    nodes: keys.flatMap(({ nodes }) => nodes),
    texts: keys.flatMap(({ texts }) => texts),
    findings: keys.flatMap(({ findings }) => findings),
    legend: keys.find(({ legend }) => legend)?.legend,
    colorBar: keys.find(({ colorBar }) => colorBar)?.colorBar,
  };
}
