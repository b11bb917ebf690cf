import { type Diagnostic, locate, type Problem } from "@plotwright/diagnostics";
import { readCsv } from "./csv/read-csv.ts";
import { decode } from "./decode.ts";
import { Refusal } from "./refusal.ts";
import type { ReadOptions, ReadResult, Table } from "./table.ts";

const TOTALS: Problem = {
  severity: "warning",
  code: "total-row",
  message: "The last row looks like a row of totals, and is read as data.",
  hint: "Remove it, or start it with `# `.",
};

/** Reads a CSV or TSV file into typed columns, or refuses it with an error. `file` is its name in diagnostics. */
export function readTable(file: string, bytes: Uint8Array, options: ReadOptions = {}): ReadResult {
  const { text, refusal } = decode(bytes);
  const place = (problem: Problem) => locate(problem, { file, text });
  const diagnostics: Diagnostic[] = [];
  try {
    if (refusal) throw refusal;
    refuseOtherFormats(text);
    const { columns, rowCount, spanOf } = readCsv(text, options, (problem) => diagnostics.push(place(problem)));
    const table: Table = {
      columns,
      rowCount,
      locate: (problem, row, column) => place({ ...problem, span: spanOf(row, column) }),
    };
    if (endsWithTotals(table)) diagnostics.push(place({ ...TOTALS, span: spanOf(rowCount - 1, 0) }));
    return { table, diagnostics };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { diagnostics: [place(error.problem)] };
  }
}

/** These would otherwise pass for a column of text, or be refused for a misleading reason. */
function refuseOtherFormats(text: string): void {
  const head = text.slice(0, 200).trimStart();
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

/** A `Total` among names, in a full row, may be a bar that is wanted. Elsewhere it is a spreadsheet's footer. */
function endsWithTotals({ columns, rowCount }: Table): boolean {
  const [first] = columns;
  const last = rowCount - 1;
  if (first.type !== "text" || !/^(?:(?:grand )?totals?|sum):?$/i.test(first.values[last] ?? "")) return false;
  return first.mixed !== undefined || columns.some(({ values }) => values[last] === null);
}
