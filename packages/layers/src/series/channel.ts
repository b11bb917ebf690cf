import { type Cell, type Column, columnOf, findColumn, type Table } from "@plotwright/data";
import { likelyName, type Site } from "@plotwright/diagnostics";
import { countText } from "@plotwright/diagnostics/internal";
import { type Expression, readUnit } from "@plotwright/expr";
import type { Channel } from "@plotwright/schema/internal";
import type { AxisValues } from "../axis/axis-values.ts";
import { bearingOf } from "../axis/compass.ts";
import type { LayerContext } from "../model/layer.ts";
import { FAR_PAST, failFarPastCategories } from "./far-past.ts";
import { fail, failBadCells, failNoData, failUnknownColumn, warn } from "./problems.ts";
import { compileOverRows } from "./row-expression.ts";
import { encodeWords, type Values } from "./values.ts";

/** How a channel is to be read. */
export interface Reading {
  readonly site: Site;
  /** The axis or key whose unit the values take. */
  readonly axis?: AxisValues;
  /** `allowed` takes a column of words; `preferred` also one of words and numbers mixed. Default: numbers and dates only. */
  readonly words?: "allowed" | "preferred";
  /** The values are distances, so a change of unit leaves out any offset. */
  readonly isReach?: boolean;
}

/** A constant has one value, which stands for every row. */
export type ReadValues = Values & { readonly constant?: boolean };

const NO_TABLE: Table = { columns: [], rowCount: 1 };

/** Undefined after an error. */
export function readChannel(
  channel: Channel,
  table: Table | null,
  reading: Reading,
  context: LayerContext,
): ReadValues | undefined {
  const { site } = reading;
  if (Array.isArray(channel)) return fromList(channel, reading, context);
  if (typeof channel === "object") {
    if (!table) return failNoData(site, "A column number");
    const column = table.columns[channel.column - 1];
    return column ? fromColumn(column, table, reading, context) : failUnknownColumn(site, `${channel.column}`, table);
  }

  const text = String(channel);
  const matches = table ? findColumn(table, text) : [];
  if (table && matches.length === 1) return fromColumn(table.columns[matches[0]], table, reading, context);
  if (matches.length > 1) {
    const hint = `Pick one by its place: ${matches.map((index) => `\`{column: ${index + 1}}\``).join(" or ")}.`;
    return fail(site, "ambiguous-column", `${matches.length} columns are called \`${text}\`.`, hint);
  }
  if (typeof channel === "number") return { type: "number", values: Float64Array.of(channel), constant: true, site };
  return fromExpression(text, table, reading, context);
}

function fromList(cells: readonly Cell[], reading: Reading, context: LayerContext): ReadValues | undefined {
  // As names, `007` and `1.50` stay as they were written.
  const asWritten = reading.words && reading.axis?.categorical;
  const column = asWritten
    ? ({ name: "", type: "text", values: cells.map((cell) => (cell === null ? null : String(cell))) } as const)
    : (reading.axis?.readList(cells, reading.site) ?? columnOf("", cells));
  return fromColumn(column, null, reading, context);
}

function fromColumn(
  column: Column,
  table: Table | null,
  reading: Reading,
  context: LayerContext,
): ReadValues | undefined {
  const { site, axis, words } = reading;
  const name = column.name || undefined;
  if (column.type === "text") {
    const wanted = words === "preferred" || (words && (!column.mixed || axis?.categorical));
    if (wanted) {
      const isPlace = axis && axis !== context.axes.color && axis !== context.axes.size;
      const encoded = encodeWords(column.values, isPlace ? FAR_PAST * context.mostCategories : Infinity);
      return encoded ? { ...encoded, name, site } : failFarPastCategories(site, context);
    }
    if (
      axis?.name === "theta" &&
      (axis.compass || column.values.every((cell) => cell === null || bearingOf(cell) !== undefined))
    )
      return fromCompass(column.values, reading, context);
    return failBadCells(
      column,
      table,
      site,
      context,
      words && axis && /^[xy]2?$/.test(axis.name) ? axis.name : undefined,
    );
  }
  const { type, values } = column;
  if (type === "date") {
    if (table && !axis?.categorical) axis?.clock?.shows(column, table.zone);
    return { type, values, name, site, zone: table ? table.zone : axis?.clock?.zone };
  }
  if (!column.unit || !axis) return { type, values, name, site };
  const own = context.scope.compile("value", [{ name: "value", unit: readUnit(column.unit).unit }]).expression;
  const converted = axis.adopt(own, site);
  if (!converted) return undefined;
  const offset = reading.isReach ? converted.real(0) : 0;
  return { type, name, site, values: values.map((value) => converted.real(value) - offset) };
}

