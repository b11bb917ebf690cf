import type { Cell } from "@plotwright/data";
import type { Site } from "@plotwright/diagnostics";
import { fail } from "@plotwright/diagnostics/internal";
import type { Column, Table } from "@plotwright/table/internal";
import { failBadCells, listedColumn, numbersIn } from "@plotwright/table/internal";
import type { AxisValues } from "../../axis/axis-values.ts";
import { AXES } from "../../formula/curve.ts";
import type { AxisDemand, AxisName, LayerContext } from "../../model/layer.ts";
import { readChannel } from "../../series/channel.ts";
import { selectionOf } from "../../series/select.ts";
import { demandOf, type Values, wordAt } from "../../series/values.ts";
import { readEnds } from "./formula.ts";
import { latticeOf, placeDemand } from "./lattice.ts";
import type { Grid, Lattice, SourceSpec } from "./model.ts";

interface Matrix {
  readonly counts: Readonly<Record<AxisName, number>>;
  /** What the data themselves call the columns and the rows. */
  readonly names?: Partial<Record<AxisName, Values>>;
  readonly site: Site;
  at(column: number, row: number): number;
}

export function readNestedList(
  spec: SourceSpec,
  rows: readonly Cell[][],
  axis: AxisValues,
  context: LayerContext,
): Grid | undefined {
  const site = context.site.at("z");
  const width = rows[0].length;
  const odd = rows.findIndex((row) => row.length !== width);
  if (odd >= 0) {
    const message = `This row has ${rows[odd].length} values, but the first has ${width}.`;
    return fail(site.at(odd), "ragged-matrix", message, "Give every row as many; `null` stands for a missing one.");
  }
  const read: Float64Array[] = [];
  for (const [index, row] of rows.entries()) {
    const found = readChannel(row, null, { site: site.at(index), axis }, context);
    if (!found) return undefined;
    read.push(found.values);
  }
  return place(spec, { counts: { x: width, y: rows.length }, site, at: (column, row) => read[row][column] }, context);
}

/** A bare matrix, or a table whose header names the columns and whose first column names the rows. */
export function readTableAsMatrix(
  spec: SourceSpec,
  whole: Table,
  axis: AxisValues,
  context: LayerContext,
): Grid | undefined {
  const site = spec.data === undefined ? context.site : context.site.at("data");
  const table = selectionOf({ ...spec, channels: {} }, context)?.table;
  if (!table) return undefined;
  const skipped = !whole.isMatrix && whole.columns.length > 1 && namesRows(whole.columns[0]) ? 1 : 0;
  const columns: Float64Array[] = [];
  for (const [index, column] of [...table.columns.entries()].slice(skipped)) {
    if (column.type === "text" && column.mixed) return failBadCells(column, site, context);
    if (column.type !== "number") {
      const message = `With no \`z\` the data are read as a matrix, but the column \`${column.name}\` does not hold numbers.`;
      return fail(site, "text-column", message, "Name the columns to use, as `x`, `y` and `z`.");
    }
    const found = readChannel({ column: index + 1 }, table, { site, axis }, context);
    if (!found) return undefined;
    columns.push(found.values);
  }
  const header = table.columns.slice(skipped).map(({ name }) => name);
  const names = { columns: [listedColumn("", header, whole.zone)], rowCount: header.length, zone: whole.zone };
  const isDated = names.columns[0].type === "date" && spec.x === undefined;
  const across = {
    site,
    axis: isDated ? context.axes.x : undefined,
    words: "preferred",
    names: context.axes.x.categorical ? "categories" : undefined,
  } as const;
  const x = whole.isMatrix ? undefined : readChannel({ column: 1 }, names, across, context);
  const y = skipped
    ? readChannel({ column: 1 }, table, { site, axis: context.axes.y, words: "preferred" }, context)
    : header.length === table.rowCount
      ? x
      : undefined;
  const counts = { x: columns.length, y: table.rowCount };
  return place(spec, { counts, names: { x, y }, site, at: (column, row) => columns[column][row] }, context);
}

