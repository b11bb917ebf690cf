import type { Expression } from "@plotwright/expr";
import { type Sampled, sampleGraph } from "@plotwright/geometry";
import { sampleEvenly } from "@plotwright/geometry/internal";
import type { Scale } from "@plotwright/layout";
import type { AxisName } from "../model/layer.ts";
import type { Range } from "../model/sweep.ts";
import { type Curve, evenlySampled, type Formula, tight, valueExtent } from "./curve.ts";

/** The graph of a formula whose variable runs along the axis `input`. */
export function graphCurve(formula: Formula, input: AxisName, domain: Range | undefined): Curve {
  const { expression } = formula;
  const output = input === "x" ? "y" : "x";
  const visible = ({ min, max }: Scale): Range | undefined => {
    const [from, to] = [Math.max(domain?.[0] ?? min, min), Math.min(domain?.[1] ?? max, max)];
    return from < to ? [from, to] : undefined;
  };
  const inOrder = (a: number, b: number) => (input === "x" ? [a, b] : [b, a]);
  /** The range and every round of layout ask for the same samples, unless breaks make them depend on the length. */
  let last: { key: string; points: Float64Array } | undefined;
  const evenly = (range: Range, scale: Scale, count: number) => {
    const key = `${range} ${count} ${scale.kind} ${scale.breaks && [scale.length, scale.min, scale.max]}`;
    if (last?.key !== key) last = { key, points: sampleEvenly(expression, range, scale, count) };
    return last.points;
  };

  return {
    formulas: [formula],
    variable: input,
    span: { axis: input, range: domain },
    probe: () => ({
      kind: "curve",
      variable: input,
      domain,
      pointAt: (at) => (input === "x" ? [at, expression.real(at)] : [expression.real(at), at]),
    }),
    extent(limits) {
      if (!domain) return {};
      const [from, to] = domain;
      if (limits[input].kind !== "log" || from > 0) return { [input]: tight(from, to) };
      // A log axis can't reach zero, so it shows the last few decades of the domain.
      return to > 0 ? { [input]: tight(to / 1000, to) } : {};
    },
    dependentExtent(scales, limits, samples) {
      const range = visible(scales[input]);
      if (!range) return {};
      const drawn = samples ? evenly(range, scales[input], samples).filter((_, index) => index % 2 === 1) : undefined;
      return { [output]: valueExtent(expression, range, scales[input], limits[output], drawn) };
    },
    sample(projection, options) {
      const range = visible(projection[input]);
      if (!range) return undefined;
      const sampled = options.samples
        ? evenlySampled(evenly(range, projection[input], options.samples))
        : withVisibleGaps(
            sampleGraph(expression, range, projection[input], projection[output], options),
            expression,
            range,
            projection[input],
            options.lineWidth,
          );
      return input === "x"
        ? sampled
        : { ...sampled, points: sampled.points.map((_, index) => sampled.points[index ^ 1]) };
    },
    asymptoteAt: (pole, projection) => [
      ...inOrder(pole, projection[output].min),
      ...inOrder(pole, projection[output].max),
    ],
  };
}

/** In points: how far from ink a part of the true graph may lie. */
const VISIBLE = 0.5;
const MOST_GAPS = 16;

/**
 * A formula often fails or overflows at a pole, or at the very edge of its domain, where nothing is missing from the
 * picture. Only the gaps that the ends of the line don't cover are kept.
 */
function withVisibleGaps(
  sampled: Sampled,
  expression: Expression,
  [from, to]: Range,
  input: Scale,
  lineWidth: number,
): Sampled {
  if (!sampled.realSomewhere || sampled.notRealAt.length === 0) return sampled;
  const covered = VISIBLE + lineWidth / 2;
  const isMissing = (t: number) => t >= from && t <= to && Number.isNaN(expression.real(t));
  const beside = (t: number) => [covered, -covered].map((step) => input.invert(input.map(t) + step));
  const listed = sampled.notRealAt.flatMap((t) => beside(t).find(isMissing) ?? []);
  if (listed.length > 0) return { ...sampled, notRealAt: listed };
  // Only the first few gaps are listed, and those may all be narrow.
  const places = [input.map(from), NaN];
  for (let index = 0; index < sampled.points.length; index += 2) places.push(input.map(sampled.points[index]));
  places.push(NaN, input.map(to));
  const middles = places
    .flatMap((_, index) =>
      Number.isNaN(places[index]) && Math.abs(places[index + 1] - places[index - 1]) > 2 * covered
        ? input.invert((places[index - 1] + places[index + 1]) / 2)
        : [],
    )
    .slice(0, MOST_GAPS);
  return { ...sampled, notRealAt: middles.filter(isMissing) };
}
