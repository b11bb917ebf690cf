import { type Comparison, comparisonsOf, holdsAt, type Test } from "./condition.ts";
import { cutsOn } from "./cuts.ts";
import type { Lattice, Line, Point } from "./lattice.ts";

/** Where a region's boundary crosses an edge of the lattice. */
export interface Crossing extends Point {
  readonly edge: number;
  /** How far along the edge, from 0 to 1. */
  readonly share: number;
  /** The region lies after it, going right or up. */
  readonly enters: boolean;
  /** The boundary is no part of the region here. */
  readonly strict: boolean;
  taken: boolean;
}

/** Walks round a region. The lattice's outermost nodes count as outside, so every walk closes. */
export class Boundary {
  readonly #test: Test;
  readonly #comparisons: Comparison[];
  readonly #lattice: Lattice;
  readonly #crossings = new Map<number, Crossing[]>();

  constructor(test: Test, lattice: Lattice) {
    this.#test = test;
    this.#comparisons = comparisonsOf(test);
    this.#lattice = lattice;
  }

  crossingsOn(edge: number): Crossing[] {
    let found = this.#crossings.get(edge);
    if (!found) {
      found = this.#find(edge);
      this.#crossings.set(edge, found);
    }
    return found;
  }

  /** The ring through a crossing, with the region on its left. */
  ringFrom(start: Crossing): Crossing[] {
    const ring: Crossing[] = [];
    for (let crossing = start; !crossing.taken; crossing = this.#after(crossing)) {
      crossing.taken = true;
      ring.push(crossing);
    }
    return ring;
  }

  #after(crossing: Crossing): Crossing {
    const { edge, enters } = crossing;
    const node = edge >> 1;
    const cell = edge & 1 ? (enters ? node : node - 1) : enters ? node - this.#lattice.row : node;
    const round: { crossing: Crossing; at: number }[] = [];
    this.#lattice.edgesOf(cell).forEach((one, side) => {
      const found = this.crossingsOn(one);
      for (const other of side < 2 ? found : found.toReversed()) {
        round.push({ crossing: other, at: side + (side < 2 ? other.share : 1 - other.share) });
      }
    });
    const count = round.length;
    const index = round.findIndex((one) => one.crossing === crossing);
    // Going anticlockwise round the cell, the region ends at this crossing.
    let outside = 0;
    for (let step = index; step < index + count; step += 2) {
      outside += (round[(step + 1) % count].at - round[step % count].at + 4) % 4;
    }
    // Whichever of the region and the rest takes less of the cell's edge is a sliver, and stays in one piece.
    return round[(index + (outside > 2 ? 1 : count - 1)) % count].crossing;
  }

  #isOutermost(node: number): boolean {
    const { row, ys } = this.#lattice;
    return node < row || node >= row * (ys.length - 1) || node % row === 0 || node % row === row - 1;
  }

  #holds({ upright, at }: Line, value: number, level?: Comparison): boolean {
    return upright ? holdsAt(this.#test, at, value, level) : holdsAt(this.#test, value, at, level);
  }

  #find(edge: number): Crossing[] {
    const line = this.#lattice.lineOf(edge);
    const { from, to } = line;
    const startsOut = this.#isOutermost(edge >> 1);
    const endsOut = this.#isOutermost((edge >> 1) + (edge & 1 ? this.#lattice.row : 1));
    const last = !endsOut && this.#holds(line, to);
    let inside = !startsOut && this.#holds(line, from);
    const crossings: Crossing[] = [];
    const cross = (value: number, strict: boolean) => {
      inside = !inside;
      const { x, y } = this.#lattice.placeOn(line, value);
      crossings.push({ x, y, edge, share: (value - from) / (to - from) || 0, enters: inside, strict, taken: false });
    };
    if (!startsOut && !endsOut) {
      const cuts: { value: number; by: Comparison }[] = [];
      for (const by of this.#comparisons) for (const { value } of cutsOn(by.probe, line)) cuts.push({ value, by });
      cuts.sort((a, b) => a.value - b.value);
      for (let first = 0, index = 0; index < cuts.length; index++) {
        const { value } = cuts[index];
        const next = cuts[index + 1];
        // Comparisons that share a boundary make one crossing, or none.
        if (next && next.value - value < 1e-6 * (to - from)) continue;
        if ((next ? this.#holds(line, (value + next.value) / 2) : last) !== inside) {
          const within = value + (inside ? -2e-6 : 2e-6) * (to - from);
          const strict = cuts.slice(first, index + 1).some(({ by }) => !this.#holds(line, within, by));
          cross(value, strict);
        }
        first = index + 1;
      }
    }
    if (inside !== last) cross((from + to) / 2, false);
    return crossings;
  }
}
