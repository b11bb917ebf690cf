import { boxAround, cornersOf, grow } from "../box.ts";
import { overlap } from "../check-fit.ts";
import { placeLabel, type SetLabel, setLabel } from "../label.ts";
import type { LayoutContext, PlacedText, Point } from "../model.ts";
import type { Occupancy } from "../occupancy.ts";
import { angleTicks } from "../ticks/angles.ts";
import { chooseTicks } from "../ticks/choose.ts";
import type { Dial } from "./dial.ts";

export interface DialTicks {
  readonly major: readonly { readonly value: number; readonly label: SetLabel }[];
  readonly minor: readonly number[];
}

export function chooseDialTicks(
  dial: Dial,
  
  context: LayoutContext,
): Record<"angles" | "radii", DialTicks> {
  const { theta: x, r: y } = dial.polar;
  const em = context.theme.text["tick-label"].size;
  const set = (text: string) => setLabel({ text, literal: true }, "tick-label", context);
  const degrees = (dial.polar.radians * 180) / Math.PI;
  const sweep = Math.min(360, (x.max - x.min) * degrees);
  const leastStep = Math.max(sweep / 12, ((3.6 * em) / dial.radius) * (180 / Math.PI));
  const angles = angleTicks(x.min * degrees, x.max * degrees, leastStep, x.notation === "pi" ? "pi" : "degrees");
  // On a disc the labels may run in any direction; on a sector they follow its first edge.
  const [cos, sin] = dial.whole ? [1, 0] : [Math.abs(Math.cos(dial.start)), Math.abs(Math.sin(dial.start))];
  const radii = chooseTicks({
    ...y,
    position: dial.radii.map,
    labelSize: (text) => Math.min(set(text).width / cos, set(text).height / sin),
    gap: 0.6 * em,
    spacing: Math.max(3 * em, dial.radius / 5),
  });
  return {
    angles: {
      major: angles.major.map(({ value, label }) => ({ value: value / degrees, label: set(label) })),
      minor: angles.minor.map((value) => value / degrees),
    },
    radii: { major: radii.major.map(({ value, label }) => ({ value, label: set(label) })), minor: radii.minor },
  };
}

/** Puts a label beside a point, `gap` away in the direction of a bearing. */
function beside(label: SetLabel, [x, y]: Point, bearing: number, gap: number): PlacedText {
  const [cos, sin] = [Math.cos(bearing), Math.sin(bearing)];
  const reach = gap + (Math.abs(cos) * label.width + Math.abs(sin) * label.block.capHeight) / 2;
  return placeLabel(label, [x + reach * cos, y + reach * sin], "center", "middle");
}

export function angleLabels(dial: Dial, { major }: DialTicks, gap: number): PlacedText[] {
  return major.map(({ value, label }) =>
    beside(label, dial.at(dial.bearingOf(value), dial.radius), dial.bearingOf(value), gap),
  );
}

/** A sector's radii, outside its first edge. One that would touch an angle's label gives way. */
export function edgeLabels(dial: Dial, { major }: DialTicks, gap: number, taken: readonly PlacedText[]): PlacedText[] {
  const outward = dial.start + (Math.sign(dial.start - dial.end) * Math.PI) / 2;
  const wide = Math.abs(dial.end - dial.start) > Math.PI + 1e-9;
  return major
    .filter(({ value }) => !wide || dial.radii.map(value) > 2 * gap)
    .map(({ value, label }) => beside(label, dial.at(dial.start, dial.radii.map(value)), outward, gap))
    .filter(({ corners }) => taken.every((other) => !overlap(corners, other.corners)));
}

const BEARINGS_TRIED = 96;

/** A disc's radii, along the bearing where they meet the least data. Those that still do give way, if two are left. */
export function spokeLabels(
  dial: Dial,
  { major }: DialTicks,
  ink: Occupancy,
  gap: number,
  taken: readonly PlacedText[],
): PlacedText[] {
  const rings = major.filter(({ value }) => dial.radii.map(value) > 2 * gap);
  const takenBoxes = taken.map(({ corners }) => cornersOf(grow(boxAround(corners), gap)));
  const candidates = Array.from({ length: BEARINGS_TRIED }, (_, index) => {
    const bearing = (2 * Math.PI * index) / BEARINGS_TRIED;
    const texts = rings
      .map(({ value, label }) => placeLabel(label, dial.at(bearing, dial.radii.map(value)), "center", "middle"))
      .filter(({ corners }) => takenBoxes.every((box) => !overlap(corners, box)));
    const clear = texts.filter(({ corners }) => ink.isFree(grow(boxAround(corners), 1)));
    // Up and to the right is where readers look first.
    return { texts, clear, score: clear.length + 0.4 * Math.cos(bearing + Math.PI / 12) };
  });
  const best = candidates.reduce((a, b) => (b.score > a.score ? b : a));
  return best.clear.length >= 2 ? best.clear : best.texts;
}
