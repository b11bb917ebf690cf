import type { Site } from "@plotwright/diagnostics";
import { countText, fail, pastLimit } from "@plotwright/diagnostics/internal";
import type { StepName, StepSpecOf } from "@plotwright/schema/internal";
import type { RowContext } from "../context.ts";
import { groupBy, keyOf } from "../group.ts";
import type { Column, Table } from "../model.ts";
import { pickColumn } from "../problems.ts";
import { unitChange } from "../unit-change.ts";

export interface StepContext extends RowContext {
  /** The most cells that a table may have. */
  readonly mostCells: number;
  /** Another named source, after its steps. Undefined after an error, which it has reported. */
  source(name: string, site: Site): Table | undefined;
}

/** `site` is that of the step. Undefined after an error. */
export type Step<Name extends StepName> = (
  table: Table,
  step: StepSpecOf<Name>,
  site: Site,
  context: StepContext,
) => Table | undefined;

/** Refuses a table that is too large before it is made. */
export function fits(rows: number, columns: number, site: Site, { mostCells }: StepContext): boolean {
  if (rows * columns <= mostCells) return true;
  const fact = `This step would make ${countText(rows)} rows of ${countText(columns)} columns`;
  site.report(pastLimit("cells", mostCells, fact, "Make fewer rows"));
  return false;
}

/** The columns that a list names. `site` is that of the list. Undefined after an error. */
export function pickColumns(table: Table, names: readonly string[], site: Site): Column[] | undefined {
  const columns = names.map((name, index) => pickColumn(table, name, site.at(index)));
  if (!columns.every((column) => column !== undefined)) return undefined;
  const again = columns.findIndex((column, index) => columns.indexOf(column) < index);
  if (again < 0) return columns;
  return fail(site.at(again), "duplicate-column", `\`${names[again]}\` is in this list twice.`, "Remove one.");
}

/** The columns of a step's `by`, and its groups. Undefined after an error. */
export function groupsOf(table: Table, by: readonly string[] = [], site: Site) {
  const columns = pickColumns(table, by, site.at("by"));
  return columns && { columns, groups: groupBy(columns.map(keyOf), table.rowCount) };
}

/** For a new column whose name is in use. */
export function failTaken(name: string, site: Site, hint: string): undefined {
  return fail(site, "duplicate-column", `The table would have two columns called \`${name}\`.`, hint);
}

/** In the place of the column of its name, or else after the others. */
export function withColumn(columns: readonly Column[], column: Column): Column[] {
  const place = columns.findIndex(({ name }) => name === column.name);
  return place < 0 ? [...columns, column] : columns.with(place, column);
}

/** Some cells of a row, for a message: "`id` = 7". */
export function describeRow(columns: readonly Column[], row: number): string {
  const cellOf = (column: Column) => {
    const { words, values } = column.names();
    return `\`${column.name}\` = ${words[values[row]] ?? "missing"}`;
  };
  return columns.map(cellOf).join(", ");
}

/** Columns that are to become one must measure the same thing. An empty one fits any. */
export function haveOneUnit(columns: readonly Column[], site: Site, whose = (column: Column) => `\`${column.name}\``) {
  const first = columns.find(({ unit }) => unit);
  const fits = ({ unit, type, cells }: Column) =>
    unit ? unitChange(unit, first?.unit) : type !== "number" || cells().values.every(Number.isNaN);
  const odd = first && columns.find((column) => !fits(column));
  if (!first || !odd) return true;
  const message = `${whose(first)} is in ${first.unit}, but ${whose(odd)} ${odd.unit ? `is in ${odd.unit}` : "has no unit"}.`;
  fail(site, "unit-mismatch", message, "Give both `units` that measure the same thing, or give neither any.");
  return false;
}