/** Numbers that go up and down are values like the rest. */
function namesRows(column: Column): boolean {
  if (column.type !== "number") return true;
  const { values } = column.cells();
  return [1, -1].some((sign) => values.every((value, row) => row === 0 || sign * (value - values[row - 1]) > 0));
}

function place(spec: SourceSpec, matrix: Matrix, context: LayerContext): Grid | undefined {
  const [x, y] = AXES.map((name) => placesAlong(name, spec, matrix, context));
  if (!x || !y) return undefined;
  const width = x.lattice.centres.length;
  const z = new Float64Array(width * y.lattice.centres.length).fill(NaN);
  y.indexes.forEach((to, row) => {
    for (let column = 0; column < x.indexes.length; column++)
      z[to * width + x.indexes[column]] = matrix.at(column, row);
  });
  const demand = demandOf([{ type: "number", values: z, site: matrix.site }]);
  return { kind: "grid", x: x.lattice, y: y.lattice, z, demands: { x: x.demand, y: y.demand, z: demand } };
}

function placesAlong(
  name: AxisName,
  spec: SourceSpec,
  { counts, names }: Matrix,
  context: LayerContext,
): { lattice: Lattice; indexes: Int32Array; demand: AxisDemand } | undefined {
  const [given, count, axis] = [spec[name], counts[name], context.axes[name]];
  const site = given === undefined ? context.site : context.site.at(name);
  const lines = name === "x" ? "columns" : "rows";
  const forms = `Give ${count} centres or names, ${count + 1} edges, or \`[first, last]\`.`;
  const misfit = (what: string) =>
    fail(site, "length-mismatch", `The matrix has ${count} ${lines}, but this is ${what}.`, forms);
  const even = (from: number, step: number) => new Float64Array(count).map((_, index) => from + index * step);

  let places: Values | undefined;
  if (given === undefined) places = names?.[name] ?? { type: "number", values: even(0, 1), site };
  else if (!Array.isArray(given)) return misfit("not a list");
  else if (given.length === 2 && count > 2) {
    if (axis.categorical) return misfit("a list of 2");
    const ends = readEnds(spec, name, context);
    const type = /^\d{4}-\d\d/.test(String(given[0])) ? "date" : "number";
    places = ends && { type, values: even(ends[0], (ends[1] - ends[0]) / (count - 1)), site };
  } else places = readChannel(given, null, { site, axis, words: "preferred" }, context);
  if (!places) return undefined;

  const read = places;
  const isNamed = !!read.words || axis.categorical;
  const hasEdges = !isNamed && read.values.length === count + 1;
  if (!hasEdges && read.values.length !== count) return misfit(`a list of ${read.values.length}`);
  if (isNamed) {
    const numbers = read.numbers ?? (read.words && numbersIn(read.words));
    const placeOf = (value: number, row: number) =>
      axis.categories.add(wordAt(read, row) ?? "", read.words ? numbers?.[value] : value);
    const values = read.values.map((value, row) => (Number.isNaN(value) ? NaN : placeOf(value, row)));
    places = { ...read, type: "category", words: undefined, values };
  }
  const { centres, indexes } = latticeOf(places);
  const inOrder = indexes.every((index, at) => at === 0 || Math.abs(index - indexes[at - 1]) === 1);
  if (indexes.includes(-1) || new Set(indexes).size < indexes.length || (hasEdges && !inOrder)) {
    const message = `The matrix's ${lines} need a place each, but one is missing, repeated or out of order.`;
    const hint =
      "Give each its own. If the data have a row for each cell, name the columns to use, as `x`, `y` and `z`.";
    return fail(site, "bad-grid", message, hint);
  }
  const demand = placeDemand(places);
  if (hasEdges) {
    const lattice = { edges: centres, centres: centres.slice(1).map((edge, index) => (edge + centres[index]) / 2) };
    return { lattice, demand, indexes: indexes.slice(1).map((index, at) => Math.min(index, indexes[at])) };
  }
  // With no `y`, a matrix stands as it is written.
  return {
    lattice: { centres },
    indexes,
    demand: given === undefined && name === "y" && !isNamed ? { ...demand, prefersReverse: true } : demand,
  };
}
