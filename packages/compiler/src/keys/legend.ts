import type { Site } from "@plotwright/diagnostics";
import { fail } from "@plotwright/diagnostics/internal";
import type { LegendSeries } from "@plotwright/layers/internal";
import type { LegendEntry, LegendInput } from "@plotwright/layout/internal";
import { KEY } from "@plotwright/schema";
import type { LegendSpec } from "@plotwright/schema/internal";
import { type Group, groupSeries, warnOfLookalikes } from "./entries.ts";
import { colorOfSeries, isLine, lookOf, mergeSwatches } from "./swatch.ts";

export interface ListedEntry extends LegendEntry {
  readonly members: readonly LegendSeries[];
}

/** Lists the series that were given names or, when none was, all of several. */
export function resolveLegend(
  spec: LegendSpec | undefined,
  given: readonly LegendSeries[],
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
  const isDirect = spec?.position === "direct";
  const all = isDirect ? given : withoutLookalikes(given);
  const isIdle = !all.some(({ announced }) => announced) && all.filter(({ quiet }) => !quiet).length < 2;
  if (spec === undefined && isIdle) return undefined;

  // At their ends, lines are named in full.
  const groups = groupSeries(all, !isDirect);
  warnOfLookalikes(groups);
  const heading = commonHeading(groups);
  const entries = groups.map((group): ListedEntry => {
    const [{ members, shown }, own] = [group, headingOf(group)];
    // With no title, a number must say for itself what it is a value of.
    const isBare = own !== undefined && heading === undefined && !spec?.title && !isDirect && group.label.literal;
    const label = isBare ? { ...group.label, text: `${own} = ${group.label.text}` } : group.label;
    const line = isDirect ? members.find(isLine) : undefined;
    return { label, members, color: line && colorOfSeries(line), ...mergeSwatches(shown) };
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
    title: title
      ? { ...title, site: site.at("title") }
      : heading === undefined
        ? undefined
        : { text: heading, literal: true, site },
  };
}

function headingOf({ shown }: Group): string | undefined {
  const [heading, ...others] = new Set(shown.flatMap((series) => (series.announced && series.heading) || []));
  return others.length === 0 ? heading : undefined;
}

/** Entries such as 4, 6 and 8 need the name of their column, which must not stand over the groups of another. */
function commonHeading(groups: readonly Group[]): string | undefined {
  // A label in words, such as a model's, explains itself.
  const needsOne = (group: Group) => group.label.literal || headingOf(group) || !Number.isNaN(Number(group.label.text));
  const [heading, ...others] = new Set(groups.filter(needsOne).map(headingOf));
  return others.length === 0 ? heading : undefined;
}

/** Groups that a colour scale colours, and that nothing else tells apart, would only give a column of equal swatches. */
function withoutLookalikes(all: readonly LegendSeries[]): readonly LegendSeries[] {
  const colored = all.filter(
    ({ isColoredByValue, announced, label }) => isColoredByValue && announced && label?.literal,
  );
  const looks = new Map<string, Set<string>>();
  for (const series of colored) {
    const name = series.label?.text ?? "";
    looks.set(name, (looks.get(name) ?? new Set()).add(lookOf(series)));
  }
  const distinct = new Set([...looks.values()].map((own) => [...own].join()));
  if (looks.size < 2 || distinct.size > 1) return all;
  return all.filter((series) => !colored.includes(series));
}
