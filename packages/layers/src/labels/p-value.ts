import type { Label } from "@plotwright/layout/internal";

/** The levels that earn one, two and three stars. */
const LEVELS = [0.05, 0.01, 0.001];

/** Two digits, or as many more as it takes to show which side of a level it is on. */
export function pLabel(p: number, lead = ""): Label {
  let digits = 2;
  while (digits < 6 && LEVELS.some((level) => p !== level && Number(p.toPrecision(digits)) === level)) digits++;
  const text = p < 1e-4 ? "< 0.0001" : p > 0.99 ? "> 0.99" : `= ${p.toPrecision(digits)}`;
  return { text: `${lead}p ${text}`, italics: [lead.length] };
}

export const starsLabel = (p: number): Label => ({
  text: "*".repeat(LEVELS.filter((level) => p < level).length) || "ns",
  literal: true,
});
