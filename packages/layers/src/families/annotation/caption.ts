import {
  type Label,
  type LayoutContext,
  type PlacedText,
  type Point,
  placeLabel,
  setLabel,
} from "@plotwright/layout/internal";
import type { Box } from "@plotwright/scene";
import { bestFit, overflow } from "./anchor.ts";
import type { Piece } from "./layer.ts";
import type { Surface } from "./surface.ts";

type Align = "left" | "center" | "right";

/** In points, between words and the line that they name, and between them and its end. */
const GAP = 2;
const END_GAP = 4;
/** Shares of the way along a line, the best first. */
const FROM_END = [1, 0, 0.85, 0.15, 0.7, 0.3, 0.5, 0.6, 0.4];
const FROM_MIDDLE = [0.5, 0.35, 0.65, 0.2, 0.8, 0, 1];

/** Shares of the words' length to wrap them to, for one line, two and three. */
const WRAPS = [Infinity, 0.7, 0.45];
const SLIDES = 24;

/** The words of a rule, band or arrow. It offers places, and the layout takes one that is clear. */
export class Caption {
  readonly #label: Label;
  readonly #context: LayoutContext;
  readonly #whole: ReturnType<typeof setLabel>;

  constructor(label: Label, context: LayoutContext) {
    this.#label = label;
    this.#context = context;
    this.#whole = setLabel(label, "annotation", context, { align: "center" });
  }

  get width(): number {
    return this.#whole.width;
  }

  get height(): number {
    return this.#whole.height;
  }

