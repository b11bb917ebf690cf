import { type Box, type Color, PathBuilder, type SceneNode } from "@plotwright/scene";
import { placeLabel, type SetLabel, setLabel } from "../../label.ts";
import type { Label, LayoutContext, PlacedText, Size } from "../../model.ts";
import type { LegendInput } from "../model.ts";

/** A legend with its entries in rows and columns, ready to be put somewhere. */
export interface ArrangedLegend extends Size {
  readonly rows: number;
  /** Clear space between its box and its ink. */
  readonly padding: number;
  /** `ground` is painted behind it, unless it has a background of its own. */
  draw(x: number, y: number, ground?: Color): DrawnLegend;
}

interface DrawnLegend {
  readonly box: Box;
  readonly node: SceneNode;
  readonly texts: readonly PlacedText[];
}

export function textSizeOf(legend: LegendInput, { theme }: LayoutContext): number {
  return legend.text?.size ?? theme.text["legend-label"].size;
}

/** Tries one legend in several shapes, setting each label only as often as its wrapping changes. */
export class LegendArranger {
  readonly #legend: LegendInput;
  readonly #context: LayoutContext;
  readonly #em: number;
  readonly #boxed: boolean;
  readonly #padding: number;
  readonly #unwrapped: readonly SetLabel[];
  readonly #swatchWidth: number;

  constructor(legend: LegendInput, context: LayoutContext) {
    const em = textSizeOf(legend, context);
    this.#legend = legend;
    this.#context = context;
    this.#em = em;
    this.#boxed = legend.boxed ?? context.theme.legend.boxed;
    this.#padding = (this.#boxed ? 0.55 : 0.4) * em;
    this.#unwrapped = legend.entries.map(({ label }) => this.#set(label));
    this.#swatchWidth = Math.max(em, ...legend.entries.map(({ swatchSize }) => swatchSize?.width ?? 2 * em));
  }

  /** What is left for each label when some columns share a width. */
  labelWidth(columns: number, width: number): number {
    return (width - 2 * this.#padding - (columns - 1) * 1.3 * this.#em) / columns - this.#swatchWidth - 0.5 * this.#em;
  }

  /** Labels wrap to `labelWidth`. The title wraps to the entries' width, or to `titleWidth` if that is more. */
  arrange(columnCount: number, labelWidth: number, titleWidth: number): ArrangedLegend {
    const [legend, context, em, padding, swatchWidth] = [
      this.#legend,
      this.#context,
      this.#em,
      this.#padding,
      this.#swatchWidth,
    ];
    const [swatchGap, columnGap] = [0.5 * em, 1.3 * em];
    const columnWidths: number[] = [];
    const rowHeights: number[] = [];
    const cells = legend.entries.map((entry, index) => {
      const whole = this.#unwrapped[index];
      const label = whole.width <= labelWidth ? whole : this.#set(entry.label, labelWidth);
      const [column, row] = slotOf(index, columnCount, legend);
      const swatchHeight = Math.max(0.9 * em, entry.swatchSize?.height ?? 0);
      columnWidths[column] = Math.max(columnWidths[column] ?? 0, swatchWidth + swatchGap + label.width);
      rowHeights[row] = Math.max(rowHeights[row] ?? 0, label.height, swatchHeight);
      return { entry, label, column, row, swatchHeight };
    });
    // Entries must stand further apart than the lines within one.
    const rowGap = (cells.some(({ label }) => label.block.lastBaseline > 0) ? 0.6 : 0.35) * em;
    const lefts = starts(columnWidths, padding, columnGap);
    const entriesWidth = lefts[columnWidths.length] - columnGap - padding;
    const { size, font } = legend.text ?? {};
    const titleLabel = legend.title?.text
      ? { ...(size && { size }), ...(font && { font }), ...legend.title }
      : undefined;
    const title =
      titleLabel &&
      setLabel(titleLabel, "legend-title", context, { maxWidth: Math.max(entriesWidth, titleWidth - 2 * padding) });
    const tops = starts(rowHeights, padding + (title ? title.height + rowGap : 0), rowGap);
    const width = Math.max(entriesWidth, title?.width ?? 0) + 2 * padding;
    const height = tops[rowHeights.length] - rowGap + padding;
    const mirrored = legend.swatch === "right";

    const draw = (x: number, y: number, ground?: Color): DrawnLegend => {
      const box = { x, y, width, height };
      const texts = title
        ? [
            placeLabel(
              title,
              [mirrored ? x + width - padding : x + padding, y + padding],
              mirrored ? "right" : "left",
              "top",
            ),
          ]
        : [];
      const swatches = cells.flatMap(({ entry, label, column, row, swatchHeight }) => {
        const middle = y + tops[row] + rowHeights[row] / 2;
        const left =
          x + lefts[column] + (mirrored ? width - 2 * padding - entriesWidth + columnWidths[column] - swatchWidth : 0);
        texts.push(
          placeLabel(
            label,
            [mirrored ? left - swatchGap : left + swatchWidth + swatchGap, middle],
            mirrored ? "right" : "left",
            "middle",
          ),
        );
        return entry.swatch({ x: left, y: middle - swatchHeight / 2, width: swatchWidth, height: swatchHeight });
      });
      const fill = legend.background ?? ground;
      const stroke = this.#boxed ? context.theme.legend.border : undefined;
      const backing: SceneNode[] =
        fill?.a || stroke ? [{ kind: "path", path: new PathBuilder().rect(box).build(), fill, stroke }] : [];
      const children = [...backing, ...swatches, ...texts.map(({ node }) => node)];
      return { box, texts, node: { kind: "group", name: "legend", children } };
    };
    return { width, height, rows: rowHeights.length, padding: this.#boxed ? 0 : padding, draw };
  }

  #set(label: Label, maxWidth?: number): SetLabel {
    return setLabel({ ...this.#legend.text, ...label }, "legend-label", this.#context, {
      maxWidth,
      align: this.#legend.swatch,
    });
  }
}

/** An entry's column and row. A count that was asked for is met exactly, even if that leaves several lines short. */
function slotOf(index: number, columns: number, { entries, rows, direction }: LegendInput): [number, number] {
  const inBalanced = (lines: number): [line: number, place: number] => {
    const [short, longLines] = [Math.floor(entries.length / lines), entries.length % lines];
    const rest = index - longLines * (short + 1);
    return rest < 0
      ? [Math.floor(index / (short + 1)), index % (short + 1)]
      : [longLines + Math.floor(rest / short), rest % short];
  };
  if (direction !== "across") return rows ? [Math.floor(index / rows), index % rows] : inBalanced(columns);
  if (!rows) return [index % columns, Math.floor(index / columns)];
  const [row, column] = inBalanced(rows);
  return [column, row];
}

/** Where each track starts, and where one more would. */
function starts(sizes: readonly number[], first: number, gap: number): number[] {
  const result = [first];
  for (const size of sizes) result.push(result[result.length - 1] + size + gap);
  return result;
}
