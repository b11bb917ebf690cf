import { roundingProblem, type Span } from "@plotwright/layers/internal";
import { createScale, type Scale } from "@plotwright/layout";
import type { Plotted } from "../axes/plotted.ts";
import type { WorkBudget } from "./work.ts";
import { valuesOf } from "./work-demand.ts";

type ScaleOf = (one: Plotted, axis: "x" | "y") => Scale;

/** Tries what the formulas cost, and how they round: with `scaleOf`, those that run along axes, and without it, the others. */
export function surveyFormulas(work: WorkBudget, plotted: readonly Plotted[], scaleOf?: ScaleOf): void {
  if (!work.isCounting) return;
  const formulas = plotted.flatMap((one) => {
    if (!one.groups.x.limits || !one.groups.y.limits) return [];
    return (one.layer.sweeps?.() ?? []).flatMap(({ expression, over }) => {
      if (!expression.isCounted || over.some(({ axis }) => axis) !== !!scaleOf) return [];
      const runs = over.flatMap((span) => runOver(span, span.axis && scaleOf?.(one, span.axis)) ?? []);
      const inputsAt = (u: number, v: number) => runs.map((run, index) => run(index === 0 ? u : v));
      return runs.length < over.length ? [] : { one, expression, over, inputsAt };
    });
  });
  work.survey(
    formulas.map(({ one, expression, inputsAt }) => ({
      values: valuesOf(one.spec).values,
      at: (u, v) => expression.realOf(inputsAt(u, v)),
    })),
  );
  for (const { one, expression, over, inputsAt } of formulas) {
    const problem = roundingProblem(expression, (u, v) => named(inputsAt(u, v)), scaleShowing(one, over)?.limits);
    if (problem) one.site.report(problem);
  }
}

function named(inputs: readonly number[]) {
  const place = inputs.map((value) => Number(value.toPrecision(3))).join(", ");
  return { inputs, name: inputs.length > 1 ? `at (${place})` : `at ${place}` };
}

function scaleShowing({ groups }: Plotted, [{ axis }, second]: readonly Span[]) {
  if (!axis) return undefined;
  return second ? (groups.z ?? groups.color) : groups[axis === "x" ? "y" : "x"];
}

/** From a share of the way to a value. Undefined where nothing of the span shows. */
function runOver({ range = [-Infinity, Infinity] }: Span, axis: Scale | undefined) {
  const [from, to] = [Math.max(range[0], axis?.min ?? -Infinity), Math.min(range[1], axis?.max ?? Infinity)];
  if (!(from < to)) return undefined;
  const scale = axis ?? createScale("linear", from, to, 1);
  const [start, end] = [scale.map(from), scale.map(to)];
  return (share: number) => scale.invert(start + share * (end - start));
}
