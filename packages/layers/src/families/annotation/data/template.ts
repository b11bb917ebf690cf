import type { Site } from "@plotwright/diagnostics";
import { columnsNamed, evaluateOverRows, variesWith } from "@plotwright/table/internal";
import { cellWriter, filledIn, narrowed, placeholdersIn } from "../../../labels/placeholders.ts";
import type { LayerContext } from "../../../model/layer.ts";
import type { Scope } from "./scope.ts";

interface Template {
  /** The cells of those of its values that differ from row to row. */
  readonly varying: readonly Float64Array[];
  /** Undefined where all its values are missing. */
  write(row: number): string | undefined;
}

const MISSING = "–";

/** A text with `{expression}` in it, over the rows of the series called `name`. Undefined after an error. */
export function readTemplate(
  text: string,
  scope: Scope,
  name: string | undefined,
  site: Site,
  context: LayerContext,
): Template | undefined {
  const found = placeholdersIn(text);
  const parts = found.map((placeholder): { write(row: number): string | null; cells?: Float64Array } | undefined => {
    const { start } = placeholder;
    const source = placeholder.source.trim();
    if (placeholder.escaped !== undefined) return { write: () => placeholder.escaped ?? null };
    const table = scope(source, true);
    const [own] = columnsNamed(table, source);
    if (source === "by" && !own && name !== undefined) return { write: () => name };
    const at = narrowed(site, start + 1, start + 1 + placeholder.source.length);
    const column = own ?? evaluateOverRows(placeholder.source, table, withBraceHint(at, source), context);
    const write = column && cellWriter(column, placeholder, { isComputed: !own, zone: table.zone, site });
    const varies = own || table.groups || (variesWith(source, table, context) ?? "row") === "row";
    return write && { write, cells: varies ? column.cells().values : undefined };
  });
  if (!parts.every((part) => part !== undefined)) return undefined;
  return {
    varying: parts.flatMap(({ cells }) => (cells ? [cells] : [])),
    write(row) {
      const values = parts.map(({ write }) => write(row));
      if (values.length > 0 && values.every((value) => value === null)) return undefined;
      return filledIn(
        text,
        found,
        values.map((value) => value ?? MISSING),
      );
    },
  };
}

/** Braces may have been meant as they stand. */
function withBraceHint(site: Site, source: string): Site {
  const more = `To print the braces, double them: \`{{${source}}}\`.`;
  return {
    ...site,
    report(problem) {
      const isSure = problem.severity !== "error" || problem.hint?.startsWith("Did") || source.includes("(");
      site.report(isSure ? problem : { ...problem, hint: `${problem.hint ?? ""} ${more}`.trim() });
    },
  };
}
