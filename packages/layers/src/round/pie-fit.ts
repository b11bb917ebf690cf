import { placePieLabels, type Size, type Spot, type Wedge } from "./pie-labels.ts";

/** The least share of its full size to which a pie shrinks: for short leaders, for distinct ones, and for any labels at all. */
const TRIES = [
  { leaders: "short", smallest: 0.6 },
  { leaders: "apart", smallest: 0.7 },
  { leaders: "any", smallest: 0.4 },
] as const;

const SMALLEST_OF_SEVERAL = 0.6;

/** The number of columns that gives several pies the most room. */
export function columnsFor(count: number, { width, height }: Size, captionHeight: number): number {
  const sizeIn = (columns: number) => Math.min(width / columns, height / Math.ceil(count / columns) - captionHeight);
  let best = count;
  for (let columns = count - 1; columns > 0; columns--) if (sizeIn(columns) >= sizeIn(best)) best = columns;
  return best;
}

/** The largest radius, common to all pies, that leaves room for their labels. Failing that, the slivers lose theirs. */
export function fitPies(
  all: readonly (readonly Wedge[])[],
  hole: number,
  room: Size,
): { radius: number; spots: (Spot | undefined)[][] } {
  const pull = all.flat().reduce((most, wedge) => Math.max(most, wedge.pull), 0);
  const full = Math.max(1, Math.min(room.width, room.height) / 2 / (1 + pull));
  // One crowded pie must not make dots of all the others.
  const least = all.length > 1 ? SMALLEST_OF_SEVERAL : 0;
  for (let pies = all; ; ) {
    let crowded = pies;
    for (const { leaders, smallest } of TRIES) {
      for (let radius = full; radius >= Math.max(least, smallest) * full; radius -= 0.02 * full) {
        const spots = pies.map((wedges) => placePieLabels(wedges, radius, hole, room, leaders));
        if (spots.every((one) => one !== undefined)) return { radius, spots };
        const failed = pies.filter((_, pie) => !spots[pie]);
        if (failed.length <= crowded.length) crowded = failed;
      }
    }
    pies = pies.map((wedges) => (crowded.includes(wedges) ? withoutSmallest(wedges) : wedges));
  }
}

/** Labels go strictly by size, so that no slice has one where a larger has none. */
function withoutSmallest(wedges: readonly Wedge[]): Wedge[] {
  const labelled = wedges.filter(({ outside }) => outside).sort((a, b) => a.to - a.from - (b.to - b.from));
  const dropped = new Set(labelled.slice(0, Math.ceil(labelled.length / 10)));
  return wedges.map((wedge) => (dropped.has(wedge) ? { ...wedge, inside: undefined, outside: undefined } : wedge));
}
