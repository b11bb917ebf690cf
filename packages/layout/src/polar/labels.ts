import { crowds } from "../axes/stack.ts";
import { boxAround, grow } from "../box.ts";
import { placeLabel, type SetLabel } from "../label.ts";
import type { PlacedText, Point } from "../model.ts";
import type { Occupancy } from "../occupancy.ts";
import type { TickPlan } from "../ticks/model.ts";
import type { Dial, DialLabel } from "./dial.ts";
import { offRim, onRing, pastRim } from "./rim.ts";

/** In points, between labels. */
const CLEARANCE = 1.5;
/** In points, between a radius and a label of another kind, lest the two read as one. */
const APART = 14;
export const BEARINGS_TRIED = 96;
const GAP_COST = 5;
const CUT_COST = 1.5;
/** How far a number may move round its ring: in gaps, and in radians. */
const SLIDE = { length: 4, angle: Math.PI / 3 };

function placeAll({ major }: TickPlan, place: (label: SetLabel, value: number) => PlacedText): DialLabel[] {
  return major.flatMap(({ value, label }) => (label ? [{ value, label, text: place(label, value) }] : []));
}

/** Puts a label beside a point, `gap` away in the direction of a bearing, and turned by `angle` degrees. */
function beside(label: SetLabel, [x, y]: Point, bearing: number, gap: number, angle = 0): PlacedText {
  const against = bearing + (angle * Math.PI) / 180;
  const height = label.block.capHeight + label.block.lastBaseline;
  const reach = gap + (Math.abs(Math.cos(against)) * label.width + Math.abs(Math.sin(against)) * height) / 2;
  return placeLabel(label, [x + reach * Math.cos(bearing), y + reach * Math.sin(bearing)], "center", "middle", angle);
}

/** Every label, or every second, third and so on: the most that stand clear of each other. */
export function thinned(labels: readonly DialLabel[]): readonly DialLabel[] {
  for (let stride = 1; stride < labels.length; stride++) {
    const kept = labels.filter((_, index) => index % stride === 0);
    if (
      kept.length < 2 ||
      kept.every(({ text }, index) => !crowds(text, kept[(index + 1) % kept.length].text, CLEARANCE))
    )
      return kept;
  }
  return labels.slice(0, 1);
}

const clearOf =
  (taken: readonly PlacedText[], by = CLEARANCE) =>
  (one: DialLabel) =>
    !taken.some((other) => crowds(one.text, other, by));

export function angleLabels(dial: Dial, ticks: TickPlan, gap: number): DialLabel[] {
  const angle = dial.polar.theta.ticks?.angle;
  return placeAll(ticks, (label, value) =>
    beside(label, dial.at(dial.bearingOf(value), dial.radius), dial.bearingOf(value), gap, angle),
  );
}

/** A sector's radii, outside its first edge. One that would touch an angle's label gives way. */
export function edgeLabels(
  dial: Dial,
  ticks: TickPlan,
  gap: number,
  taken: readonly PlacedText[],
): readonly DialLabel[] {
  const wide = Math.abs(dial.end - dial.start) > Math.PI + 1e-9;
  const angle = dial.polar.r.ticks?.angle;
  const all = placeAll(ticks, (label, value) =>
    beside(label, dial.at(dial.start, dial.radii.map(value)), dial.outward, gap, angle),
  );
  const offCentre = thinned(all.filter(({ value }) => !wide || dial.radii.map(value) > 2 * gap)).filter(clearOf(taken));
  const labels = offCentre.length >= 2 ? offCentre : thinned(all.filter(clearOf(taken)));
  // Near the centre of a nearly whole disc, the other edge would strike them through.
  const outside = labels.filter(({ text }) => !text.corners.some((corner) => dial.covers(corner)));
  return outside.length >= 2 && !dial.polar.r.ticks?.values ? outside : labels;
}

