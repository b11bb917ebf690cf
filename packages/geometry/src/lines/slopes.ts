// Each gives the slope at every knot of a piecewise cubic through `values`. `steps` part the knots, and are positive.

function secantsOf(values: Float64Array, steps: Float64Array): Float64Array {
  const secants = new Float64Array(steps.length);
  for (let at = 0; at < steps.length; at++) secants[at] = (values[at + 1] - values[at]) / steps[at];
  return secants;
}

/** A natural spline: curvature is continuous, and zero at both ends. */
export function naturalSlopes(values: Float64Array, steps: Float64Array): Float64Array {
  const secants = secantsOf(values, steps);
  const last = steps.length;
  const [slopes, upper] = [new Float64Array(last + 1), new Float64Array(last + 1)];
  upper[0] = 0.5;
  slopes[0] = 1.5 * secants[0];
  for (let at = 1; at < last; at++) {
    const before = steps[at] / (steps[at - 1] + steps[at]);
    const pivot = 2 - before * upper[at - 1];
    upper[at] = (1 - before) / pivot;
    slopes[at] = (3 * (before * secants[at - 1] + (1 - before) * secants[at]) - before * slopes[at - 1]) / pivot;
  }
  slopes[last] = (3 * secants[last - 1] - slopes[last - 1]) / (2 - upper[last - 1]);
  for (let at = last - 1; at >= 0; at--) slopes[at] -= upper[at] * slopes[at + 1];
  return slopes;
}

/** PCHIP (Fritsch and Butland, with Moler's ends): each piece stays between its two knots. */
export function monotoneSlopes(values: Float64Array, steps: Float64Array): Float64Array {
  const secants = secantsOf(values, steps);
  const last = steps.length;
  const slopes = new Float64Array(last + 1);
  for (let at = 1; at < last; at++) {
    if (Math.sign(secants[at - 1]) * Math.sign(secants[at]) <= 0) continue;
    const before = 2 * steps[at] + steps[at - 1];
    const after = steps[at] + 2 * steps[at - 1];
    slopes[at] = (before + after) / (before / secants[at - 1] + after / secants[at]);
  }
  const endSlope = (near: number, far: number) => {
    const slope = secants[near] + (steps[near] * (secants[near] - secants[far])) / (steps[near] + steps[far]);
    if (Math.sign(slope) !== Math.sign(secants[near])) return 0;
    return Math.abs(slope) > 3 * Math.abs(secants[near]) ? 3 * secants[near] : slope;
  };
  slopes[0] = endSlope(0, Math.min(1, last - 1));
  slopes[last] = endSlope(last - 1, Math.max(0, last - 2));
  return slopes;
}

/** An end's pull on a spline at least halves with each knot, so this far away it is lost on any page. */
const LEAD = 32;

/** The slopes of a loop, whose last knot is its first again, perhaps some whole turns on. */
export function loopSlopes(slopesOf: typeof naturalSlopes, values: Float64Array, steps: Float64Array): Float64Array {
  const count = steps.length;
  const longSteps = new Float64Array(count + 2 * LEAD);
  const longValues = new Float64Array(longSteps.length + 1);
  for (let at = 0; at < longSteps.length; at++) {
    const own = (at + LEAD * (count - 1)) % count;
    longSteps[at] = steps[own];
    longValues[at + 1] = longValues[at] + (values[own + 1] - values[own]);
  }
  return slopesOf(longValues, longSteps).subarray(LEAD, LEAD + count + 1);
}
