import type { Limits, Site } from "@plotwright/diagnostics";
import { countText, pastLimit } from "@plotwright/diagnostics/internal";
import type { Effort } from "@plotwright/layers/internal";
import { definitionOf } from "@plotwright/layers/internal";
import type { Spec } from "@plotwright/schema";
import type { LayerSpec } from "@plotwright/schema/internal";
import { samplesOfOne } from "./size.ts";
import { PastLimit, pathTo } from "./stop.ts";
import { type Demand, WorkBudget, withoutNumbers } from "./work.ts";

/** An expression knows its text but not its place, so that is looked up when it stops. */
export function budgetFor(spec: Spec | undefined, { work }: Limits, site: Site, sparesWork: boolean): WorkBudget {
  return new WorkBudget(work, sparesWork, (source, steps, isOneValue) => {
    // A forecast stops as it passes the limit, and rounding down would make the two look equal.
    const rounded = Number(steps.toPrecision(2));
    const about =
      steps >= 1e21
        ? "countless"
        : rounded <= work && steps > work
          ? `over ${countText(work)}`
          : `${countText(rounded)} or more`;
    const fact = isOneValue
      ? `One value of this would take ${about} steps, which is more than its share`
      : `The figure's formulas would take ${about} steps, and this one the most`;
    const cure = "Use fewer terms, levels, samples or layers, or a closed form";
    throw new PastLimit(site.at(...(pathTo(source, spec) ?? [])), pastLimit("work", work, fact, cure));
  });
}

/** `later` gives the layers that are yet to be read. */
export function demandOf(layer: LayerSpec, later: () => readonly LayerSpec[]): Demand {
  let count: number | undefined;
  const patternOf = (one: LayerSpec) => withoutNumbers(JSON.stringify({ ...one, label: 0, color: 0 }));
  function alike(): number {
    if (count !== undefined) return count;
    const pattern = patternOf(layer);
    count = later().filter((other) => patternOf(other) === pattern).length;
    return count;
  }
  return { ...valuesOf(layer), alike };
}

export const valuesOf = (layer: LayerSpec): Effort =>
  definitionOf(layer).effort?.(layer, samplesOfOne(layer)) ?? { values: 1 };
