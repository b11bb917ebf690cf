import {
  type Box,
  type Color,
  type Path,
  PathBuilder,
  type PathNode,
  pathBounds,
  type SceneNode,
  type SymbolsNode,
  type TextNode,
  Verb,
} from "@plotwright/scene";
import type { PlacedText } from "./model.ts";

const MAX_CELLS_A_SIDE = 250;
const CURVE_STEPS = 8;

const shows = (color: Color | undefined) => color !== undefined && color.a > 0;

/** A coarse picture of where a region has ink, for finding places that have none. All beyond the region counts as free. */
export class Occupancy {
  readonly #region: Box;
  readonly #cell: number;
  readonly #columns: number;
  readonly #rows: number;
  readonly #inked: Uint8Array;

  constructor(region: Box, nodes: readonly SceneNode[], texts: readonly PlacedText[] = []) {
    this.#region = region;
    this.#cell = Math.max(1, Math.max(region.width, region.height) / MAX_CELLS_A_SIDE);
    this.#columns = Math.max(0, Math.ceil(region.width / this.#cell)) + 1;
    this.#rows = Math.max(0, Math.ceil(region.height / this.#cell)) + 1;
    this.#inked = new Uint8Array(this.#columns * this.#rows);
    for (const node of nodes) this.add(node);
    for (const { corners } of texts)
      this.#addShape(new PathBuilder().polyline(corners.flat()).closePath().build(), 0, "nonzero");
  }

  add(node: SceneNode): void {
    if (node.kind === "group") {
      for (const child of node.children) this.add(child);
    } else if (node.kind === "path") {
      const fillRule = shows(node.fill) ? (node.fillRule ?? "nonzero") : undefined;
      if (fillRule || shows(node.stroke?.color)) this.#addShape(node.path, (node.stroke?.width ?? 0) / 2, fillRule);
    } else if (node.kind === "symbols") {
      this.#addStamps(node);
    } else if (node.kind === "text") {
      this.#addGlyphs(node);
    } else {
      this.#mark(node.box.x, node.box.y, node.box.x + node.box.width, node.box.y + node.box.height);
    }
  }

  isFree(box: Box): boolean {
    return this.#count(box, 1) === 0;
  }

  /** The share of a box that has ink, from 0 to 1. */
  coverage(box: Box): number {
    const columns = this.#column(box.x + box.width) - this.#column(box.x) + 1;
    const rows = this.#row(box.y + box.height) - this.#row(box.y) + 1;
    return this.#count(box, Infinity) / Math.max(1, columns * rows);
  }

