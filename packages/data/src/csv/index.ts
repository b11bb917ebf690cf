import { type Diagnostic, locate, type Problem } from "@plotwright/diagnostics";
import { OptionRefusal, placeInBinary } from "../formats/faults.ts";
import { once } from "../once.ts";
import { Refusal } from "../refusal.ts";
import type { ReadResult, Table } from "../table.ts";
import type { TextOptions } from "../text-options.ts";
import { Columns } from "./columns.ts";
import { findTable } from "./find-table.ts";
import type { Rows } from "./rows.ts";
import { textOf } from "./scanner.ts";
import { openSource, spanInText } from "./source.ts";

export type { TextOptions };

/** Reads delimited text into typed columns, or refuses it with an error. `file` is its name in diagnostics. */
export function readDelimited(file: string, bytes: Uint8Array, options: TextOptions = {}): ReadResult {
  const source = openSource(bytes, options.encoding);
  const inText = ({ span = { start: 0, end: 0 }, ...problem }: Problem) =>
    locate({ ...problem, span }, { file, text: source.text() });
  const place = (problem: Problem) => inText({ ...problem, span: problem.span && spanInText(source, problem.span) });
  if (source.refusal) return { diagnostics: [inText(source.refusal.problem)] };
  try {
    refuseOtherFormats(textOf(source.bytes, 0, Math.min(200, source.bytes.length)));
    const rows = findTable(source.bytes, options);
    if (source.encoding !== "utf-8") rows.layout.notes.unshift(`The encoding is ${source.encoding}.`);
    return tableOf(rows, options, place);
  } catch (error) {
    if (!(error instanceof Refusal) || error instanceof OptionRefusal) throw error;
    // A size has no place in the text, and finding one would decode all of it.
    const { problem } = error;
    return { diagnostics: [problem.code === "data-too-large" ? placeInBinary(problem, file) : place(problem)] };
  }
}

function tableOf(rows: Rows, options: TextOptions, place: (problem: Problem) => Diagnostic): ReadResult {
  const { names, notes, warnings } = rows.layout;
  const columns = new Columns(rows, options);
  const blocks = blocksIn(rows);
  if (blocks && blocks.starts.length > 1)
    notes.push(`The rows are in ${blocks.starts.length} blocks, which \`block()\` numbers.`);
  const isBare = (options.columnNames ?? names).length === 0;
  const isMatrix = isBare && columns.names.every((_, index) => columns.one(index).column.type === "number");
  const rest: Omit<Table, "columns"> = {
    rowCount: rows.count,
    notes,
    locate: (problem, row, column) => place({ ...problem, span: rows.spanOf(row, column) }),
    ...(isMatrix && { isMatrix }),
    ...(blocks && { blocks }),
  };
  if (!options.defersColumns) {
    const all = columns.all();
    const problems = [...warnings, ...[...all.problems.values()].flat()];
    const error = problems.find(({ severity }) => severity === "error");
    if (error) return { diagnostics: [place(error)] };
    return {
      table: { columns: all.columns, ...rest, notes: notes.concat(all.notes) },
      diagnostics: problems.map(place),
    };
  }

  // A fault in these options is one of the file, whichever columns are used.
  const { types, dateFormat, timeZone, columnNames = columns.names } = options;
  if (types || dateFormat !== undefined || timeZone || columnNames.length !== rows.width) columns.all();
  const deferred = columns.names.map((name, index) => ({
    name,
    read: () => columns.one(index).column,
    faults: once(() => columns.one(index).problems.map(place)),
  }));
  const table: Table = {
    ...rest,
    deferred,
    get columns() {
      return columns.all().columns;
    },
  };
  return { table, diagnostics: warnings.map(place) };
}

/** A file with a blank line after every row has none. */
function blocksIn({ blocks, count, layout: { csv } }: Rows): Table["blocks"] {
  if (blocks.length === count || blocks.every(({ block }) => block === 1)) return undefined;
  const breaksLines = /\s/.test(csv.delimiter) || csv.parts.length > 1;
  return { starts: blocks.map(({ row }) => row), numbers: blocks.map(({ block }) => block), breaksLines };
}

/** These would otherwise pass for a column of text, or be refused for a misleading reason. */
function refuseOtherFormats(text: string): void {
  const head = text.trimStart();
  if (head.startsWith("version https://git-lfs.")) {
    const hint = "Run `git lfs pull`; in CI, turn on LFS in the checkout step.";
    throw new Refusal("unsupported-data", "The file is a Git LFS pointer, not the data itself.", hint);
  }
  const isJson = /^(?:\[\s*[[{]|\{\s*")/.test(head);
  if (isJson || /^<(?:\?xml|!doctype|html|table)/i.test(head)) {
    const message = `The file holds ${isJson ? "JSON" : "HTML or XML"}, not CSV or TSV.`;
    throw new Refusal("unsupported-data", message, "Save the table as CSV.");
  }
}