/** A disc's radii, each on its ring or just inside the rim. */
export function labelsAlong(dial: Dial, ticks: TickPlan, bearing: number, gap: number): readonly DialLabel[] {
  const all = placeAll(ticks, (label, value) => onRing(label, dial, bearing, dial.radii.map(value)));
  const row = thinned(all.filter(({ value }) => dial.radii.map(value) > 2 * gap));
  const outer = row.map((one) => {
    const moved = { ...one, text: offRim(one, dial, ticks, bearing) };
    return moved.text === one.text || clearOf(row.flatMap((other) => (other === one ? [] : other.text)))(moved)
      ? moved
      : one;
  });
  if (outer.length >= 2 || all.length < 2) return outer;
  // A tiny dial makes up its two numbers with one at or near the centre.
  const last = all[all.length - 1];
  const inner = all.findLast(clearOf([last.text]));
  return inner ? [inner, last] : outer;
}

/**
 * A disc's radii, along the bearing where they meet the least data. Those that still do move a little round their
 * rings or else give way, if two are left. `costOf` counts against a bearing, at two for a label lost.
 */
export function spokeLabels(
  dial: Dial,
  ticks: TickPlan,
  ink: Occupancy,
  gap: number,
  taken: readonly PlacedText[],
  costOf: (bearing: number) => number,
) {
  const { values } = dial.polar.r.ticks ?? {};
  const isClear = ({ text }: DialLabel) => ink.isFree(grow(boxAround(text.corners), 1));
  const rings = labelsAlong(dial, ticks, 0, gap).length;
  const candidates = Array.from({ length: BEARINGS_TRIED }, (_, index) => {
    const bearing = (2 * Math.PI * index) / BEARINGS_TRIED;
    const labels = labelsAlong(dial, ticks, bearing, gap).filter(clearOf(taken));
    const clear = labels.filter(isClear);
    const apart = labels.filter(clearOf(taken, APART));
    // One number makes no scale, so two on the data are better than one clear of them.
    const lack = 20 * Math.max(0, 2 - labels.length) + (labels[0]?.value === dial.radii.min ? 1.5 : 0);
    // One number may give way to the data, but each further one leaves much more of the scale to guesswork.
    const gaps = GAP_COST * Math.max(0, rings - clear.length - 1);
    const cuts = CUT_COST * labels.filter(({ text }) => pastRim(text, dial) > 0).length;
    const score =
      clear.length + labels.length - gaps - 1.5 * (labels.length - apart.length) - lack - cuts - costOf(bearing);
    // Up and to the right is where readers look first.
    return { bearing, score: score + 0.4 * Math.cos(bearing + Math.PI / 12) };
  });
  const { bearing } = candidates.reduce((a, b) => (b.score > a.score ? b : a));
  const isRadar = dial.polar.theta.kind === "category";
  const row = [...labelsAlong(dial, ticks, bearing, gap)];
  for (const [index, one] of isRadar ? [] : row.entries()) {
    if (isClear(one) && clearOf(taken)(one)) continue;
    const others = row.filter((other) => other !== one).map(({ text }) => text);
    const suits = (moved: DialLabel) => isClear(moved) && clearOf(others)(moved) && clearOf(taken, APART / 2)(moved);
    row[index] = slid(one, dial, ticks, bearing, gap, suits) ?? one;
  }
  const labels = row.filter(clearOf(taken));
  const clear = labels.filter(isClear);
  const shown = clear.length >= 2 && !values && !isRadar ? clear : labels;
  return { bearing, labels: shown, struck: shown.filter((one) => !clear.includes(one)) };
}

/** The nearest place on a label's ring that `suits`, if it is near enough to read as one of its row. */
function slid(
  one: DialLabel,
  dial: Dial,
  ticks: TickPlan,
  bearing: number,
  gap: number,
  suits: (moved: DialLabel) => boolean,
) {
  const distance = dial.radii.map(one.value);
  for (let by = 0.5; by <= Math.min(SLIDE.length * gap, SLIDE.angle * distance); by += 0.5) {
    for (const turn of [-by / distance, by / distance]) {
      const turned = { ...one, text: onRing(one.label, dial, bearing + turn, distance) };
      const moved = { ...one, text: offRim(turned, dial, ticks, bearing + turn) };
      if (suits(moved)) return moved;
    }
  }
  return undefined;
}
