import { countText, fail } from "@plotwright/diagnostics/internal";
import type { Channel } from "@plotwright/schema/internal";
import type { AxisValues } from "../../axis/axis-values.ts";
import type { LayerContext } from "../../model/layer.ts";
import { muted } from "../../position/survey.ts";
import type { Query } from "../../series/model.ts";
import { readSeries } from "../../series/read.ts";
import { demandOf, type Values, wordAt } from "../../series/values.ts";
import { latticeOf, MOST_CELLS, placeDemand } from "./lattice.ts";
import type { Grid, Scatter, SourceSpec } from "./model.ts";

const countPlaceless = (places: readonly Values[]) =>
  places[0].values.filter((_, row) =>
    places.some(({ type, values }) => type !== "category" && !Number.isFinite(values[row])),
  ).length;

export const pointsQuery = (spec: SourceSpec, zAxis: AxisValues | undefined, { axes }: LayerContext): Query => ({
  ...spec,
  channels: {
    x: { channel: spec.x, role: "place", axis: axes.x, words: "allowed" },
    y: { channel: spec.y, role: "place", axis: axes.y, words: "allowed" },
    z: { channel: spec.z as Channel | undefined, role: "value", axis: zAxis },
  },
  isUnlisted: true,
});

/** Rows of x, y and z: a grid where they share their places enough, and otherwise scattered points. */
export function readPoints(spec: SourceSpec, zAxis: AxisValues, context: LayerContext): Grid | Scatter | undefined {
  const { site } = context;
  if (spec.aggregate?.error)
    return fail(site.at("aggregate", "error"), "unused-key", "This layer has no error bars.", "Remove `error`.");
  const query = pointsQuery(spec, zAxis, context);
  const { x, y, z } = readSeries(query, context)?.[0].channels ?? {};
  if (!x || !y || !z) return undefined;
  const demands = { x: placeDemand(x), y: placeDemand(y), z: demandOf([z]) };
  // A total belongs to its cell alone, so the steps between those with rows are cells too. A sum has no value there,
  // which would tear a surface.
  const method = spec.gridded === false ? undefined : spec.aggregate?.method;
  const isCount = method === "count";
  const isTotal = isCount || (method === "sum" && !!spec.hasCells);
  const [columns, rows] = [x, y].map((places) => latticeOf(places, isTotal, isCount));
  const [width, height] = [columns.centres.length, rows.centres.length];

  const rowOfCell = new Map<number, number>();
  for (let row = 0; row < z.values.length; row++) {
    if (columns.indexes[row] < 0 || rows.indexes[row] < 0) continue;
    const cell = rows.indexes[row] * width + columns.indexes[row];
    if (rowOfCell.has(cell)) {
      const message = `Several rows have x = \`${wordAt(x, row)}\` and y = \`${wordAt(y, row)}\`.`;
      const hint = "Combine them with `aggregate`, such as `aggregate: mean`, or keep one with `filter`.";
      return fail(z.site, "duplicate-position", message, hint);
    }
    rowOfCell.set(cell, row);
  }
  // The user's rows are those from before they were combined.
  const single = spec.aggregate &&
    countPlaceless([x, y]) > 0 && { ...query, channels: { x: query.channels.x, y: query.channels.y } };
  const given = single
    ? readSeries({ ...single, aggregate: undefined, sort: undefined }, muted(context))?.[0].channels
    : undefined;
  const places = [given?.x ?? x, given?.y ?? y];
  context.leavesOut({
    site,
    topic: "placeless",
    count: countPlaceless(places),
    total: places[0].values.length,
    say: (count, total) =>
      `${countText(count)} of ${countText(total)} rows have no \`x\` or no \`y\`, and are left out.`,
    hint: "Fill the empty cells, or `filter` the rows out.",
  });

  const isNamed = x.type === "category" || y.type === "category";
  if (isNamed && spec.gridded === false)
    return fail(site.at("gridded"), "conflicting-keys", "Categories can't be interpolated.", "Remove `gridded`.");
  const [count, cells] = [rowOfCell.size, width * height];
  const looksGridded = count >= 0.6 * cells || (count >= 0.25 * cells && count >= 2 * Math.max(width, height));
  if (!(spec.gridded ?? (isNamed || looksGridded || isCount || (columns.isRegular && rows.isRegular)))) {
    const pick = ({ values }: Values) => Float64Array.from(rowOfCell.values(), (row) => values[row]);
    return { kind: "scatter", x: pick(x), y: pick(y), z: pick(z), demands };
  }
  if (cells > MOST_CELLS) {
    const message = `These rows make a grid of ${countText(width)} by ${countText(height)} cells; the limit is ${countText(MOST_CELLS)} in all.`;
    const hint = "That limit is fixed. Round `x` and `y` and use `aggregate`, or set `gridded: false`.";
    return fail(site, "bad-grid", message, hint);
  }
  const values = new Float64Array(cells).fill(isCount && count > 0 ? 0 : NaN);
  for (const [cell, row] of rowOfCell) values[cell] = z.values[row];
  return {
    kind: "grid",
    x: { centres: columns.centres },
    y: { centres: rows.centres },
    z: values,
    fromRows: true,
    demands,
  };
}
