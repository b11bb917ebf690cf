import { warn } from "@plotwright/diagnostics/internal";
import type { LayerContext } from "../../model/layer.ts";
import { dodge } from "../../position/dodge.ts";
import { jitterShares } from "../../position/jitter.ts";
import { sharePlaces } from "../../position/spacing.ts";
import type { Rows } from "../../series/model.ts";
import type { Look, TraceSpec } from "./model.ts";

/** In categories: the most room between neighbours with error bars, and for them all. */
const [STEP, SPAN] = [0.14, 0.7];

/** Series with error bars, or that are combined at each place, stand side by side in a category. Any others only follow their like in other layers. */
export function dodgeTraces(all: readonly Rows[], series: readonly Look[], spec: TraceSpec, context: LayerContext) {
  const hasErrors = all[0].errors.length > 0 || !!all[0].zErrors;
  const isScattered = jitterShares(spec.jitter, context).x > 0;
  const areBubbles = !!spec.aggregate?.over;
  const collides =
    (hasErrors || areBubbles) && !all[0].z && all[0].x.type === "category" && sharePlaces(all.map(({ x }) => x.values));
  const pitchOf = (count: number) => Math.min(isScattered || areBubbles ? 1 : STEP, SPAN / count);
  const lead = isScattered ? "clouds" : hasErrors || areBubbles ? "points" : undefined;
  const spacing = (count: number) => ({ to: Number, from: Number, pitch: pitchOf(count) });
  const places = () => all.flatMap(({ x }) => [...new Set(x.values)]);
  const onAstray = () =>
    warn(
      context.site.at("jitter"),
      "unmatched-groups",
      "Another layer has groups side by side here, and these points lie over groups that are not their own.",
      "Give this layer the same `by` as that one.",
    );
  return dodge({ series, collides, lead, spacing, ...(isScattered && { places, onAstray }) }, context);
}
