import type { Site } from "@plotwright/diagnostics";
import type { Label } from "@plotwright/layout";
import type { TextSpec } from "@plotwright/schema";

export interface SeriesName {
  readonly label?: Label;
  readonly announced: boolean;
}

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
  // In TeX the braces also group, as in `J_{n}`, so there they stay.
  const filled = label.text.replace(/([_^]?)\{([^{}]+)\}/g, (whole, script: string, name: string) => {
    if (!Object.hasOwn(values, name)) return whole;
    return script ? `${script}{${values[name]}}` : values[name];
  });
  const needsOwn = count > 1 && own !== undefined && filled === label.text && filled !== "";
  return {
    label: { ...label, text: needsOwn ? `${filled}: ${own}` : filled, site: site.at("label") },
    announced: true,
  };
}
