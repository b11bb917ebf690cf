import { type Cell, columnOf } from "@plotwright/data";
import { likelyName, type Site } from "@plotwright/diagnostics";
import { CURES, countText, fail, pastLimit, warn } from "@plotwright/diagnostics/internal";
import { type Expression, readUnit } from "@plotwright/expr";
import type { Channel } from "@plotwright/schema/internal";
import type { Column, Names, Table } from "@plotwright/table/internal";
import {
  asOutcomes,
  columnsNamed,
  compileOverRows,
  encodeWords,
  failBadCells,
  failNoData,
  failUnknownColumn,
  givesWords,
  hasMoreDistinct,
  listedColumn,
  nameDates,
  nameNumbers,
  spellingOf,
  versionIn,
} from "@plotwright/table/internal";
import { bearingOf } from "../axis/compass.ts";
import { timesOn } from "../axis/times.ts";
import type { LayerContext } from "../model/layer.ts";
import type { ChannelRules } from "./model.ts";
import type { Values } from "./values.ts";

/** A constant has one value, which stands for every row. */
export type ReadValues = Values & { readonly constant?: boolean };

const NO_TABLE: Table = { columns: [], rowCount: 1 };

/** At so many times a limit, telling all the values apart for an exact count is not worth the seconds that it takes. */
const FAR_PAST = 4;
export const FEWER_SERIES = "Choose a column with fewer values, or use `colorBy`";

/** Undefined after an error. */
export function readChannel(
  channel: Channel,
  table: Table | null,
  rules: ChannelRules,
  context: LayerContext,
): ReadValues | undefined {
  const { site } = rules;
  if (Array.isArray(channel)) return fromList(channel, rules, context);
  if (typeof channel === "object" && !table) return failNoData(site, "A column number");
  const matches = columnsOf(channel, table, site);
  if (table && matches.length === 1) return fromColumn(matches[0], table, rules, context);
  if (table && matches.length > 1) {
    const places = matches.map((column) => `\`{column: ${table.columns.indexOf(column) + 1}}\``);
    const message = `${matches.length} columns are called \`${channel}\`.`;
    return fail(site, "ambiguous-column", message, `Pick one by its place: ${places.join(" or ")}.`);
  }
  if (typeof channel === "object") return failUnknownColumn(site, `${channel.column}`, table ?? NO_TABLE);
  const read =
    typeof channel === "number"
      ? ({ type: "number", values: Float64Array.of(channel), constant: true, site } as const)
      : fromExpression(channel, table, rules, context);
  return read && named(read, rules, context);
}

/** The columns that a channel calls for by name or place. */
export function columnsOf(channel: Channel | undefined, table: Table | null, site?: Site): Column[] {
  if (!table || channel === undefined || Array.isArray(channel)) return [];
  if (typeof channel === "object") return table.columns.slice(channel.column - 1, channel.column);
  const asWritten = typeof channel === "number" ? columnsNamed(table, site?.written?.() ?? "\0") : [];
  return asWritten.length > 0 ? asWritten : columnsNamed(table, String(channel));
}

const namesOf = ({ names, words, axis }: Partial<ChannelRules>) =>
  names ?? (words && axis?.categorical ? "categories" : undefined);

/** Numbers or dates as names, where the rules ask for that. `spelled` gives them as their source wrote them. */
export function named(read: ReadValues, rules: Partial<ChannelRules>, context: LayerContext, spelled?: () => Names) {
  const kind = namesOf(rules) ?? (read.words && rules.axis && !rules.splitsByWords ? "categories" : undefined);
  if (!kind) return read;
  const most = kind === "series" ? context.mostSeries : context.mostCategories;
  if (kind !== "labels" && hasMoreDistinct(read, FAR_PAST * most)) {
    const fact = `This makes more than ${countText(FAR_PAST * most)} ${kind}`;
    return void read.site.report(pastLimit(kind, most, fact, kind === "series" ? FEWER_SERIES : CURES.categories));
  }
  if (read.words) return read;
  const names = spelled?.() ?? (read.type === "date" ? nameDates(read.values, read.zone) : nameNumbers(read.values));
  return { ...read, ...names, type: "category" as const };
}

function fromList(cells: readonly Cell[], rules: ChannelRules, context: LayerContext): ReadValues | undefined {
  const { site, axis } = rules;
  if (namesOf(rules) !== "categories") {
    const column = axis?.readList(cells, site) ?? listedColumn("", cells, undefined, (row) => site.at(row));
    return fromColumn(column, null, rules, context);
  }
  // As categories they keep the order of the list, and `007` and `1.50` stay as they were written.
  const names = encodeWords(cells.map((cell, row) => (cell === null ? null : spellingOf(cell, site.at(row)))));
  return named({ ...names, type: "category", site }, rules, context);
}

