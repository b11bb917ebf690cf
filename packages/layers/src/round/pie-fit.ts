import { placePieLabels, type Size, type Spot, type Wedge } from "./pie-labels.ts";

/** The least share of its full size to which a pie shrinks: for short leaders, and then for any labels at all. */
const TRIES = [
  { near: true, smallest: 0.6 },
  { near: false, smallest: 0.4 },
];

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
  for (let pies = all; ; ) {
    for (const { near, smallest } of TRIES) {
      for (let radius = full; radius >= smallest * full; radius -= 0.02 * full) {
        const spots = pies.map((wedges) => placePieLabels(wedges, radius, hole, room, near));
        if (spots.every((one) => one !== undefined)) return { radius, spots };
      }
    }
    const labelled = pies
      .flat()
      .filter(({ outside }) => outside)
      .sort((a, b) => a.to - a.from - (b.to - b.from));
    const dropped = new Set(labelled.slice(0, Math.ceil(labelled.length / 10)));
    pies = pies.map((wedges) => wedges.map((wedge) => (dropped.has(wedge) ? { ...wedge, outside: undefined } : wedge)));
  }
}
