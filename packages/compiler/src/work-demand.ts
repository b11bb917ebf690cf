import type { Limits, Site } from "@plotwright/diagnostics";
import { countText, pastLimit } from "@plotwright/diagnostics/internal";
import type { Spec } from "@plotwright/schema";
import type { LayerSpec } from "@plotwright/schema/internal";
import { PastLimit, pathTo, samplesOfOne } from "./size-limits.ts";
import { type Demand, WorkBudget, withoutNumbers } from "./work.ts";

// Measured on formulas with sums and integrals. Bounds count as the values that they cost as much as.
const CURVE = { values: 20_000, adapts: { least: 0, most: 20_000, steps: 1e8 } };
const GRID = { values: 12_000, adapts: { least: 12_000, most: 100_000, steps: 2e8 } };
const LOCUS = { values: 30_000, adapts: { least: 30_000, most: 300_000, steps: 6e8 } };
const RANGE_SEARCH = 10_000;
/** The values that find where one contour crosses the grid, for each sample along a side. */
const CROSSINGS = 25;
/** Of a contour layer that names no number. */
const USUAL_LEVELS = 12;
const SURFACE = 60_000;
const MARKS = 1000;
/** For each solution of a differential equation. */
const SOLUTION = { values: 2000, most: 30_000, steps: 5e7 };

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

/** Layers of data are not here, since their expressions announce their rows. */
export function valuesOf(layer: LayerSpec): Demand {
  const samples = samplesOfOne(layer);
  switch (layer.type) {
    case "function":
    case "parametric":
    case "area":
      // However it is sampled, its range is searched for.
      return samples ? { values: samples, adapts: { ...CURVE.adapts, least: samples, steps: 3e7 } } : CURVE;
    case "heatmap":
      return samples ? { values: samples + RANGE_SEARCH } : GRID;
    case "contour": {
      const levels = Array.isArray(layer.levels) ? layer.levels.length : (layer.levels ?? USUAL_LEVELS);
      return samples ? { values: samples + RANGE_SEARCH + CROSSINGS * levels * Math.sqrt(samples) } : GRID;
    }
    case "surface":
      return { values: samples ? samples + RANGE_SEARCH : SURFACE };
    case "implicit":
    case "region":
      return LOCUS;
    case "slopefield":
    case "vectorfield": {
      const [marks, solutions] = [samples || MARKS, layer.solutions?.length ?? 0];
      const values = marks + solutions * SOLUTION.values;
      return { values, adapts: { least: marks, most: solutions * SOLUTION.most, steps: solutions * SOLUTION.steps } };
    }
    default:
      return { values: 1 };
  }
}
