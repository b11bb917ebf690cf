import type { Diagnostic, Problem, Site } from "@plotwright/diagnostics";
import { SILENT } from "@plotwright/diagnostics/internal";
import type { Column, RowFilter, Table } from "@plotwright/table/internal";
import { columnsNamed, evaluateOverRows } from "@plotwright/table/internal";
import type { FigureContext } from "../context.ts";

/** The tables of a panel's layers, with a column for each expression of its `facet`, named by its text. */
export interface Keyed {
  readonly tables: readonly Table[];
  /** What to call each of those columns in a title. */
  readonly headings: ReadonlyMap<string, string>;
  /** A filter of these tables, as one of the layers' own. */
  around(filter: RowFilter): RowFilter;
}

/** Anything else is a column's name, perhaps misspelt. */
const LIKE_AN_EXPRESSION = /[+*/^`<>=%]|\s-\s|\w\(|\?.*:/;

/** A table that lacks the columns of an expression is not split by it. Undefined after an error. */
export function withFacetColumns(
  given: readonly (Table | null | undefined)[],
  keys: Readonly<Record<string, string | undefined>>,
  site: Site,
  { definitions, diagnostics }: Pick<FigureContext, "definitions" | "diagnostics">,
): Keyed | undefined {
  const context = { ...definitions, reportInData: (one: Diagnostic) => diagnostics.push(one) };
  const added = new Map(given.flatMap((table) => (table ? [[table, [] as Column[]] as const] : [])));
  const headings = new Map<string, string>();
  for (const [key, text = ""] of Object.entries(keys)) {
    const isName = [...added.keys()].some((table) => columnsNamed(table, text).length > 0);
    if (isName || !LIKE_AN_EXPRESSION.test(text) || headings.has(text)) continue;
    const attempts = [...added].map(([table, columns]) => {
      const problems: Problem[] = [];
      const column = evaluateOverRows(text, table, { ...SILENT, report: (one) => problems.push(one) }, context);
      if (column) columns.push({ ...column, name: text });
      if (column) headings.set(text, column.name);
      return { column, problems, lacksColumns: problems.some(({ code }) => code === "unknown-name") };
    });
    const telling = attempts.filter(({ lacksColumns }) => !lacksColumns);
    const heard = telling.length > 0 ? telling : attempts.slice(0, 1);
    for (const problem of heard.flatMap(({ problems }) => problems)) site.at(key).report(problem);
    if (heard.some(({ column }) => !column)) return undefined;
  }
  const keyed = new Map(
    [...added].map(([table, more]) => [
      table,
      more.length > 0 ? { ...table, columns: [...table.columns, ...more] } : table,
    ]),
  );
  const around = (filter: RowFilter) => (table: Table) => {
    const part = filter(keyed.get(table) ?? table);
    return { ...part, columns: part.columns.slice(0, table.columns.length) };
  };
  return { tables: [...keyed.values()], headings, around };
}
