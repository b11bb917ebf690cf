import type { Box } from "@plotwright/scene";
import { unionBox } from "@plotwright/scene/internal";
import { boxAround, centredIn, grow, NO_MARGINS } from "../box.ts";
import type { LayoutContext, Point } from "../model.ts";
import { cartesianProjection, createRuler } from "../projection.ts";
import { createScale } from "../scale.ts";
import type { Stage } from "../stage.ts";
import { AxisPlanner, type SpaceAxis } from "./axes.ts";
import { SpaceBox } from "./box.ts";
import { aim } from "./camera.ts";
import { drawBox, textsOf } from "./draw.ts";
import { step } from "./edges.ts";
import type { SpaceInput } from "./model.ts";

/** In points. */
const [SMALLEST_BOX, CLOSE_ENOUGH] = [12, 0.75];
const [FREE_ROUNDS, MOST_ROUNDS] = [8, 30];

/** The largest box that fits a room with its labels. The frame is the bounds of both, since labels stand in its empty corners. */
export function spaceStage(input: SpaceInput, room: Box, context: LayoutContext): Stage {
  const em = context.theme.text["tick-label"].size;
  const guess = {
    width: Math.max(room.width - 4 * em, room.width / 2),
    height: Math.max(room.height - 2 * em, room.height / 2),
  };
  const shot = aim(input, guess);
  const planner = new AxisPlanner(room, context);
  const shape = new SpaceBox(input, shot, 1).bounds;
  const smallest = SMALLEST_BOX / Math.max(shape.width, shape.height);

  // Labels depend on the size and the size on the labels, so it takes rounds.
  let best: { size: number; bounds: Box } | undefined;
  let size = Math.min(guess.width / shape.width, guess.height / shape.height);
  let tooLarge = Infinity;
  for (let round = 1; ; round++) {
    const trial = new SpaceBox(input, shot, size);
    const bounds = boundsOf(trial, planner.plan(trial));
    const spare = Math.min((room.width - bounds.width) / shape.width, (room.height - bounds.height) / shape.height);
    const isLast = round === MOST_ROUNDS || (spare < 0 && size === smallest);
    if (spare >= 0 ? size > (best?.size ?? 0) : isLast && !best) best = { size, bounds };
    if (best && (isLast || round >= FREE_ROUNDS || (spare >= 0 && spare < CLOSE_ENOUGH))) break;
    if (spare < 0) tooLarge = Math.min(tooLarge, size);
    const next = Math.max(smallest, size + spare - CLOSE_ENOUGH / 3 - Math.max(0, round - FREE_ROUNDS));
    // A label that comes or goes makes the bounds jump, and then only halving finds the size.
    size = best && (next <= best.size || next >= tooLarge) ? (best.size + tooLarge) / 2 : next;
  }

  const { bounds } = best;
  const whole = centredIn(room, bounds.width, bounds.height);
  const frame = centredIn(room, Math.min(room.width, bounds.width), Math.min(room.height, bounds.height));
  const box = new SpaceBox(input, shot, best.size, [whole.x - bounds.x, whole.y - bounds.y]);
  const fractions = (length: number, horizontal: boolean) =>
    createRuler(createScale("linear", 0, 1, length), frame, horizontal, false);
  const projection = {
    ...cartesianProjection(frame, fractions(frame.width, true), fractions(frame.height, false)),
    space: box.spaceIn(frame),
  };
  return {
    frame,
    margins: NO_MARGINS,
    projectionOf: () => projection,
    draw(data) {
      const drawn = drawBox(box, planner.plan(box), data.texts ?? [], context.theme);
      return shot.findings.length > 0 ? { ...drawn, findings: shot.findings } : drawn;
    },
  };
}

function boundsOf(box: SpaceBox, axes: readonly SpaceAxis[]): Box {
  const tips = axes.flatMap(({ input, rail, marks, offset }): Point[] =>
    rail && input.visible !== false ? rail.ends.map((end) => step(end, rail.outward, offset + marks.out)) : [],
  );
  return [...textsOf(axes).map(({ corners }) => corners), ...tips.map((tip) => [tip])]
    .map(boxAround)
    .reduce((all, one) => unionBox(all, one), grow(box.bounds, Math.max(0.5, box.input.overhang ?? 0)));
}
