import type { Static } from "@sinclair/typebox";
import type { Rule } from "../rule.ts";
import { annotate, choice, either, list, named, object, optional, record, required, schema } from "./combinators.ts";
import { textReadingKeys } from "./reading.ts";
import { steps } from "./steps.ts";
import { cell, path } from "./values.ts";

const word = (example: string) =>
  schema<string>({ type: ["string", "number"], read: "text", expected: "text", example });
const entry = schema<number | null>({ type: ["number", "null"], expected: "a number or `null`" });

const ABOUT_FILE =
  "The path of a data file, relative to the spec: delimited text such as CSV, JSON, JSON Lines, xlsx, Parquet, Arrow, SQLite or NumPy, gzipped or not. A pattern such as `logs/{method}/*.csv` joins the rows of many, and each `{name}` becomes a column.";

const options = named(
  "dataOptions",
  object(
    "a data source",
    {
      file: optional(
        either([path(), list(path(), { minItems: 1 })], {
          expected: "a file's path, a pattern or a list of them",
          example: "runs.csv",
        }),
        `${ABOUT_FILE} A list of paths or patterns joins their rows too.`,
      ),
      from: optional(word("runs"), "The name of another source, whose rows after its steps are the start of this one."),
      steps: optional(steps, "What is done to the table, in order, before any layer sees it. Default: nothing."),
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
        choice("csv", "tsv", "json", "jsonl", "xlsx", "parquet", "arrow", "sqlite", "npy", "npz"),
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
      table: optional(
        word("runs"),
        "A table or view of an SQLite file, or an array of an `.npz`. Default: the only one, or all the arrays if they are lists of one length.",
      ),
      ...textReadingKeys,
    },
    { exactlyOne: ["file", "rows", "columns", "matrix", "from"] },
  ),
);

const source = named(
  "dataSource",
  // A list is no shorthand: `data: {t: [0, 1]}` is a slip for `columns`, and is explained as one.
  schema<DataSourceSpec>({
    anyOf: [annotate(required(path(), ABOUT_FILE), { wrapInKey: "file" }), options] as Rule[],
    expected: "a file's path, or a mapping with `file`, `rows`, `columns`, `matrix` or `from`",
  }),
);

// A mapping with one of these keys is a source; any other names sources. Adding a word here would change what a spec
// means, and none is needed: a source with `from` stands beside another, so it has a name.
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
