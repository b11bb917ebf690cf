import type { Finding } from "@plotwright/diagnostics/internal";
import { setLabel } from "../../label.ts";
import type { Label, LayoutContext, Size } from "../../model.ts";
import type { LegendInput } from "../model.ts";
import { type ArrangedLegend, LegendArranger, textSizeOf } from "./arrange.ts";

export interface LegendRoom extends Size {
  /** Whether few columns are better, or few rows. */
  readonly shape: "tall" | "wide";
  /** Labels wrap rather than make one column wider than this, while there is height for it. */
  readonly columnWidth: number;
  /** A width to keep the ink within, by taking more rows up to this height. */
  readonly snug?: Size;
}

interface FittedLegend {
  /** Absent when not even one entry fits. */
  readonly arranged?: ArrangedLegend;
  /** False when something had to give. */
  readonly whole: boolean;
  readonly findings: readonly Finding[];
}

/** Every shape in which the whole legend fits a room, best first. */
export function* shapesIn(
  legend: LegendInput,
  room: LegendRoom,
  context: LayoutContext,
): Generator<ArrangedLegend, undefined> {
  const em = textSizeOf(legend, context);
  const count = legend.entries.length;
  // No entry is smaller than this, which spares setting a thousand labels to learn that they don't fit.
  if (count * 2.5 * em * em > room.width * room.height) return;
  const isFree = room.shape === "wide" && !legend.rows && !legend.columns;
  // Reading down puts short labels in one column and long ones in the next, which may fit where reading across doesn't.
  const directions = legend.direction
    ? [legend.direction]
    : isFree
      ? (["across", "down"] as const)
      : (["down"] as const);
  const arrangers = directions.map((direction) => new LegendArranger({ ...legend, direction }, context));
  const [arranger] = arrangers;
  const asked = legend.columns ?? (legend.rows && Math.ceil(count / legend.rows));
  const balanced = [...new Set(legend.entries.map((_, rows) => Math.ceil(count / (rows + 1))))];
  const counts = asked ? [Math.min(asked, count)] : room.shape === "wide" ? balanced : balanced.reverse();

  const comfortable = Math.max(5 * em, arranger.labelWidth(1, room.columnWidth));
  for (const squeezed of [false, true]) {
    for (const columns of counts) {
      if (Math.ceil(count / columns) * 1.2 * em > room.height) continue;
      const share = arranger.labelWidth(columns, room.width);
      // A table of labels broken after every word is worse than no fit.
      if (share < (squeezed && !asked && columns > 1 ? 5 : 0.4) * em) continue;
      const labelWidth = squeezed ? share : Math.min(comfortable, arranger.labelWidth(1, room.width));
      for (const one of arrangers) {
        const arranged = one.arrange(
          columns,
          labelWidth,
          squeezed ? room.width : Math.min(room.width, room.columnWidth),
        );
        if (arranged.width <= room.width + 1e-6 && arranged.height <= room.height) yield arranged;
      }
    }
  }
}

/** The best shape for a room. Where there is none, the least is given up, and a finding says what. */
export function fitLegend(
  legend: LegendInput,
  room: LegendRoom,
  context: LayoutContext,
  noun = "legend",
): FittedLegend {
  const best = (input: LegendInput) => bestOf(shapesIn(input, room, context), room.snug);
  const whole = best(legend);
  if (whole) return { arranged: whole, whole: true, findings: [] };

  const giveUp = (arranged: ArrangedLegend | undefined, trouble: string): FittedLegend => {
    const hint = "Raise `width` or `height`, shorten the labels, or give it another `position`.";
    const problem = {
      severity: "warning",
      code: "legend-overflow",
      message: `The ${noun} doesn't fit${trouble}.`,
      hint,
    } as const;
    return { arranged, whole: false, findings: legend.site ? [{ site: legend.site, problem }] : [] };
  };
  const free = { ...legend, columns: undefined, rows: undefined };
  const reshaped = (legend.columns ?? legend.rows) && best(free);
  if (reshaped)
    return giveUp(
      reshaped,
      ` with \`${legend.columns ? `columns: ${legend.columns}` : `rows: ${legend.rows}`}\`, so it has another shape`,
    );

  const labelWidth = new LegendArranger({ ...free, entries: free.entries.slice(0, 50) }, context).labelWidth(
    1,
    room.width,
  );
  const shorten = (label: Label, role: "legend-label" | "legend-title", width: number) =>
    shortened({ ...legend.text, ...label }, role, width, context);
  const most = Math.ceil((room.width * room.height) / textSizeOf(legend, context) ** 2);
  const entries = legend.entries
    .slice(0, most)
    .map((entry) => ({ ...entry, label: shorten(entry.label, "legend-label", labelWidth) }));
  const title = legend.title && shorten(legend.title, "legend-title", labelWidth);
  const cut = entries.length === legend.entries.length && best({ ...free, title, entries });
  if (cut) return giveUp(cut, ", so its longest text is cut short");

  const withFirst = (count: number) => {
    const rest = {
      label: { text: `+${legend.entries.length - count} more` },
      swatchSize: { width: 0, height: 0 },
      swatch: () => [],
    };
    return best({ ...free, title, entries: [...entries.slice(0, count), rest] });
  };
  let [shown, tooMany] = [0, entries.length];
  while (tooMany - shown > 1) {
    const middle = (shown + tooMany) >> 1;
    if (withFirst(middle)) shown = middle;
    else tooMany = middle;
  }
  if (shown === 0) return giveUp(undefined, ", so it is left out");
  return giveUp(
    withFirst(shown),
    `, so it shows only ${shown} of its ${legend.entries.length} entries, and stops before \`${legend.entries[shown].label.text}\``,
  );
}

/** The first shape; or, if that overruns the `snug` width, the next that doesn't or else the one that does least. */
function bestOf(shapes: Iterable<ArrangedLegend>, snug: Size | undefined): ArrangedLegend | undefined {
  let best: ArrangedLegend | undefined;
  let rows = 0;
  for (const shape of shapes) {
    // Once the rows start again, the shapes have wrapped labels.
    if (shape.rows < rows || (best && snug && shape.height > snug.height)) break;
    rows = shape.rows;
    if (!best || shape.width < best.width) best = shape;
    if (!snug || best.width - 2 * best.padding <= snug.width) break;
  }
  return best;
}

/** A label cut to one line with an ellipsis. Maths can't be cut, and stays whole. */
function shortened(label: Label, role: "legend-label" | "legend-title", width: number, context: LayoutContext): Label {
  const widthOf = (text: string) => setLabel({ ...label, text }, role, context).width;
  if ((!label.literal && label.text.includes("$")) || widthOf(label.text) <= width) return label;
  const characters = [...label.text];
  const upTo = (count: number) => `${characters.slice(0, count).join("").trimEnd()}…`;
  let [fitting, tooLong] = [1, characters.length];
  while (tooLong - fitting > 1) {
    const middle = (fitting + tooLong) >> 1;
    if (widthOf(upTo(middle)) <= width) fitting = middle;
    else tooLong = middle;
  }
  return { ...label, text: upTo(fitting) };
}
