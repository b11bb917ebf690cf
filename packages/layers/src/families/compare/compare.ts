import { countText, fail, warn, warning } from "@plotwright/diagnostics/internal";
import { adjusted, TESTS } from "@plotwright/stats/internal";
import { pLabel, starsLabel } from "../../labels/p-value.ts";
import type { Finding, Layer, LayerContext } from "../../model/layer.ts";
import { dodge } from "../../position/dodge.ts";
import type { Query, Series } from "../../series/model.ts";
import { readSeries } from "../../series/read.ts";
import { groupName, type Values } from "../../series/values.ts";
import { completeRows, noteLacking, valuesOf } from "../statistic/sample.ts";
import { bracketsOf } from "./brackets.ts";
import { type CompareSpec, compareQuery, type End, groupsOf, type Pair, readPairs } from "./groups.ts";

const TEST_NAMES = {
  welch: "Welch's t-test",
  student: "Student's t-test",
  "paired-t": "the paired t-test",
  "mann-whitney": "the Mann-Whitney U test",
  wilcoxon: "Wilcoxon's signed-rank test",
};
const ADJUSTMENTS = {
  holm: "with Holm's adjustment",
  bonferroni: "with Bonferroni's adjustment",
  bh: "with Benjamini and Hochberg's adjustment",
  none: "with no adjustment",
};
/** More would fill any panel. */
const MOST_PAIRS = 200;

function keysAgree(spec: CompareSpec, { site, isFacet }: LayerContext): boolean {
  const refuse = (key: string, message: string, hint: string) =>
    !!fail(site.at(key), "conflicting-keys", message, hint);
  const lack = (message: string, hint: string) => !!fail(site, "missing-key", message, hint);
  if (spec.p) {
    const idle = (["test", "subject", "steps", "filter"] as const).find((key) => spec[key] !== undefined);
    if (idle)
      return refuse(
        idle,
        `With a given \`p\` nothing is tested, so \`${idle}\` has no effect.`,
        "Remove one of the two.",
      );
    if (isFacet) return refuse("p", "One `p` can't hold for every facet.", "Give `value` and a `test` instead.");
    return (
      (Array.isArray(spec.pairs) && spec.pairs.length === spec.p.length) ||
      refuse("p", "Each `p` belongs to one of the listed `pairs`.", "List as many pairs as there are values here.")
    );
  }
  if (!spec.test)
    return lack(
      "This layer needs a `test`: the right one depends on the experiment.",
      "For independent groups, write `test: welch` or `test: mann-whitney`.",
    );
  if (spec.value === undefined)
    return lack(
      "This layer needs `value`.",
      spec.x !== undefined && spec.y !== undefined
        ? "Write `value` in place of the key, `x` or `y`, that has the numbers."
        : "Give the column of the values to test.",
    );
  const isPaired = spec.test === "paired-t" || spec.test === "wilcoxon";
  if (isPaired && spec.subject === undefined)
    return lack("A paired test needs `subject`.", "Give the column that tells whose value each row is.");
  return (
    isPaired ||
    spec.subject === undefined ||
    refuse("subject", "This test takes the groups as independent.", "Remove it, or write `test: paired-t`.")
  );
}

