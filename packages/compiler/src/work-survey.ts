import type { Span } from "@plotwright/layers/internal";
import { createScale, type Scale } from "@plotwright/layout";
import type { Plotted } from "./axes/ranges.ts";
import type { Trial, WorkBudget } from "./work.ts";
import { valuesOf } from "./work-demand.ts";

type ScaleOf = (one: Plotted, axis: "x" | "y") => Scale;

/** Tries what the formulas cost: with `scaleOf`, those that run along axes, and without it, the others. */
export function surveyFormulas(work: WorkBudget, plotted: readonly Plotted[], scaleOf?: ScaleOf): void {
  if (!work.isCounting) return;
  const trials = plotted.flatMap((one) => {
    if (!one.groups.x.limits || !one.groups.y.limits) return [];
    const { values } = valuesOf(one.spec);
    return (one.layer.sweeps?.() ?? []).flatMap(({ expression, over }): Trial[] => {
      if (!expression.isCounted || over.some(({ axis }) => axis) !== !!scaleOf) return [];
      const runs = over.flatMap((span) => runOver(span, span.axis && scaleOf?.(one, span.axis)) ?? []);
      if (runs.length < over.length) return [];
      const [first, second] = runs;
      return [{ values, at: (u, v) => expression.real(first(u), second?.(v)) }];
    });
  });
  work.survey(trials);
}

/** From a share of the way to a value. Undefined where nothing of the span shows. */
function runOver({ range = [-Infinity, Infinity] }: Span, axis: Scale | undefined) {
  const [from, to] = [Math.max(range[0], axis?.min ?? -Infinity), Math.min(range[1], axis?.max ?? Infinity)];
  if (!(from < to)) return undefined;
  const scale = axis ?? createScale("linear", from, to, 1);
  const [start, end] = [scale.map(from), scale.map(to)];
  return (share: number) => scale.invert(start + share * (end - start));
}
