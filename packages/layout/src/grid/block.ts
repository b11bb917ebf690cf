import type { Finding } from "@plotwright/diagnostics/internal";
import type { Box, SceneNode } from "@plotwright/scene";
import { inset, type Margins, marginsFrom, NO_MARGINS, SIDES } from "../box.ts";
import type { ColorBarLayout } from "../keys/model.ts";
import type { Drawing, PlacedText, Size } from "../model.ts";
import type { PanelLayout } from "./model.ts";

/** A panel or a grid on its way to a place. Its room holds its frames, and its margins all that stands round them. */
export interface Block<Drawn extends Drawing> {
  readonly margins: Margins;
  /** Round its frames, as last fitted. */
  readonly frame: Box;
  /** True when a key or a freely placed panel uses height that the frames leave. */
  readonly isTall: boolean;
  readonly titleReach?: number;
  /**
   * Measures it for a room, in a cell of about the size given. `tied` is the size at which a panel's frame lines up with
   * its neighbours'. True when its margins changed, so that it must move.
   */
  fit(room: Box, cell: Size, mayShrink: boolean, gutter?: Margins, tied?: Size): boolean;
  /** Undefined when drawing showed that it needs other margins, as a legend with no free place does. */
  draw(surround: Surround): DrawnBlock<Drawn> | undefined;
}

/** What a block lines up with: its cell's margins, and the highest frame of its row. */
export interface Surround {
  readonly margins: Margins;
  readonly top: number;
  /** The furthest that an axis title in its column stands from its frame. */
  readonly titleReach?: number;
  /** The height that its row leaves unused at each end. */
  readonly spare?: number;
}

export interface DrawnBlock<Drawn extends Drawing> {
  readonly nodes: readonly SceneNode[];
  readonly texts: readonly PlacedText[];
  readonly panels: readonly PanelLayout<Drawn>[];
  readonly findings: readonly Finding[];
  /** True when some frame was left too small to draw in. */
  readonly cramped: boolean;
  readonly legend?: Box;
  readonly colorBar?: ColorBarLayout;
}

/** In points. */
const SMALLEST_FRAME = 20;
const SMALLEST_MULTIPLE = 8;
const MAX_ROUNDS = 12;

/** One of many small multiples needs less than a frame that stands alone: only a fair share of its cell. */
export const smallestIn = (cell: Size) =>
  Math.max(SMALLEST_MULTIPLE, Math.min(SMALLEST_FRAME, 0.3 * Math.min(cell.width, cell.height)));

export const isCramped = ({ width, height }: Size, smallest = SMALLEST_FRAME) => Math.min(width, height) < smallest;

export function atLeastSmallest(room: Box, smallest = SMALLEST_FRAME): Box {
  return { ...room, width: Math.max(smallest, room.width), height: Math.max(smallest, room.height) };
}

/** Margins that follow what is needed. After the first rounds they only grow, or two choices of ticks could take turns for ever. */
export class SettlingMargins {
  value: Margins;

  constructor(guess: Margins = NO_MARGINS) {
    this.value = guess;
  }

  /** Gives up height at the top that is known to be free. */
  lower(by: number): void {
    this.value = { ...this.value, top: this.value.top - by };
  }

  /** True when they changed. */
  follow(needed: Margins, mayShrink: boolean): boolean {
    const next = marginsFrom((side) => (mayShrink ? needed[side] : Math.max(needed[side], this.value[side])));
    if (SIDES.every((side) => Math.abs(next[side] - this.value[side]) < 0.05)) return false;
    this.value = next;
    return true;
  }
}

/** Fits a block into an area and draws it. Ticks depend on the frames and the frames on the ticks, so it takes rounds. */
export function settle<Drawn extends Drawing>(block: Block<Drawn>, area: Box): DrawnBlock<Drawn> {
  for (;;) {
    for (let round = 0; round < MAX_ROUNDS; round++) {
      if (!block.fit(inset(area, block.margins), area, round < 2)) break;
    }
    const drawn = block.draw({ margins: block.margins, top: block.frame.y });
    if (drawn) return drawn;
  }
}
