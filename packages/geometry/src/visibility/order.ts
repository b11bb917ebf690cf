import { area, intersect, overlap } from "./convex.ts";
import { type Facet, flatFacets } from "./facet.ts";
import { BoxGrid } from "./grid.ts";

/** In points. Faces closer together than this share a plane. */
const SAME_PLANE = 1e-4;
/** How many pairs may be compared, which bounds both time and memory. */
const MAX_COMPARISONS = 30_000_000;
/** Surfaces meet along lines. Far more pairs that cross are a tangle, as of a formula that is noise, and not worth cutting. */
const [MAX_CROSSINGS, CROSSINGS_PER_FACET] = [50_000, 5];

interface Item {
  readonly facet: Facet;
  readonly behind: Item[];
  readonly before: Item[];
  readonly crossing: Item[];
  /** How many of those behind it are not yet painted. */
  waiting: number;
  /** Painted, or replaced by its parts. */
  isDone: boolean;
  /** The other half of its quad. */
  twin: Item | undefined;
}

/** Positive if `p` hides some of `q`, negative if `q` hides some of `p`, 0 if they are apart, and NaN if they cross. */
export function compareFacets(p: Facet, q: Facet): number {
  if (!overlap(p.points, q.points)) return 0;
  const clear = clearance(p, q, p.points);
  if (clear) return clear;
  const side = clearance(p, q, intersect(p.points, q.points));
  return side === 0 ? p.face - q.face : side;
}

function clearance(p: Facet, q: Facet, points: readonly number[]): number {
  let isBefore = false;
  let isBehind = false;
  for (let at = 0; at < points.length; at += 3) {
    const gap = p.nearnessAt(points[at], points[at + 1]) - q.nearnessAt(points[at], points[at + 1]);
    if (gap > SAME_PLANE) isBefore = true;
    else if (gap < -SAME_PLANE) isBehind = true;
  }
  return isBefore && isBehind ? NaN : Number(isBefore) - Number(isBehind);
}

/**
 * Facets from back to front, cut only where they cross or hide each other in a ring.
 * Past `maxComparisons`, what is left is ordered by its middle, and `onUncertain` is called.
 */
export function orderFacets(
  facets: readonly Facet[],
  maxComparisons = MAX_COMPARISONS,
  onUncertain?: () => void,
): Facet[] {
  return new Ordering(flatFacets(facets), maxComparisons).run(onUncertain);
}

class Ordering {
  readonly #items: Item[] = [];
  readonly #painted: Facet[] = [];
  /** Those with nothing left behind them, by preference: opaque first, and halves only when their twins cannot join. */
  readonly #ready: Item[][] = [[], [], [], []];
  #budget: number;
  #crossingsLeft: number;

  constructor(facets: readonly Facet[], budget: number) {
    this.#budget = budget;
    this.#crossingsLeft = MAX_CROSSINGS + CROSSINGS_PER_FACET * facets.length;
    const items = this.#items;
    for (const facet of facets) {
      const last = items.at(-1);
      const item = this.#add(facet);
      if (facet.whole && facet.whole === last?.facet.whole) {
        item.twin = last;
        last.twin = item;
      }
    }
    const grid = new BoxGrid(facets);
    for (let index = 0; index < items.length && this.#budget > 0; index++) {
      for (const other of grid.near(facets[index])) if (other < index) this.#relate(items[index], items[other]);
    }
  }

  run(onUncertain?: () => void): Facet[] {
    const items = this.#items;
    for (let index = 0; index < items.length && this.#budget > 0; index++) this.#uncross(items[index]);
    for (let index = items.length - 1; index >= 0; index--) this.#offer(items[index]);
    for (let first = 0; this.#budget > 0; ) {
      const item = this.#ready[0].pop() ?? this.#ready[1].pop() ?? this.#ready[2].pop() ?? this.#ready[3].pop();
      if (item) this.#paint(item);
      else {
        while (items[first]?.isDone) first++;
        if (first === items.length) break;
        this.#breakRing(items[first]);
      }
    }
    const rest = items.filter(({ isDone }) => !isDone).map(({ facet }) => ({ facet, nearness: middleOf(facet) }));
    if (rest.length > 0) onUncertain?.();
    return this.#painted.concat(rest.sort((a, b) => a.nearness - b.nearness).map(({ facet }) => facet));
  }

  #add(facet: Facet): Item {
    const item = { facet, behind: [], before: [], crossing: [], waiting: 0, isDone: false, twin: undefined };
    this.#items.push(item);
    return item;
  }

