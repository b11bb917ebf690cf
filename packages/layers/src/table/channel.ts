import { type Cell, type Column, columnOf, findColumn, type Table, textsOf } from "@plotwright/data";
import { likelyName, type Problem, type Site } from "@plotwright/diagnostics";
import type { Expression } from "@plotwright/expr";
import type { Channel } from "@plotwright/schema";
import type { AxisValues } from "../axis-values.ts";
import type { LayerContext } from "../layer.ts";

/** The numbers of one channel. */
export interface Values {
  readonly type: "number" | "date" | "category";
  /** NaN is missing. A constant has one value, which stands for every row. */
  readonly values: Float64Array;
  readonly constant?: boolean;
  /** The column or expression that they came from. */
  readonly name?: string;
  readonly site: Site;
}

/** Undefined after an error. */
export function readChannel(
  channel: Channel,
  table: Table | null,
  site: Site,
  context: LayerContext,
  axis?: AxisValues,
): Values | undefined {
  if (Array.isArray(channel))
    return asCategories(columnOf("", channel), site, axis, channel) ?? fromList(columnOf("", channel), site);
  if (typeof channel === "object") {
    if (table?.columns[channel.column - 1]) return fromColumn(table, channel.column - 1, site, context, axis);
    return fail(site, table ? unknownColumn(`number ${channel.column}`, undefined, table) : noData("A column number"));
  }

  const text = String(channel);
  const matches = table ? findColumn(table, text) : [];
  if (table && matches.length === 1) return fromColumn(table, matches[0], site, context, axis);
  if (matches.length > 1) {
    return fail(site, {
      severity: "error",
      code: "ambiguous-column",
      message: `${matches.length} columns are called \`${text}\`.`,
      hint: `Pick one by its place: ${matches.map((index) => `\`{column: ${index + 1}}\``).join(" or ")}.`,
    });
  }
  if (typeof channel === "number") return { type: "number", values: Float64Array.of(channel), constant: true, site };
  return fromExpression(text, table, site, context, axis);
}

function fromExpression(
  text: string,
  table: Table | null,
  site: Site,
  context: LayerContext,
  axis?: AxisValues,
): Values | undefined {
  const names = table?.columns.map(({ name }) => name) ?? [];
  const { expression: compiled, problems } = context.scope.compile(text, names);
  if (!compiled) {
    // With no problem of its own, it uses a broken definition, and that has been reported.
    if (problems.length === 0) return undefined;
    if (!table) return fail(site, noData(`\`${text}\``));
    const likely = likelyName(text, names);
    if (likely || !/[-+*/^`]|\w\(/.test(text)) return fail(site, unknownColumn(`\`${text}\``, likely, table));
  }
  for (const problem of problems) site.report(problem);
  const expression = axis && (compiled?.unit || axis.unit) ? axis.adopt(compiled, site) : compiled;
  if (!expression) return undefined;
  if (!table || expression.uses.length === 0) {
    return { type: "number", values: Float64Array.of(expression.realOf([])), constant: true, site };
  }
  const values = computeColumn(expression, table, site, context);
  return values && { type: "number", values, name: text, site };
}

function computeColumn(
  expression: Expression,
  table: Table,
  site: Site,
  context: LayerContext,
): Float64Array | undefined {
  const inputs: { index: number; values: Float64Array }[] = [];
  for (const name of expression.uses) {
    const input = readChannel(name, table, site, context);
    if (!input) return undefined;
    inputs.push({ index: findColumn(table, name)[0], values: input.values });
  }
  const cells = new Float64Array(table.columns.length);
  let unreal = 0;
  const values = new Float64Array(table.rowCount).map((_, row) => {
    for (const input of inputs) cells[input.index] = input.values[row];
    const value = expression.realOf(cells);
    if (Number.isNaN(value) && inputs.every(({ index }) => !Number.isNaN(cells[index]))) unreal++;
    return value;
  });
  if (unreal > 0) {
    site.report({
      severity: "warning",
      code: "points-dropped",
      message: `The expression has no real value in ${unreal} of ${table.rowCount} rows, which are left out.`,
      hint: "Look for roots or logarithms of negative values, and for 0/0.",
    });
  }
  return values;
}

