// Series that would hide each other stand side by side. A series has one offset in all the layers of its panel.

import type { Scale } from "@plotwright/layout";
import { once } from "@plotwright/table/internal";
import type { AxisValues } from "../axis/axis-values.ts";
import type { LayerContext, LegendSeries } from "../model/layer.ts";

/** How some series stand side by side about a place. */
interface Spacing {
  /** Into terms in which the spacing is even, and back. */
  to(value: number): number;
  from(even: number): number;
  /** Between the centres of neighbours. */
  readonly pitch: number;
  /** Of a series' shape. Absent for marks that have none. */
  readonly width?: number;
}

/** Where layers share series, the first of these says how they are spaced. */
const LEADS = ["blocks", "overlaid blocks", "outlines", "narrow marks", "stems", "clouds", "points"] as const;

interface Stretch {
  readonly from: number;
  readonly to: number;
}

/** What a layer asks of the room about its places. */
export interface Claim {
  readonly series: readonly Pick<LegendSeries, "tie" | "firstTie" | "heading">[];
  /** Its series would hide each other. */
  readonly collides?: boolean;
  /** Its series keep to one slot, unless they are only overlaid and another layer leads. */
  readonly together?: "stacked" | "overlaid";
  /** A layer with no lead only follows. */
  readonly lead?: (typeof LEADS)[number];
  spacing?(count: number, scale: Scale): Spacing;
  /** Where it stands, for a layer whose series are groups of rows. */
  places?(): Iterable<number | string>;
  /** Its marks are strewn over series of another layer that it doesn't follow. */
  onAstray?(): void;
  /** What it fills at each place. Layers that would hide each other are never one series, and stand side by side too. */
  readonly covers?: { readonly axis: AxisValues; readonly places: ReadonlyMap<number | string, readonly Stretch[]> };
}

/** Where one series stands. */
export interface Slot extends Pick<Spacing, "pitch" | "width"> {
  /** How many stand side by side. */
  readonly count: number;
  /** Another layer has a shape of this series here. */
  readonly isOverShape: boolean;
  /** Its centre at a place, or a point that lies a `share` of its width from there. */
  at(place: number, share?: number): number;
}

/** Series that take their slots together, with the layers that have them. The first of those leads. */
interface Cluster {
  readonly claims: Claim[];
  readonly ties: unknown[];
}

interface Seat {
  readonly index: number;
  readonly count: number;
  readonly leader: Claim;
}

/** Enters a layer in the dodge along its x axis. Ask the result only once all the layers are resolved. */
export function dodge(claim: Claim, { peers, styles, axes }: LayerContext): (scale: Scale) => Slot[] {
  const dodges = peers<{ axis: AxisValues; claims: Claim[]; seats(): Map<Claim, Seat[]> }>("dodges", styles);
  const claims = dodges.find(({ axis }) => axis === axes.x)?.claims ?? [];
  if (claims.push(claim) === 1) dodges.push({ axis: axes.x, claims, seats: once(() => seatsOf(claims)) });
  return (scale) => {
    const spacings = new Map<Claim, Spacing | undefined>();
    const seats = dodges.find((one) => one.claims === claims)?.seats();
    return (seats?.get(claim) ?? []).map(({ index, count, leader }) => {
      if (!spacings.has(leader)) spacings.set(leader, leader.spacing?.(count, scale));
      const { to = Number, from = Number, pitch = 0, width } = spacings.get(leader) ?? {};
      const offset = (index - (count - 1) / 2) * pitch;
      const isOverShape = leader !== claim && !!width && (count > 1 || (leader.series.length > 1 && !leader.together));
      const at = (place: number, share = 0) =>
        offset === 0 && share === 0 ? place : from(to(place) + offset + share * (width ?? pitch));
      return { count, pitch, width, isOverShape, at };
    });
  };
}

