import type { Size } from "@plotwright/layout/internal";
import { placePieLabels, type Spot, type Wedge } from "./pie-labels.ts";

/** The least share of its full size to which a pie shrinks: for short leaders, for distinct ones, and for any labels at all. */
const TRIES = [
  { leaders: "short", smallest: 0.6 },
  { leaders: "apart", smallest: 0.7 },
  { leaders: "any", smallest: 0.4 },
] as const;

const SMALLEST_OF_SEVERAL = 0.6;
/** Below this share of its full size, a pie is worth moving or finding more room for. */
export const SQUEEZED = 0.8;

/** The number of columns that gives several pies the most room. */
export function columnsFor(count: number, { width, height }: Size, captionHeight: number): number {
  const sizeIn = (columns: number) => Math.min(width / columns, height / Math.ceil(count / columns) - captionHeight);
  let best = count;
  for (let columns = count - 1; columns > 0; columns--) if (sizeIn(columns) >= sizeIn(best)) best = columns;
  return best;
}

/**
 * The largest radius, common to all pies, that leaves room for their labels, and its share of the radius that they would
 * have with none. Failing that, the slivers lose theirs. With `mayShift`, a lone pie need not be midway up its room.
 */
export function fitPies(
  all: readonly (readonly Wedge[])[],
  hole: number,
  room: Size,
  mayShift = false,
): { radius: number; share: number; spots: (Spot | undefined)[][] } {
  const pull = all.flat().reduce((most, wedge) => Math.max(most, wedge.pull), 0);
  const full = Math.max(1, Math.min(room.width, room.height) / 2 / (1 + pull));
  // One crowded pie must not make dots of all the others.
  const least = all.length > 1 ? SMALLEST_OF_SEVERAL : 0;
  for (let pies = all; ; ) {
    let crowded = pies;
    for (const { leaders, smallest } of TRIES) {
      for (let radius = full; radius >= Math.max(least, smallest) * full; radius -= 0.02 * full) {
        const spots = pies.map((wedges) => placePieLabels(wedges, radius, hole, room, leaders));
        if (mayShift && !spots[0] && radius <= SQUEEZED * full) {
          // Slivers put their labels at one end, so the pie gives way towards the other.
          const rim = radius * (1 + pull);
          const shifted = placePieLabels(pies[0], radius, hole, { ...room, height: 2 * (room.height - rim) }, leaders);
          const reach = shifted && reachOf(pies[0], shifted, radius);
          if (reach && reach.up + reach.down <= room.height) spots[0] = shifted;
        }
        if (spots.every((one) => one !== undefined)) return { radius, share: radius / full, spots };
        const failed = pies.filter((_, pie) => !spots[pie]);
        if (failed.length <= crowded.length) crowded = failed;
      }
    }
    pies = pies.map((wedges) => (crowded.includes(wedges) ? withoutSmallest(wedges) : wedges));
  }
}

/** How far a pie reaches from its centre, with its labels. */
export function reachOf(wedges: readonly Wedge[], spots: readonly (Spot | undefined)[], radius: number) {
  const rim = radius * (1 + Math.max(0, ...wedges.map(({ pull }) => pull)));
  let [across, up, down] = [rim, rim, rim];
  for (const [index, { outside }] of wedges.entries()) {
    const { at, leader } = spots[index] ?? {};
    if (!at || !leader || !outside) continue;
    across = Math.max(across, Math.abs(at[0]) + outside.width);
    up = Math.max(up, outside.height / 2 - at[1], -leader[1][1]);
    down = Math.max(down, outside.height / 2 + at[1], leader[1][1]);
  }
  return { across, up, down };
}

/** Labels go strictly by size, so that no slice has one where a larger has none. */
function withoutSmallest(wedges: readonly Wedge[]): Wedge[] {
  const labelled = wedges.filter(({ outside }) => outside).sort((a, b) => a.to - a.from - (b.to - b.from));
  const dropped = new Set(labelled.slice(0, Math.ceil(labelled.length / 10)));
  return wedges.map((wedge) => (dropped.has(wedge) ? { ...wedge, inside: undefined, outside: undefined } : wedge));
}
