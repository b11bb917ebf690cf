import type { Static } from "@sinclair/typebox";
import type { Rule } from "../rule.ts";
import { annotate, choice, either, list, named, object, optional, record, schema, shorthand } from "./combinators.ts";
import { textReadingKeys } from "./reading.ts";
import { cell, path } from "./values.ts";

const word = (example: string) =>
  schema<string>({ type: ["string", "number"], read: "text", expected: "text", example });
const entry = schema<number | null>({ type: ["number", "null"], expected: "a number or `null`" });

const options = named(
  "dataOptions",
  object(
    "a data source",
    {
      file: optional(
        path(),
        "The path of a data file, relative to the spec: delimited text such as CSV, JSON, JSON Lines, xlsx or Parquet, gzipped or not.",
      ),
      rows: optional(
        either([list(record(cell())), list(list(cell()))], {
          expected: "a list of rows",
          example: "[[t, v], [0, 1.5], [1, 2.5]]",
        }),
        "The table, row by row: mappings from column names to values, or lists of which the first holds the names.",
      ),
      columns: optional(
        record(list(cell()), { expected: "a mapping from names to lists", example: "{t: [0, 1], v: [1.5, 2.5]}" }),
        "The table, column by column: each name with its list of values. `null` is a missing value.",
      ),
      matrix: optional(
        list(list(entry, { minItems: 1 }), {
          minItems: 1,
          expected: "a list of rows of numbers",
          example: "[[1, 2], [3, 4]]",
        }),
        "A grid of numbers with no names, row by row, as for a heatmap. `null` is a missing value.",
      ),
      units: optional(
        record(word("ms"), { expected: "a mapping from columns to units", example: "{time: ms}" }),
        "Column names, each with the unit that its numbers are in. They convert to the axis's unit. Default: none.",
      ),
      format: optional(
        choice("csv", "tsv", "json", "jsonl", "xlsx", "parquet"),
        "The file's format; `csv` is any delimited text. Default: detected from its content and ending.",
      ),
      path: optional(
        word("results.rows"),
        "Where the table is within a JSON file, such as `results.rows`. Default: the whole file.",
      ),
      sheet: optional(
        word("Results"),
        "A workbook's sheet: its name, or its position from 1. Default: the first that is visible and not empty.",
      ),
      range: optional(word("B3:D20"), "The cells of a sheet to read, such as `B3:D20`, `B3:D` or `B:D`. Default: all."),
      ...textReadingKeys,
    },
    { exactlyOne: ["file", "rows", "columns", "matrix"] },
  ),
);

const source = named(
  "dataSource",
  shorthand("file", options, { expected: "a file's path, or a mapping with `file`, `rows`, `columns` or `matrix`" }),
);

// A mapping with one of these keys is a source; any other names sources. Every source has one, so new options need no
// word here; adding one would change what a spec means.
const RESERVED_NAMES = ["file", "rows", "columns", "matrix"];

export const figureData = schema<Record<string, DataSourceSpec>>({
  anyOf: [record(source, { reservedKeys: RESERVED_NAMES }), annotate(source, { wrapInKey: "" })] as Rule[],
  expected: "a file's path, a data source, or names with their sources",
  example: "runs.csv",
});

export const layerData = named(
  "layerData",
  either([path(), options], { expected: "a source's name, a file's path or a data source", example: "runs.csv" }),
);

export type DataSourceSpec = Static<typeof options>;
