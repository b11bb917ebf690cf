import { PROVEN, VISIBLE } from "./chord.ts";
import { GOLDEN, type Measure, type Probe } from "./probe.ts";

const FEWEST = 4;

/**
 * The inputs of the lowest and highest values on an unbroken stretch, by samples alone. They double until the
 * extremes stop moving or `most` are taken. `unsure`: the last doubling still moved them visibly.
 */
export function skim(f: Probe, from: number, to: number, height: Measure, most: number) {
  const low = { t: from, at: height(f.real(from)) };
  const high = { ...low };
  const sample = (t: number) => {
    const at = height(f.real(t));
    if (at < low.at) Object.assign(low, { t, at });
    if (at > high.at) Object.assign(high, { t, at });
  };
  sample(to);
  let gain = Infinity;
  for (let [taken, count] = [0, FEWEST]; count <= 2 * FEWEST || (gain > PROVEN / 8 && count <= most); count *= 2) {
    const [lowBefore, highBefore] = [low.at, high.at];
    while (taken < count) sample(from + (to - from) * ((++taken * GOLDEN) % 1));
    gain = Math.max(lowBefore - low.at, high.at - highBefore);
  }
  return { turns: [low.t, high.t].sort((a, b) => a - b), unsure: gain > VISIBLE };
}
