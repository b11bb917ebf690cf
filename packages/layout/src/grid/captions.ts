import type { Box } from "@plotwright/scene";
import { type Margins, outset } from "../box.ts";
import { placeLabel, type SetLabel, setLabel } from "../label.ts";
import type { Label, LayoutContext, PlacedText } from "../model.ts";
import type { GridInput, Variable } from "./model.ts";

/** Where a row's or a column's frames start on the page, and their length. */
type Span = readonly [start: number, length: number];

/** A row's caption of up to so many characters stands upright. */
const SHORT = 2;

/** Columns are captioned above, and rows on the right, beyond the margins that the frames have already. */
export function placeCaptions(
  { rowCaptions = [], columnCaptions = [], variables = {} }: Omit<GridInput, "cells">,
  { frame, margins }: { frame: Box; margins: Margins },
  spans: Readonly<Record<"rows" | "columns", readonly Span[]>>,
  context: LayoutContext,
): { texts: PlacedText[]; margins: Margins } {
  const outer = outset(frame, margins);
  const gap = 0.4 * context.theme.text["panel-caption"].size;
  const middleOf = ([start, length]: Span) => start + length / 2;
  const depthOf = (labels: readonly SetLabel[], key: "width" | "height") =>
    Math.max(0, ...labels.map((label) => label[key] + gap));

  const above = setCaptions(columnCaptions, variables.column, spans.columns, gap, context);
  const texts = above.labels.map((label, column) => {
    const at = [middleOf(spans.columns[column]), outer.y - gap] as const;
    return above.fit ? placeLabel(label, at, "center", "bottom") : placeLabel(label, at, "left", "middle", 90);
  });
  let top = depthOf(above.labels, above.fit ? "height" : "width");
  const topName = above.name ?? variables.panel?.name;
  if (topName) {
    const name = setLabel(topName, "panel-caption", context, { maxWidth: frame.width, align: "center" });
    texts.push(placeLabel(name, [frame.x + frame.width / 2, outer.y - top - gap / 2], "center", "bottom"));
    top += name.height + gap / 2;
  }

  const beside = setCaptions(rowCaptions, variables.row, spans.rows, gap, context);
  const isShort = beside.labels.every(({ block }) => [...block.text].length <= SHORT);
  const isTurned = beside.fit && !isShort;
  const edge = outer.x + outer.width + gap;
  let right = depthOf(beside.labels, isTurned ? "height" : "width");
  beside.labels.forEach((label, row) => {
    const y = middleOf(spans.rows[row]);
    if (isTurned) texts.push(placeLabel(label, [edge, y], "center", "bottom", -90));
    else if (isShort) texts.push(placeLabel(label, [edge + (right - gap) / 2, y], "center", "middle"));
    else texts.push(placeLabel(label, [edge, y], "left", "middle"));
  });
  if (beside.name) {
    const name = setLabel(beside.name, "panel-caption", context, { maxWidth: frame.height, align: "center" });
    texts.push(placeLabel(name, [edge + right, frame.y + frame.height / 2], "center", "bottom", -90));
    right += name.height + gap;
  }
  return { texts, margins: { ...margins, top: margins.top + top, right: margins.right + right } };
}

/** Whole, or bare values under a `name`, or wrapped. Those that don't `fit` even so are to run across their tracks. */
function setCaptions(
  captions: readonly Label[],
  variable: Variable | undefined,
  spans: readonly Span[],
  gap: number,
  context: LayoutContext,
): { labels: SetLabel[]; name?: Label; fit: boolean } {
  const gutters = spans.slice(1).map(([start], index) => start - spans[index][0] - spans[index][1]);
  const overhang = Math.min(6 * gap, Math.min(...gutters) - 1.5 * gap);
  const roomAt = (index: number) => spans[index][1] + overhang;
  const set = (labels: readonly Label[], widthAt?: (index: number) => number) =>
    labels.map((label, index) =>
      setLabel(label, "panel-caption", context, { maxWidth: widthAt?.(index), align: "center" }),
    );
  const fit = (labels: readonly SetLabel[]) => labels.every(({ width }, index) => width <= roomAt(index));

  const whole = set(captions);
  if (fit(whole)) return { labels: whole, fit: true };
  const { values = captions, name } = variable ?? {};
  const wrapped = set(values, roomAt);
  // A lone caption has no neighbour to run into.
  return fit(wrapped) || values.length < 2
    ? { labels: wrapped, name, fit: true }
    : { labels: set(values), name, fit: false };
}
