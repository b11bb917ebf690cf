import type { Site } from "@plotwright/diagnostics";
import { fail } from "@plotwright/diagnostics/internal";
import type { LegendSeries } from "@plotwright/layers/internal";
import type { Label, LegendEntry, LegendInput } from "@plotwright/layout/internal";
import { KEY } from "@plotwright/schema";
import type { LegendSpec } from "@plotwright/schema/internal";
import { colorOfSeries, isLine, mergeSwatches } from "./swatch.ts";

export interface ListedEntry extends LegendEntry {
  readonly members: readonly LegendSeries[];
}

interface Group {
  label: Label;
  members: LegendSeries[];
}

/** Lists the series that were given names or, when none was, all of several. */
export function resolveLegend(
  spec: LegendSpec | undefined,
  all: readonly LegendSeries[],
  site: Site,
): LegendInput | undefined {
  if (spec === false) return undefined;
  if (spec?.rows && spec.columns) {
    return fail(
      site.at("rows", KEY),
      "conflicting-keys",
      "`rows` can't be given together with `columns`.",
      "Keep one: the other follows from the number of entries.",
    );
  }
  const announced = all.filter((series) => series.announced);
  const listed = announced.length > 0 ? announced : all.filter(({ quiet }) => !quiet);
  if (spec === undefined && announced.length === 0 && listed.length < 2) return undefined;

  // Series of one name share an entry, as a line and its points do.
  const groups = new Map<string | number, Group>();
  listed.forEach((series, index) => {
    const short = series.label ?? { text: `series ${index + 1}` };
    const { fullName } = series;
    const hasTwin = fullName && listed.some((other) => other.label?.text === short.text && other.fullName !== fullName);
    const label = hasTwin ? { ...short, text: fullName } : short;
    const key = series.announced ? label.text : index;
    if (label.text !== "")
      groups.set(key, {
        label: groups.get(key)?.label ?? label,
        members: [...(groups.get(key)?.members ?? []), series],
      });
  });
  if (listed.some(({ models }) => models !== undefined)) joinModels(groups);
  const entries = [...groups.values()].map(({ label, members }): ListedEntry => {
    const line = spec?.position === "direct" ? members.find(isLine) : undefined;
    return { label, members, color: line && colorOfSeries(line), ...mergeSwatches(members) };
  });
  if (entries.length === 0) return undefined;

  const { reverse, title, ...options } = spec ?? {};
  // Ends are found by name, so two lines of one name could not be told apart there.
  const isAmbiguous = ({ label }: LegendEntry) => entries.filter((other) => other.label.text === label.text).length > 1;
  const distinct = entries.map((entry) => (entry.color && isAmbiguous(entry) ? { ...entry, color: undefined } : entry));
  return {
    ...options,
    site,
    entries: reverse ? distinct.reverse() : distinct,
    title: title ? { ...title, site: site.at("title") } : commonHeading(all, site),
  };
}

/** A fit with a label of its own joins its points' entry, under that label, unless they have other fits too. */
function joinModels(groups: Map<string | number, Group>): void {
  const all = [...groups];
  for (const [name, data] of all) {
    const fits = all.filter(([, { members }]) => members.some(({ models }) => models === name));
    if (fits.length !== 1 || fits[0][0] === name) continue;
    const [[key, { label, members }]] = fits;
    groups.set(name, { label, members: [...data.members, ...members] });
    groups.delete(key);
  }
}

/** Entries such as 4, 6 and 8 need the name of their column. */
function commonHeading(all: readonly LegendSeries[], site: Site): Label | undefined {
  // An entry in words, such as a model's, explains itself.
  const needsOne = ({ heading, label }: LegendSeries) => heading !== undefined || !Number.isNaN(Number(label?.text));
  const [text, ...others] = all.filter((series) => series.announced && needsOne(series)).map(({ heading }) => heading);
  return text !== undefined && others.every((other) => other === text) ? { text, literal: true, site } : undefined;
}
