import type { LivePanel } from "@plotwright/compiler/internal";
import { holds, middleOf } from "@plotwright/scene/internal";
import { keptIn, type Pair } from "./dom.ts";
import { canMove } from "./moves.ts";
import type { Parts } from "./parts.ts";

export const ARROWS: Readonly<Partial<Record<string, Pair>>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
export const ZOOM_STEP = Math.SQRT2;
/** As parts of the frame. */
const STEPS = { pan: 1 / 10, turn: 1 / 20, cursor: 1 / 50 };

/** Tells whether the key meant anything. */
export function pressKey({ moves, tracer, stage }: Parts, panel: LivePanel, { key, shiftKey }: KeyboardEvent): boolean {
  const { index, frame, can } = panel;
  const cursor = tracer.cursor && holds(frame, tracer.cursor) ? tracer.cursor : undefined;
  const arrow = ARROWS[key];
  if (arrow) {
    const by = (part: number): Pair => [arrow[0] * part * frame.width, arrow[1] * part * frame.height];
    if (canMove(panel) && !shiftKey) moves.shift(index, ...by(can.turn ? STEPS.turn : -STEPS.pan));
    else {
      const [dx, dy] = by(STEPS.cursor);
      tracer.moveTo(cursor ? keptIn(frame, [cursor[0] + dx, cursor[1] + dy]) : middleOf(frame), true);
    }
  } else if (key === "+" || key === "=") moves.zoom(index, ZOOM_STEP, cursor);
  else if (key === "-" || key === "_") moves.zoom(index, 1 / ZOOM_STEP, cursor);
  else if (key === "0" || key === "Home") {
    moves.once(index, (now) => now.reset());
    stage.say("The view is reset.");
  } else if (key === "Enter" && can.solve) {
    moves.once(index, (now) => now.solveFrom(...(cursor ?? middleOf(frame))));
    stage.say("A solution starts here.");
  } else return false;
  return true;
}

/** For screen readers. */
export function describeKeys(panel: LivePanel): string {
  const { can } = panel;
  return [
    canMove(panel) ? `Arrow keys ${can.turn ? "turn" : "pan"}. Shift with arrow keys traces.` : "Arrow keys trace.",
    can.zoom && "Plus and minus zoom.",
    can.solve && "Enter starts a solution.",
    (can.zoom || canMove(panel)) && "Zero resets.",
  ]
    .filter(Boolean)
    .join(" ");
}
