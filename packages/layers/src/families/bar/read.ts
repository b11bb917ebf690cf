import { countText, fail } from "@plotwright/diagnostics/internal";
import type { Categories } from "@plotwright/table/internal";
import type { AxisDemand, LayerContext } from "../../model/layer.ts";
import { overlap } from "../../position/dodge.ts";
import { pilingOf, shareDemand } from "../../position/stack.ts";
import type { Query } from "../../series/model.ts";
import { readRows, rowsQuery } from "../../series/rows.ts";
import { demandOf, wordAt } from "../../series/values.ts";
import type { Bar, BarSeries, BarSpec } from "./model.ts";
import { byPlace } from "./model.ts";
import { stackBars } from "./position.ts";
import { unifyAngles } from "./turns.ts";
import { textOptionsOf } from "./value-text.ts";

/** Undefined after an error. */
export function barQuery(spec: BarSpec, context: LayerContext): Query | undefined {
  const { site, coordinates, written } = context;
  const refuse = (key: string, message: string, hint: string) => fail(site.at(key), "conflicting-keys", message, hint);
  const [across, along] = [`${written.x}Error`, `${written.y}Error`] as const;
  if (spec[across] !== undefined)
    return refuse(
      across,
      `These bars are measured along ${written.y}, so \`${across}\` doesn't apply.`,
      `Use \`${along}\`.`,
    );
  if (spec.colorBy !== undefined && spec.fill)
    return refuse("fill", "`fill` would cover the colours of `colorBy`.", "Remove one of them.");
  if (spec.theta !== undefined && coordinates !== "polar")
    return fail(site.at("theta"), "wrong-coordinates", "Wedges need a polar panel.", "Set `coordinates: polar`.");
  const text = textOptionsOf(spec, context);
  if (text === undefined) return undefined;
  return rowsQuery(spec, context, {
    isMeasure: true,
    isUnlisted: spec[`${written.y}0`] !== undefined,
    unifyAngles: (angles) => unifyAngles(angles, context),
    extras: { text: { channel: text?.from, role: "extra", words: "preferred" } },
  });
}

/** A layer's series, stacked if it asks. In a 3D panel, a bar's `place` is that of its cell in `floor`. Undefined after an error. */
export function readBars(spec: BarSpec, context: LayerContext, floor?: Categories): BarSeries[] | undefined {
  const all = readRows(barQuery(spec, context), context)?.map((rows): BarSeries => {
    const { x, y, z, base } = rows;
    const [value, errors] = [z ?? y, rows.zErrors ?? rows.errors[0]];
    const bars: Bar[] = [];
    for (const [row, to] of value.values.entries()) {
      const from = base?.values[row] ?? 0;
      if (![x.values[row], y.values[row], from, to].every(Number.isFinite)) continue;
      const place = floor ? floor.add(`${x.values[row]} ${y.values[row]}`) : x.values[row];
      bars.push({ place, from, to, value: to, low: errors?.low[row] ?? NaN, high: errors?.high[row] ?? NaN, row });
    }
    return { ...rows, value, bars };
  });
  if (all?.[0].value.type === "date" && all[0].base?.type !== "date") {
    const hint = `Give the date where each starts as \`${floor ? "z" : context.written.y}0\`.`;
    return fail(all[0].value.site, "missing-key", "Bars that end at dates have no zero to start from.", hint);
  }
  if (!all?.every(placesDiffer)) return undefined;
  return spec.stack ? stackBars(all, pilingOf(spec.stack, all)) : all;
}

/** Floating bars may share a place, as the tasks of one person do, while they keep clear of each other. */
export const clash = (bars: readonly Bar[], { base }: Pick<BarSeries, "base">) =>
  bars.length > 1 && (!base || overlap(bars));

function placesDiffer({ bars, x, y, z, base, name }: BarSeries): boolean {
  for (const group of byPlace(bars).values()) {
    if (!clash(group, { base })) continue;
    const word = (z ? [x, y] : [x]).map((places) => wordAt(places, group[0].row)).join(", ");
    return !!fail(
      x.site,
      "duplicate-position",
      `${countText(group.length)} rows${name ? ` of \`${name}\`` : ""} have a bar at \`${word}\`, so one would hide another.`,
      "Combine them with `aggregate`, as in `aggregate: sum`, or tell them apart with `by`.",
    );
  }
  return true;
}

/** What the axis of the values is asked for. A floating bar's column names only one of its ends. */
export function valueDemand(all: readonly BarSeries[], { stack }: BarSpec): AxisDemand {
  const own = demandOf(all.map(({ value }) => value));
  return stack === "percent" ? shareDemand(own) : all[0].base?.name ? { ...own, name: undefined } : own;
}