  /** Parallel to a line on the page and never upside down: beside it or, with no `lineWidth`, centred on it. */
  along(line: ArrayLike<number>, prefer: "end" | "middle", lineWidth?: number): PlacedText[] {
    const count = line.length / 2;
    const point = (index: number): Point => [line[2 * index], line[2 * index + 1]];
    return (prefer === "end" && count === 2 ? FROM_END : FROM_MIDDLE).flatMap((share) => {
      // On an arc, the words touch it at one step.
      const step = Math.round((count - 2) * ((share + 0.7) % 1));
      const [from, to] = inReadingOrder(point(step), point(step + 1));
      const length = Math.hypot(to[0] - from[0], to[1] - from[1]) || 1;
      const [dx, dy] = [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
      const slack = Math.max(0, length - this.width - 2 * END_GAP);
      const middle = length / 2 + (share - 0.5) * slack;
      const angle = (Math.atan2(-dy, dx) * 180) / Math.PI;
      const at = (up: number): Point => [from[0] + middle * dx + up * dy, from[1] + middle * dy - up * dx];
      if (lineWidth === undefined) return [placeLabel(this.#whole, at(0), "center", "middle", angle)];
      const gap = GAP + lineWidth / 2;
      // A symbol or a number is better read level, and is hardly wider so.
      if (Math.abs(dx) < 1e-6 && this.width < 2 * this.height) {
        return [
          placeLabel(this.#whole, at(-gap - 1), "left", "middle"),
          placeLabel(this.#whole, at(gap + 1), "right", "middle"),
        ];
      }
      return [
        placeLabel(this.#whole, at(gap - 0.5), "center", "bottom", angle),
        placeLabel(this.#whole, at(-gap - 1), "center", "top", angle),
      ];
    });
  }

  /** Level, beyond the `tail` of a line that runs to `tip`. */
  behind(tail: Point, tip: Point): PlacedText[] {
    const length = Math.hypot(tail[0] - tip[0], tail[1] - tip[1]) || 1;
    const [dx, dy] = [(tail[0] - tip[0]) / length, (tail[1] - tip[1]) / length];
    const [side, end] = [dx > 0 ? "left" : "right", dy > 0 ? "top" : "bottom"] as const;
    const beside = placeLabel(this.#whole, [tail[0] + Math.sign(dx) * 1.5 * GAP, tail[1] + dy * GAP], side, "middle");
    const over = (align: Align) => placeLabel(this.#whole, [tail[0], tail[1] + (dy > 0 ? GAP : -GAP)], align, end);
    const stacked = [over("center"), over("left"), over("right")];
    return Math.abs(dx) > 0.6 ? [beside, ...stacked] : [...stacked, beside];
  }

  /** Level and centred in an upright strip, from its top down, wrapped to fit. None if a word is too wide. */
  down(x: number, width: number, top: number, bottom: number): PlacedText[] {
    const maxWidth = width - 2 * GAP;
    const fits = this.width <= maxWidth;
    const longest = Math.max(...this.#label.text.split(/\s+/).map(({ length }) => length)) / this.#label.text.length;
    if (!fits && 1.25 * longest * this.width > maxWidth) return [];
    const set = fits ? this.#whole : setLabel(this.#label, "annotation", this.#context, { align: "center", maxWidth });
    const slack = bottom - top - set.height - 2 * END_GAP;
    return FROM_END.map((share) => placeLabel(set, [x, top + END_GAP + (1 - share) * slack], "center", "top"));
  }

  /** In the middle of a box or, if they don't fit there, beside it. */
  centredIn({ x, y, width, height }: Box): PlacedText[] {
    const [across, down] = [x + width / 2, y + height / 2];
    const inside = [0, 90]
      .filter((angle) => this.width + GAP <= (angle ? height : width) && this.height <= (angle ? width : height))
      .map((angle) => placeLabel(this.#whole, [across, down], "center", "middle", angle));
    if (inside.length > 0) return inside;
    return [
      placeLabel(this.#whole, [x + width + GAP, down], "left", "middle"),
      placeLabel(this.#whole, [across, y - GAP], "center", "bottom"),
      placeLabel(this.#whole, [x - GAP, down], "right", "middle"),
      placeLabel(this.#whole, [across, y + height + GAP], "center", "top"),
    ];
  }

  /** All over a box, from its top down: level or else upright, and on more lines if need be. */
  within({ x, y, width, height }: Box): PlacedText[] {
    const sets = WRAPS.map((share) =>
      setLabel(this.#label, "annotation", this.#context, { align: "center", maxWidth: share * this.width }),
    );
    return (width > height ? [0] : [0, 90]).flatMap((angle) =>
      sets.flatMap((set) => {
        const [wide, tall] = angle ? [set.height, set.width] : [set.width, set.height];
        const [across, down] = [width - wide - 2 * GAP, height - tall - 2 * GAP];
        if (across < 0 || down < 0) return [];
        // From the middle outwards, so that the words stay centred if they can.
        const columns = Math.min(SLIDES / 2, Math.floor(across / (2 * END_GAP)));
        const rows = Math.min(SLIDES, Math.floor(down / GAP));
        return Array.from({ length: (2 * columns + 1) * (rows + 1) }, (_, index) => {
          const column = Math.floor(index / (rows + 1));
          const sideways = (Math.ceil(column / 2) * (column % 2 ? 0.5 : -0.5) * across) / (columns || 1);
          const below = rows ? ((index % (rows + 1)) / rows - 0.5) * down : 0;
          return placeLabel(set, [x + width / 2 + sideways, y + height / 2 + below], "center", "middle", angle);
        });
      }),
    );
  }

  /**
   * Adds the words to a piece. Outside the frame the layout has no say, and they take the first place on the page.
   * If no place is clear, they may go anywhere in `area` that is.
   */
  attach(piece: Piece, places: readonly PlacedText[], { box, figure, space }: Surface, area?: Box): Piece {
    if (places.length === 0) return piece;
    const choices = space === "figure" ? [] : places.filter(({ corners }) => overflow(corners, box) === 0);
    const spares = area && (() => this.within(area).filter(({ corners }) => overflow(corners, box) === 0));
    if (choices.length > 0)
      return { ...piece, floating: [{ label: this.#label, at: choices[0].corners[0], clearance: 0, choices, spares }] };
    const text = bestFit(places, figure);
    return { ...piece, nodes: [...piece.nodes, text.node], texts: [text] };
  }
}

/** Left to right or, if upright, bottom to top. */
function inReadingOrder(a: Point, b: Point): [Point, Point] {
  return (Math.abs(a[0] - b[0]) < 1e-6 ? a[1] > b[1] : a[0] < b[0]) ? [a, b] : [b, a];
}