function seatsOf(claims: readonly Claim[]): Map<Claim, Seat[]> {
  const rankOf = ({ lead }: Claim) => (lead ? LEADS.indexOf(lead) : LEADS.length);
  const clusters: Cluster[] = [];
  const members = claims
    .toSorted((a, b) => rankOf(a) - rankOf(b))
    .map((claim) => {
      // Points that show a second column by their shapes still lie over the bar of their first.
      const followsFirst =
        !claim.covers &&
        clusters.some(({ ties: known }) => claim.series.some(({ firstTie }) => known.includes(firstTie)));
      const ties = claim.series.map(({ tie, firstTie }) => (followsFirst ? firstTie : tie) ?? Symbol());
      const open = clusters.filter((cluster) => mayJoin(claim, ties, cluster));
      const homes = ties.map((tie) => open.find((cluster) => cluster.ties.includes(tie)));
      const first = homes.find(Boolean) ?? clusters[clusters.push({ claims: [], ties: [] }) - 1];
      const places = ties.map((tie, index) => {
        const cluster = (claim.together === "stacked" ? first : homes[index]) ?? first;
        if (!cluster.claims.includes(claim)) cluster.claims.push(claim);
        if (!cluster.ties.includes(tie)) cluster.ties.push(tie);
        return { cluster, index: cluster.ties.indexOf(tie) };
      });
      return { claim, places };
    });
  const sizeOf = ({ claims, ties }: Cluster) =>
    !claims[0].together && claims.some(({ collides }) => collides) ? ties.length : 1;
  for (const cluster of clusters) {
    const [{ onAstray, places }] = cluster.claims;
    const meets = (other: Cluster) => {
      if (other === cluster || sizeOf(other) < 2 || other.claims[0].onAstray) return false;
      const theirs = new Set(other.claims[0].places?.());
      return [...(places?.() ?? [])].some((place) => theirs.has(place));
    };
    if (onAstray && clusters.some(meets)) onAstray();
  }
  const total = (some: readonly Cluster[]) => some.reduce((sum, cluster) => sum + sizeOf(cluster), 0);
  const rows = new Map(clusters.map((cluster) => [cluster, rivalsOf(cluster, clusters)]));
  const seatOf = ({ cluster, index }: { cluster: Cluster; index: number }): Seat => {
    const row = rows.get(cluster) ?? [];
    const first = total(row.slice(0, row.indexOf(cluster)));
    return { index: first + (sizeOf(cluster) > 1 ? index : 0), count: total(row), leader: cluster.claims[0] };
  };
  return new Map(members.map(({ claim, places }) => [claim, places.map(seatOf)]));
}

function mayJoin(claim: Claim, ties: readonly unknown[], { claims, ties: known }: Cluster): boolean {
  const [leader] = claims;
  // Subjects 1 to 50 are not doses 1 and 2.
  const isAlike = claim.series[0]?.heading === leader.series[0]?.heading || ties.every((tie) => known.includes(tie));
  return isAlike && (claim.together !== "stacked" || !!leader.together) && !claims.some((other) => hides(claim, other));
}

/** The clusters that this one would hide or be hidden by, and theirs in turn, in the panel's order. */
function rivalsOf(own: Cluster, clusters: readonly Cluster[]): Cluster[] {
  const found = new Set([own]);
  for (const { claims } of own.claims[0].covers ? found : [])
    for (const other of clusters)
      if (!found.has(other) && claims.some((a) => other.claims.some((b) => hides(a, b)))) found.add(other);
  return found.size > 1 ? clusters.filter((cluster) => found.has(cluster)) : [own];
}

function hides({ covers: a }: Claim, { covers: b }: Claim): boolean {
  if (!a || !b) return false;
  for (const [place, ours] of a.places) {
    const theirs = b.places.get(place);
    if (theirs && (a.axis !== b.axis || overlap(ours, theirs))) return true;
  }
  return false;
}

/** Whether two stretches cover some of the same values: any two of one set, or one from each of two. */
export function overlap(...sets: (readonly Stretch[])[]): boolean {
  const reaches = sets.map(() => -Infinity);
  return sets
    .flatMap((set, side) => set.map(({ from, to }) => ({ side, low: Math.min(from, to), high: Math.max(from, to) })))
    .sort((a, b) => a.low - b.low)
    .some(({ side, low, high }) => {
      if (low < high && low < reaches[sets.length - 1 - side]) return true;
      reaches[side] = Math.max(reaches[side], high);
      return false;
    });
}
