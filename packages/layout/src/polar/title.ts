// The title of the radial axis, which stands by its numbers.
import { crowds } from "../axes/stack.ts";
import { setTitle } from "../axes/title.ts";
import { placeLabel, type SetLabel, setLabel } from "../label.ts";
import type { LayoutContext, PlacedText, Point } from "../model.ts";
import type { Dial } from "./dial.ts";

/** In ems: the width at which a title beside the rim wraps. */
const WIDTH = 8;
/** In points. */
const STEP = 2;
const MOST_STEPS = 60;

/** Parallel to a sector's first edge, beyond its numbers. Undefined where the sector is too wide to leave room there. */
export function titleAlongEdge(
  dial: Dial,
  numbers: readonly PlacedText[],
  others: readonly PlacedText[],
  gap: number,
  context: LayoutContext,
): PlacedText | undefined {
  const label = setTitle(dial.polar.r, dial.radius + 4 * gap, context);
  if (!label) return undefined;
  const [x, y] = dial.at(dial.start, dial.radius / 2);
  const [dx, dy] = [Math.cos(dial.outward), Math.sin(dial.outward)];
  const depths = numbers.flatMap(({ corners }) => corners.map(([u, v]) => (u - x) * dx + (v - y) * dy));
  const depth = Math.max(0, ...depths) + gap;
  // Its head points up the page, or to the left when it is upright.
  const isBelow = dy > 1e-9 || (dy > -1e-9 && dx > 0);
  const angle = Math.round(1e6 * (Math.atan2(isBelow ? dx : -dx, Math.abs(dy)) * (180 / Math.PI))) / 1e6 + 0;
  const placedAt = (by: number) =>
    placeLabel(label, [x + by * dx, y + by * dy], "center", isBelow ? "top" : "bottom", angle);
  const title = firstFree(
    (by) => placedAt(depth + by),
    (text) => !others.some((other) => crowds(text, other, gap / 2)),
  );
  return title.corners.some((corner) => dial.covers(corner, gap)) ? undefined : title;
}

export function setRimTitle({ polar: { r } }: Dial, room: number, context: LayoutContext): SetLabel | undefined {
  if (!r.label?.text) return undefined;
  const longestWord = setLabel({ ...r.label, site: undefined }, "axis-label", context, { maxWidth: 1 }).width;
  return setTitle(
    r,
    Math.min(room, Math.max(WIDTH * context.theme.text["axis-label"].size, longestWord + 0.1)),
    context,
  );
}

/** Level, outside the rim at the end of a row of numbers, and as near as the `taken` texts allow. */
export function titleAtRim(
  label: SetLabel,
  dial: Dial,
  bearing: number,
  taken: readonly PlacedText[],
  gap: number,
): PlacedText {
  const [x, y] = dial.onRing(bearing, dial.radius);
  const [across, down] = [Math.cos(bearing), Math.sin(bearing)];
  // Its nearest corner or side faces the rim.
  const lean = (share: number) => Math.max(-1, Math.min(1, 2.5 * share)) / 2;
  const middle: Point = [x + lean(across) * label.width, y + lean(down ** 3) * label.height];
  return firstFree(
    (by) => placeLabel(label, [middle[0] + (gap + by) * across, middle[1] + (gap + by) * down], "center", "middle"),
    (text) => !taken.some((other) => crowds(text, other, 1.4 * gap)),
  );
}

function firstFree(placeAt: (distance: number) => PlacedText, isFree: (text: PlacedText) => boolean): PlacedText {
  for (let step = 0; ; step++) {
    const text = placeAt(step * STEP);
    if (step === MOST_STEPS || isFree(text)) return text;
  }
}
