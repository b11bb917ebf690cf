import { createScale } from "@plotwright/layout";
import type { Channel } from "@plotwright/schema/internal";
import { AxisValues } from "../../axis/axis-values.ts";
import type { AxisLimits, LayerContext } from "../../model/layer.ts";
import { fail } from "../../series/problems.ts";
import { type Rows, readRows } from "../../series/rows.ts";
import { wordAt } from "../../series/values.ts";
import { heightsOf } from "../../space/rows.ts";
import { leastSpacing } from "../span/slots.ts";
import type { BarSeries, BarSpec } from "./model.ts";
import { placesDiffer } from "./read.ts";
import { stackBars } from "./stack.ts";
import type { Width } from "./width.ts";

/** A bar's `place` is the number of its cell on the floor, and `cells` says where those are. */
interface SpaceBars extends BarSeries {
  /** As drawn: in a stack, `z` and its error bars are those of the bars' ends. */
  readonly rows: Rows;
  readonly cells: ReadonlySet<string>;
}

/** Undefined after an error. */
export function readSpaceBars(
  spec: BarSpec,
  text: Channel | undefined,
  context: LayerContext,
): SpaceBars[] | undefined {
  const { site, axes } = context;
  if (spec.stack && spec.z0 !== undefined) {
    const message = "Stacked bars start where the one before ends.";
    return fail(site.at("z0"), "conflicting-keys", message, "Remove `z0` or `stack`.");
  }
  if (spec.colorBy !== undefined && spec.fill) {
    const message = "`fill` would cover the colours of `colorBy`.";
    return fail(site.at("fill"), "conflicting-keys", message, "Remove one of them.");
  }
  // Shares have no unit, whatever they are shares of.
  const axis = spec.stack === "percent" ? new AxisValues("z") : axes.z;
  const all = readRows(
    { ...spec, text },
    { ...context, axes: { ...axes, z: axis } },
    { z0: { channel: spec.z0, role: "extra", axis } },
  );
  if (!all) return undefined;
  const { type, site: heightSite } = heightsOf(all[0]);
  if (type === "category")
    return fail(heightSite, "text-column", "The heights of bars can't be names.", "Put the names in `x` or `y`.");
  if (type === "date" && all[0].extras.z0?.type !== "date") {
    const hint = "Give the date where each starts as `z0`.";
    return fail(heightSite, "missing-key", "Bars that end at dates have no zero to start from.", hint);
  }

  const floor = new AxisValues("floor");
  const nameOf = (rows: Rows, name: "x" | "y", row: number) =>
    rows[name].type === "category" ? axes[name].categories[rows[name].values[row]] : wordAt(rows[name], row);
  const read = all.map((rows): BarSeries => {
    const [value, base, { x, y, zErrors }] = [heightsOf(rows), rows.extras.z0, rows];
    const bars = [...value.values].flatMap((to, row) => {
      const from = base?.values[row] ?? 0;
      if (!Number.isFinite(x.values[row] + y.values[row] + from + to)) return [];
      const place = floor.placeOf(`${nameOf(rows, "x", row)}, ${nameOf(rows, "y", row)}`);
      return [{ place, from, to, value: to, low: zErrors?.low[row] ?? NaN, high: zErrors?.high[row] ?? NaN, row }];
    });
    return { ...rows, place: { ...x, type: "category" }, value, base, bars };
  });
  if (!read.every((one) => placesDiffer(one, floor))) return undefined;
  const names = floor.categories;
  return (spec.stack ? stackBars(read, spec.stack === "percent") : read).map((one, index) => {
    const [values, low, high] = (["to", "low", "high"] as const).map((key) => {
      const column = one.value.values.map((value) => (key === "to" && Math.abs(value) === Infinity ? value : NaN));
      for (const bar of one.bars) column[bar.row] = bar[key];
      return column;
    });
    const rows = { ...all[index], z: { ...one.value, values }, zErrors: all[index].zErrors && { low, high } };
    return { ...one, rows, cells: new Set(one.bars.map(({ place }) => names[place])) };
  });
}

/** Gives the ends, in axis values, of a stretch of the bar at a value; the whole bar runs from 0 to 1. */
export function spanner(
  positions: readonly Float64Array[],
  width: Width,
  { kind, threshold }: Pick<AxisLimits, "kind" | "threshold">,
) {
  const { map, invert } = createScale(kind, 1, 2, 1, { threshold });
  const least = kind === "category" ? 1 : leastSpacing(positions, map);
  const alone = kind === "time" ? 86_400_000 : 1;
  return (value: number, shares: readonly number[]) =>
    shares.map((share) =>
      "span" in width
        ? value + (share - 0.5) * width.span
        : invert(map(value) + (share - 0.5) * width.share * (least < Infinity ? least : alone)),
    );
}
