import type { Box } from "@plotwright/scene";
import { grow, inset, type Margins, outset } from "./box.ts";
import { checkFit } from "./check-fit.ts";
import { settle } from "./grid/block.ts";
import { blockOf } from "./grid/grid-block.ts";
import type { CellInput, Content, FigureInput, FigureLayout } from "./grid/model.ts";
import { placeLabel, type SetLabel, setLabel } from "./label.ts";
import type { Drawing, LayoutContext, PlacedText } from "./model.ts";

/** Lays a figure out at exactly its size. What doesn't fit is reported to the sites in the input. */
export function layoutFigure<Drawn extends Drawing>(
  figure: FigureInput<Drawn>,
  context: LayoutContext,
): FigureLayout<Drawn> {
  const page = { x: 0, y: 0, width: figure.width, height: figure.height };
  const content = grow(page, -context.theme.padding);
  const em = context.theme.text["tick-label"].size;
  const set = (role: "title" | "subtitle" | "caption"): SetLabel[] => {
    const label = figure[role];
    return label?.text ? [setLabel(label, role, context, { maxWidth: content.width })] : [];
  };
  const [headings, footings] = [[...set("title"), ...set("subtitle")], set("caption")];
  const lineGap = 0.35 * em;
  const heightOf = (labels: SetLabel[]) => labels.reduce((sum, { height }) => sum + height + lineGap, -lineGap);
  const roomFor = (labels: SetLabel[]) => (labels.length > 0 ? heightOf(labels) + 0.7 * em : 0);

  const area = inset(content, { top: roomFor(headings), bottom: roomFor(footings) });
  const block = blockOf(figure.content, context);
  const { panels, legend, colorBar, ...drawn } = settle(block, area);
  const overlay = figure.overlay?.(panels);
  for (const { site, problem } of drawn.findings) site.report(problem);

  // Text lines up with a lone frame where it fits there, and otherwise with the figure's edge. Where frames keep a
  // shape and stand well in from that edge, it stays as near to them as it can.
  const start = block.frame.x - block.margins.left;
  const edge = start - content.x > 3 * em ? start : content.x;
  const stack = (labels: SetLabel[], top: number): PlacedText[] => {
    const x = "cells" in figure.content ? edge : block.frame.x;
    const spare = content.width - Math.max(0, ...labels.map(({ width }) => width));
    const left = x <= content.x + spare ? x : Math.max(content.x, Math.min(edge, content.x + spare / 2));
    return labels.map((label, index) =>
      placeLabel(label, [left, top + heightOf(labels.slice(0, index)) + lineGap], "left", "top"),
    );
  };
  // Frames that keep a shape may not fill the height, and then the text closes in on them.
  const keys = [legend, ...panels.map((panel) => panel.legend)].filter((box) => box !== undefined);
  const isTinted = someIn(figure.content, ({ content }) => !!content.background);
  const isFilled = someIn(figure.content, ({ at }) => !!at) || (isTinted && block.isTall);
  const fillsMargins = isTinted || someIn(figure.content, ({ content }) => hasDendrogram(content));
  const tints = fillsMargins ? [outset(block.frame, block.margins)] : [];
  const [above, below] = isFilled ? [0, 0] : slackIn(area, block, [...keys, ...tints], drawn.texts, em);
  const ownTexts = [
    ...stack(headings, content.y + above),
    ...stack(footings, content.y + content.height - heightOf(footings) - below),
  ];
  const texts = [...ownTexts, ...drawn.texts, ...(overlay?.texts ?? [])];

  if (drawn.cramped) {
    figure.site?.report({
      severity: "warning",
      code: "no-room",
      message: "The titles, axes and legend leave no room for the data.",
      hint: `The figure is ${Math.round(figure.width)} × ${Math.round(figure.height)} pt. Raise \`width\` or \`height\`, or shorten the text. A bare number is points: write \`89 mm\` or \`3.5 in\` for other units.`,
    });
  }
  // One cramped panel says nothing of the rest of a grid.
  if (!drawn.cramped || "cells" in figure.content) checkFit(texts, page, figure.site);
  return {
    nodes: [...drawn.nodes, ...(overlay?.nodes ?? []), ...ownTexts.map(({ node }) => node)],
    panels,
    texts,
    legend,
    colorBar,
  };
}

/** The unused height above and below. A key may reach past the margins, and these may be wider than they came to need. */
function slackIn(
  area: Box,
  { frame, margins }: { frame: Box; margins: Margins },
  keys: readonly Box[],
  texts: readonly PlacedText[],
  em: number,
): number[] {
  let [top, bottom] = [frame.y, frame.y + frame.height];
  const include = (y: number) => {
    top = Math.min(top, y);
    bottom = Math.max(bottom, y);
  };
  for (const { y, height } of keys) [y, y + height].forEach(include);
  for (const { corners } of texts) for (const corner of corners) include(corner[1]);
  const floor = area.y + area.height;
  return [
    [top - area.y, frame.y - margins.top - area.y],
    [floor - bottom, floor - frame.y - frame.height - margins.bottom],
  ].map(([toInk, toMargin]) => {
    const slack = Math.min(toInk, Math.max(toMargin, toInk - 1.5 * em));
    return slack > 0.1 ? slack : 0;
  });
}

const hasDendrogram = (content: Content) =>
  "stage" in content && content.stage.kind === "cartesian" && content.stage.axes.some((axis) => axis.dendrogram);

/** Whether a test holds for a cell at any depth, or for the whole. */
function someIn<Drawn extends Drawing>(
  content: Content<Drawn>,
  test: (cell: Pick<CellInput<Drawn>, "content" | "at">) => boolean,
): boolean {
  return (
    test({ content }) || ("cells" in content && content.cells.some((cell) => test(cell) || someIn(cell.content, test)))
  );
}
