import type { ScaleKind } from "@plotwright/layout";
import type { AxisValues } from "../../axis/axis-values.ts";
import type { LayerContext } from "../../model/layer.ts";
import { type Bar, type BarSeries, type BarSpec, byPlace, overlaps } from "./model.ts";
import { leastAngle, turnOf } from "./turns.ts";
import type { Width } from "./width.ts";

/** A bar layer, as the others along its axis need to know it. */
interface Member {
  readonly bars: Map<number, Bar[]>;
  readonly laneCount: number;
  readonly placeAxis: AxisValues;
  readonly valueAxis: AxisValues;
}

/** Where a series' bars lie about their place. */
export interface Lane {
  /** The two sides of the bar. */
  sides(place: number): [number, number];
  /** The room that is its own, up to its neighbours'. */
  room(place: number): [number, number];
  /** The room of the whole group. */
  slot(place: number): [number, number];
}

const DAY = 86_400_000;
/** Of a lane: what parts the bars of a group. */
const LANE_GAP = 0.08;
/** Spacings smaller than this, relative to the places, are rounding noise. */
const NOISE = 1e-12;

/**
 * Gives series that would hide each other lanes side by side, within a layer and between the layers of a panel.
 * The result is for use once all the panel's layers are resolved.
 */
export function shareLanes(
  all: readonly BarSeries[],
  { stack, overlap }: BarSpec,
  width: Width,
  axes: Pick<Member, "placeAxis" | "valueAxis">,
  context: LayerContext,
): (kind: ScaleKind) => Lane[] {
  const bars = byPlace(all.flatMap((series) => series.bars));
  const clashes = (group: Bar[]) =>
    all[0].base ? group.some((a) => group.some((b) => a !== b && overlaps(a, b))) : group.length > 1;
  const isGrouped = !stack && !overlap && [...bars.values()].some(clashes);
  const own: Member = { ...axes, bars, laneCount: isGrouped ? all.length : 1 };
  const members = context.peers<Member>("bars", context.styles);
  if (!overlap) members.push(own);

  const lanesOn = (kind: ScaleKind): Lane[] => {
    const neighbours = overlap ? [own] : members.filter(({ placeAxis }) => placeAxis === own.placeAxis);
    const rivals = rivalsOf(own, neighbours);
    const lanesIn = (some: Member[]) => some.reduce((sum, { laneCount }) => sum + laneCount, 0);
    const [first, count] = [lanesIn(rivals.slice(0, rivals.indexOf(own))), lanesIn(rivals)];
    // On a log axis, a share is of the spacing as it is seen.
    const [even, back] = kind === "log" && "share" in width ? [Math.log, Math.exp] : [Number, Number];
    const least = () =>
      context.coordinates === "polar"
        ? leastAngle(
            neighbours.flatMap((one) => [...one.bars.keys()]),
            turnOf(context),
          )
        : leastSpacing(neighbours, even);
    const step = kind === "category" ? 1 : (least() ?? (kind === "time" ? DAY : 1));
    const whole = "share" in width ? width.share * step : width.span;
    const slot = Math.max(whole, step);
    const about =
      (centre: number, size: number) =>
      (place: number): [number, number] => [
        back(even(place) + centre - size / 2),
        back(even(place) + centre + size / 2),
      ];
    return all.map((_, index) => {
      const centre = ((first + (isGrouped ? index : 0) + 0.5) / count - 0.5) * whole;
      return {
        sides: about(centre, count > 1 ? (whole / count) * (1 - LANE_GAP) : whole),
        room: about(centre, count > 1 ? whole / count : slot),
        slot: about(0, slot),
      };
    });
  };
  let known: { kind: ScaleKind; lanes: Lane[] } | undefined;
  return (kind) => {
    if (known?.kind !== kind) known = { kind, lanes: lanesOn(kind) };
    return known.lanes;
  };
}

/** The layers that this one would hide or be hidden by, and theirs in turn, in the panel's order. */
function rivalsOf(own: Member, members: readonly Member[]): Member[] {
  const hides = (a: Member, b: Member) =>
    [...a.bars].some(([place, ours]) =>
      b.bars.get(place)?.some((bar) => a.valueAxis !== b.valueAxis || ours.some((one) => overlaps(one, bar))),
    );
  const found = new Set([own]);
  for (const member of found)
    for (const other of members) if (!found.has(other) && hides(member, other)) found.add(other);
  return members.filter((member) => found.has(member));
}

function leastSpacing(members: readonly Member[], even: (place: number) => number): number | undefined {
  const places = Float64Array.from(
    members.flatMap(({ bars }) => [...bars.keys()]),
    (place) => even(place),
  )
    .filter(Number.isFinite)
    .sort();
  let least = Infinity;
  for (let index = 1; index < places.length; index++) {
    const spacing = places[index] - places[index - 1];
    if (spacing > NOISE * Math.abs(places[index])) least = Math.min(least, spacing);
  }
  return least < Infinity ? least : undefined;
}
