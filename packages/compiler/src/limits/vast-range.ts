import { CURES } from "@plotwright/diagnostics/internal";
import type { AxisGroup } from "../axes/group.ts";
import { PastLimit } from "./stop.ts";

/** Leaves room to add and subtract the values of an axis. A curve that overflows is cut off below this. */
const LARGEST = 1e306;

/** Ends the compilation, since whatever was computed on this axis next would overflow. */
export function refuseVastRange({ name, limits, range, spec, site, demands }: AxisGroup): void {
  const isCompressed = limits?.kind === "log" || limits?.kind === "symlog";
  if (range.every((end) => (isCompressed ? Number.isFinite(end) : Math.abs(end) <= LARGEST))) return;
  throw new PastLimit(spec.range ? site.at("range") : (demands[0]?.site ?? site), {
    severity: "error",
    code: "bad-range",
    message: `The ${name} axis would reach beyond ±${isCompressed ? "1.8e308" : "1e306"}, where arithmetic overflows.`,
    hint: `That limit is fixed. ${CURES.vastValue}, or narrow the \`range\`.`,
  });
}
