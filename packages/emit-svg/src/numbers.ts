/** Beyond this, whole numbers are no longer exact, so differences between them would drift. */
const LARGEST_EXACT = Number.MAX_SAFE_INTEGER / 2;
const DIGITS = "0123456789";

/** `value` as a whole number of steps of `1 / scale`. Every number in the output passes through here. */
export function quantize(value: number, scale: number): number {
  const steps = Math.round(value * scale);
  if (!(Math.abs(steps) <= LARGEST_EXACT)) throw new Error(`The scene holds a number that cannot be drawn: ${value}.`);
  return steps;
}

/**
 * The shortest spelling of `steps / scale`, where `scale` is a power of ten up to a million. Only whole numbers are
 * printed: V8 is slow to print a fraction, and keeps its text until a full garbage collection.
 */
export function spell(steps: number, scale: number): string {
  if (steps < 0) return `-${spell(-steps, scale)}`;
  let rest = steps % scale;
  const whole = (steps - rest) / scale;
  if (rest === 0) return `${whole}`;
  let text = whole === 0 ? "." : `${whole}.`;
  for (let place = scale / 10; rest > 0; place /= 10) {
    const below = rest % place;
    text += DIGITS[(rest - below) / place];
    rest = below;
  }
  return text;
}

export function formatNumber(value: number, scale = 100): string {
  return spell(quantize(value, scale), scale);
}
