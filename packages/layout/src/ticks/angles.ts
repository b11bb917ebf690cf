import type { Ticks } from "./choose.ts";

const STEPS = [0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30, 45, 90, 180];
/** Whole fractions of π only. */
const PI_STEPS = [1, 2, 5, 10, 15, 30, 45, 90, 180];

/** Ticks round a dial, in degrees, at least `leastStep` apart. A full turn has no tick where it meets its start. */
export function angleTicks(from: number, to: number, leastStep: number, labels: "degrees" | "pi"): Omit<Ticks, "fits"> {
  const step = (labels === "pi" ? PI_STEPS : STEPS).find((one) => one >= leastStep) ?? 180;
  const multiples = (of: number) => {
    const first = Math.ceil(from / of - 1e-9);
    const count = Math.min(Math.floor(to / of + 1e-9) - first + 1, Math.round(360 / of));
    return Array.from({ length: count }, (_, index) => Number(((first + index) * of).toFixed(2)));
  };
  const values = multiples(step);
  const label = (degrees: number) => (labels === "pi" ? piFraction(degrees, 180) : `${degrees}°`.replace("-", "−"));
  return {
    major: values.map((value) => ({ value, label: label(value) })),
    minor: multiples(step / (step % 15 === 0 ? 3 : 2)).filter((value) => !values.includes(value)),
  };
}

/** A ratio of whole numbers times π, in lowest terms: `3π/2`. */
export function piFraction(numerator: number, denominator: number): string {
  if (numerator === 0) return "0";
  let [divisor, rest] = [Math.abs(numerator), denominator];
  while (rest !== 0) [divisor, rest] = [rest, divisor % rest];
  const [top, bottom] = [Math.abs(numerator) / divisor, denominator / divisor];
  return `${numerator < 0 ? "−" : ""}${top === 1 ? "" : top}π${bottom === 1 ? "" : `/${bottom}`}`;
}
