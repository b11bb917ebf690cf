import type { ScaleKind } from "@plotwright/layout";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import { AxisValues } from "../../axis/axis-values.ts";
import { chooseForm } from "../../model/forms.ts";
import type { LayerContext, PerAxis } from "../../model/layer.ts";
import { fail } from "../../series/problems.ts";
import { readFrames } from "../../series/read.ts";
import { type Values, valuesAt, wordAt } from "../../series/values.ts";
import { alignForStack } from "./align.ts";
import type { AreaRows } from "./model.ts";

type AreaSpec = LayerSpecOf<"area">;

/** Undefined after an error. */
export function readAreas(spec: AreaSpec, context: LayerContext): AreaRows[] | undefined {
  const { axes, site } = context;
  const forms = [["x", "y"], ["y"], ...(spec.aggregate?.method === "count" ? [["x"] as const] : [])] as const;
  if (!chooseForm<"x" | "y">(spec, forms, site) || !keysAgree(spec, context)) return undefined;
  // Shares have no unit, whatever they are shares of.
  const axis = spec.stack === "percent" ? new AxisValues("y") : axes.y;
  const frames = readFrames(
    spec,
    {
      x: { channel: spec.x, role: "place", axis: axes.x, words: "allowed", countsRows: true },
      y: { channel: spec.y, role: "value", axis, wide: true },
      y0: { channel: spec.y0, role: "extra", axis },
    },
    context,
  );
  const all = frames?.map(({ name, heading, channels, spread }): AreaRows => {
    const [x, y] = [channels.x as Values, channels.y as Values];
    const shifted = (by: Float64Array, sign: number) => ({
      ...y,
      values: y.values.map((v, row) => v + sign * by[row]),
    });
    const edges = spread ? { y: shifted(spread, 1), y0: shifted(spread, -1) } : { y, y0: channels.y0 };
    return inOrder({ name, heading, x, ...edges });
  });
  if (all?.[0].y.type === "date" && !all[0].y0)
    return fail(all[0].y.site, "missing-key", "An area up to dates has no zero to start from.", "Give it `y0`.");
  if (!all?.every((rows) => placesDiffer(rows, !!spec.stack, axes.x))) return undefined;
  return spec.stack ? alignForStack(all, context) : all;
}

function keysAgree(spec: AreaSpec, { site }: LayerContext): boolean {
  const refuse = (key: string, message: string, hint: string) =>
    !!fail(site.at(key), "conflicting-keys", message, hint);
  if (spec.domain) return refuse("domain", "`domain` is for an area of expressions.", "Choose rows with `filter`.");
  if (spec.stack && spec.y0 !== undefined)
    return refuse("y0", "Stacked areas start where the one before ends.", "Remove `y0` or `stack`.");
  if (spec.aggregate?.error && (spec.stack || spec.y0 !== undefined))
    return refuse("aggregate", "With `error`, the area is the band about the mean.", "Remove `stack` and `y0`.");
  return true;
}

/** A row with no x stays behind the row before it, as a gap. */
function inOrder(rows: AreaRows): AreaRows {
  let last = -Infinity;
  let ascends = true;
  const keys = rows.x.values.map((x) => {
    ascends &&= !(x < last);
    if (!Number.isNaN(x)) last = x;
    return last;
  });
  if (ascends) return rows;
  const order = new Uint32Array(keys.length).map((_, row) => row).sort((a, b) => keys[a] - keys[b] || a - b);
  return { ...rows, x: valuesAt(rows.x, order), y: valuesAt(rows.y, order), y0: rows.y0 && valuesAt(rows.y0, order) };
}

/** Two rows at one x are a step. When that is the rule rather than the exception, they are series mixed up. */
function placesDiffer({ x, name }: AreaRows, stacked: boolean, axis: AxisValues): boolean {
  const { values } = x;
  let [first, repeats] = [-1, 0];
  for (let row = values.length - 1; row > 0; row--) {
    if (values[row] !== values[row - 1]) continue;
    first = row;
    repeats++;
  }
  if (repeats === 0 || (!stacked && x.type !== "category" && 2 * repeats < values.length)) return true;
  const word = x.type === "category" ? axis.categories[values[first]] : wordAt(x, first);
  return !!fail(
    x.site,
    "duplicate-position",
    `Several rows${name ? ` of \`${name}\`` : ""} have a value at \`${word}\`, and an area has just one height there.`,
    "Combine them with `aggregate` (`sum`, `mean`, ...), or tell them apart with `by`.",
  );
}

/** One edge as x and y in turn, with NaN for each row that lacks either edge or has no place on the scales. */
export function edgeOf(rows: AreaRows, edge: Values, scales: PerAxis<{ kind: ScaleKind }>, stacked: boolean) {
  const [xs, ys, bases] = [rows.x.values, rows.y.values, rows.y0?.values];
  const leastX = scales.x.kind === "log" ? 0 : -Infinity;
  // A part of a pile may be nothing, even on a log axis.
  const leastY = scales.y.kind === "log" && !stacked ? 0 : -Infinity;
  const points = new Float64Array(2 * xs.length).fill(NaN);
  for (let row = 0; row < xs.length; row++) {
    if (!(xs[row] > leastX && ys[row] > leastY && Number.isFinite(xs[row] + ys[row] + (bases?.[row] ?? 0)))) continue;
    points[2 * row] = xs[row];
    points[2 * row + 1] = edge.values[row];
  }
  return points;
}
