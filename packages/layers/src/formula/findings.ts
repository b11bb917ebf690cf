import type { Problem } from "@plotwright/diagnostics";
import { warning } from "@plotwright/diagnostics/internal";
import type { Sampled } from "@plotwright/geometry";
import type { Finding } from "../model/layer.ts";
import type { Curve } from "./curve.ts";

const brief = (value: number) => String(Number(value.toPrecision(4)));

/** What a reader of the picture should be told about one curve. */
export function curveFindings(
  { formulas, variable }: Pick<Curve, "formulas" | "variable">,
  sampled: Sampled | undefined,
  inked: boolean,
): Finding[] {
  const warn = (code: string, message: string, hint: string) => [warning(formulas[0].site, code, message, hint)];
  if (!sampled) {
    return warn("nothing-drawn", "Nothing is drawn: the `domain` lies outside the axis range.", "Change one of them.");
  }

  const reasons = sampled.notRealAt.flatMap((at) =>
    formulas.flatMap(({ expression, site }): Finding[] => {
      const problem = Number.isNaN(expression.real(at)) ? expression.whyNotReal(at) : undefined;
      if (!problem) return [];
      const where =
        problem.code === "not-converged" || problem.code === "overflow"
          ? ` That is so at ${variable} = ${brief(at)}.`
          : "";
      return [{ site, problem: { ...problem, message: problem.message + where } }];
    }),
  );
  // Most gaps are meant, but the missing half of an odd root, or of an integral that failed, rarely is.
  const surprise = reasons.find(({ problem }) => problem.code !== "not-real");
  if (surprise) return [surprise];
  if (!sampled.realSomewhere) {
    const lead = "Nothing is drawn: the value is real nowhere in the range.";
    if (reasons.length === 0) return warn("not-real", lead, "Check the formula and the range.");
    const problem: Problem = { ...reasons[0].problem, message: `${lead} ${reasons[0].problem.message}` };
    return [{ ...reasons[0], problem }];
  }
  if (sampled.doubt) {
    const [from, to] = sampled.doubt.map(brief);
    const message = `The curve may be wrong for ${variable} from ${from} to ${to}: it has more detail there than could be checked.`;
    const cure = formulas.some(({ expression }) => expression.isCounted) ? "raise the limit `work`, " : "";
    const hint = `Narrow the range, ${cure}or simplify the formula. A fixed number of \`samples\` is drawn unchecked.`;
    return warn("curve-uncertain", message, hint);
  }
  if (inked) return [];
  const hint = "Widen the `range` of the axes, or leave it out. A log axis shows only values above zero.";
  return warn("nothing-drawn", "Nothing is drawn: the curve lies outside the axis ranges.", hint);
}
