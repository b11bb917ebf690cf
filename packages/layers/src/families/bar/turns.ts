import type { LayerContext } from "../../model/layer.ts";

/** In turns. Angles in radians are often written to only four decimals. */
const ACROSS_TURNS = 1e-5;
/** In turns: rounding noise. */
const WITHIN_A_TURN = 1e-12;
const SLOTS = Math.round(1 / ACROSS_TURNS);

export const turnOf = ({ radians }: LayerContext) => (2 * Math.PI) / radians;

/** Gives angles that are whole turns apart one value in all of a panel's bars: that nearest 0 in the first layer to have any. */
export function unifyAngles(angles: Float64Array, context: LayerContext): Float64Array {
  const turn = turnOf(context);
  const shared = context.peers<Map<number, number[]>>("bar angles", context.styles);
  if (shared.length === 0) shared.push(new Map());
  const [slots] = shared;
  const coincide = (a: number, b: number) => {
    const whole = Math.round((a - b) / turn);
    return Math.abs((a - b) / turn - whole) < (whole === 0 ? WITHIN_A_TURN : ACROSS_TURNS);
  };
  const unified = new Map<number, number>();
  for (const angle of [...new Set(angles)].filter(Number.isFinite).sort((a, b) => Math.abs(a) - Math.abs(b) || b - a)) {
    const slot = Math.floor((angle / turn - Math.floor(angle / turn)) * SLOTS) % SLOTS;
    const near = [0, 1, SLOTS - 1].flatMap((step) => slots.get((slot + step) % SLOTS) ?? []);
    const known = near.find((other) => coincide(angle, other));
    if (known === undefined) slots.set(slot, [...(slots.get(slot) ?? []), angle]);
    unified.set(angle, known ?? angle);
  }
  return angles.map((angle) => unified.get(angle) ?? angle);
}

/** The least angle between neighbours round a dial. Undefined when there is only one direction. */
export function leastAngle(angles: readonly number[], turn: number): number | undefined {
  const sorted = Float64Array.from(new Set(angles), (angle) => angle - turn * Math.floor(angle / turn)).sort();
  if (sorted.length < 2) return undefined;
  return sorted.reduce((least, angle, at) => Math.min(least, (sorted[at + 1] ?? sorted[0] + turn) - angle), turn);
}
