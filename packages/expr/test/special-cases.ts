/** Seeded ways to draw an argument, shared by the tests of the special functions. */
export function draws(seed) {
  let state = seed;
  const random = () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
  const span = (low, high) => () => low + (high - low) * random();
  return {
    random,
    span,
    whole: (low, high) => () => Math.floor(span(low, high + 1)()),
    decades:
      (low, high, sign = 1, offset = 0) =>
      () =>
        offset + sign * 10 ** span(low, high)(),
    oneOf:
      (...values) =>
      () =>
        values[Math.floor(random() * values.length)],
  };
}
