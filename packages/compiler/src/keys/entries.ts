import { warn } from "@plotwright/diagnostics/internal";
import type { LegendSeries } from "@plotwright/layers/internal";
import type { Label } from "@plotwright/layout/internal";
import { lookOf, mergeSwatches } from "./swatch.ts";

/** The series that share an entry of a legend. */
export interface Group {
  label: Label;
  readonly members: LegendSeries[];
  /** What the entry shows of each: itself, or one of its two levels. */
  readonly shown: LegendSeries[];
  /** Which column of `by` it is a value of, where there are two. */
  level?: number;
}

/** The series that were given names or, when none was, all. Those of one name share an entry, as a line and its points do. */
export function groupSeries(all: readonly LegendSeries[], byLevel = true): Group[] {
  const announced = all.filter((series) => series.announced);
  const listed = announced.length > 0 ? announced : all.filter(({ quiet }) => !quiet);
  const groups = new Map<string | number, Group>();
  const seconds = new Map<string | number, Group>();
  listed.forEach((series, index) => {
    const levels = byLevel ? series.levels : undefined;
    for (const [level, shown] of (levels ?? [series]).entries()) {
      const short = shown.label ?? { text: `series ${index + 1}` };
      const { fullName } = shown;
      const hasTwin =
        fullName && listed.some((other) => other.label?.text === short.text && other.fullName !== fullName);
      const label = hasTwin ? { ...short, text: fullName } : short;
      if (label.text === "") continue;
      const [home, key] = [level > 0 ? seconds : groups, shown.announced ? label.text : index];
      const group = home.get(key) ?? { label, members: [], shown: [] };
      home.set(key, group);
      group.members.push(series);
      group.shown.push(shown);
      if (levels) group.level = level;
    }
  });
  if (listed.some(({ models }) => models !== undefined)) joinModels(groups);
  const rankOf = ({ shown }: Group) => shown.find(({ rank }) => rank !== undefined)?.rank ?? Number.MAX_SAFE_INTEGER;
  const sorted = [groups, seconds].map((home) => [...home.values()].sort((a, b) => rankOf(a) - rankOf(b)));
  // The two columns stay together, before whatever else is listed.
  const end = sorted[0].findLastIndex(({ level }) => level === 0) + 1;
  return sorted[0].toSpliced(end, 0, ...sorted[1]);
}

/** A fit with a label of its own joins its points' entry, under that label, unless they have other fits too. */
function joinModels(groups: Map<string | number, Group>): void {
  const all = [...groups];
  for (const [name, data] of all) {
    const fits = all.filter(([, { shown }]) => shown.some(({ models }) => models === name));
    if (fits.length !== 1 || fits[0][0] === name) continue;
    const [[key, { label, members, shown }]] = fits;
    data.label = label;
    data.members.push(...members);
    data.shown.push(...shown);
    groups.delete(key);
  }
}

/** A layer's own `dash` or `color` may leave nothing to show one of its two columns by. */
export function warnOfLookalikes(groups: readonly Group[]): void {
  for (const level of [0, 1]) {
    const seen = new Map<string, Label>();
    for (const { label, shown } of groups.filter((group) => group.level === level)) {
      const look = lookOf(mergeSwatches(shown));
      const [twin, site] = [seen.get(look), shown.findLast((one) => one.label?.site)?.label?.site];
      seen.set(look, label);
      if (!twin || !site) continue;
      const cue = level === 0 ? "`color`" : "`dash`, `marker` or `hatch`";
      const hint = `Leave out the layer's own ${cue}, if it has one. Else give this column to \`facet\`.`;
      warn(site, "lookalike-series", `\`${twin.text}\` and \`${label.text}\` look the same.`, hint);
      break;
    }
  }
}
