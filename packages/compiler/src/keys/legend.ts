import type { Site } from "@plotwright/diagnostics";
import type { Series } from "@plotwright/layers";
import type { LegendEntry, LegendInput } from "@plotwright/layout";
import type { LegendSpec } from "@plotwright/schema";

/** Lists the series that were given names or, when none was, all of several. */
export function resolveLegend(
  spec: LegendSpec | undefined,
  all: readonly Series[],
  site: Site,
): LegendInput | undefined {
  if (spec === false) return undefined;
  const announced = all.filter((series) => series.announced);
  const listed = announced.length > 0 ? announced : all.filter(({ quiet }) => !quiet);
  if (spec === undefined && announced.length === 0 && listed.length < 2) return undefined;

  const entries: LegendEntry[] = [];
  const byName = new Map<string, number>();
  listed.forEach((series, index) => {
    const label = series.label ?? { text: `series ${index + 1}` };
    if (label.text === "") return;
    const twin = series.announced ? byName.get(label.text) : undefined;
    if (twin === undefined) byName.set(label.text, entries.push({ ...series, label }) - 1);
    else entries[twin] = overlay(entries[twin], series);
  });
  return { ...spec, entries, site, title: spec?.title && { ...spec.title, site: site.at("title") } };
}

/** Series of one name share an entry, as a line and its points do. */
function overlay(entry: LegendEntry, series: Series): LegendEntry {
  const [a, b] = [entry.swatchSize, series.swatchSize];
  return {
    label: entry.label,
    swatchSize: { width: Math.max(a?.width ?? 0, b?.width ?? 0), height: Math.max(a?.height ?? 0, b?.height ?? 0) },
    swatch: (box) => [...entry.swatch(box), ...series.swatch(box)],
  };
}