/** `table` is null for a list in the spec. */
function fromColumn(given: Column, table: Table | null, rules: ChannelRules, context: LayerContext) {
  const isName = namesOf(rules) !== undefined || (rules.words === "preferred" && given.type === "text");
  const column = rules.axis?.takesOutcomes
    ? asOutcomes(given)
    : isName
      ? given
      : timesOn(rules.axis, given, table?.zone);
  const { site, axis, words } = rules;
  const { type, unit } = column;
  const read = { ...column.cells(), name: column.name || undefined, site };
  if (type === "text") {
    if (words === "preferred" || (words && (!column.mixed || axis?.categorical)))
      return named({ ...read, type: "category" }, rules, context);
    if (rules.splitsByWords && !column.mixed) {
      const message = `The column \`${column.name}\` holds words, which would make series, and \`by\` makes them already.`;
      return fail(
        site,
        "text-column",
        message,
        "Remove one of the two, or give each word a layer with its own `filter` and `color`.",
      );
    }
    const cells = axis?.name === "theta" && Array.from(read.values, (code) => read.words?.[code] ?? null);
    if (cells && (axis.compass || cells.every((cell) => cell === null || bearingOf(cell) !== undefined)))
      return fromCompass(cells, rules, context);
    return failBadCells(
      column,
      site,
      context,
      !table,
      words && axis && /^[xy]2?$/.test(axis.name) ? axis.name : undefined,
    );
  }
  if (type === "date" && table && !axis?.categorical && (given.type === "date" || !column.times))
    axis?.clock?.shows(table.zone);
  const zone = table ? table.zone : axis?.clock?.zone;
  const version = words && axis && !axis.categorical && rules.isPlace && versionIn(column);
  if (version) {
    const message = `\`${version}\` looks like a version, but on an axis of numbers it is ${Number(version)}.`;
    warn(
      site,
      "merged-names",
      message,
      `To treat the values as names, give the ${axis.name} axis \`scale: category\`.`,
    );
  }
  if (!unit || !axis) return named({ ...read, type, zone }, rules, context, column.names);
  const own = context.scope.compile("value", [{ name: "value", unit: readUnit(unit).unit }]).expression;
  const converted = axis.adopt(own, site);
  if (!converted) return undefined;
  const offset = rules.isReach ? converted.real(0) : 0;
  return named({ ...read, type, values: read.values.map((value) => converted.real(value) - offset) }, rules, context);
}

/** Points of the compass as angles. They get no name, since the dial explains itself. */
function fromCompass(
  cells: readonly (string | null)[],
  { site, axis }: ChannelRules,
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
  rules: ChannelRules,
  context: LayerContext,
): ReadValues | undefined {
  const { site, axis } = rules;
  const wishes = { takesAny: table !== null, wantsUnit: axis?.unit !== undefined };
  const { compiled, column, problems } = compileOverRows(text, table ?? NO_TABLE, site, context, wishes);
  const likely =
    table &&
    likelyName(
      text,
      table.columns.map(({ name }) => name),
    );
  // With no problem of its own, a failed one uses a broken definition, and that has been reported.
  if (!compiled && !column && problems.length > 0) {
    if (!table) return failNoData(site, `\`${text}\``);
    if (likely || !/[-+*/^`<>=]|\w\(|\?.*:/.test(text)) return failUnknownColumn(site, text, table);
  }
  // A slip such as `tau` for `Tau1` is a built-in constant, and would give a flat line.
  if (table && likely && compiled?.isConstant && /^\w+$/.test(text)) return failUnknownColumn(site, text, table);
  for (const problem of problems) site.report(problem);
  if (!compiled) return column && fromColumn(column, table, rules, context);

  const converted: Expression | undefined =
    axis && (compiled.expression.unit || axis.unit) ? axis.adopt(compiled.expression, site) : compiled.expression;
  if (converted && compiled.isConstant)
    return { type: "number", values: Float64Array.of(converted.realOf([])), constant: true, site };
  const result = converted && compiled.evaluate(converted);
  if (!result) return undefined;
  context.leavesOut({
    ...{ site, topic: text, count: result.unreal, total: result.values.length },
    say: (count, total) =>
      `The expression has no real value in ${countText(count)} of ${countText(total)} rows, which are left out.`,
    hint: "Look for roots or logarithms of negative values and for 0/0, or `filter` those rows out.",
  });
  return { type: "number", values: result.values, name: text.replaceAll("`", ""), site };
}

/** Whether a list in a layer with data names columns, rather than holds values. */
export function isListOfNames(channel: Channel | undefined, table: Table | null): channel is string[] {
  if (!table || !Array.isArray(channel) || channel.length === 0) return false;
  // Small numbers are far likelier to be values than the names of columns, as years are.
  const isName = (cell: Cell) =>
    columnsNamed(table, String(cell)).length > 0 && (typeof cell !== "number" || cell >= 1000);
  return (
    channel.every(isName) ||
    (channel.every((cell) => typeof cell === "string") && columnOf("", channel).type === "text")
  );
}

/** Numbers with a bad cell among them are still numbers, so that the cell is what gets reported. */
export function holdsWords(channel: Channel | undefined, table: Table | null, context: LayerContext): boolean {
  const column = Array.isArray(channel) ? columnOf("", channel) : columnsOf(channel, table)[0];
  if (!column && table && typeof channel === "string") return givesWords(channel, table, context);
  return column?.type === "text" && !column.mixed;
}
