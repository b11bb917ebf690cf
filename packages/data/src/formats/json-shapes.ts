import { countText } from "@plotwright/diagnostics/internal";
import { columnOf } from "../column.ts";
import type { Cell } from "../table.ts";
import { OptionRefusal } from "./faults.ts";
import type { DataLimits } from "./limits.ts";
import { fieldsOf, isMapping, isScalar, type Mapping, type Path } from "./records.ts";

/** A table as found in a JSON value, before its cells are typed. */
interface Shape {
  readonly columns: readonly { name: string; values: readonly unknown[] }[];
  /** A grid with no names. */
  readonly isBare?: boolean;
  /** Which of two readings was taken. */
  readonly note?: string;
  /** Where a cell is within the value. Row -1 is the header. */
  pathOf(row: number, column: number): Path;
}

interface ShapeContext {
  readonly limits?: DataLimits;
  /** The name for a lone list of values. */
  readonly name: string;
  readonly header: boolean | undefined;
  /** The options give the columns' names. */
  readonly isNamed: boolean;
  refuse(path: Path, code: string, message: string, hint: string): never;
}

const isList = (value: unknown): value is unknown[] => Array.isArray(value);
const isScalars = (value: unknown): value is Cell[] => isList(value) && value.every(isScalar);
const isFlatMatrix = ({ width, height, values }: Mapping) =>
  Number.isInteger(width) && Number.isInteger(height) && isScalars(values);
/** pandas' `orient="split"`. */
const isSplit = ({ columns, data }: Mapping) => isScalars(columns) && isList(data) && data.every(isScalars);
/** pandas' default: each column maps the rows' numbers to values. */
const isIndexed = (column: unknown) =>
  isMapping(column) && Object.entries(column).every(([key, cell]) => /^\d+$/.test(key) && isScalar(cell));
const isColumns = (value: Mapping) =>
  Object.values(value).some(isList) && Object.values(value).every((one) => isScalar(one) || isScalars(one));
const isIndexedColumns = (value: Mapping) => Object.keys(value).length > 0 && Object.values(value).every(isIndexed);

const hasNoList = (value: unknown): boolean =>
  !isList(value) && (!isMapping(value) || Object.values(value).every(hasNoList));

/** Objects by name, which mostly have the same keys: pandas' `orient="index"`, or its default with named rows. */
function isKeyed(value: Mapping): boolean {
  const inner = Object.values(value);
  if (inner.length < 2 || !inner.every(isMapping) || !inner.every(hasNoList)) return false;
  const keys = inner.flatMap(Object.keys);
  return keys.length > (inner.length * new Set(keys).size) / 2;
}

/** Whether `shapeOf` would take the value for a table. */
export function isTabular(value: unknown): boolean {
  return isList(value) || (isMapping(value) && [isSplit, isColumns, isIndexedColumns, isKeyed].some((is) => is(value)));
}

export function shapeOf(value: unknown, context: ShapeContext): Shape {
  const first = isList(value) ? value.find((row) => row !== null) : undefined;
  if (isList(value) && isList(first)) return fromGrid(value, context);
  if (context.header !== undefined || context.isNamed) {
    const option = context.isNamed ? "columnNames" : "header";
    const message = `\`${option}\` applies to JSON only when its rows are lists.`;
    throw new OptionRefusal(option, "unused-key", message, "Remove it.");
  }
  if (isList(value)) {
    if (isMapping(first)) return fromRecords(value, context);
    return { columns: [{ name: context.name, values: value }], pathOf: (row) => [row] };
  }
  const mapping = value as Mapping;
  if (isFlatMatrix(mapping)) return fromFlatMatrix(mapping, context);
  if (isSplit(mapping)) return fromSplit(mapping, context);
  if (isColumns(mapping)) return fromColumns(mapping, context);
  const keyed = mapping as Record<string, Mapping>;
  if (isIndexedColumns(mapping)) return fromIndexed(keyed);
  return namesColumns(keyed)
    ? { ...fromIndexed(keyed), note: "The outer keys are taken as columns, and the inner ones as rows." }
    : fromKeyedRows(keyed, context);
}

/** A column has one type, and it is rows that go by dates or numbers. With no such sign, the outer keys are rows. */
function namesColumns(value: Record<string, Mapping>): boolean {
  const objects = Object.values(value);
  if (!objects.every((one) => Object.values(one).every(isScalar))) return false;
  const keys = [...new Set(objects.flatMap(Object.keys))];
  const isOfOneType = (cells: unknown[]) =>
    new Set(cells.flatMap((cell) => (cell === null || cell === undefined ? [] : typeof cell))).size <= 1;
  const outerFit = objects.every((one) => isOfOneType(Object.values(one)));
  const innerFit = keys.every((key) => isOfOneType(objects.map((one) => one[key])));
  if (outerFit !== innerFit) return outerFit;
  const areWords = (names: string[]) => columnOf("", names).type === "text";
  return areWords(Object.keys(value)) && !areWords(keys);
}

