/** Whether `wholeJ` serves. Beyond these the general method is as quick. */
export const suitsWholeJ = (order: number, x: number) =>
  x > 0.01 && x < 80 && order >= 0 && order <= 30 && Number.isInteger(order);

/** J for a whole order, by Miller's backward recurrence, scaled so that J0 + 2 J2 + 2 J4 + … is 1. */
export function wholeJ(order: number, x: number): number {
  let [above, current, sum, wanted] = [0, 1e-200, 0, 0];
  for (let k = 2 * Math.ceil((Math.max(order, x) + 10 + 10 * Math.cbrt(x)) / 2); k > 0; k--) {
    if (k === order) wanted = current;
    if ((k & 1) === 0) sum += current;
    const below = ((2 * k) / x) * current - above;
    above = current;
    current = below;
  }
  return (order === 0 ? current : wanted) / (2 * sum + current);
}