  #count({ x, y, width, height }: Box, enough: number): number {
    const [first, last] = [Math.max(0, this.#column(x)), Math.min(this.#columns - 1, this.#column(x + width))];
    const lastRow = Math.min(this.#rows - 1, this.#row(y + height));
    let count = 0;
    for (let row = Math.max(0, this.#row(y)); row <= lastRow && count < enough; row++) {
      for (let column = first; column <= last; column++) count += this.#inked[row * this.#columns + column];
    }
    return count;
  }

  #addStamps({ shape, positions, scales, stroke }: SymbolsNode): void {
    const bounds = pathBounds(shape);
    const reach = (stroke?.width ?? 0) / 2;
    for (let index = 0; bounds && index < positions.length; index += 2) {
      const scale = scales?.[index / 2] ?? 1;
      const x = positions[index] + scale * bounds.x;
      const y = positions[index + 1] + scale * bounds.y;
      this.#mark(x - reach, y - reach, x + scale * bounds.width + reach, y + scale * bounds.height + reach);
    }
  }

  /** Each glyph counts as a square about the middle of a typical letter, which spares reading its outline. */
  #addGlyphs({ x, y, angle, runs }: TextNode): void {
    const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
    for (const { size, glyphs } of runs) {
      for (const glyph of glyphs) {
        const [u, v, reach] = [glyph.x + 0.3 * size, glyph.y - 0.33 * size, 0.38 * size];
        const [across, down] = [x + u * cos + v * sin, y - u * sin + v * cos];
        this.#mark(across - reach, down - reach, across + reach, down + reach);
      }
    }
  }

  #addShape(path: Path, reach: number, fillRule: PathNode["fillRule"]): void {
    /** For each row, where the outline crosses its middle, and whether downwards. */
    const crossings: [x: number, winding: number][][] = [];
    forEachSegment(path, fillRule !== undefined, (x0, y0, x1, y1) => {
      this.#addSegment(x0, y0, x1, y1, reach);
      if (!fillRule) return;
      const lastRow = Math.min(this.#rows - 1, this.#row(Math.max(y0, y1)));
      for (let row = Math.max(0, this.#row(Math.min(y0, y1))); row <= lastRow; row++) {
        const y = this.#middleOf(row);
        if (y0 <= y === y1 <= y) continue;
        crossings[row] ??= [];
        crossings[row].push([x0 + ((y - y0) / (y1 - y0)) * (x1 - x0), y1 > y0 ? 1 : -1]);
      }
    });
    crossings.forEach((inRow, row) => {
      inRow.sort(([a], [b]) => a - b);
      let winding = 0;
      for (let index = 0; index + 1 < inRow.length; index++) {
        winding += inRow[index][1];
        const isInside = fillRule === "evenodd" ? index % 2 === 0 : winding !== 0;
        if (isInside) this.#mark(inRow[index][0], this.#middleOf(row), inRow[index + 1][0], this.#middleOf(row));
      }
    });
  }

  #addSegment(x0: number, y0: number, x1: number, y1: number, reach: number): void {
    const { x, y, width, height } = this.#region;
    const dx = x1 - x0;
    const dy = y1 - y0;
    let from = 0;
    let to = 1;
    // An unclipped line may run far beyond the region, and only the part within it is worth walking.
    if (Math.abs(dx) + Math.abs(dy) > width + height) {
      for (const [start, change, low, size] of [
        [x0, dx, x, width],
        [y0, dy, y, height],
      ]) {
        const [a, b] = [(low - reach - 1 - start) / change, (low + size + reach + 1 - start) / change];
        from = Math.max(from, Math.min(a, b));
        to = Math.min(to, Math.max(a, b));
      }
      if (!(from <= to)) return;
    }
    // Each piece is at most a cell thick in one direction, so its box is little more than its ink.
    const pieces = Math.ceil(((to - from) * Math.min(Math.abs(dx), Math.abs(dy))) / this.#cell) || 1;
    const share = (to - from) / pieces;
    const [halfWidth, halfHeight] = [Math.abs(dx * share) / 2 + reach, Math.abs(dy * share) / 2 + reach];
    for (let piece = 0; piece < pieces; piece++) {
      const middle = from + share * (piece + 0.5);
      const [across, down] = [x0 + dx * middle, y0 + dy * middle];
      this.#mark(across - halfWidth, down - halfHeight, across + halfWidth, down + halfHeight);
    }
  }

  #mark(left: number, top: number, right: number, bottom: number): void {
    // This runs for every step of every line, so it calls nothing of its own.
    const { x, y } = this.#region;
    const [cell, columns, inked] = [this.#cell, this.#columns, this.#inked];
    const first = Math.max(0, Math.floor((left - x) / cell));
    const last = Math.min(columns - 1, Math.floor((right - x) / cell));
    const lastRow = Math.min(this.#rows - 1, Math.floor((bottom - y) / cell));
    for (let row = Math.max(0, Math.floor((top - y) / cell)); row <= lastRow; row++) {
      for (let column = first; column <= last; column++) inked[row * columns + column] = 1;
    }
  }

  #column(x: number): number {
    return Math.floor((x - this.#region.x) / this.#cell);
  }

  #row(y: number): number {
    return Math.floor((y - this.#region.y) / this.#cell);
  }

  #middleOf(row: number): number {
    return this.#region.y + (row + 0.5) * this.#cell;
  }
}

/** Walks a path as straight segments. `closed` joins every subpath's end to its start, as filling does. */
function forEachSegment(
  { verbs, coordinates: at }: Path,
  closed: boolean,
  visit: (x0: number, y0: number, x1: number, y1: number) => void,
): void {
  let [x, y, start, next] = [at[0], at[1], 0, 0];
  const lineTo = (toX: number, toY: number) => {
    visit(x, y, toX, toY);
    x = toX;
    y = toY;
  };
  for (const verb of verbs) {
    if (verb === Verb.close || (verb === Verb.move && closed && next > 0)) lineTo(at[start], at[start + 1]);
    if (verb === Verb.move) [x, y, start] = [at[next], at[next + 1], next];
    if (verb === Verb.line) lineTo(at[next], at[next + 1]);
    if (verb === Verb.cubic) {
      const from = [x, y];
      for (let step = 1; step <= CURVE_STEPS; step++) {
        const [t, s] = [step / CURVE_STEPS, 1 - step / CURVE_STEPS];
        const part = (axis: number) =>
          s * s * (s * from[axis] + 3 * t * at[next + axis]) +
          t * t * (3 * s * at[next + 2 + axis] + t * at[next + 4 + axis]);
        lineTo(part(0), part(1));
      }
    }
    next += verb === Verb.cubic ? 6 : verb === Verb.close ? 0 : 2;
  }
  if (closed && next > 0) lineTo(at[start], at[start + 1]);
}
