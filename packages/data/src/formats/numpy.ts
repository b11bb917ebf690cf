import { Refusal } from "../refusal.ts";
import type { ReadOptions, ReadResult } from "../table.ts";
import { binaryTable, noRows, pickMember } from "./binary-table.ts";
import { damaged } from "./faults.ts";
import { limitCells } from "./limits.ts";
import { countOf, type NpyArray, parseNpy } from "./npy-header.ts";
import { readerOf } from "./npy-values.ts";
import type { RawColumn } from "./typing.ts";
import { checkedParts, limitParts } from "./zip.ts";

interface Named extends NpyArray {
  readonly name: string;
  readonly about?: string;
}

/** Reads an `.npy` file, or from an `.npz` one array or all of them side by side. */
export function readNumpy(file: string, bytes: Uint8Array, options: ReadOptions, isArchive: boolean): ReadResult {
  let arrays: Named[];
  let columns: RawColumn[];
  try {
    arrays = isArchive ? chosenArrays(bytes, options) : [{ ...parseNpy(bytes), name: "value" }];
    const length = arrays.find(({ shape }) => shape.length > 0)?.shape[0] ?? 1;
    const rows = Math.min(length, options.maxRows ?? Infinity);
    const width = arrays.reduce((all, { shape, fields }) => all + countOf(shape.slice(1)) * fields.length, 0);
    if (rows * width === 0) throw noRows("The array");
    for (const array of arrays) check(array);
    limitCells(rows * width, options.limits);
    columns = arrays.flatMap((array) => columnsOf(array, rows, arrays.length > 1));
  } catch (error) {
    throw damaged(error, isArchive ? "an `.npz` archive" : "a NumPy array");
  }
  const { table, diagnostics } = binaryTable(file, columns, { ...options, defersColumns: false });
  if (!table) return { diagnostics };
  const isMatrix = arrays[0].shape.length === 2 && !options.columnNames;
  if (isMatrix && table.columns.every(({ type }) => type === "number")) table.isMatrix = true;
  return { table, diagnostics };
}

/** Lists of one length are the columns of a table, as in JSON, and a single value holds for every row. */
function chosenArrays(bytes: Uint8Array, { table, limits }: ReadOptions): Named[] {
  limitParts(bytes, limits);
  const arrays = checkedParts(bytes)
    .filter(([name]) => name.endsWith(".npy"))
    .map(([name, part]) => {
      const array = parseNpy(part);
      return { ...array, name: name.slice(0, -4), about: array.shape.join(" × ") || "one value" };
    });
  const lengths = new Set(arrays.flatMap(({ shape }) => shape));
  const isTable = arrays.length > 0 && lengths.size <= 1 && arrays.every(({ shape }) => shape.length <= 1);
  return table === undefined && isTable ? arrays : [pickMember(arrays, table, "array")];
}

function check({ name, about, shape, fields, itemSize, data }: Named): void {
  // Objects have no size, so they are refused before the length is judged.
  for (const field of fields) readerOf(field, data, field.keys.join(".") || name);
  if (data.byteLength < countOf(shape) * itemSize) throw new RangeError("The array was cut short.");
  const subject = about ? `The array \`${name}\`` : "The array";
  if (shape.length > 2) {
    const message = `${subject} has ${shape.length} dimensions (${shape.join(" × ")}), and a table has two.`;
    throw new Refusal("unsupported-data", message, "Save a slice of it, such as `a[0]`.");
  }
  if (shape.length === 2 && fields[0].keys.length > 0) {
    const hint = "Save one part of it, such as `abs(a)` or `a['name']`, or make it a list with `a.ravel()`.";
    throw new Refusal("unsupported-data", `${subject} is a grid with several values in each cell.`, hint);
  }
}

function columnsOf({ name, shape, isFortran, fields, itemSize, data }: Named, rows: number, isOneOfSeveral: boolean) {
  const [height = 0, width = 1] = shape;
  const [down, across] = shape.length === 0 ? [0, 0] : isFortran ? [1, height] : [width, 1];
  return fields.flatMap((field) => {
    const isGrid = shape.length === 2;
    // A grid of truth values is a mask, to be drawn as numbers.
    const read = readerOf(isGrid && field.kind === "b" ? { ...field, kind: "u" } : field, data, name);
    const own = (isOneOfSeveral || field.keys.length === 0 ? [name, ...field.keys] : field.keys).join(".");
    return Array.from({ length: width }, (_, column): RawColumn => {
      const values = new Array<unknown>(rows);
      for (let row = 0; row < rows; row++) values[row] = read((row * down + column * across) * itemSize + field.offset);
      const times = field.kind === "m" ? ({ kind: "duration" } as const) : undefined;
      return {
        name: isGrid ? `column ${column + 1}` : own,
        values,
        times,
        dates: field.kind === "M" ? "local" : undefined,
      };
    });
  });
}
