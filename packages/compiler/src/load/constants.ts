// `define` with `data`: the values, and their places in the figure's texts.

import { likelyName, type Site } from "@plotwright/diagnostics";
import { fail, warn } from "@plotwright/diagnostics/internal";
import {
  cellWriter,
  filledIn,
  isFormat,
  narrowed,
  type Placeholder,
  placeholdersIn,
} from "@plotwright/layers/internal";
import type { Spec } from "@plotwright/schema";
import type { Sources } from "@plotwright/table/internal";
import {
  derivedColumn,
  evaluateOverRows,
  evaluateSummary,
  failWhichSource,
  filterTable,
  inYaml,
  shown,
} from "@plotwright/table/internal";
import type { Computed, DataDefinition } from "../spec/data-constants.ts";
import type { Definitions } from "../spec/definitions.ts";
import type { Located } from "../spec/inherit.ts";
import type { Settings } from "../spec/settings.ts";
import { readSliders } from "../spec/sliders.ts";
import { warnIfOverColumns } from "./unread-columns.ts";
import { type Setting, withWording } from "./wording.ts";

/** Lets a figure's constants be computed from its sources. */
export function supplyConstants(
  { definitions, diagnostics, spec: figure }: Pick<Settings, "definitions" | "diagnostics"> & { readonly spec?: Spec },
  sources: Sources,
): void {
  const context = { ...definitions, reportInData: (one: Settings["diagnostics"][number]) => diagnostics.push(one) };
  function compute(definition: DataDefinition): Computed | undefined {
    const { spec, site } = definition;
    const whole = sources.tableOf(spec, site);
    if (whole === null) return failWhichSource(site.at("filter"));
    const table =
      whole && spec.filter !== undefined ? filterTable(spec.filter, whole, site.at("filter"), context)?.table : whole;
    if (!table) return undefined;
    const at = site.at("value");
    const evaluate = table.rowCount === 1 ? evaluateOverRows : evaluateSummary;
    const column = evaluate(spec.value, table, withSummaryHint(at), context);
    if (!column) return undefined;
    if (Number.isFinite(column.cells().values[0])) return { column, zone: table.zone };
    const [reason, hint] =
      table.rowCount === 0
        ? ["there are no rows", "Loosen the `filter`, or check the data with `plotwright data`."]
        : [
            "it is missing, or is no finite real number",
            "Look for too few values, or give a value for that case with `coalesce`.",
          ];
    return fail(
      at,
      "not-finite",
      `\`${spec.value}\` has no value: ${reason}.`,
      baselineHint(definition, figure) ?? hint,
    );
  }
  if (definitions.fromData) definitions.fromData.compute = compute;
}

/** For a constant that picks rows by the very column that gives each figure its own. */
function baselineHint({ key, spec }: DataDefinition, figure: Spec | undefined): string | undefined {
  const { data, steps, filter, value } = spec;
  const each = figure?.output?.each;
  if (each === undefined || !JSON.stringify([steps, filter, value]).includes(each)) return undefined;
  const fact = `Under \`output.each\`, a constant sees only the rows of one \`${each}\`.`;
  if (steps || typeof data === "object")
    return `${fact} For a baseline, \`summarize\` it in the steps of a source, which see all the rows.`;
  const names = Object.keys(figure?.data ?? {});
  const from =
    data !== undefined && (data !== "data" || names.includes(data)) ? data : names.length === 1 ? names[0] : "";
  const own = [
    ...(filter === undefined ? [] : [`{filter: ${inYaml(filter)}}`]),
    `{summarize: {baseline: ${inYaml(value)}}}`,
  ];
  const cure = `${key}: {data: {from: ${inYaml(from || "data")}, steps: [${own.join(", ")}]}, value: baseline}`;
  return `${fact} The steps of a source see them all, so for a baseline write ${shown(cure)}.`;
}

