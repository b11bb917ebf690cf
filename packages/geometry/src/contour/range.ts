import { clamp } from "../curves/probe.ts";
import { nearestRank } from "../quantile.ts";

type Field = (x: number, y: number) => number;

/** Samples along a side, of a cheap field and of a costly one. */
const [MOST, FEWEST] = [97, 41];
const ROUNDS = 18;

/**
 * The values worth showing of a function on the unit square. A finite peak counts in full, but towards a pole the range
 * stops where most of the square is covered. Undefined when there is no value. `affordable` is about how many
 * values may be computed.
 */
export function usefulRange(
  given: Field,
  affordable = Infinity,
): { min: number; max: number; hasPole: boolean[] } | undefined {
  const field = withTrueRim(given);
  const count = clamp(2 * Math.floor(Math.sqrt(affordable) / 2) + 1, FEWEST, MOST);
  const places = Float64Array.from({ length: count }, (_, index) =>
    index % (count - 1) === 0 ? Math.sign(index) : (index + 0.0137) / (count - 1),
  );
  const placeOf = (index: number) => [places[index % count], places[Math.floor(index / count)]] as const;
  const values = new Float64Array(count * count);
  for (let at = 0; at < values.length; at++) values[at] = field(places[at % count], places[(at / count) | 0]);
  const sorted = values.filter(Number.isFinite).sort();
  if (sorted.length === 0) return undefined;

  const [low, high] = [-1, 1].map((sign) => {
    const quantile = (share: number) => sign * nearestRank(sorted, sign > 0 ? share : 1 - share);
    const [median, most, nearlyAll, top] = [0.5, 0.95, 0.99, 1].map(quantile);
    const [near, nearer] = climb((x, y) => sign * field(x, y), ...placeOf(values.indexOf(sign * top)), top, count);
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

/**
 * A value that is jumped to on the very rim, as by `floor`, covers no area: the one just inside stands for it. A pole on
 * the rim is made endless where rounding keeps it finite, as it does that of `tan` at pi/2.
 */
function withTrueRim(field: Field): Field {
  const inside = (place: number, by: number) => Math.max(by, Math.min(1 - by, place));
  return (x, y) => {
    const value = field(x, y);
    if ((x > 0 && x < 1 && y > 0 && y < 1) || !Number.isFinite(value)) return value;
    const within = (by: number) => field(inside(x, by), inside(y, by));
    const [nearest, near] = [within(1e-9), within(1e-6)];
    if (Math.abs(value - near) <= 1e-9 * Math.abs(value)) return value;
    const drift = Math.abs(near - nearest);
    if (Math.abs(value - nearest) > 1e3 * drift && drift < 1e-3 * Math.max(1, Math.abs(nearest))) return nearest;
    const middle = within(1e-4);
    const rise = near - middle;
    const isPole = rise !== 0 && (value - near) / rise > 0.5 && rise / (middle - within(1e-2)) > 0.9;
    return isPole ? rise * Infinity : value;
  };
}

/** The greatest value near a point, after closing in on it and after closing in as far again. */
function climb(field: Field, startX: number, startY: number, start: number, count: number): number[] {
  let [x, y, best, step] = [startX, startY, start, 1 / count];
  const within = (value: number) => Math.max(0, Math.min(1, value));
  const reach = count > FEWEST ? 2 : 1;
  return [0, 1].map(() => {
    for (let round = 0; round < ROUNDS; round++, step /= 2) {
      const [centreX, centreY] = [x, y];
      for (let down = -reach; down <= reach; down++) {
        for (let across = -reach; across <= reach; across++) {
          const [u, v] = [within(centreX + across * step), within(centreY + down * step)];
          const value = across === 0 && down === 0 ? best : field(u, v);
          if (value > best) [x, y, best] = [u, v, value];
        }
      }
    }
    return best;
  });
}
