import type { Static } from "@sinclair/typebox";
import type { Rule } from "../rule.ts";
import { annotate, choice, either, list, named, object, optional, record, schema, shorthand } from "./combinators.ts";
import { boolean, cell, path } from "./values.ts";

const options = named(
  "dataOptions",
  object(
    "a data source",
    {
      file: optional(path(), "The path of a delimited text file such as CSV, relative to the spec."),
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
      delimiter: optional(
        schema<string>({ type: "string", read: "delimiter", example: '";"' }),
        'What separates the cells of a file, such as `";"` or `"\\t"`. Default: detected from the file.',
      ),
      decimal: optional(choice(".", ","), "The decimal mark in a file's numbers. Default: detected from the file."),
      header: optional(boolean(), "Whether the first row holds the column names. Default: detected from the file."),
    },
    { exactlyOne: ["file", "rows", "columns"] },
  ),
);

const source = named(
  "dataSource",
  shorthand("file", options, { expected: "a file's path, or a mapping with `file`, `rows` or `columns`" }),
);

// A mapping with one of these keys is a source; any other names sources. Adding a word would change what a spec means.
const RESERVED_NAMES = ["file", "rows", "columns", "matrix", "delimiter", "header"];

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
