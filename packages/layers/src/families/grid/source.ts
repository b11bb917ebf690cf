import { fail } from "@plotwright/diagnostics/internal";
import { KEY } from "@plotwright/schema";
import type { Table } from "@plotwright/table/internal";
import { columnsNamed } from "@plotwright/table/internal";
import type { AxisValues } from "../../axis/axis-values.ts";
import type { LayerContext } from "../../model/layer.ts";
import type { Query } from "../../series/model.ts";
import { binnedQuery, readBinned } from "./binned.ts";
import { compileFormula, readFormula } from "./formula.ts";
import { readNestedList, readTableAsMatrix } from "./matrix.ts";
import type { Source, SourceSpec } from "./model.ts";
import { pointsQuery, readPoints } from "./points.ts";

const isDomain = (places: SourceSpec["x"]) => places === undefined || (Array.isArray(places) && places.length === 2);

const isNestedList = (z: SourceSpec["z"]) => Array.isArray(z) && Array.isArray(z[0]);
const hasValues = ({ z, aggregate }: SourceSpec) => z !== undefined || aggregate?.method === "count";
const isPoints = (spec: SourceSpec) => hasValues(spec) && spec.x !== undefined && spec.y !== undefined;

/** Columns called x, y and z stand in for those keys. */
function withOwnColumns(spec: SourceSpec, table: Table | null): SourceSpec {
  const own = <Name extends "x" | "y" | "z">(name: Name) =>
    spec[name] ?? (table && columnsNamed(table, name).length === 1 ? name : undefined);
  return { ...spec, x: own("x"), y: own("y"), z: own("z") };
}

/** Whether `z` is plainly a formula, which can be told without reading any data. */
export const isOfFormula = ({ data, x, y, z, bins }: SourceSpec) =>
  bins === undefined &&
  data === undefined &&
  isDomain(x) &&
  isDomain(y) &&
  (typeof z === "number" || (typeof z === "string" && !/^(?![xy]$)[a-z]\w*$/i.test(z)));

/** For a source that is rows of x, y and z. */
export function sourceQuery(spec: SourceSpec, context: LayerContext): Query | undefined {
  if (spec.bins) return isNestedList(spec.z) ? undefined : binnedQuery(spec, undefined, context);
  const table = isOfFormula(spec) || isNestedList(spec.z) ? undefined : context.table();
  const rows = table !== undefined && withOwnColumns(spec, table);
  return rows && isPoints(rows) ? pointsQuery(rows, undefined, context) : undefined;
}

/** Reads `z` in whichever way it is given, in the unit of `zAxis`. Undefined after an error. */
export function readSource(spec: SourceSpec, zAxis: AxisValues, context: LayerContext): Source | undefined {
  const { x, y, z } = spec;
  const takes = (form: string, keys: readonly (keyof SourceSpec)[]) => refuseKeys(spec, keys, form, context);
  const ROW_KEYS = ["sort", "aggregate", "gridded"] as const;
  if (isNestedList(z)) {
    if (!takes("a list of rows", [...ROW_KEYS, "data", "steps", "filter", "part", "bins"])) return undefined;
    return readNestedList(spec, z as (number | null)[][], zAxis, context);
  }
  if (spec.bins) return takes("rows in bins", ["part", "gridded"]) ? readBinned(spec, zAxis, context) : undefined;

  const text = typeof z === "string" || typeof z === "number" ? String(z) : undefined;
  if (text !== undefined && spec.data === undefined && isDomain(x) && isDomain(y)) {
    const compiled = compileFormula(text, context);
    // A bare name, or a `z` that is not asked for as complex, may still be a column.
    const isFormula = compiled.expression && (spec.part || !/^[a-z]\w*$|\bz\b/i.test(text));
    const table = isFormula ? null : context.table();
    if (table === undefined) return undefined;
    if (!table?.columns.some(({ name }) => mentions(text, name))) {
      if (!takes("an expression", [...ROW_KEYS, "steps", "filter"])) return undefined;
      return readFormula(spec, text, compiled, zAxis, context);
    }
  }

  const table = context.table();
  if (table === undefined || !takes("data", ["part"])) return undefined;
  const rows = withOwnColumns(spec, table);
  if (isPoints(rows)) return readPoints(rows, zAxis, context);
  if (table && z === undefined && [x, y].every((places) => places === undefined || Array.isArray(places)))
    return takes("a matrix", ROW_KEYS) ? readTableAsMatrix(spec, table, zAxis, context) : undefined;
  return fail(
    context.site,
    "missing-key",
    `This layer needs ${hasValues(rows) ? "`x` and `y`, to place each value" : "`z`"}.`,
    spec.hasCells && typeof x === "string" && typeof y === "string"
      ? "Give `z` as a column, or count the rows in cells with `bins: true`."
      : "Give `z` as an expression or a list of rows, or `x`, `y` and `z` as columns, or a matrix as `data`.",
  );
}

/** Whether an expression speaks of a column, other than the variables that it has anyway. */
function mentions(text: string, column: string): boolean {
  const [whole, name] = [text, column].map((one) => one.trim().toLowerCase());
  return (
    whole === name || (!/^[xy]?$/.test(name) && (whole.includes(`\`${name}\``) || whole.split(/\W/).includes(name)))
  );
}

/** Reports those of `keys` that the spec has. True when it has none. */
export function refuseKeys<Spec extends object>(
  spec: Spec,
  keys: readonly (keyof Spec & string)[],
  form: string,
  { site }: LayerContext,
): boolean {
  const given = keys.filter((key) => spec[key] !== undefined && (spec[key] !== false || key === "gridded"));
  for (const key of given)
    fail(site.at(key, KEY), "unused-key", `\`${key}\` has no meaning when \`z\` comes from ${form}.`, "Remove it.");
  return given.length === 0;
}
