import { likelyName, type Problem } from "@plotwright/diagnostics";
import { definition, formsOf } from "../forms.ts";
import type { Rule } from "../rule.ts";
import { type Entry, entryOf, error, lookUp, type MapNode } from "../tree.ts";
import { shown } from "../yaml/quoting.ts";
import { capitalised, didYouMean, listed } from "./wording.ts";

/** What dplyr, pandas and SQL call our steps and their keys. */
const OTHER_NAMES: Record<string, string> = {
  filter: "where query",
  compute: "mutate assign calculate derive",
  summarize: "summarise aggregate agg",
  sort: "arrange sort_values orderBy",
  head: "limit slice_head",
  longer: "pivot_longer melt gather unpivot",
  wider: "pivot_wider pivot spread",
  join: "merge left_join lookup",
  append: "concat bind_rows union",
  explode: "unnest",
  by: "groupBy groupby group_by group on",
  names: "names_to var_name",
  values: "values_to values_from value_name",
};

/** A key that a step does not take. Where the mapping names no step, `rule` is only a guess. */
export function unknownStepKey({ name, key }: Entry, map: MapNode, rule: Rule): { problem?: Problem; meant?: string } {
  const { leadKey = "", noun = "", properties = {} } = rule;
  const steps = formsOf(definition("step")).map((form) => form.leadKey ?? "");
  const guess = (among: readonly string[]) =>
    among.find((ours) => lookUp(OTHER_NAMES, ours)?.split(" ").includes(name)) ?? likelyName(name, among);
  if (!entryOf(map, leadKey)) {
    if (map.entries.find((entry) => !lookUp(properties, entry.name))?.key !== key) return {};
    const likely = guess(steps);
    const hint = likely ? didYouMean(likely) : `A step starts with ${listed(steps)}.`;
    return { problem: error("unknown-key", key, `There is no step ${shown(name)}.`, hint), meant: leadKey };
  }
  const keys = Object.keys(properties);
  const meant = guess(keys.filter((one) => !entryOf(map, one)));
  let hint = keys.length > 1 ? `Its keys are ${listed(keys, "and")}.` : "Remove it: this step has no other keys.";
  if (steps.includes(name)) hint = `Make ${shown(name)} a step of its own: another item of the list.`;
  else if (meant) hint = didYouMean(meant);
  return { problem: error("unknown-key", key, `${capitalised(noun)} has no key ${shown(name)}.`, hint), meant };
}
