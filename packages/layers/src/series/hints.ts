import type { TableSpec } from "@plotwright/schema/internal";
import { inBackticks, shown } from "@plotwright/table/internal";

/** The cure for rows that lack a value in some columns. */
export function withoutMissing(columns: readonly string[], { filter }: Pick<TableSpec, "filter">): string {
  const tests = [...new Set(columns)].map((name) => `not isMissing(${inBackticks(name)})`);
  const condition = [...tests, ...(filter === undefined ? [] : [`(${filter})`])].join(" and ");
  return `Fill the empty cells, or leave the rows out with ${shown(`filter: ${/[:#]/.test(condition) ? JSON.stringify(condition) : condition}`)}.`;
}
