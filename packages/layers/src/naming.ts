import type { Site } from "@plotwright/diagnostics";
import type { Label } from "@plotwright/layout";
import type { TextSpec } from "@plotwright/schema";

export interface SeriesName {
  readonly label?: Label;
  readonly announced: boolean;
}

/** What the legend calls one of a layer's series, which by itself would be called `own`. */
export function nameSeries(
  label: TextSpec | undefined,
  own: string | undefined,
  count: number,
  site: Site,
): SeriesName {
  if (!label)
    return { label: own === undefined ? undefined : { text: own, literal: true, site }, announced: count > 1 };
  const text = count > 1 && own !== undefined ? `${label.text}: ${own}` : label.text;
  return { label: { ...label, text, site: site.at("label") }, announced: true };
}
