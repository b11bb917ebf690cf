import type { Site } from "@plotwright/diagnostics";
import { fail } from "@plotwright/diagnostics/internal";
import type { Scope } from "@plotwright/expr";
import type { NumberSpec } from "@plotwright/schema/internal";
import type { AxisValues } from "../axis/axis-values.ts";
import type { Range } from "../model/sweep.ts";

/** A `[from, to]` in the axis's unit, lower end first. Undefined after an error. */
export function readDomain(ends: readonly NumberSpec[], axis: AxisValues, scope: Scope, site: Site): Range | undefined {
  const [from, to] = ends.map((end, index) => axis.read(end, scope, site.at(index))?.value);
  if (from === undefined || to === undefined) return undefined;
  if (from !== to) return from < to ? [from, to] : [to, from];
  const message = "The two ends are the same, so there is nothing to draw.";
  return fail(site, "bad-range", message, "Give different values.");
}
