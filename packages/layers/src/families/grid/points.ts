import { countText } from "@plotwright/diagnostics/internal";
import type { Channel } from "@plotwright/schema/internal";
import type { AxisValues } from "../../axis/axis-values.ts";
import type { LayerContext } from "../../model/layer.ts";
import { fail, warn } from "../../series/problems.ts";
import { readFrames } from "../../series/read.ts";
import { demandOf, type Values, wordAt } from "../../series/values.ts";
import { latticeOf, MOST_CELLS, placeDemand } from "./lattice.ts";
import type { Grid, Scatter, SourceSpec } from "./model.ts";

const countPlaceless = (places: readonly Values[]) =>
  places[0].values.filter((_, row) =>
    places.some(({ type, values }) => type !== "category" && !Number.isFinite(values[row])),
  ).length;

/** Rows of x, y and z: a grid where they share their places enough, and otherwise scattered points. */
export function readPoints(spec: SourceSpec, zAxis: AxisValues, context: LayerContext): Grid | Scatter | undefined {
  const { axes, site } = context;
  if (spec.aggregate?.error)
    return fail(site.at("aggregate", "error"), "unused-key", "This layer has no error bars.", "Remove `error`.");
  const places = {
    x: { channel: spec.x, role: "place", axis: axes.x, words: "allowed" },
    y: { channel: spec.y, role: "place", axis: axes.y, words: "allowed" },
  } as const;
  const frames = readFrames(
    spec,
    {
      ...places,
      z: { channel: spec.z as Channel | undefined, role: "value", axis: zAxis },
    },
    context,
  );
  const { x, y, z } = frames?.[0].channels ?? {};
  if (!x || !y || !z) return undefined;
  const demands = { x: placeDemand(x, "x"), y: placeDemand(y, "y"), z: demandOf([z]) };
  const [columns, rows] = [latticeOf(x), latticeOf(y)];
  const [width, height] = [columns.centres.length, rows.centres.length];

  const rowOfCell = new Map<number, number>();
  for (let row = 0; row < z.values.length; row++) {
    if (columns.indexes[row] < 0 || rows.indexes[row] < 0) continue;
    const cell = rows.indexes[row] * width + columns.indexes[row];
    if (rowOfCell.has(cell)) {
      const word = (places: Values, axis: AxisValues) =>
        places.type === "category" ? axis.categories[places.values[row]] : wordAt(places, row);
      return fail(
        z.site,
        "duplicate-position",
        `Several rows have x = \`${word(x, axes.x)}\` and y = \`${word(y, axes.y)}\`.`,
        "Combine them with `aggregate`, such as `aggregate: mean`, or keep one with `filter`.",
      );
    }
    rowOfCell.set(cell, row);
  }
  if (countPlaceless([x, y]) > 0) {
    // The user's rows are those from before they were combined.
    const rows =
      spec.aggregate && readFrames({ ...spec, aggregate: undefined, sort: undefined }, places, context)?.[0].channels;
    const given = [rows?.x ?? x, rows?.y ?? y];
    const message = `${countText(countPlaceless(given))} of ${countText(given[0].values.length)} rows have no \`x\` or no \`y\`, and are left out.`;
    warn(site, "points-dropped", message, "Fill the empty cells, or `filter` the rows out.");
  }

  const isNamed = x.type === "category" || y.type === "category";
  if (isNamed && spec.gridded === false)
    return fail(site.at("gridded"), "conflicting-keys", "Categories can't be interpolated.", "Remove `gridded`.");
  const [count, cells] = [rowOfCell.size, width * height];
  const looksGridded = count >= 0.6 * cells || (count >= 0.25 * cells && count >= 2 * Math.max(width, height));
  if (!(spec.gridded ?? (isNamed || looksGridded))) {
    const pick = ({ values }: Values) => Float64Array.from(rowOfCell.values(), (row) => values[row]);
    return { kind: "scatter", x: pick(x), y: pick(y), z: pick(z), demands };
  }
  if (cells > MOST_CELLS) {
    const message = `These rows make a grid of ${countText(width)} by ${countText(height)} cells; the limit is ${countText(MOST_CELLS)} in all.`;
    return fail(
      site,
      "bad-grid",
      message,
      "That limit is fixed. Round `x` and `y` and use `aggregate`, or set `gridded: false`.",
    );
  }
  const values = new Float64Array(cells).fill(NaN);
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