export function resolveCompare(spec: CompareSpec, context: LayerContext): Layer | undefined {
  const { axes, site } = context;
  if (!keysAgree(spec, context)) return undefined;
  const query = compareQuery(spec, context);
  const read = spec.value === undefined ? [] : query && readSeries(query, context);
  if (!read) return undefined;
  // Rows with no series are no group of the experiment.
  const all = read.filter(({ isUngrouped }) => !isUngrouped);
  if (query && !spec.p) warnIfOtherRows(query, context);
  if (!axes.x.categorical)
    return fail(
      site,
      "scale-mismatch",
      "Brackets join categories, and this panel has none.",
      "Give the layer the `x` of the bars or boxes that it compares.",
    );
  const members =
    spec.value === undefined
      ? context.earlierSeries.flatMap(({ tie, heading }) => (tie ? { tie, heading } : []))
      : query?.by === undefined && spec[context.written.x] === undefined
        ? []
        : all.flatMap(({ name, heading }) => (name ? { tie: name, heading } : []));
  const names = [...new Set(members.map(({ tie }) => tie))];
  const asked = readPairs(spec, names, context);
  if (!asked) return undefined;
  if (spec.p && asked.length > spec.p.length) {
    const message = "With several series, these pairs stand for more brackets than there are values here.";
    return fail(site.at("p"), "conflicting-keys", message, "Give each end of a pair as `[category, series]`.");
  }

  const rowsOf = groupsOf(
    all.map((one) => completeRows(one)),
    context,
  );
  const pairs = asked.filter(
    ({ ends, isListed }) => spec.p || (isListed && !context.isFacet) || ends.every((end) => rowsOf(end).length > 0),
  );
  if (pairs.length > MOST_PAIRS)
    return fail(
      site.at("pairs"),
      "out-of-range",
      `This makes ${countText(pairs.length)} brackets, and at most ${MOST_PAIRS} can be drawn.`,
      "List the pairs that matter, or compare each group with a control.",
    );
  const nameOf = ({ place, series }: End) => [axes.x.categories.names[place], series].filter(Boolean).join(", ");
  const findings: Finding[] = [];
  noteLacking(all, "value", "subject", context);
  const samples = pairs.map((pair) => (spec.p ? [] : samplesOf(pair, rowsOf, nameOf, findings)));
  if (!samples.every((two) => two !== undefined)) return undefined;
  const p = spec.p ?? samples.map(([a, b]) => TESTS[spec.test ?? "welch"](a, b));
  for (const [index, { ends, site: at }] of pairs.entries()) {
    const message = `\`${ends.map(nameOf).join("` and `")}\` can't be tested: each needs two values, and they can't all be equal.`;
    if (Number.isNaN(p[index]))
      findings.push(warning(at, "too-few-values", message, "List the other `pairs`, or `filter` the group out."));
  }
  if (pairs.length === 0 && !context.isFacet)
    findings.push(
      warning(site, "too-few-values", "There are no two groups to compare.", "Give the groups as `x`, or as `by`."),
    );
  const { adjust = spec.p ? "none" : "holm" } = spec;
  const corrected = adjusted(p, adjust);

  const ties = names.map((tie) => ({ tie, heading: members[0].heading }));
  const slotsOn = dodge({ series: ties.length > 0 ? ties : [{}] }, context);
  const tested = pairs.flatMap(({ ends, site: at }, index) =>
    Number.isNaN(p[index])
      ? []
      : {
          ends: ends.map(({ place, series = "" }) => ({ place, slot: names.indexOf(series) })),
          label: (spec.show === "stars" ? starsLabel : pLabel)(corrected[index]),
          site: at,
          p: corrected[index],
        },
  );
  const brackets = bracketsOf(tested, slotsOn, spec, context);
  const source = spec.test ? `two-sided p by ${TEST_NAMES[spec.test]}` : "p as given";
  const stars = spec.show === "stars" ? ": one star below 0.05, two below 0.01 and three below 0.001" : "";
  const groups = [0, 1].map((end) => pairs.map(({ ends }) => nameOf(ends[end])));
  return {
    demands: { x: { type: "category", site }, y: { site } },
    series: [
      {
        announced: !!spec.label,
        label: spec.label && { ...spec.label, site: site.at("label") },
        quiet: true,
        swatch: brackets.swatch,
      },
    ],
    method: `Brackets show ${source}, ${ADJUSTMENTS[adjust]}${stars}`,
    overhang: 0,
    extent: () => ({}),
    dependentExtent: brackets.extent,
    draw(projection, keys) {
      const { paths, probe, ...drawing } = brackets.draw(projection, keys.beneath ?? []);
      const columns = [
        ...groups.flatMap((values, end) => [
          { name: `group ${end + 1}`, values },
          { name: `n ${end + 1}`, values: spec.p ? undefined : samples.map((two) => two[end].length) },
        ]),
        ...Object.entries({ test: spec.test, p, adjustment: adjust, "adjusted p": corrected }).map(
          ([name, values]) => ({ name, values }),
        ),
      ];
      return {
        ...drawing,
        geometry: [
          {
            paths,
            probe,
            stats: { p, adjusted: corrected, pairs: groups[0].map((name, at) => [name, groups[1][at]]) },
          },
        ],
        findings: [...findings, ...drawing.findings],
        tables: () => [{ name: "tests", parts: pairs.length > 0 ? [columns] : [] }],
      };
    },
  };
}

/** A reader takes a p to be of the rows that are drawn under it. */
function warnIfOtherRows(own: Query, { peers, styles, site }: LayerContext): void {
  const testedIn = ({ channels }: Query) =>
    JSON.stringify(Object.values(channels).find(({ role }) => role === "value")?.channel);
  const keys = ["filter", "steps", "data"] as const;
  const differenceOf = (other: Query) => keys.find((key) => JSON.stringify(other[key]) !== JSON.stringify(own[key]));
  const drawn = peers<Query>("queries", styles).filter(
    (other) => other.type !== own.type && testedIn(other) === testedIn(own),
  );
  const differences = drawn.map(differenceOf);
  if (drawn.length === 0 || differences.includes(undefined)) return;
  const message = `The layer that shows these values has another \`${differences[0]}\`, so the test is of other rows than are drawn.`;
  warn(site, "other-rows-tested", message, `Give both layers the same \`${differences[0]}\`.`);
}

/** The values of a pair's two ends; with `subject`, of those who are in both. Undefined after an error. */
function samplesOf(
  { ends, site }: Pair,
  rowsOf: (end: End) => Series[],
  nameOf: (end: End) => string,
  findings: Finding[],
): Float64Array[] | undefined {
  const groups = ends.map(rowsOf);
  const subject = groups.flat()[0]?.channels.subject;
  if (!subject) return groups.map((parts) => Float64Array.from(parts.flatMap((part) => [...valuesOf(part, "value")])));
  const bySubject = groups.map(() => new Map<string, number>());
  for (const [end, parts] of groups.entries()) {
    for (const part of parts) {
      for (const [row, value] of valuesOf(part, "value").entries()) {
        const name = groupName(part.channels.subject as Values, row);
        const message = `\`${name}\` has several values in \`${nameOf(ends[end])}\`, so they can't be paired.`;
        if (bySubject[end].has(name))
          return fail(subject.site, "duplicate-position", message, "Combine them first, with a `summarize` step.");
        bySubject[end].set(name, value);
      }
    }
  }
  const both = [...bySubject[0].keys()].filter((name) => bySubject[1].has(name));
  const single = bySubject[0].size + bySubject[1].size - 2 * both.length;
  const message = `${countText(single)} ${single === 1 ? "subject is" : "subjects are"} in just one of \`${ends.map(nameOf).join("` and `")}\`, and left out of their test.`;
  if (single > 0)
    findings.push(
      warning(site, "unpaired-subjects", message, "Correct the names of the subjects, or `filter` them out."),
    );
  return bySubject.map((own) => Float64Array.from(both, (name) => own.get(name) ?? NaN));
}
