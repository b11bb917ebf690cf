import type { Box } from "./box.ts";
import { chordsOf } from "./chords.ts";
import { contrastBetween, luminanceOf } from "./luma.ts";
import type { Color } from "./paint.ts";
import type { Path } from "./path.ts";
import { pathBounds } from "./path.ts";
import type { SymbolsNode } from "./scene.ts";

/** Fewer markers than this make no cloud. */
const FEWEST = 100;
// In points.
const CELL = 1.5;
/** How far to each side of a line the cloud must reach. A chain of markers along it is narrower. */
const ASIDE = [-4.5, -1.5, 1.5, 4.5];
const LEAST_LOST = 12;
const MOST_CELLS_A_SIDE = 1000;
/** In cells. Only the middle of a wider marker is painted, or vast ones would take minutes. */
const WIDEST_MARKER = 16;
/** The share of a line that must be lost. */
const LEAST_SHARE = 0.1;
const GAMMA = 2.2;

/** The markers drawn in a panel so far, as a coarse grey picture. */
export class Cloud {
  readonly #frame: Box;
  readonly #ground: Color;
  readonly #cell: number;
  readonly #columns: number;
  #unpainted: SymbolsNode[] = [];
  #count = 0;
  #greys: Float32Array | undefined;

  constructor(frame: Box, ground: Color) {
    this.#frame = frame;
    this.#ground = ground;
    this.#cell = Math.max(CELL, Math.max(frame.width, frame.height) / MOST_CELLS_A_SIDE);
    this.#columns = Math.ceil(frame.width / this.#cell) + 1;
  }

  add(node: SymbolsNode): void {
    this.#unpainted.push(node);
    this.#count += node.positions.length / 2;
  }

  /** Whether a fair part of a line runs through markers against which it has less than `enough` contrast. */
  swallows(path: Path, color: Color, enough: number): boolean {
    if (this.#count < FEWEST) return false;
    const greys = this.#paint();
    const own = luminanceOf(color);
    const contrastOn = (grey: number) => contrastBetween(own, grey ** GAMMA);
    const bare = greyOf(this.#ground);
    const least = Math.min(enough, 1 + (contrastOn(bare) - 1) / 2);
    const isLostAt = (x: number, y: number) => contrastOn(greys[this.#indexOf(x, y)] ?? bare) < least;
    let [length, lost] = [0, 0];
    for (const [[x, y], to] of chordsOf(path)) {
      const [dx, dy] = [to[0] - x, to[1] - y];
      const span = Math.hypot(dx, dy);
      const steps = Math.min(MOST_CELLS_A_SIDE, Math.ceil(span / this.#cell));
      for (let step = 0.5; step < steps; step++) {
        const [u, v] = [x + (dx * step) / steps, y + (dy * step) / steps];
        if (ASIDE.every((by) => isLostAt(u - (by * dy) / span, v + (by * dx) / span))) lost += span / steps;
      }
      length += span;
    }
    return lost > Math.max(LEAST_LOST, LEAST_SHARE * length);
  }

  /** Beyond the frame, an index that no cell has. */
  #indexOf(x: number, y: number): number {
    const column = Math.floor((x - this.#frame.x) / this.#cell);
    return column < 0 || column >= this.#columns
      ? -1
      : Math.floor((y - this.#frame.y) / this.#cell) * this.#columns + column;
  }

  #paint(): Float32Array {
    const cell = this.#cell;
    this.#greys ??= new Float32Array(this.#columns * (Math.ceil(this.#frame.height / cell) + 1)).fill(
      greyOf(this.#ground),
    );
    const greys = this.#greys;
    for (const { shape, positions, scales, fill, fills, stroke } of this.#unpainted) {
      const size = (pathBounds(shape)?.width ?? 0) + (stroke?.width ?? 0);
      // A disc's share of its square, and about that of a ring or a cross.
      const solidity = fill || fills ? Math.PI / 4 : 0.4;
      let [last, grey]: [Color | undefined, number] = [undefined, 0];
      for (let index = 0; 2 * index < positions.length; index++) {
        const color = fills?.[index] ?? fill ?? stroke?.color;
        if (!color) continue;
        if (color !== last) [last, grey] = [color, greyOf(color)];
        const width = (size * (scales?.[index] ?? 1)) / cell;
        const across = Math.min(WIDEST_MARKER, Math.max(1, Math.round(width)));
        const cover = color.a * Math.min(1, solidity * (width / across) ** 2);
        const left = positions[2 * index] - ((across - 1) * cell) / 2;
        const top = positions[2 * index + 1] - ((across - 1) * cell) / 2;
        for (let part = 0; part < across * across; part++) {
          const at = this.#indexOf(left + cell * (part % across), top + cell * Math.floor(part / across));
          if (at >= 0 && at < greys.length) greys[at] += cover * (grey - greys[at]);
        }
      }
    }
    this.#unpainted = [];
    return greys;
  }
}

/** Paints mix in these terms, not in those of luminance. */
const greyOf = (color: Color) => luminanceOf(color) ** (1 / GAMMA);
