import type { Problem, Span } from "@plotwright/diagnostics";
import { conversion, type Expression, readUnit } from "@plotwright/expr";
import { mean, quantile, sortedValues, standardDeviation, sum } from "@plotwright/stats/internal";

/** Of ascending values, of which there is at least one. */
const SUMMARIES = {
  max: (sorted: Float64Array) => sorted[sorted.length - 1],
  min: (sorted: Float64Array) => sorted[0],
  mean,
  median: (sorted: Float64Array) => quantile(sorted, 0.5),
  sum,
  std: standardDeviation,
};
export type Summary = keyof typeof SUMMARIES;

/** Each is compiled and run apart, out of sight of the limits on an expression, so more are left for those to refuse. */
const MOST_CALLS = 64;

interface Call {
  readonly summary: Summary | "isMissing";
  readonly span: Span;
  readonly argument: Span;
}

/** Missing values are skipped. */
export function summarise(summary: Summary, values: Float64Array): number {
  const sorted = sortedValues(values);
  return sorted.length > 0 ? SUMMARIES[summary](sorted) : NaN;
}

/** A spread or a sum of temperatures in degrees is no reading, so it is taken in kelvins. */
export function summand(summary: Summary, expression: Expression): Expression {
  const { unit } = expression;
  const kelvin = unit && (summary === "std" || summary === "sum") ? readUnit("K").unit : undefined;
  return (unit && kelvin && conversion(unit, kelvin)?.offset && expression.in(kelvin)) || expression;
}

export function productInstead(summary: string, span: Span): Problem {
  return {
    severity: "warning",
    code: "shadowed-function",
    message: `\`${summary}\` is a column here, so this is a product rather than the ${summary} of what is in the brackets.`,
    hint: `Write \`${summary} * (…)\` if that is meant, or else rename the column.`,
    span,
  };
}

/** The outermost calls that have one argument, such as `max(abs(rate))`. */
export function findSummaries(source: string): Call[] {
  // Brackets and commas in names and words don't count.
  const plain = source.replace(/`[^`]*`|"[^"]*"|(?<![\w)])'[^']*'/g, (quoted) => "?".repeat(quoted.length));
  const calls: Call[] = [];
  const matches = [...plain.matchAll(/(?<![\w.])(?:\d[\d.]*)?(max|min|mean|median|sum|std|isMissing)(\s*\()/g)];
  for (const match of matches.length > MOST_CALLS ? [] : matches) {
    const summary = match[1] as Call["summary"];
    const from = match.index + match[0].length;
    const start = from - match[2].length - summary.length;
    const to = start < (calls.at(-1)?.span.end ?? 0) ? undefined : endOfLoneArgument(plain, from);
    if (to !== undefined && plain.slice(from, to).trim())
      calls.push({ summary, span: { start, end: to + 1 }, argument: { start: from, end: to } });
  }
  return calls;
}

function endOfLoneArgument(text: string, from: number): number | undefined {
  for (let [at, depth] = [from, 0]; at < text.length; at++) {
    if (text[at] === "(") depth++;
    else if (text[at] === ")" && depth-- === 0) return at;
    else if (text[at] === "," && depth === 0) break;
  }
  return undefined;
}
