import type { Site } from "@plotwright/diagnostics";
import { symbolsOf } from "@plotwright/expr/internal";
import type { Label } from "@plotwright/layout/internal";
import type { Color } from "@plotwright/scene";
import type { TableSpec, TextSpec } from "@plotwright/schema/internal";
import type { SeriesStyle } from "../marks/style.ts";
import type { LayerContext, LegendSeries } from "../model/layer.ts";
import { statisticOf } from "../series/aggregate.ts";

interface SeriesName {
  readonly label?: Label;
  readonly announced: boolean;
}

export const isInMaths = (text: string, at: number): boolean =>
  text.slice(0, at).split("$").length % 2 === 0 && text.includes("$", at);

/**
 * What the legend calls one of a layer's series, which by itself would be called `own`.
 * `{name}` in the layer's label stands for one of the series' `values`.
 */
export function nameSeries(
  label: TextSpec | undefined,
  own: string | undefined,
  count: number,
  site: Site,
  values: Readonly<Record<string, string>> = {},
): SeriesName {
  if (!label)
    return { label: own === undefined ? undefined : { text: own, literal: true, site }, announced: count > 1 };
  const filled = label.text.replace(/\{([^{}]+)\}/g, (whole, name: string, start: number) => {
    if (!Object.hasOwn(values, name)) return whole;
    // In TeX the braces also group, as in `J_{n}` or `\frac{a}{b}`, so there they stay.
    return isInMaths(label.text, start) ? `{${values[name]}}` : values[name];
  });
  const needsOwn = count > 1 && own !== undefined && filled === label.text && filled !== "";
  return {
    label: { ...label, text: needsOwn ? `${filled}: ${own}` : filled, site: site.at("label") },
    announced: true,
  };
}

/** The same for a formula or a member of a family, whose symbols are set in italics. */
export function nameFormula(
  { label, for: family = {} }: { label?: TextSpec; for?: object },
  own: string,
  count: number,
  { site, defined }: LayerContext,
  values?: Readonly<Record<string, string>>,
): SeriesName {
  const name = nameSeries(label, own, count, site, values);
  // A label that only fills in `{n}` is the user's own text.
  const lead = label ? `${label.text}: ` : "";
  if (name.label?.text !== lead + own) return name;
  const symbols = symbolsOf(own, (word) => defined.has(word) || Object.hasOwn(family, word));
  return { ...name, label: { ...name.label, italics: symbols.map((index) => lead.length + index) } };
}

/**
 * The name and style of one series of a data layer. `column` is what it is called when the layer has no others.
 * `styleKey` ties it to its like in other panels, where its name does not.
 */
export function dataSeries(
  spec: { label?: TextSpec; color?: Color; opacity?: number; aggregate?: TableSpec["aggregate"] },
  series: { readonly name?: string; readonly heading?: string },
  column: string | undefined,
  context: LayerContext,
  values: Readonly<Record<string, string>> = {},
  styleKey?: string,
): SeriesName & Pick<LegendSeries, "heading" | "fullName" | "tie"> & { readonly style: SeriesStyle } {
  // A value of `by` is listed even where it is the only one, as in one panel of a facet.
  const name = nameSeries(spec.label, series.name ?? column, series.name === undefined ? 1 : 2, context.site, {
    ...values,
    ...(series.name && { by: series.name }),
  });
  // Two files often share a column name, so only a name that was asked for ties series together.
  const tie = series.name ?? styleKey ?? (name.announced ? name.label?.text : undefined);
  const style = context.styles.next(tie, spec);
  // A lone labelled series, such as a fit, explains itself: the entries before it keep their heading.
  const headings = context.peers<string | undefined>("headings", context.styles);
  const heading = spec.label ? (series.name === undefined ? headings.at(-1) : undefined) : series.heading;
  if (name.announced) headings.push(heading);
  const summary = !name.announced && column !== undefined && spec.aggregate && summaryOf(spec.aggregate);
  return { ...name, heading, tie, style, ...(summary && { fullName: `${column} (${summary})` }) };
}

/** A count needs none, since it is called by that word already. */
function summaryOf(aggregate: NonNullable<TableSpec["aggregate"]>): string | undefined {
  const { method, error, level = 0.95 } = aggregate;
  const [name, percent] = [statisticOf(aggregate), `${Number((100 * level).toPrecision(6))}%`];
  if (method === "count") return undefined;
  const bars = {
    sd: " ± SD",
    sem: " ± SEM",
    ci: `, ${percent} CI`,
    iqr: ", IQR",
    range: ", range",
    percentile: `, middle ${percent}`,
  };
  return error ? name + bars[error] : name;
}
