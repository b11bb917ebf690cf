import type { Site } from "@plotwright/diagnostics";
import { AxisValues, type PerAxis } from "@plotwright/layers";
import type { PolarInput } from "@plotwright/layout";
import type { PanelSpec } from "@plotwright/schema";
import type { Definitions } from "../definitions.ts";
import type { FixedAxis } from "./limits.ts";

/** The limits of a polar panel's angle and radius, and how it is turned. */
export function resolvePolar(
  { theta = {} }: PanelSpec,
  { x, y }: PerAxis<FixedAxis>,
  { scope, radians }: Definitions,
  site: Site,
): { limits: PerAxis<FixedAxis>; polar: PolarInput } {
  const turn = (2 * Math.PI) / radians;
  const min = x.min ?? (x.max !== undefined && x.max <= 0 ? x.max - turn : 0);
  const reflects = y.kind === "linear" && (y.min ?? 0) === 0 && (y.max ?? 1) > 0;
  const rotation = AxisValues.plain("theta").read(theta.rotation ?? 0, scope, site.at("theta", "rotation"))?.value ?? 0;
  if (y.reverse) {
    const hint = "Give the range from low to high, and plot a difference such as `90 - r` instead.";
    site.at("r").report({ severity: "error", code: "bad-range", message: "A radius can't be reversed.", hint });
  }
  return {
    limits: { x: { ...x, min, max: x.max ?? min + turn, wraps: true }, y: { ...y, reflects } },
    polar: {
      radians,
      reflects,
      rotation: rotation * radians,
      clockwise: theta.direction === "clockwise",
      labels: theta.scale === "pi" ? "pi" : "degrees",
    },
  };
}
