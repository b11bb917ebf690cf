/** Beyond this, whole numbers are no longer exact, so differences between them would drift. */
const LARGEST_EXACT = Number.MAX_SAFE_INTEGER / 2;

/** `value` as a whole number of steps of `1 / scale`. Every number in the output passes through here. */
export function quantize(value: number, scale: number): number {
  const steps = Math.round(value * scale);
  if (!(Math.abs(steps) <= LARGEST_EXACT)) throw new Error(`The scene holds a number that cannot be drawn: ${value}.`);
  return steps;
}

/** The shortest spelling of `steps / scale`, where `scale` is a power of ten up to a million. */
export function spell(steps: number, scale: number): string {
  if (steps === 0 || steps >= scale || steps <= -scale) return `${steps / scale}`;
  return steps > 0 ? `${steps / scale}`.slice(1) : `-${`${steps / scale}`.slice(2)}`;
}

export function formatNumber(value: number, scale = 100): string {
  return spell(quantize(value, scale), scale);
}
