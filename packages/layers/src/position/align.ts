import { warn } from "@plotwright/diagnostics/internal";
import type { LayerContext } from "../model/layer.ts";
import type { Rows } from "../series/model.ts";

/**
 * Readies series, each in the order of x, to be piled. Where they draw on one set of x values, a series counts as 0
 * at those it has no row for. Series that are sampled apart can only be interpolated, and a warning says so.
 */
export function alignForStack(all: Rows[], { site }: LayerContext): Rows[] {
  const owns = all.map(({ x }) => x.values.filter(Number.isFinite));
  const uses = new Map<number, number>();
  for (const own of owns) for (const x of own) uses.set(x, (uses.get(x) ?? 0) + 1);
  if (owns.every(({ length }) => length === uses.size)) return all;
  const places = Float64Array.from(uses.keys()).sort();
  const shared = [...uses.values()].reduce((sum, count) => sum + (count > 1 ? count : 0), 0);
  const total = owns.reduce((sum, { length }) => sum + length, 0);
  if (all[0].x.type === "category" || 2 * shared > total) return all.map((rows) => withZeros(rows, places));

  const skips = (own: Float64Array) => places.indexOf(own[own.length - 1]) - places.indexOf(own[0]) >= own.length;
  if (owns.some((own) => own.length > 0 && skips(own))) {
    warn(
      site.at("stack"),
      "interpolated-stack",
      "The series have different x values, so each is interpolated at the others', and the totals are estimates.",
      "Bring them to common values, as with `x: round(t)` and `aggregate: mean`, or remove `stack`.",
    );
  }
  return all;
}

function withZeros(rows: Rows, places: Float64Array): Rows {
  const [xs, ys]: number[][] = [[], []];
  let next = 0;
  const fillBefore = (end: number) => {
    for (; places[next] < end; next++) {
      xs.push(places[next]);
      ys.push(0);
    }
  };
  rows.x.values.forEach((x, row) => {
    fillBefore(x);
    if (places[next] === x) next++;
    xs.push(x);
    ys.push(rows.y.values[row]);
  });
  fillBefore(Infinity);
  return { ...rows, x: { ...rows.x, values: Float64Array.from(xs) }, y: { ...rows.y, values: Float64Array.from(ys) } };
}
