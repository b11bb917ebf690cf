type Field = (x: number, y: number) => number;

const COUNT = 97;
const ROUNDS = 18;

/**
 * The values worth showing of a function on the unit square. A finite peak counts in full, but towards a pole the range
 * stops where most of the square is covered. Undefined when there is no value.
 */
export function usefulRange(given: Field): { min: number; max: number; hasPole: boolean[] } | undefined {
  const field = withoutRimJumps(given);
  const places = Float64Array.from({ length: COUNT }, (_, index) =>
    index % (COUNT - 1) === 0 ? Math.sign(index) : (index + 0.0137) / (COUNT - 1),
  );
  const placeOf = (index: number) => [places[index % COUNT], places[Math.floor(index / COUNT)]] as const;
  const values = new Float64Array(COUNT * COUNT);
  for (let at = 0; at < values.length; at++) values[at] = field(places[at % COUNT], places[(at / COUNT) | 0]);
  const sorted = values.filter(Number.isFinite).sort();
  if (sorted.length === 0) return undefined;

  const [low, high] = [-1, 1].map((sign) => {
    const quantile = (share: number) => sign * sorted[Math.round((sign > 0 ? share : 1 - share) * (sorted.length - 1))];
    const [median, most, nearlyAll, top] = [0.5, 0.95, 0.99, 1].map(quantile);
    const [near, nearer] = climb((x, y) => sign * field(x, y), ...placeOf(values.indexOf(sign * top)), top);
    // A smooth peak has stopped rising long before; even a logarithm has not.
    const isPole = nearer === Infinity || nearer - near > 0.1 * (near - median) + 1e-9 * Math.abs(near);
    if (!isPole) return { value: sign * nearer, isPole };
    return { value: sign * (nearlyAll - median < 2 * (most - median) ? nearlyAll : most), isPole };
  });
  // A least value of 1e-24 is 0.
  const tidy = (value: number) =>
    Math.abs(value) < 1e-9 * (high.value - low.value) ? 0 : Number(value.toPrecision(14));
  return { min: tidy(low.value), max: tidy(high.value), hasPole: [low.isPole, high.isPole] };
}

/** A value that is jumped to on the very rim, as by `floor`, covers no area: the one just inside stands for it. */
function withoutRimJumps(field: Field): Field {
  const inside = (place: number, by: number) => Math.max(by, Math.min(1 - by, place));
  return (x, y) => {
    const value = field(x, y);
    if ((x > 0 && x < 1 && y > 0 && y < 1) || !Number.isFinite(value)) return value;
    const near = field(inside(x, 1e-9), inside(y, 1e-9));
    const drift = Math.abs(field(inside(x, 1e-6), inside(y, 1e-6)) - near);
    const isJump = Math.abs(value - near) > 1e3 * drift + 1e-9 * Math.abs(value);
    return isJump && drift < 1e-3 * Math.max(1, Math.abs(near)) ? near : value;
  };
}

/** The greatest value near a point, after closing in on it and after closing in as far again. */
function climb(field: Field, startX: number, startY: number, start: number): number[] {
  let [x, y, best, step] = [startX, startY, start, 1 / COUNT];
  const within = (value: number) => Math.max(0, Math.min(1, value));
  return [0, 1].map(() => {
    for (let round = 0; round < ROUNDS; round++, step /= 2) {
      const [centreX, centreY] = [x, y];
      for (let probe = 0; probe < 25; probe++) {
        const u = within(centreX + ((probe % 5) - 2) * step);
        const v = within(centreY + (Math.floor(probe / 5) - 2) * step);
        const value = field(u, v);
        if (value > best) [x, y, best] = [u, v, value];
      }
    }
    return best;
  });
}
