import type { Site } from "@plotwright/diagnostics";
import { KEY } from "@plotwright/schema";
import { evaluate } from "../expression/evaluate.ts";
import { firstRows } from "../group.ts";
import { columnAt } from "../select.ts";
import { failTaken, fits, groupsOf, type Step, withColumn } from "./context.ts";

export const compute: Step<"compute"> = (given, step, site, context) => {
  const grouped = groupsOf(given, step.by, site);
  const names = new Set([...given.columns.map(({ name }) => name), ...Object.keys(step.compute)]);
  if (!grouped || !fits(given.rowCount, names.size, site.at("compute"), context)) return undefined;
  let table = given;
  for (const [name, source] of Object.entries(step.compute)) {
    const column = evaluate(
      source,
      { table, groups: grouped.groups },
      withWordHint(source, site.at("compute", name)),
      context,
    );
    if (!column) return undefined;
    table = { ...table, columns: withColumn(table.columns, { ...column, name }) };
  }
  return table;
};

export const summarize: Step<"summarize"> = (table, step, site, context) => {
  const grouped = groupsOf(table, step.by, site);
  if (!grouped) return undefined;
  const { groups, columns } = grouped;
  const entries = Object.entries(step.summarize);
  if (!fits(groups.count, columns.length + entries.length, site.at("summarize"), context)) return undefined;
  const firsts = firstRows(groups);
  const results = columns.map((column) => columnAt(column, firsts));
  for (const [name, source] of entries) {
    const at = site.at("summarize", name);
    if (columns.some((column) => column.name === name))
      return failTaken(name, at.at(KEY), "It is in `by`, so give the summary another name.");
    const column = evaluate(source, { table, groups, results: [...results] }, withWordHint(source, at), context);
    if (!column) return undefined;
    results.push({ ...column, name });
  }
  return { columns: results, rowCount: groups.count, zone: table.zone };
};

/** YAML takes the quotes off `{kind: "control"}`, which leaves a name. */
function withWordHint(source: string, site: Site): Site {
  if (!/^[a-z][\w ]*$/i.test(source)) return site;
  const hint = `For the word itself in every row, quote it twice: \`'"${source}"'\`.`;
  return {
    ...site,
    report: (problem) =>
      site.report(problem.code === "unknown-name" && !problem.hint?.startsWith("Did") ? { ...problem, hint } : problem),
  };
}
