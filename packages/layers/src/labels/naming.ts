import type { Site } from "@plotwright/diagnostics";
import { symbolsOf } from "@plotwright/expr/internal";
import type { Label } from "@plotwright/layout/internal";
import type { Color } from "@plotwright/scene";
import type { TableSpec, TextSpec } from "@plotwright/schema/internal";
import type { SeriesStyle } from "../marks/style.ts";
import type { LayerContext, LegendSeries, Swatch } from "../model/layer.ts";
import { statisticOf } from "../series/aggregate.ts";
import type { Identity } from "../series/model.ts";

export interface SeriesName {
  readonly label?: Label;
  readonly announced: boolean;
  readonly rank?: number;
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
  { site, defined, styles }: LayerContext,
  values?: Readonly<Record<string, string>>,
): SeriesName {
  const name = nameSeries(label, own, count, site, values);
  const look = styles.named.lookOf(name.label?.text);
  if (look) return { ...name, label: look.label ?? name.label, rank: look.rank };
  // A label that only fills in `{n}` is the user's own text.
  const lead = label ? `${label.text}: ` : "";
  if (name.label?.text !== lead + own) return name;
  const symbols = symbolsOf(own, (word) => defined.has(word) || Object.hasOwn(family, word));
  return { ...name, label: { ...name.label, italics: symbols.map((index) => lead.length + index) } };
}

type NamingSpec = {
  label?: TextSpec;
  color?: Color;
  opacity?: number;
  faceted?: boolean;
  aggregate?: TableSpec["aggregate"];
};
type Naming = SeriesName & Pick<LegendSeries, "heading" | "fullName" | "tie" | "firstTie" | "quiet" | "levels">;

interface NamingOptions {
  /** For the placeholders of the label. */
  readonly values?: Readonly<Record<string, string>>;
  /** Ties the series to its like in other panels, where its name does not. */
  readonly styleKey?: string;
}

/** `column` is what a series is called when the layer has no others. */
function namingOf(
  spec: NamingSpec,
  series: Identity,
  column: string | undefined,
  context: LayerContext,
  { values, styleKey }: NamingOptions,
): Naming {
  const { named } = context.styles;
  const called = (name: string) => named.lookOf(name)?.label?.text ?? name;
  const own = series.levels?.map(({ name }) => called(name)).join(", ") ?? (series.name && called(series.name));
  // A value of `by` is listed even where it is the only one, as in one panel of a facet.
  const name = nameSeries(spec.label, own ?? column, own === undefined ? 1 : 2, context.site, {
    ...values,
    ...(own && { by: own }),
  });
  // Two files often share a column name, so only a name that was asked for ties series together.
  const tie = series.name ?? styleKey ?? (name.announced ? name.label?.text : named.lookOf(column)?.name);
  const look = named.lookOf(tie);
  const label = (spec.label && series.name !== undefined ? undefined : look?.label) ?? name.label;
  // A lone labelled series, such as a fit, explains itself: the entries before it keep their heading.
  const headings = context.peers<string | undefined>("headings", context.styles);
  const heading = spec.label ? (series.name === undefined ? headings.at(-1) : undefined) : series.heading;
  if (name.announced) headings.push(heading);
  const summary = !name.announced && column !== undefined && spec.aggregate && summaryOf(spec.aggregate);
  return {
    ...{ ...name, label, rank: look?.rank, heading, tie },
    ...(summary && { fullName: `${column} (${summary})` }),
    // A backdrop would only repeat the name of what stands before it.
    ...(spec.faceted === false && !name.announced && { quiet: true }),
    ...(series.member?.isFirst === false && { announced: false, quiet: true }),
  };
}

/** The name and style of one series of a data layer. Where `by` has two columns, each pair gets a colour. */
export function dataSeries(
  spec: NamingSpec,
  series: Identity,
  column: string | undefined,
  context: LayerContext,
  options: NamingOptions = {},
): Naming & { readonly style: SeriesStyle } {
  const naming = namingOf(spec, series, column, context, options);
  return { ...naming, style: context.styles.next(naming.tie ?? series.member?.kin, spec) };
}

/** The same for marks that have a dash, a marker or a hatch to show a second column by. `lookIn` makes them in a style. */
export function styledSeries<Look extends Swatch>(
  spec: NamingSpec,
  series: Identity,
  column: string | undefined,
  context: LayerContext,
  lookIn: (style: SeriesStyle) => Look,
  options: NamingOptions = {},
): Naming & Look {
  const { styles, site } = context;
  if (!series.levels) {
    const { style, ...naming } = dataSeries(spec, series, column, context, options);
    return { ...naming, ...lookIn(style) };
  }
  const [first, second] = series.levels;
  // Turns go in the order of the column, whichever pairs there are.
  for (const name of second.among) styles.crossed(undefined, name, spec);
  const levels = series.levels.map(({ name, heading }, index) => {
    const look = styles.named.lookOf(name);
    const style = index === 0 ? styles.crossed(name, undefined, spec) : styles.crossed(undefined, name, spec);
    const { swatch, swatchSize } = lookIn(style);
    const label = look?.label ?? { text: name, literal: true, site: site.at("by", index) };
    return {
      label,
      heading,
      swatch,
      swatchSize,
      announced: true,
      rank: look?.rank ?? (index === 0 ? undefined : styles.named.count + style.turn),
    };
  });
  return {
    ...namingOf(spec, series, column, context, options),
    ...lookIn(styles.crossed(first.name, second.name, spec)),
    firstTie: first.name,
    // A label may say something else of each pair.
    levels: spec.label ? undefined : levels,
  };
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
