import { boxAround, cornersOf, grow } from "../box.ts";
import { overlap } from "../check-fit.ts";
import type { PlacedText, Point } from "../model.ts";
import type { Occupancy } from "../occupancy.ts";

/** In points. */
const TEXT_SPACE = 2;

/** Of the places that touch no text, the first with the least ink under it; but a clear spare one beats any on ink. */
export function choosePlace(
  choices: readonly PlacedText[],
  spares: (() => readonly PlacedText[]) | undefined,
  texts: readonly PlacedText[],
  ink: Occupancy,
): PlacedText | undefined {
  const taken = texts.map(({ corners }) => cornersOf(grow(boxAround(corners), TEXT_SPACE)));
  const touchesText = (choice: PlacedText) => taken.some((corners) => overlap(corners, choice.corners));
  let [best, least]: [PlacedText | undefined, number] = [undefined, Infinity];
  for (const choice of choices) {
    if (touchesText(choice)) continue;
    const cost = inkUnder(choice.corners, ink);
    if (cost === 0) return choice;
    if (cost < least) [best, least] = [choice, cost];
  }
  return spares?.().find((spare) => !touchesText(spare) && ink.isFree(grow(boxAround(spare.corners), 1))) ?? best;
}

/** Probes along the text, since the upright box round a sloping one holds much else. */
export function inkUnder([topLeft, topRight, , bottomLeft]: readonly Point[], ink: Occupancy): number {
  const along = [topRight[0] - topLeft[0], topRight[1] - topLeft[1]];
  const down = [bottomLeft[0] - topLeft[0], bottomLeft[1] - topLeft[1]];
  const height = Math.max(1, Math.hypot(...down));
  const reach = height / 2 / ((Math.abs(down[0]) + Math.abs(down[1])) / height || 1);
  const steps = Math.ceil(Math.hypot(...along) / reach) || 1;
  let total = 0;
  for (let step = 0; step <= steps; step++) {
    const [x, y] = [0, 1].map((axis) => topLeft[axis] + down[axis] / 2 + (along[axis] * step) / steps);
    total += ink.coverage(grow({ x, y, width: 0, height: 0 }, 0.8 * reach));
  }
  return total;
}