function fromKeyedRows(value: Record<string, Mapping>, context: ShapeContext): Shape {
  const keys = Object.keys(value);
  const { columns, pathOf } = fromRecords(Object.values(value), context);
  const name = ["index", "key"].find((one) => columns.every((column) => column.name !== one)) ?? "outer key";
  return {
    columns: [...columns, { name, values: keys }],
    note: `The outer keys are taken as rows, and are the column \`${name}\`.`,
    pathOf: (row, column) => [keys[Math.max(row, 0)], ...(column < columns.length ? pathOf(row, column).slice(1) : [])],
  };
}

function fromRecords(rows: readonly unknown[], { refuse, limits }: ShapeContext): Shape {
  const odd = rows.findIndex((row) => row !== null && !isMapping(row));
  if (odd >= 0) refuse([odd], "json-shape", "This row is not an object, but the first is.", "Write all rows alike.");
  const fields = fieldsOf(rows, limits);
  return {
    columns: fields.map(({ keys, values }) => ({ name: keys.join("."), values })),
    pathOf: (row, column) => [Math.max(row, 0), ...fields[column].keys],
  };
}

function evenRows(rows: readonly unknown[], within: Path, { refuse }: ShapeContext, width?: number): unknown[][] {
  for (const [index, row] of rows.entries()) {
    const at = [...within, index];
    if (!isList(row))
      return refuse(at, "json-shape", "This row is not a list, but others are.", "Write all rows alike.");
    const expected = width ?? (rows[0] as unknown[]).length;
    if (row.length === expected) continue;
    const message = `This row has ${countText(row.length)} values, but the table has ${countText(expected)} columns.`;
    refuse(at, "length-mismatch", message, "Write `null` for a missing value.");
  }
  return rows as unknown[][];
}

function fromGrid(value: readonly unknown[], context: ShapeContext): Shape {
  const rows = evenRows(value, [], context);
  const [first, second = []] = rows;
  const isWord = (cell: unknown) => typeof cell === "string" && columnOf("", [cell]).type === "text";
  // `["a", 1]` over `["b", 2]` is data: a header has a word where the row below has none, or only words.
  const named =
    context.header ??
    (context.isNamed ? false : undefined) ??
    (first.every(isWord) ||
      first.some((cell, at) => isWord(cell) && at in second && !isWord(second[at]) && second[at] !== null));
  const body = named ? rows.slice(1) : rows;
  return {
    columns: first.map((cell, index) => ({
      name: named && cell !== null && cell !== "" ? String(cell) : `column ${index + 1}`,
      values: body.map((row) => row[index]),
    })),
    isBare: !named,
    pathOf: (row, column) => [Math.max(0, named ? row + 1 : row), column],
  };
}

function fromFlatMatrix(value: Mapping, { refuse }: ShapeContext): Shape {
  const { width, height, values } = value as { width: number; height: number; values: Cell[] };
  if (width < 1 || height < 1 || values.length !== width * height) {
    const message = `There are ${countText(values.length)} values, but \`width\` and \`height\` make ${width} × ${height}.`;
    refuse(["values"], "length-mismatch", message, "List every cell, row by row, with `null` for a missing one.");
  }
  return {
    columns: Array.from({ length: width }, (_, column) => ({
      name: `column ${column + 1}`,
      values: Array.from({ length: height }, (_, row) => values[row * width + column]),
    })),
    isBare: true,
    pathOf: (row, column) => ["values", row * width + column],
  };
}

function fromSplit({ columns, data, index }: Mapping, context: ShapeContext): Shape {
  const names = columns as Cell[];
  const rows = evenRows(data as unknown[], ["data"], context, names.length);
  const own = names.map((name, at) => ({ name: String(name), values: rows.map((row) => row[at]) }));
  return {
    columns: isList(index) && index.length === rows.length ? [...own, { name: "index", values: index }] : own,
    pathOf: (row, at) => (at === own.length ? ["index", row] : row < 0 ? ["columns", at] : ["data", row, at]),
  };
}

/** A single value beside the lists, such as a station's name, holds for every row. */
function fromColumns(value: Mapping, { refuse }: ShapeContext): Shape {
  const entries = Object.entries(value);
  const [firstName, { length }] = entries.find(([, one]) => isList(one)) as [string, Cell[]];
  const columns = entries.map(([name, one]) => {
    if (!isList(one)) return { name, values: new Array(length).fill(one) };
    if (one.length !== length) {
      const message = `\`${name}\` has ${countText(one.length)} values, but \`${firstName}\` has ${countText(length)}.`;
      refuse([name], "length-mismatch", message, "Write `null` for a missing value, or pick one list with `path`.");
    }
    return { name, values: one };
  });
  return { columns, pathOf: (row, column) => [columns[column].name, row] };
}

function fromIndexed(value: Record<string, Mapping>): Shape {
  const index = [...new Set(Object.values(value).flatMap(Object.keys))];
  const own = Object.entries(value).map(([name, cells]) => ({
    name,
    values: index.map((key) => (Object.hasOwn(cells, key) ? cells[key] : null)),
  }));
  return {
    columns: Object.hasOwn(value, "index") ? own : [...own, { name: "index", values: index }],
    pathOf: (row, column) => [(own[column] ?? own[0]).name, index[row] ?? ""],
  };
}
