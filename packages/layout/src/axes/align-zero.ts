import type { Finding } from "@plotwright/diagnostics/internal";
import { measureOf } from "./measure.ts";
import type { AxisInput } from "./model.ts";

const SHARES_TRIED = 40;
/** What it costs to move the first axis at all, against the squares of the shares of length left empty. */
const MOVE_COST = 0.05;

/** The ranges that put the zeros of a first axis and some others level, wasting the least. By name. */
export function alignZeros(
  first: AxisInput,
  others: readonly AxisInput[],
): { ranges: Map<string, Range>; findings: Finding[] } {
  const wanted = others.filter(({ alignZero }) => alignZero);
  if (wanted.length === 0) return { ranges: new Map(), findings: [] };
  // A formula is only known to hold over the range that it was checked on.
  const pinned = others.some(({ derive }) => derive && !isStraight(derive));
  const axes = [pinned ? { ...first, fixed: { min: true, max: true } } : first, ...wanted];
  const reaches = axes.map(reachOf);
  const refuse = (reason: string, hint: string) => ({
    ranges: new Map(),
    findings: wanted.flatMap(({ name, site }): Finding[] => {
      const message = `The zeros of \`${first.name}\` and \`${name}\` can't be level, because ${reason}.`;
      return site
        ? [{ site: site.at("alignZero"), problem: { severity: "warning", code: "zeros-not-aligned", message, hint } }]
        : [];
    }),
  });
  if (!reaches.every((reach) => reach !== undefined)) {
    return refuse("that needs linear or decibel scales with no breaks", "Remove `alignZero`, or change the scale.");
  }

  const shares = [
    ...reaches.map(({ share }) => share),
    ...Array.from({ length: SHARES_TRIED - 1 }, (_, index) => (index + 1) / SHARES_TRIED),
  ];
  let best: { cost: number; ranges: Range[] } | undefined;
  for (const share of shares) {
    const fits = reaches.map(({ stretchTo }) => stretchTo(share));
    if (!fits.every((fit) => fit !== undefined)) continue;
    const cost = fits.reduce((sum, { waste }) => sum + waste ** 2, fits[0].waste > 1e-9 ? MOVE_COST : 0);
    if (!best || cost < best.cost) best = { cost, ranges: fits.map(({ range }) => range) };
  }
  if (!best)
    return refuse(
      "their ranges are fixed",
      "Make an end of one `range` `auto`, or give both the same share below zero.",
    );
  return { ranges: new Map(best.ranges.map((range, index) => [axes[index].name, range])), findings: [] };
}

type Range = Pick<AxisInput, "min" | "max">;

function isStraight(derive: (value: number) => number): boolean {
  const [low, middle, high] = [-1e3, 0, 1e3].map(derive);
  return Math.abs(low + high - 2 * middle) < 1e-9 * Math.abs(high - low);
}

/** A share is how far from the left or bottom end the zero lies. */
function reachOf(axis: AxisInput) {
  const measure = measureOf(axis);
  if (!measure || (axis.kind === "log" && !axis.notation)) return undefined;
  const [low, high] = [measure.of(axis.min), measure.of(axis.max)];
  const [below, above] = [Math.max(0, -low), Math.max(0, high)];
  const turned = (share: number) => (axis.reverse ? 1 - share : share);
  return {
    share: turned(below / (below + above)),
    stretchTo(onPage: number) {
      const share = turned(onPage);
      const span = Math.max(below && below / share, above && above / (1 - share));
      const [from, to] = [-share * span, (1 - share) * span];
      const [minStays, maxStays] = [from - low, to - high].map((move) => Math.abs(move) < 1e-9 * span);
      if (!Number.isFinite(span) || (axis.fixed?.min && !minStays) || (axis.fixed?.max && !maxStays)) return undefined;
      const range = {
        min: minStays ? axis.min : measure.valueAt(from + 0),
        max: maxStays ? axis.max : measure.valueAt(to),
      };
      return { range, waste: 1 - (high - low) / span };
    },
  };
}
