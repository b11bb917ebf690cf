import type { Problem } from "@plotwright/diagnostics";
import { SILENT } from "@plotwright/diagnostics/internal";
import type { Node } from "@plotwright/expr/internal";
import type { RowContext } from "../context.ts";
import { SUMMARIES } from "../functions/summaries.ts";
import { WINDOWS } from "../functions/windows.ts";
import { type Column, columnsNamed, type Table } from "../model.ts";
import { frameOf } from "./compile.ts";
import { parse } from "./read.ts";

export interface Uses {
  /** The columns whose cell in a row it takes. */
  readonly ofRow: Column[];
  /** Those within its summaries. */
  readonly summarized: Column[];
  readonly summaries: string[];
  readonly windows: string[];
  readonly warnings: Problem[];
}

/** What a column's name or an expression in a layer calls on. Undefined if it can't be read. */
export function usesOf(source: string, table: Table, context: RowContext): Uses | undefined {
  const uses: Uses = { ofRow: columnsNamed(table, source), summarized: [], summaries: [], windows: [], warnings: [] };
  if (uses.ofRow.length > 0) return uses;
  const { parsed, problems } = parse(source, frameOf(table), SILENT, context, false);
  if (!parsed) return undefined;
  function visit(node: Node, columns: Column[]): void {
    const name = node.kind === "number" && node.foreign?.kind === "call" ? node.foreign.text : "";
    const isSummary = Object.hasOwn(SUMMARIES, name);
    if (isSummary) uses.summaries.push(name);
    if (Object.hasOwn(WINDOWS, name)) uses.windows.push(name);
    if (node.kind === "variable" && table.columns[node.index]) columns.push(table.columns[node.index]);
    for (const arg of node.args) visit(arg, isSummary ? uses.summarized : columns);
  }
  visit(parsed.root, uses.ofRow);
  return { ...uses, warnings: problems };
}
