import { warn } from "@plotwright/diagnostics/internal";
import type { Tally } from "@plotwright/layers/internal";
import type { Panel } from "../panels/panel.ts";

/** A tally, with the layer that made it. */
export interface Tallied {
  readonly tally: Tally;
  readonly panel: Panel;
  readonly index: number;
}

/** One warning for each topic of a layer, with the counts of all its series and facets. */
export function reportTallies(all: readonly Tallied[]): void {
  const sums = new Map<unknown, Map<string, Tally>>();
  for (const { tally, panel, index } of all) {
    // Facets have one list of layers between them. An inset that magnifies has a copy, and counts for itself.
    const owner = panel.spec.layers;
    const topics = sums.get(owner) ?? new Map<string, Tally>();
    const topic = `${index} ${tally.topic}`;
    const sum = topics.get(topic) ?? { ...tally, count: 0, total: 0 };
    const [count, total] = [sum.count + tally.count, sum.total + tally.total];
    sums.set(owner, topics.set(topic, { ...(sum.count > 0 ? sum : tally), count, total }));
  }
  for (const { site, code = "points-dropped", count, total, say, hint } of [...sums.values()].flatMap((topics) => [
    ...topics.values(),
  ]))
    if (count > 0) warn(site, code, say(count, total), hint);
}
