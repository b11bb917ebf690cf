import type { Scale, ScaleKind } from "@plotwright/layout";
import { anyScale, warpOf } from "@plotwright/layout/internal";
import type { LayerContext } from "../../model/layer.ts";
import type { Claim } from "../../position/dodge.ts";
import { dodge } from "../../position/dodge.ts";
import { leastSpacing } from "../../position/spacing.ts";
import { type Piling, stack } from "../../position/stack.ts";
import type { BarSeries, BarSlot, BarSpec } from "./model.ts";
import { byPlace } from "./model.ts";
import { leastAngle, turnOf } from "./turns.ts";
import type { Width } from "./width.ts";

const DAY = 86_400_000;
/** Of a slot: what parts the bars of a group. */
const GAP = 0.08;

/** How `count` bars share the room at a place, where the least step is that between `places`. */
export function spacingOf(
  places: readonly Iterable<number>[],
  width: Width,
  kind: ScaleKind,
  count: number,
  context: LayerContext,
) {
  // On a log axis, a share is of the spacing as it is seen.
  const { to, from } = warpOf("share" in width ? kind : "linear");
  const least = () =>
    context.coordinates === "polar"
      ? leastAngle(
          places.flatMap((some) => [...some]),
          turnOf(context),
        )
      : leastSpacing(places, to);
  const step = kind === "category" ? 1 : (least() ?? (kind === "time" ? DAY : 1));
  const whole = "share" in width ? width.share * step : width.span;
  const gap = count > 1 && context.coordinates !== "3d" ? GAP : 0;
  return { to, from, pitch: whole / count, width: (whole / count) * (1 - gap), group: Math.max(whole, step) };
}

/**
 * Enters bars in their panel's dodge. Ask the result only once all the
 * layers are resolved.
 */
export function dodgeBars(
  all: readonly BarSeries[],
  claim: Pick<Claim, "series" | "collides" | "covers">,
  { stack, overlap }: BarSpec,
  width: Width,
  context: LayerContext,
): (kind: ScaleKind) => BarSlot[] {
  const { axes } = context;
  const own = { axis: axes.x, places: new Set(all.flatMap(({ x, bars }) => bars.map(({ row }) => x.values[row]))) };
  const neighbours = overlap ? [] : context.peers<typeof own>("bars", context.styles);
  neighbours.push(own);
  const spacings = new Map<number, ReturnType<typeof spacingOf>>();
  const spacing = (count: number, { kind }: Pick<Scale, "kind">) => {
    const places = neighbours.flatMap(({ axis, places }) => (axis === axes.x ? [places] : []));
    const found = spacings.get(count) ?? spacingOf(places, width, kind, count, context);
    spacings.set(count, found);
    return found;
  };
  const together = stack ? "stacked" : overlap ? "overlaid" : undefined;
  const lead = overlap ? "overlaid blocks" : "blocks";
  const places = () => claim.covers?.places.keys() ?? [];
  const covers = overlap ? undefined : claim.covers;
  const slotsOn = dodge({ ...claim, covers, together, lead, spacing, places }, context);
  // Bars are led only by bars, whose spacing asks nothing of a scale but its kind.
  return (kind) =>
    slotsOn(anyScale(kind)).map(({ at, count }) => {
      const { to, from, pitch, width: breadth, group } = spacing(count, { kind });
      const about = (centre: number, size: number): [number, number] => [
        from(to(centre) - size / 2),
        from(to(centre) + size / 2),
      ];
      return {
        centre: at,
        sides: (place) => about(at(place), breadth),
        room: (place) => about(at(place), count > 1 ? pitch : group),
        group: (place) => about(place, group),
      };
    });
}

/** Each bar from where the one before it ends. */
export function stackBars(all: readonly BarSeries[], piling: Piling): BarSeries[] {
  const indexes = new Map([...byPlace(all.flatMap(({ bars }) => bars)).keys()].map((place, index) => [place, index]));
  const heights = all.map(({ bars }) => {
    const own = new Float64Array(indexes.size).fill(NaN);
    for (const { place, value } of bars) own[indexes.get(place) ?? 0] = value;
    return own;
  });
  return stack(heights, piling).map(({ bases, tops, scaled }, series) => ({
    ...all[series],
    bars: all[series].bars.map((bar) => {
      const at = indexes.get(bar.place) ?? 0;
      const [value, low, high] = [bar.value, bar.low, bar.high].map((height) => scaled(height, at));
      return { ...bar, from: bases[at], to: tops[at], value, low: bases[at] + low, high: bases[at] + high };
    }),
  }));
}
