import type { Problem } from "@plotwright/diagnostics";
import { likelyName, type Site } from "@plotwright/diagnostics";
import { fail } from "@plotwright/diagnostics/internal";
import type { RowContext } from "./context.ts";
import type { Column, Table } from "./model.ts";
import { columnsNamed } from "./model.ts";
import { writtenTimes } from "./times.ts";

export function failUnknownColumn(site: Site, name: string, table: Table): undefined {
  const { columns } = table;
  if (/^\$\d+$/.test(name))
    return fail(site, "unknown-column", `A column is not called by \`${name}\`.`, placeHint(name, table));
  const names = columns.map((column) => column.name);
  const likely =
    likelyName(name, names) ?? names.find((one) => name.length > 2 && one.toLowerCase().startsWith(name.toLowerCase()));
  const unsplit = names.length === 1 ? " If the file has several, set the source's `delimiter`." : "";
  return fail(
    site,
    "unknown-column",
    `The data have no column \`${name}\`.`,
    table.elsewhere?.(name) ??
      (likely ? `Did you mean \`${likely}\`?` : `The columns are ${listColumns(table)}${unsplit}`),
  );
}

const MOST_LISTED = 20;

/** The names of the columns, as the end of a sentence. */
export function listColumns({ columns }: Table): string {
  const names = columns.slice(0, MOST_LISTED).map(({ name }) => `\`${name}\``);
  return names.join(", ") + (columns.length > MOST_LISTED ? ", …" : ".");
}

/** The cure for gnuplot's `$2`. */
export function placeHint(source: string, { columns }: Table): string {
  const nameAt = (place: string) => columns[Number(place) - 1]?.name;
  const places = Array.from(source.matchAll(/\$(\d+)/g), ([, place]) => place);
  if (places.includes("0")) return "Call columns by their names. For the row's number, leave `x` out.";
  if (!places.every(nameAt)) return `Call columns by their names. The data have only ${columns.length}.`;
  const named = source.replace(/\$(\d+)/g, (_, place) => inBackticks(nameAt(place)));
  return `Use its name: ${shown(named)}. On its own, a column can also be given by its place, as \`{column: ${places[0]}}\`.`;
}

export function failNoData(site: Site, what: string): undefined {
  const hint =
    "Give the layer `data`: a file, or a name from the figure's `data`. To draw a formula, use `type: function`.";
  return fail(site, "no-data", `${what} refers to a column, but the layer has no data.`, hint);
}

/** For a key that needs a table, where the figure has no source that goes without saying. */
export function failWhichSource(site: Site): undefined {
  const hint = "Add `data` beside it: a file, or a name from the figure's `data`.";
  return fail(site, "no-data", "This needs a table, but the figure has no source, or several.", hint);
}

/** Reports the cells that keep a column from being numbers or dates. `axis` is one that could take them as names. */
export function failBadCells(
  column: Column,
  site: Site,
  context: RowContext,
  isListed = false,
  axis?: string,
): undefined {
  const { mixed, name } = column;
  const { values, words = [] } = column.cells();
  const first = values.findIndex((code) => !Number.isNaN(code));
  if (!isListed && !mixed) {
    const message = `The column \`${name}\` holds text, such as \`${words[values[first]] ?? words[0]}\`, where numbers or dates are needed.`;
    return fail(site, "text-column", message, "Choose another column. `plotwright data` shows how the file is read.");
  }
  const written = writtenTimes(column);
  const failAt = (row: number, code: string, message: string, hint: string) =>
    isListed
      ? fail(site.at(row), code, message, hint)
      : failCell(column, row, { severity: "error", code, message, hint }, site, context);
  const cellAt = (row: number) => `\`${words[values[row]]}\`${name ? ` in the column \`${name}\`` : ""}`;
  if (written?.badRows.length === 0 && written.guessed !== undefined) {
    const row = values.includes(written.guessed) ? values.indexOf(written.guessed) : first;
    const key = /^[\w ]+$/.test(name) ? name : JSON.stringify(name);
    const hint = isListed
      ? "Write hours, minutes and seconds, as in `0:25:30`."
      : `On the data source, set \`units: {${key}: min}\` for minutes and seconds, or \`units: {${key}: h}\` for hours and minutes.`;
    return failAt(
      row,
      "ambiguous-duration",
      `${cellAt(row)} could be minutes and seconds, or hours and minutes.`,
      hint,
    );
  }
  const misfits = written?.badRows.length ? [...written.badRows.subarray(0, 5)] : undefined;
  const wanted =
    written && misfits ? { time: "time of day", duration: "duration", date: "date" }[written.kind] : mixed?.expected;
  const formats = wanted === "date" ? " For another spelling of dates, set its `dateFormat`." : "";
  const cure = !isListed
    ? `Correct the cell. If it stands for no value, add it to the data source's \`missing\`.${formats}`
    : "Write a number, or `null` for a missing value.";
  const asNames = [
    ...(!isListed ? [`set its \`types: {${name}: text}\``] : []),
    ...(axis ? [`give the ${axis} axis \`scale: category\``] : []),
  ];
  const hint = asNames.length > 0 ? `${cure} If the values are names, ${asNames.join(", or ")}.` : cure;
  for (const row of misfits ?? mixed?.badRows() ?? [first])
    failAt(row, "bad-cell", `${cellAt(row)} is not a ${wanted ?? "number"}.`, hint);
  return undefined;
}

/** At the cell's own line in its file, or else by its row at `site`. */
export function failCell(
  { locate }: Column,
  row: number,
  problem: Problem,
  site: Site,
  context: RowContext,
): undefined {
  const located = locate?.(problem, row);
  if (located) context.reportInData(located);
  else site.report({ ...problem, message: `Row ${row + 1}: ${problem.message}` });
  return undefined;
}

/** The one column of a name. Undefined after an error. */
export function pickColumn(table: Table, name: string, site: Site): Column | undefined {
  const found = columnsNamed(table, name);
  if (found.length <= 1) return found[0] ?? failUnknownColumn(site, name, table);
  const hint = "Write the name exactly, or give the columns different names.";
  return fail(site, "ambiguous-column", `${found.length} columns are called \`${name}\`.`, hint);
}

/** A column's name as an expression must write it. */
export const inBackticks = (name: string) => (/^[a-z_]\w*$/i.test(name) ? name : `\`${name}\``);

/** Some code in full, as a hint shows it. */
export const shown = (text: string) => (text.includes("`") ? `\`\` ${text} \`\`` : `\`${text}\``);

/** A name or an expression as a value within YAML's braces. */
export function inYaml(text: string): string {
  if (inBackticks(text) === text) return text;
  return text.includes('"') ? `'${text.replaceAll("'", "''")}'` : JSON.stringify(text);
}