  #relate(p: Item, q: Item): void {
    this.#budget--;
    const side = compareFacets(p.facet, q.facet);
    if (side === 0) return;
    if (Number.isNaN(side)) {
      if (--this.#crossingsLeft < 0) this.#budget = 0;
      p.crossing.push(q);
      q.crossing.push(p);
      return;
    }
    const near = side > 0 ? p : q;
    const far = side > 0 ? q : p;
    near.behind.push(far);
    near.waiting++;
    far.before.push(near);
  }

  /** Cutting the smaller of two keeps a large plane in one piece. */
  #uncross(item: Item): void {
    for (const other of item.crossing) {
      if (item.isDone) return;
      if (other.isDone) continue;
      const [small, large] = area(item.facet.points) <= area(other.facet.points) ? [item, other] : [other, item];
      if (!this.#cut(small, large)) this.#cut(large, small);
    }
  }

  #cut(item: Item, knife: Item): Item[] | undefined {
    const parts = item.facet.cutBy(knife.facet)?.map((facet) => this.#add(facet));
    if (!parts) return undefined;
    item.isDone = true;
    for (const other of item.behind.concat(item.before, item.crossing)) {
      if (!other.isDone) for (const part of parts) this.#relate(part, other);
    }
    for (const other of item.before) other.waiting--;
    return parts;
  }

  #offer(item: Item): void {
    if (item.isDone || item.waiting > 0) return;
    const isEarly = item.twin && !item.twin.isDone && item.twin.waiting > 0;
    this.#ready[(item.facet.isOpaque ? 0 : 2) + (isEarly ? 1 : 0)].push(item);
  }

  #paint(item: Item): void {
    if (item.isDone) return;
    const { twin, facet } = item;
    const isWhole = twin && !twin.isDone && twin.waiting <= 0;
    const painted = (isWhole && facet.whole) || facet;
    painted.isOverlaid = item.before.length + (twin?.before.length ?? 0) > 0;
    this.#painted.push(painted);
    if (isWhole) this.#release(twin);
    this.#release(item);
  }

  #release(item: Item): void {
    item.isDone = true;
    for (const other of item.before) if (--other.waiting === 0) this.#offer(other);
  }

  /** Every facet left waits for another, so walking backwards from any leads into a ring. */
  #breakRing(start: Item): void {
    const trail = new Set<Item>();
    let at = start;
    while (!trail.has(at)) {
      trail.add(at);
      this.#budget -= 1 + (at.behind.length >> 4);
      at = at.behind.find(({ isDone }) => !isDone) ?? at;
    }
    const walked = [...trail];
    const ring = walked.slice(walked.indexOf(at));
    const links = ring.map((item, index) => ({ item, index, size: area(item.facet.points) }));
    // A ring closes through a facet that reaches from the back to the front, and that is most often the largest.
    for (const { item, index } of links.sort((a, b) => b.size - a.size)) {
      const parts = this.#cut(item, ring[(index + 1) % ring.length]) ?? this.#cut(item, ring.at(index - 1) ?? item);
      if (!parts) continue;
      for (const freed of parts.concat(item.before)) this.#offer(freed);
      return;
    }
    this.#paint(links[links.length - 1].item);
  }
}

function middleOf({ points }: Facet): number {
  let sum = 0;
  for (let at = 2; at < points.length; at += 3) sum += points[at];
  return (3 * sum) / points.length;
}
