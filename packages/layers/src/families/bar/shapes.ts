import type { Projection } from "@plotwright/layout/internal";
import { showsShares } from "@plotwright/layout/internal";
import { tuckedUnder } from "../../marks/tuck.ts";
import { canPlace, sideOff } from "../../position/visible.ts";
import type { Bar, BarSlot } from "./model.ts";

/** What the frame shows of a bar, in axis values. */
export interface Shape {
  readonly bar: Bar;
  /** Its index among its series' bars. */
  readonly index: number;
  readonly centre: number;
  readonly from: number;
  readonly to: number;
  /** Closed: the last corner is the first again. */
  readonly ring: Float64Array;
}

const ARC_STEP = Math.PI / 90;

export function shapesOf(bars: readonly Bar[], slot: BarSlot, projection: Projection): Shape[] {
  const [along, up] = [projection.x, projection.y];
  const { polar } = projection;
  const within = (value: number, { min, max }: typeof up) => Math.max(min, Math.min(max, value));
  return bars.flatMap((bar, index): Shape[] => {
    if (Math.max(bar.from, bar.to) < up.min || Math.min(bar.from, bar.to) > up.max) return [];
    if (sideOff(bar.value, up.kind) > 0 || (showsShares(along.kind) && !canPlace(bar.place, along.kind))) return [];
    const sides = slot.sides(bar.place);
    const [left, right] = polar ? inSector(sides, along, polar.radians) : sides.map((side) => within(side, along));
    if (!(left < right)) return [];
    const [from, to] = [within(bar.from, up), within(bar.to, up)];
    const steps = polar ? Math.min(180, Math.ceil(((right - left) * polar.radians) / ARC_STEP)) : 1;
    const places = Array.from({ length: steps + 1 }, (_, step) =>
      step === steps ? right : left + ((right - left) * step) / steps,
    );
    const ring = Float64Array.from([
      ...places.flatMap((place) => [place, from]),
      ...places.reverse().flatMap((place) => [place, to]),
      left,
      from,
    ]);
    const centre = polar ? (left + right) / 2 : slot.centre(bar.place);
    return [{ bar, index, centre, from, to, ring }];
  });
}

/** The shapes to paint for each series of a stack: each runs on a little under the one that stands on it. */
export function sealed(stack: readonly Shape[][], projection: Projection): Shape[][] {
  const nextOn = new Map<string, Shape>();
  const seal = (shape: Shape): Shape => {
    const { bar, from, to, ring } = shape;
    if (from === to) return shape;
    // At its foot there may be a bar of the other sign.
    const [foot, head] = [bar.from, bar.to].map((end) => nextOn.get(`${bar.place} ${end}`));
    nextOn.set(`${bar.place} ${bar.from}`, shape);
    const start = foot ? tuckedUnder(from, foot.to, projection.y) : from;
    const end = head ? tuckedUnder(to, head.to, projection.y) : to;
    return { ...shape, ring: ring.map((one, index) => (index % 2 === 0 ? one : one === to ? end : start)) };
  };
  return stack
    .toReversed()
    .map((shapes) => shapes.map(seal))
    .reverse();
}

/** The part of a wedge that a range of angles shows, in whichever turn the wedge is given. */
function inSector([left, right]: readonly number[], { min, max }: Projection["x"], radians: number): number[] {
  const turn = (2 * Math.PI) / radians;
  if (max - min >= turn * (1 - 1e-9)) return [left, right];
  const shift = turn * Math.round((left + right - min - max) / 2 / turn);
  return [Math.max(left, min + shift), Math.min(right, max + shift)];
}