/** The cures of a step's summary are not those of a constant. */
const withSummaryHint = (site: Site): Site => ({
  ...site,
  report(problem) {
    const message = problem.message.replace("not one for each group", "but a constant has just one");
    const hint = problem.hint?.replace(
      /(, or add it to `by`)?\. To keep every row.*/,
      ", or `filter` all rows out but one.",
    );
    site.report(problem.code === "not-a-summary" ? { ...problem, message, hint } : problem);
  },
});

/** Computes the constants from data, and settles what waited for them: the sliders, and the texts that name them. */
export function withConstants(settings: Settings & Located<Spec>, sources: Sources): Settings & Located<Spec> {
  const { spec, site, definitions } = settings;
  const { fromData, scope } = definitions;
  if (!fromData) {
    withWording(spec, site, (text, at, { layer }) => {
      for (const one of placeholdersIn(text)) warnIfOverColumns(one, at, layer, settings, sources);
      return text;
    });
    return settings;
  }
  supplyConstants(settings, sources);
  for (const { key } of fromData.definitions) fromData.get(key);
  const cells = constantsToWrite(spec, definitions);

  function fill(text: string, at: Site, { layer, isPlain }: Setting): string {
    // A family and a fit fill in their own names.
    const own = Object.keys({ ...layer?.for, ...layer?.parameters });
    const found = placeholdersIn(text).filter(({ source }) => !own.includes(source));
    const known = found.filter(({ source }) => cells.has(source));
    for (const one of found)
      if (!known.includes(one) && !layer?.parameters && !warnIfOverColumns(one, at, layer, settings, sources))
        warnOfUnknown(one, [...cells.keys()], definitions, at);
    const values = known.map((one) => {
      if (one.escaped !== undefined) return one.escaped;
      const cell = cells.get(one.source);
      return (cell && cellWriter(cell.column, one, { isComputed: true, zone: cell.zone, site: at })?.(0)) ?? "";
    });
    return isPlain ? plainly(text, known, values) : filledIn(text, known, values);
  }
  const asked = new Map(fromData.definitions.map(({ key, spec: one }) => [key, { ...one, value: key }]));
  const sliders = readSliders({ ...spec.define, ...Object.fromEntries(asked) }, scope, site.at("define"));
  return { ...settings, sliders, spec: withWording(spec, site, fill) };
}

const plainly = (text: string, placeholders: readonly Placeholder[], values: readonly string[]) =>
  placeholders.reduceRight(
    (rest, { start, end }, index) => rest.slice(0, start) + values[index] + rest.slice(end),
    text,
  );

/** The constants from data and those that follow from them, by name. One with an error has no cell. */
function constantsToWrite({ define = {} }: Spec, { fromData, scope }: Definitions): Map<string, Computed | undefined> {
  const asked = new Set(fromData?.definitions.map(({ key }) => key));
  const cells = new Map<string, Computed | undefined>();
  for (const key of Object.keys(define).filter((one) => !one.includes("("))) {
    if (!asked.has(key) && scope.needs(key, []).length === 0) continue;
    const computed = fromData?.get(key);
    const { expression } = computed ? {} : scope.compile(key, []);
    const value = expression?.angleUnit ? expression.in(expression.angleUnit) : expression;
    const like = { name: key, type: "number", unit: (expression?.unit ?? expression?.angleUnit)?.symbol } as const;
    cells.set(key, computed ?? (value && { column: derivedColumn(like, () => Float64Array.of(value.real())) }));
  }
  return cells;
}

function warnOfUnknown(
  { source, format, start, end }: Placeholder,
  names: string[],
  { defined }: Definitions,
  site: Site,
): void {
  if (!isFormat(format ?? "") || !/\d/.test(format ?? "")) return;
  const likely = !defined.has(source) && likelyName(source, names);
  const hint = likely
    ? `Did you mean \`${likely}\`?`
    : "Only constants from `data` are filled in, and those that follow from them. Define one, or write the number.";
  warn(
    narrowed(site, start, end),
    "unknown-placeholder",
    `\`${source}\` is no constant from data, so it is not filled in.`,
    hint,
  );
}
