import { type Observations, spreadOf } from "./fit-model.ts";

export type Random = () => number;

/** Numbers in (0, 1) that are the same on every run: Park and Miller's generator. */
export function seededRandom(): Random {
  let state = 123_456_789;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
}

/** At most `count` rows from all over the data, by ascending x. They are unevenly spaced, so that no period hides. */
export function evenSample(data: Observations, count: number): Observations {
  const { length } = data.xs;
  const random = seededRandom();
  const size = Math.min(count, length);
  const edge = (part: number) => Math.floor((part * length) / size);
  const rows = Array.from(
    { length: size },
    (_, part) => edge(part) + Math.floor(random() * (edge(part + 1) - edge(part))),
  );
  return inOrder(data, rows, () => 1);
}

/**
 * About `count` rows by ascending x, weighted so that their sum of squares estimates that of all. Half are chosen by
 * how far they stand out, so that a narrow peak is among them.
 */
export function weightedSample(data: Observations, count: number): Observations {
  const { ys, errors } = data;
  const { centre, squares } = spreadOf(data);
  if (ys.length <= count || !(squares > 0)) return evenSample(data, count);
  const share = (row: number) => ((ys[row] - centre) / (errors?.[row] ?? 1)) ** 2 / squares;
  const chance = (row: number) => Math.min(1, (count / 2) * (1 / ys.length + share(row)));
  const random = seededRandom();
  const rows: number[] = [];
  for (let row = 0; row < ys.length; row++) if (random() < chance(row)) rows.push(row);
  return inOrder(data, rows, chance);
}

function inOrder({ xs, ys, errors }: Observations, rows: number[], chance: (row: number) => number): Observations {
  rows.sort((a, b) => xs[a] - xs[b]);
  return {
    xs: Float64Array.from(rows, (row) => xs[row]),
    ys: Float64Array.from(rows, (row) => ys[row]),
    errors: Float64Array.from(rows, (row) => (errors?.[row] ?? 1) * Math.sqrt(chance(row))),
  };
}

/** Of ascending values. */
export function distinct(sorted: Float64Array): Float64Array {
  return sorted.filter((value, index) => index === 0 || value > sorted[index - 1]);
}
