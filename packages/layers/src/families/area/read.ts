import { fail } from "@plotwright/diagnostics/internal";
import type { ScaleKind } from "@plotwright/layout";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import { sortedRows, take } from "@plotwright/table/internal";
import type { LayerContext, PerAxis } from "../../model/layer.ts";
import { alignForStack } from "../../position/align.ts";
import { canPlace } from "../../position/visible.ts";
import type { Query, Rows } from "../../series/model.ts";
import { readRows, rowsQuery } from "../../series/rows.ts";
import { type Values, wordAt } from "../../series/values.ts";

type AreaSpec = LayerSpecOf<"area">;

/** Undefined after an error. */
export function areaQuery(spec: AreaSpec, context: LayerContext): Query | undefined {
  const refuse = (key: string, message: string, hint: string) =>
    fail(context.site.at(key), "conflicting-keys", message, hint);
  const baseKey = `${context.written.y}0` as const;
  if (spec.domain) return refuse("domain", "`domain` is for an area of expressions.", "Choose rows with `filter`.");
  if (spec.aggregate?.error && (spec.stack || spec[baseKey] !== undefined))
    return refuse(
      "aggregate",
      "With `error`, the area is the band of those errors.",
      `Remove \`stack\` and \`${baseKey}\`.`,
    );
  return rowsQuery(spec, context, { order: "band", isMeasure: true, isUnlisted: spec[baseKey] !== undefined });
}

/** Each series in the order of x. Undefined after an error. */
export function readAreas(spec: AreaSpec, context: LayerContext): Rows[] | undefined {
  const all = readRows(areaQuery(spec, context), context)?.map((rows) => {
    const [{ y }, [band]] = [rows, rows.errors];
    return inOrder(
      band ? { ...rows, errors: [], y: { ...y, values: band.high }, base: { ...y, values: band.low } } : rows,
    );
  });
  if (all?.[0].y.type === "date" && !all[0].base)
    return fail(
      all[0].y.site,
      "missing-key",
      "An area up to dates has no zero to start from.",
      `Give it \`${context.written.y}0\`.`,
    );
  if (!all?.every((rows) => placesDiffer(rows, !!spec.stack))) return undefined;
  return spec.stack ? alignForStack(all, context) : all;
}

/** A row with no x stays behind the row before it, as a gap. */
function inOrder(rows: Rows): Rows {
  let last = -Infinity;
  let ascends = true;
  const keys = rows.x.values.map((x) => {
    ascends &&= !(x < last);
    if (!Number.isNaN(x)) last = x;
    return last;
  });
  if (ascends) return rows;
  const order = sortedRows({ values: keys });
  return { ...rows, x: take(rows.x, order), y: take(rows.y, order), base: rows.base && take(rows.base, order) };
}

/** Two rows at one x are a step. When that is the rule rather than the exception, they are series mixed up. */
function placesDiffer({ x, name }: Rows, stacked: boolean): boolean {
  const { values } = x;
  let [first, repeats] = [-1, 0];
  for (let row = values.length - 1; row > 0; row--) {
    if (values[row] !== values[row - 1]) continue;
    first = row;
    repeats++;
  }
  if (repeats === 0 || (!stacked && x.type !== "category" && 2 * repeats < values.length)) return true;
  return !!fail(
    x.site,
    "duplicate-position",
    `Several rows${name ? ` of \`${name}\`` : ""} have a value at \`${wordAt(x, first)}\`, and an area has just one height there.`,
    "Combine them with `aggregate`, as in `aggregate: sum`, or tell them apart with `by`.",
  );
}

/** One edge as x and y in turn, with NaN for each row that lacks either edge or has no place on the scales. */
export function edgeOf(rows: Rows, edge: Values, scales: PerAxis<{ kind: ScaleKind }>, stacked: boolean) {
  const [xs, ys, bases] = [rows.x.values, rows.y.values, rows.base?.values];
  // A part of a pile may be nothing, even on a log axis.
  const kindY = stacked ? "linear" : scales.y.kind;
  const points = new Float64Array(2 * xs.length).fill(NaN);
  for (let row = 0; row < xs.length; row++) {
    if (
      !(
        canPlace(xs[row], scales.x.kind) &&
        canPlace(ys[row], kindY) &&
        Number.isFinite(xs[row] + ys[row] + (bases?.[row] ?? 0))
      )
    )
      continue;
    points[2 * row] = xs[row];
    points[2 * row + 1] = edge.values[row];
  }
  return points;
}
