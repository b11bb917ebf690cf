import { type BoundedFunction, graphExtent } from "@plotwright/geometry";
import type { Extent, Scale } from "@plotwright/layout";
import type { AxisLimits } from "../model/layer.ts";
import type { Range } from "../model/sweep.ts";

/** The values of `f` that are worth showing on an axis. `drawn` has those of a fixed set of samples. */
export function valueExtent(
  f: BoundedFunction,
  domain: Range,
  input: Scale,
  output: AxisLimits,
  drawn?: Float64Array,
): Extent | undefined {
  const { kind, min, max, reflects } = output;
  const found = graphExtent(f, domain, input, { log: kind === "log", min: reflects ? undefined : min, max, drawn });
  return found && { min: found.min, max: found.max, tightMin: found.openMin, tightMax: found.openMax };
}
