import type { Site } from "@plotwright/diagnostics";
import { fail, warn } from "@plotwright/diagnostics/internal";
import { KEY } from "@plotwright/schema";
import { firstRows, groupBy, keyOf } from "../group.ts";
import type { Column } from "../model.ts";
import { inBackticks, inYaml, pickColumn, shown } from "../problems.ts";
import { allRows, columnAt } from "../select.ts";
import { stackColumns } from "../stack.ts";
import { typedColumn } from "../typed.ts";
import { describeRow, failTaken, fits, haveOneUnit, pickColumns, type Step } from "./context.ts";

export const rename: Step<"rename"> = (table, step, site) => {
  const renamed = new Map<Column, { old: string; name: string }>();
  for (const [old, name] of Object.entries(step.rename)) {
    const column = pickColumn(table, old, site.at("rename", old, KEY));
    if (!column) return undefined;
    renamed.set(column, { old, name });
  }
  const columns = table.columns.map((column) => ({ ...column, name: renamed.get(column)?.name ?? column.name }));
  const clash = [...renamed.values()].find(({ name }) => columns.filter((column) => column.name === name).length > 1);
  if (clash)
    return failTaken(clash.name, site.at("rename", clash.old), "Choose another name, or rename the other too.");
  return { ...table, columns };
};

/** What a comma at the end of every line makes. */
const isPadding = (column: Column) => /^column \d+$/.test(column.name) && column.cells().values.every(Number.isNaN);

export const longer: Step<"longer"> = (table, { longer: which, names = "name", values = "value" }, site, context) => {
  const at = site.at("longer");
  const isList = Array.isArray(which);
  const listed = isList ? pickColumns(table, which, at) : pickColumns(table, which.except, at.at("except"));
  if (!listed) return undefined;
  const others = table.columns.filter((column) => !listed.includes(column));
  const [moved, kept] = isList
    ? [listed, others]
    : [others.filter((column) => !isPadding(column)), table.columns.filter((column) => listed.includes(column))];
  if (moved.length === 0)
    return fail(at, "bad-step", "This leaves no columns to make rows of.", "List fewer in `except`.");
  for (const [key, name] of Object.entries({ names, values })) {
    const isTaken = kept.some((column) => column.name === name) || (key === "values" && name === names);
    if (isTaken) return failTaken(name, site.at(key), `Give the step another name as \`${key}\`.`);
  }
  const [{ rowCount: count, zone }, width] = [table, moved.length];
  if (!fits(count * width, kept.length + 2, at, context) || !haveOneUnit(moved, at)) return undefined;

  const cells = allRows(count * width);
  const rows = cells.map((cell) => cell / width);
  const stacked = stackColumns(
    values,
    moved.map((column) => ({ column, count })),
    zone,
  );
  const headings = { words: moved.map(({ name }) => name), values: new Float64Array(width).map((_, place) => place) };
  const columns = [
    ...kept.map((column) => columnAt(column, rows)),
    columnAt(
      typedColumn(names, headings, zone),
      cells.map((cell) => cell % width),
    ),
    columnAt(
      stacked,
      cells.map((cell) => (cell % width) * count + rows[cell]),
    ),
  ];
  return { columns, rowCount: cells.length, zone };
};

export const wider: Step<"wider"> = (table, step, site, context) => {
  const at = site.at("wider");
  const [heading, filling] = [pickColumn(table, step.wider, at), pickColumn(table, step.values, site.at("values"))];
  if (!heading || !filling) return undefined;
  if (heading === filling)
    return fail(
      site.at("values"),
      "bad-step",
      "One column can't give both the names and the values.",
      "Choose another.",
    );
  const kept = table.columns.filter((column) => column !== heading && column !== filling);
  const [down, across] = [kept, [heading]].map((columns) => groupBy(columns.map(keyOf), table.rowCount));
  if (!fits(down.count, kept.length + across.count, at, context)) return undefined;

  const cells = new Int32Array(down.count * across.count).fill(-1);
  for (let row = 0; row < table.rowCount; row++) {
    const cell = across.codes[row] * down.count + down.codes[row];
    if (cells[cell] >= 0) {
      const by = [...kept, heading].map(({ name }) => inYaml(name)).join(", ");
      const formula = JSON.stringify(`${filling.type === "text" ? "first" : "mean"}(${inBackticks(filling.name)})`);
      const hint = `Combine them first, as with \`\`{summarize: {${inYaml(filling.name)}: ${formula}}, by: [${by}]}\`\`.`;
      return fail(at, "duplicate-position", `Several rows have ${describeRow([...kept, heading], row)}.`, hint);
    }
    cells[cell] = row;
  }
  if (table.rowCount < FULL * cells.length) warnOfSplitRows(kept, heading, filling, down.count, at);
  const [{ words, values }, firsts] = [heading.names(), firstRows(down)];
  const added = Array.from(firstRows(across), (row, place) => ({
    ...columnAt(filling, cells.subarray(place * down.count, (place + 1) * down.count)),
    name: words[values[row]] ?? "missing",
  }));
  const taken = new Set(kept.map(({ name }) => name));
  const clash = added.find(({ name }) => taken.size === taken.add(name).size);
  if (clash)
    return failTaken(clash.name, at, `It is also a value of \`${heading.name}\`, so \`rename\` the column first.`);
  return {
    columns: [...kept.map((column) => columnAt(column, firsts)), ...added],
    rowCount: down.count,
    zone: table.zone,
  };
};

/** The share of its cells from which a wide table has plainly been made as meant. */
const FULL = 0.8;

/** A column that differs between the rows that should become one keeps them apart. */
function warnOfSplitRows(kept: readonly Column[], heading: Column, filling: Column, made: number, site: Site): void {
  const { length } = heading.cells().values;
  const countOf = (columns: readonly Column[]) => groupBy(columns.map(keyOf), length).count;
  const counts = new Map(kept.map((column) => [column, countOf([column])]));
  // Measurements are tried before names, and the most varied of them first.
  const suspects = kept
    .toReversed()
    .sort(
      (a, b) => Number(a.type === "text") - Number(b.type === "text") || (counts.get(b) ?? 0) - (counts.get(a) ?? 0),
    );
  let keys = kept;
  for (const suspect of suspects) {
    const rest = keys.filter((column) => column !== suspect);
    if (countOf([...rest, heading]) === length) keys = rest;
  }
  const merged = countOf(keys);
  if (merged > FULL * made) return;
  const culprits = kept.filter((column) => countOf([...keys, column]) > merged);
  const by = [...kept.filter((column) => !culprits.includes(column)), heading].map(({ name }) => inYaml(name));
  const step = `{summarize: {${inYaml(filling.name)}: ${inYaml(`first(${inBackticks(filling.name)})`)}}, by: [${by.join(", ")}]}`;
  const message = `Rows that differ in ${culprits.map(({ name }) => `\`${name}\``).join(" or ")} stay apart, so the new columns have values in different rows.`;
  warn(site, "split-rows", message, `Keep only the columns that are needed, with ${shown(step)} before this step.`);
}