/** Words are categories on an axis. So is anything else, on an axis that is declared to have them. */
function asCategories(
  column: Column,
  site: Site,
  axis: AxisValues | undefined,
  cells?: readonly Cell[],
): Values | undefined {
  if (!axis?.takesCategories || !(axis.categorical || (column.type === "text" && !column.mixed))) return undefined;
  const names = cells ? cells.map((cell) => (cell === null ? null : String(cell))) : textsOf(column);
  const values = Float64Array.from(names, (name) => (name === null ? NaN : axis.placeOf(name)));
  return { type: "category", values, name: column.name || undefined, site };
}

/** A channel as text, for labels. Undefined after an error. */
export function readTexts(
  channel: Channel,
  table: Table | null,
  site: Site,
  context: LayerContext,
): (string | null)[] | undefined {
  if (Array.isArray(channel)) return channel.map((cell) => (cell === null ? null : String(cell)));
  const index = typeof channel === "object" ? channel.column - 1 : table && findColumn(table, String(channel))[0];
  const column = table?.columns[index ?? -1];
  if (column) return textsOf(column);
  const computed = readChannel(channel, table, site, context);
  return (
    computed &&
    textsOf({ name: "", type: "number", values: computed.values.map((value) => Number(value.toPrecision(4))) })
  );
}

function fromList(column: Column, site: Site): Values | undefined {
  if (column.type !== "text") return { type: column.type, values: column.values, site };
  const row = firstBadRow(column);
  return fail(site.at(row), badCell(column, row, "Write a number, or `null` for a missing value."));
}

function fromColumn(
  table: Table,
  index: number,
  site: Site,
  context: LayerContext,
  axis?: AxisValues,
): Values | undefined {
  const column = table.columns[index];
  const categories = asCategories(column, site, axis);
  if (categories) return categories;
  if (column.type !== "text") return { type: column.type, values: column.values, name: column.name, site };
  if (!column.mixed) {
    return fail(site, {
      severity: "error",
      code: "text-column",
      message: `The column \`${column.name}\` holds text, such as \`${column.values[firstBadRow(column)]}\`, where numbers or dates are needed.`,
      hint: "Choose another column. Dates must be written like `2024-03-01`.",
    });
  }
  for (const row of column.mixed.badRows) {
    const problem = badCell(column, row, "Correct the cell, or leave it empty if the value is missing.");
    if (table.locate) context.reportInData(table.locate(problem, row, index));
    else site.report({ ...problem, message: `Row ${row + 1}: ${problem.message}` });
  }
  return undefined;
}

type TextColumn = Extract<Column, { type: "text" }>;

function firstBadRow(column: TextColumn): number {
  return column.mixed?.badRows[0] ?? column.values.findIndex((value) => value !== null);
}

function badCell(column: TextColumn, row: number, hint: string): Problem {
  const where = column.name ? ` in the column \`${column.name}\`` : "";
  const message = `\`${column.values[row]}\`${where} is not a ${column.mixed?.expected ?? "number"}.`;
  return { severity: "error", code: "bad-cell", message, hint };
}

function unknownColumn(what: string, likely: string | undefined, { columns }: Table): Problem {
  const listed = columns.slice(0, 20).map(({ name }) => `\`${name}\``);
  return {
    severity: "error",
    code: "unknown-column",
    message: `The data have no column ${what}.`,
    hint: likely
      ? `Did you mean \`${likely}\`?`
      : `The columns are ${listed.join(", ")}${columns.length > 20 ? ", …" : "."}`,
  };
}

function noData(what: string): Problem {
  return {
    severity: "error",
    code: "no-data",
    message: `${what} refers to a column, but the layer has no data.`,
    hint: "Give the layer `data`: a file, or a name from the figure's `data`. To draw a formula, use `type: function`.",
  };
}

function fail(site: Site, problem: Problem): undefined {
  site.report(problem);
  return undefined;
}
