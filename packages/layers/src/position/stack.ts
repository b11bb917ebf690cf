import { likelyName } from "@plotwright/diagnostics";
import { CURES, countText, fail, warn } from "@plotwright/diagnostics/internal";
import type { AxisDemand, LayerContext } from "../model/layer.ts";
import { withoutMissing } from "../series/hints.ts";
import type { Identity, Query, Rows, Series, Stacking } from "../series/model.ts";
import { keyOfRole } from "../series/model.ts";
import { withoutUngrouped } from "../series/ungrouped.ts";
import type { Values } from "../series/values.ts";

/** One series of a stack, place by place. */
export interface Part {
  readonly bases: Float64Array;
  readonly tops: Float64Array;
  /** What a height at a place is on the axis: itself, or its share of the whole there. */
  scaled(height: number, at: number): number;
}

export interface Piling {
  readonly percent?: boolean;
  /** For each series, the share of it that lies below 0. */
  readonly below?: readonly number[];
}

export const isCentered = (stacking: Stacking) => stacking === "center" || typeof stacking === "object";

export function pilingOf(stacking: Stacking, all: readonly Identity[]): Piling {
  if (typeof stacking !== "object")
    return { percent: stacking === "percent", below: stacking === "center" ? all.map(() => 0.5) : undefined };
  const pivots = stacking.center.map((name) => all[0].order?.indexOf(name) ?? 0);
  const pivot = Math.min(...pivots) + (pivots.length > 1 ? 1 : 0.5);
  return { below: all.map(({ name = "", order = [] }) => Math.max(0, Math.min(1, pivot - order.indexOf(name)))) };
}

/**
 * Piles series in order: positive heights up from 0, and negative ones down. NaN adds nothing. Shares are of the sum of
 * the sizes. `isBelow` says on which side a height of 0 goes.
 */
export function stack(
  all: readonly Float64Array[],
  { percent, below }: Piling,
  isBelow?: (own: Float64Array, at: number) => boolean,
): Part[] {
  const [totals, ups, downs] = [0, 1, 2].map(() => new Float64Array(all[0]?.length ?? 0));
  for (const own of percent ? all : []) for (let at = 0; at < own.length; at++) totals[at] += Math.abs(own[at]) || 0;
  for (const [index, share] of below?.entries() ?? [])
    for (let at = 0; at < ups.length; at++) ups[at] -= share * all[index][at] || 0;
  // Dividing after summing makes a full pile end at exactly 100.
  const shareOf = (size: number, at: number) => (percent ? (size / (totals[at] || 1)) * 100 : size);
  return all.map((own) => {
    const [bases, tops] = [own.slice(), own.slice()];
    for (let at = 0; at < own.length; at++) {
      if (Number.isNaN(own[at])) continue;
      const ends = own[at] < 0 || (own[at] === 0 && isBelow?.(own, at)) ? downs : ups;
      bases[at] = shareOf(ends[at], at);
      ends[at] += own[at];
      tops[at] = shareOf(ends[at], at);
    }
    return { bases, tops, scaled: (height, at) => shareOf(height, at) };
  });
}

/** What an axis of shares is asked for. The column's own unit no longer applies. */
export function shareDemand(demand: AxisDemand): AxisDemand {
  const quantity = demand.name?.replace(/\s+(\(.*\)|\[.*\])$/, "");
  return {
    ...demand,
    name: quantity ? `Share of ${quantity} (%)` : "Share (%)",
    statistic: undefined,
    isMixed: false,
    isPercent: true,
  };
}

/** Any table's worth of these has a finite total. */
const LARGEST = 1e300;

/** Shares of a total that has overflowed would all be 0, and no axis would show that anything is amiss. */
export function sharesAreSound(all: readonly Series[]): boolean {
  const vast = all
    .flatMap(({ channels }) => Object.values(channels))
    .find((channel) => channel?.values.some((value) => Math.abs(value) > LARGEST && Number.isFinite(value)));
  const message = "A value beyond ±1e300 is too large to be added up for a share.";
  return !vast || !!fail(vast.site, "out-of-range", message, `${CURES.vastValue}.`);
}

/** The series of a centred stack, each with the order that places the centre. Undefined after an error. */
export function centeredSeries(
  all: Series[],
  query: Query,
  order: () => readonly string[],
  context: LayerContext,
): Series[] | undefined {
  const { site } = context;
  const negative = all
    .map((one) => one.channels[keyOfRole(query, one, "value") ?? ""])
    .find((one) => one?.values.some((value) => value < 0));
  if (negative)
    return fail(
      negative.site,
      "out-of-range",
      "A centred stack takes no negative values.",
      "Write `stack: true`, which piles them downwards.",
    );
  if (typeof query.stack !== "object") return all;
  const names = order();
  const pivots = query.stack.center.map((name) => names.indexOf(name));
  const stray = pivots.indexOf(-1);
  if (stray >= 0) {
    const name = query.stack.center[stray];
    const likely = likelyName(name, names);
    const hint = likely
      ? `Did you mean \`${likely}\`?`
      : "Name one of the layer's values of `by`, or one of its columns.";
    return fail(site.at("stack", "center", stray), "unknown-value", `No series is called \`${name}\`.`, hint);
  }
  if (pivots.length > 2 || (pivots.length > 1 && Math.abs(pivots[0] - pivots[1]) !== 1))
    return fail(
      site.at("stack", "center"),
      "conflicting-keys",
      "The centre lies between two series, which must be neighbours in the stack.",
      "Put the series in order by listing them in the figure's `series`.",
    );
  return withoutUngrouped(all, query, context).map((one) => ({ ...one, order: names }));
}

/** Answers that come in any order would fall on either side of the centre by chance. */
export function warnIfUnordered(
  by: Values | undefined,
  places: Values | undefined,
  { site, styles }: LayerContext,
): void {
  if (!by?.words || by.named || !places || by.words.every((word) => styles.named.lookOf(word))) return;
  const lasts = new Map<number, number>();
  const goesBack = by.values.some((code, row) => {
    const last = lasts.get(places.values[row]) ?? code;
    lasts.set(places.values[row], code);
    return code < last;
  });
  const hint = "List them all in the figure's `series`, from one end of the scale to the other.";
  if (goesBack)
    warn(
      site.at("stack"),
      "unordered-stack",
      "The rows don't tell the order of these series, which decides their sides of the centre.",
      hint,
    );
}

/** A missing part leaves the others a larger share than they may have. */
export function noteMissingShares(all: readonly Rows[], query: Pick<Query, "filter">, context: LayerContext): void {
  const [filled, lacking] = [new Set<string>(), [] as { cell: string; values: Values }[]];
  for (const { x, y, z } of all) {
    const values = z ?? y;
    for (const [row, value] of values.values.entries()) {
      const cell = `${x.values[row]} ${z ? y.values[row] : ""}`;
      if (Number.isNaN(value)) lacking.push({ cell, values });
      else if (value !== 0 && !cell.includes("NaN")) filled.add(cell);
    }
  }
  const gaps = lacking.filter(({ cell }) => filled.has(cell));
  const { site, isWide } = gaps[0]?.values ?? {};
  if (!site) return;
  context.leavesOut({
    ...{ site, topic: "shares", code: "incomplete-shares", count: gaps.length, total: gaps.length },
    say: (count) =>
      `${countText(count)} missing ${count === 1 ? "value counts" : "values count"} as 0, so the rest make up 100%.`,
    hint: isWide
      ? withoutMissing(
          gaps.flatMap(({ values }) => values.name ?? []),
          query,
        )
      : "Write 0 in the empty cells if that is meant, or `filter` out all the rows at those positions.",
  });
}
