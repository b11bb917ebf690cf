import { choice, either, list, optional, record, schema } from "./combinators.ts";
import { boolean } from "./values.ts";

const word = (example: string) => schema<string>({ type: "string", example });
const marker = either([word("n.d."), schema<number>({ type: "number" })], { expected: "a word or a number" });

/** The options of a data source that say how its text is read. */
export const textReadingKeys = {
  delimiter: optional(
    schema<string>({ type: "string", read: "delimiter", example: '";"' }),
    'What separates the cells of a file, such as `";"` or `"\\t"`; `" "` is any run of spaces and tabs. Default: detected from the file.',
  ),
  header: optional(boolean(), "Whether the first row holds the column names. Default: detected from the file."),
  decimal: optional(choice(".", ","), "The decimal mark in a file's numbers. Default: detected from the file."),
  encoding: optional(
    word("windows-1250"),
    "The file's encoding, such as `windows-1250` or `shift_jis`. Default: UTF-8, UTF-16 or Windows-1252, as detected.",
  ),
  dateFormat: optional(
    word("DD/MM/YYYY"),
    "How dates are written: an order (`dmy`, `mdy`, `ymd`), a pattern such as `DD/MM/YYYY HH:mm` or `%Y%m%d`, or a count (`excel`, `unix`, `unix-ms`). Default: detected from the file.",
  ),
  timeZone: optional(
    word("Europe/Paris"),
    "The zone of times that have no offset, in the data and in expressions over them. Default: `UTC`.",
  ),
  skipRows: optional(
    schema<number>({ type: "integer", minimum: 0, example: "2" }),
    "How many lines stand above the table. Default: titles are detected.",
  ),
  maxRows: optional(
    schema<number>({ type: "integer", minimum: 1, example: "100" }),
    "The table ends after this many rows, in each file, and what follows is not read. Default: all.",
  ),
  block: optional(
    schema<number>({ type: "integer", minimum: 1, example: "2" }),
    "Which of a text file's blocks to read, from 1. Blank lines part them. Default: the whole file.",
  ),
  columnNames: optional(
    list(schema<string>({ type: ["string", "number"], read: "text", expected: "a name", example: "time" }), {
      minItems: 1,
      expected: "a list of names",
      example: "[time, voltage]",
    }),
    "A name for each column of a file that has none. With `header: true`, they replace the file's own.",
  ),
  missing: optional(
    either([marker, list(marker)], { expected: "a word, a number or a list of them", example: "[-999, n.d.]" }),
    "Cells that mean a missing value, besides a blank, `NA`, `NaN`, `null`, `#N/A` and `-`.",
  ),
  comment: optional(
    either([word('"%"'), list(word('"%"'))], { expected: "some text or a list of texts", example: '"%"' }),
    'What a comment line starts with, or a list such as `["#", "@"]`; `""` for no comments. Default: `#`.',
  ),
  types: optional(
    record(choice("number", "date", "time", "duration", "text"), {
      expected: "a mapping from columns to types",
      example: "{zip: text}",
    }),
    "Column names, each with the type to read it as. Default: detected from the cells.",
  ),
};
