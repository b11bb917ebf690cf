/** Steps to a point. Not round, so that round coordinates do not fall between two steps. */
const STEPS = 9973.137;

/** For each point, given as three numbers in turn, the index of the first that lies at the same place. */
export function weld(points: ArrayLike<number>): Int32Array {
  const count = points.length / 3;
  const firsts = new Int32Array(count);
  const steps = new Int32Array(points.length);
  const mask = 2 ** Math.ceil(Math.log2(2 * count + 2)) - 1;
  const table = new Int32Array(mask + 1).fill(-1);
  for (let index = 0; index < count; index++) {
    const x = (points[3 * index] * STEPS + 0.37) | 0;
    const y = (points[3 * index + 1] * STEPS + 0.37) | 0;
    const z = (points[3 * index + 2] * STEPS + 0.37) | 0;
    const hash = Math.imul(x, 73856093) ^ Math.imul(y, 19349663) ^ Math.imul(z, 83492791);
    let slot = (hash ^ (hash >>> 15)) & mask;
    let other = table[slot];
    while (other >= 0 && (steps[3 * other] !== x || steps[3 * other + 1] !== y || steps[3 * other + 2] !== z)) {
      slot = (slot + 1) & mask;
      other = table[slot];
    }
    if (other < 0) {
      table[slot] = index;
      steps[3 * index] = x;
      steps[3 * index + 1] = y;
      steps[3 * index + 2] = z;
    }
    firsts[index] = other < 0 ? index : other;
  }
  return firsts;
}
