// Warnings for values that are made from other rows than those of their own series.

import { warn } from "@plotwright/diagnostics/internal";
import { columnsNamed, inYaml, shown, type Table, usesOf } from "@plotwright/table/internal";
import type { LayerContext } from "../model/layer.ts";
import { columnsOf } from "./channel.ts";
import type { Query } from "./model.ts";

/** These take no notice of the order of the rows, so among all series they mean as much as a summary does. */
const UNORDERED = ["rank", "ntile"];

const facetsOf = ({ unsplit, rowCount, splitBy = [] }: Table) =>
  unsplit && unsplit().rowCount > rowCount ? splitBy : [];

/** The columns or expressions of some channels. */
const sourcesOf = (keys: readonly string[], { channels }: Query, table: Table) =>
  keys.flatMap((key) => {
    const channel = channels[key]?.channel;
    return columnsOf(channel, table)[0]?.name ?? (typeof channel === "string" ? channel : []);
  });

/** `splitKeys` are the channels that make series, and `isSplit` tells that they make several. */
export function warnOfWindows(
  query: Query,
  splitKeys: readonly string[],
  isSplit: boolean,
  context: LayerContext,
): void {
  const table = context.table();
  if (!table) return;
  const facets = facetsOf(table);
  const groups = [...new Set([...(isSplit ? sourcesOf(splitKeys, query, table) : []), ...facets])];
  if (groups.length === 0) return;

  const { site } = context;
  const sources = [
    ...Object.entries(query.channels).flatMap(([key, { channel, site: at = site.at(key) }]) =>
      splitKeys.includes(key) ? [] : { source: channel, at },
    ),
    { source: query.filter, at: site.at("filter") },
    { source: "highlight" in query ? query.highlight : undefined, at: site.at("highlight") },
  ];
  for (const { source, at } of sources) {
    if (typeof source !== "string" || !source.includes("(")) continue;
    const name = usesOf(source, table, context)?.windows.find((one) => !UNORDERED.includes(one));
    if (!name) continue;
    const by = groups.length > 1 ? `[${groups.map(inYaml).join(", ")}]` : inYaml(groups[0]);
    const step = shown(`{compute: {result: ${inYaml(source)}}, by: ${by}}`);
    const computed = groups.find((one) => columnsNamed(table, one).length === 0);
    const hint = [
      `To start anew in each, add the step ${step} and write \`result\` here.`,
      ...(computed ? [`A step's \`by\` takes columns, so \`compute\` one for ${shown(computed)} first.`] : []),
      ...(query.filter && query.filter !== source ? ["Make the layer's `filter` a step before it."] : []),
      "If it is meant to run on, leave the step's `by` out.",
    ];
    const message = `\`${name}\` runs on from one ${facets.length > 0 ? "facet" : "series"} into the next.`;
    warn(at, "window-across-series", message, hint.join(" "));
  }
}

/** Samples may be added up over the runs at each position, but not in any other way. */
export function warnOfThinnedTotal(query: Query, context: LayerContext): void {
  const method = query.aggregate?.method;
  const table = (method === "sum" || method === "count") && context.table();
  if (!table) return;
  const ofRole = (role: string) => Object.keys(query.channels).filter((key) => query.channels[key].role === role);
  const keys = [...sourcesOf([...ofRole("place"), "by", "by 2", "each"], query, table), ...facetsOf(table)];
  for (const { name, thinned } of table.columns) {
    if (!thinned || (keys.includes(name) && thinned.by.some((one) => !keys.includes(one)))) continue;
    thinned.warn(method === "sum" ? sourcesOf(ofRole("value"), query, table)[0] : undefined);
  }
}
