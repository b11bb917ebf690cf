import type { LivePanel } from "@plotwright/compiler/internal";
import { boxBetween, holds } from "@plotwright/scene/internal";
import { keptIn, make, type Pair } from "./dom.ts";
import { canMove, dragged } from "./moves.ts";
import type { Parts } from "./parts.ts";

/** Gets the places of all the pointers that are down. */
export interface Drag {
  move(points: readonly Pair[]): void;
  end?(isCancelled: boolean): void;
}

/** In points. A thinner box is a slip of the hand. */
const LEAST_BOX = 4;

export function startDrag(parts: Parts, from: Pair, wantsBox: boolean): Drag | undefined {
  const { session, moves, edits } = parts;
  const live = session.view?.live;
  const thing = wantsBox ? undefined : edits && live?.draggables.findLast(({ box }) => holds(box, from));
  if (thing) return { move: ([[x, y]]) => edits?.drag(thing, x - from[0], y - from[1]) };
  const panel = live?.panelAt(...from);
  if (!panel) return undefined;
  if (panel.can.zoom && !panel.can.turn && (wantsBox || !canMove(panel))) return boxDrag(parts, panel, from);
  if (!canMove(panel)) return undefined;
  const follow = moves.follow(panel.index);
  return { move: ([[x, y]]) => follow((first) => dragged(first, x - from[0], y - from[1])) };
}

export function startPinch({ session, moves }: Parts, from: readonly Pair[]): Drag | undefined {
  const start = spanOf(from);
  const panel = session.view?.live.panelAt(...start.middle);
  if (!panel?.can.zoom) return undefined;
  const follow = moves.follow(panel.index);
  return {
    move(points) {
      const { middle, length } = spanOf(points);
      const shift: Pair = [middle[0] - start.middle[0], middle[1] - start.middle[1]];
      follow((first) => first.zoom(length / start.length, start.middle, shift));
    },
  };
}

function spanOf([a, b]: readonly Pair[]): { middle: Pair; length: number } {
  return { middle: [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2], length: Math.max(1, Math.hypot(a[0] - b[0], a[1] - b[1])) };
}

function boxDrag({ stage, moves }: Parts, { index, frame }: LivePanel, from: Pair): Drag {
  const outline = stage.element.appendChild(make("div", { class: "pw-box" }));
  let to = from;
  return {
    move([point]) {
      to = keptIn(frame, point);
      stage.place(outline, boxBetween(from, to));
    },
    end(isCancelled) {
      outline.remove();
      const { width, height } = boxBetween(from, to);
      if (!isCancelled && Math.min(width, height) >= LEAST_BOX) moves.once(index, (panel) => panel.zoomTo(from, to));
    },
  };
}