/** Points of the compass as angles. They get no name, since the dial explains itself. */
function fromCompass(
  cells: readonly (string | null)[],
  { site, axis }: Reading,
  { radians }: LayerContext,
): ReadValues | undefined {
  if (!axis?.compass) {
    const message = "These angles are points of the compass, but the panel has no compass.";
    return fail(site, "scale-mismatch", message, "Give a polar panel `theta: {scale: compass}`.");
  }
  const bearings = cells.map((cell) => (cell === null ? NaN : bearingOf(cell)));
  const row = bearings.indexOf(undefined);
  if (row < 0)
    return {
      type: "number",
      site,
      values: Float64Array.from(bearings, (bearing = NaN) => bearing * (Math.PI / 180 / radians)),
    };
  const hint = "Write one of the sixteen, such as `N`, `NNE` or `north-east`, or `filter` the row out.";
  return fail(site, "bad-cell", `Row ${row + 1}: \`${cells[row]}\` is not a point of the compass.`, hint);
}

function fromExpression(
  text: string,
  table: Table | null,
  { site, axis }: Reading,
  context: LayerContext,
): ReadValues | undefined {
  const { compiled, problems } = compileOverRows(text, table ?? NO_TABLE, site, context);
  const likely =
    table &&
    likelyName(
      text,
      table.columns.map(({ name }) => name),
    );
  // With no problem of its own, a failed one uses a broken definition, and that has been reported.
  if (!compiled && problems.length > 0) {
    if (!table) return failNoData(site, `\`${text}\``);
    if (likely || !/[-+*/^`<>=]|\w\(/.test(text)) return failUnknownColumn(site, text, table);
  }
  // A slip such as `tau` for `Tau1` is a built-in constant, and would give a flat line.
  if (table && likely && compiled?.isConstant && /^\w+$/.test(text)) return failUnknownColumn(site, text, table);
  for (const problem of problems) site.report(problem);
  if (!compiled) return undefined;

  const converted: Expression | undefined =
    axis && (compiled.expression.unit || axis.unit) ? axis.adopt(compiled.expression, site) : compiled.expression;
  if (converted && compiled.isConstant)
    return { type: "number", values: Float64Array.of(converted.realOf([])), constant: true, site };
  const result = converted && compiled.evaluate(converted);
  if (!result) return undefined;
  if (result.unreal > 0) {
    const message = `The expression has no real value in ${countText(result.unreal)} of ${countText(result.values.length)} rows, which are left out.`;
    warn(
      site,
      "points-dropped",
      message,
      "Look for roots or logarithms of negative values and for 0/0, or `filter` those rows out.",
    );
  }
  return { type: "number", values: result.values, name: text.replaceAll("`", ""), site };
}

/** Whether a list in a layer with data names columns, rather than holds values. */
export function isListOfNames(channel: Channel | undefined, table: Table | null): channel is string[] {
  if (!table || !Array.isArray(channel) || channel.length === 0) return false;
  // Small numbers are far likelier to be values than the names of columns, as years are.
  const isName = (cell: Cell) =>
    findColumn(table, String(cell)).length > 0 && (typeof cell !== "number" || cell >= 1000);
  return (
    channel.every(isName) ||
    (channel.every((cell) => typeof cell === "string") && columnOf("", channel).type === "text")
  );
}
