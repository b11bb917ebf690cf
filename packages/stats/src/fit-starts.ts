import type { Observations } from "./fit-model.ts";
import type { Random } from "./fit-sample.ts";
import type { Bounds } from "./least-squares.ts";
import { dot } from "./qr.ts";

const TURN = 2 * Math.PI;
/** The most cycles across the data that are looked for, and the frequencies tried for each. */
const [MOST_CYCLES, OVERSAMPLING] = [2048, 4];
const PEAKS = 3;

/** What a fit leaves unexplained, which tells where a peak or a wave may be missing. */
export interface Clues {
  /** An x, likelier where the misses are large. */
  place(): number;
  /** In cycles for a unit of x. */
  frequency(): number;
}

/** Draws starting values. Nothing tells what a parameter stands for, so each may be any of the usual things. */
export class Starts {
  readonly #data: Observations;
  readonly #places: Float64Array;
  readonly #random: Random;
  readonly #height: number;

  /** `data` is a sample by ascending x, and `places` are the distinct x of all rows. */
  constructor(data: Observations, places: Float64Array, random: Random) {
    this.#data = data;
    this.#places = places;
    this.#random = random;
    this.#height = data.ys.reduce((most, y) => Math.max(most, Math.abs(y)), 0) || 1;
  }

  pick<Item>(items: ArrayLike<Item>): Item {
    return items[Math.floor(this.#random() * items.length)];
  }

  cluesFrom(residuals: Float64Array): Clues {
    const { xs, errors } = this.#data;
    const total = dot(residuals, residuals);
    let frequencies: number[] | undefined;
    return {
      place: () => {
        let left = this.#random() * total;
        for (let row = 0; row < xs.length; row++) {
          left -= residuals[row] ** 2;
          if (left <= 0) return xs[row];
        }
        return xs[0];
      },
      frequency: () => {
        const weighted = () => residuals.map((miss, row) => miss / (errors?.[row] ?? 1));
        frequencies ??= strongestFrequencies(xs, weighted(), Math.min(MOST_CYCLES, this.#places.length / 2));
        return frequencies[Math.floor(this.#random() ** 2 * frequencies.length)] ?? 1;
      },
    };
  }

  /** A value for a parameter that was started at `given`. */
  draw(given: number, clues: Clues, bounds?: Bounds): number {
    const value = this.#drawAny(given, clues);
    if (!bounds || (value >= bounds.min && value <= bounds.max)) return value;
    const { min, max } = bounds;
    if (Number.isFinite(max - min)) return min + (max - min) * this.#random();
    return value < min ? min + Math.abs(value) : max - Math.abs(value);
  }

  #drawAny(given: number, clues: Clues): number {
    const random = this.#random;
    const places = this.#places;
    const span = places[places.length - 1] - places[0] || 1;
    const between = (low: number, high: number) => low * (high / low) ** random();
    const sign = (given < 0 ? -1 : 1) * (random() < 0.8 ? 1 : -1);
    const width = () => between(span / Math.min(2 * places.length, 2000), 2 * span);
    // Just off a row's x, where the model might have no value.
    const aside = () => (span / places.length) * (random() - 0.5) * random() ** 8;
    const place = () => (random() < 0.5 ? clues.place() : this.pick(places)) + aside();
    const size = () => (random() < 0.5 ? width() : (Math.abs(place()) || span) * between(0.3, 10));
    // For `sin(2 pi f x)`, `sin(w x)` and `sin(w x)^2`.
    const wave = () => clues.frequency() * this.pick([1, TURN, TURN, TURN / 2]);
    const kinds = [
      place,
      place,
      () => sign * width(),
      () => sign * size(),
      () => sign / width(),
      () => sign / size(),
      () => sign * wave() ** this.pick([1, 1, -1]),
      () => sign * between(0.2, 8),
      () => sign * (Math.abs(given) || 1) * between(0.1, 10),
      this.pick([
        () => sign * size() ** this.pick([2, -2, -3]),
        () => sign * (this.#height * between(0.1, 10)) ** this.pick([1, -1]),
        () => sign * between(1e-9, 1e9),
        () => given,
      ]),
    ];
    return this.pick(kinds)();
  }
}

/** The highest peaks of the periodogram, the highest first. */
function strongestFrequencies(xs: Float64Array, values: Float64Array, cycles: number): number[] {
  const step = 1 / (OVERSAMPLING * (xs[xs.length - 1] - xs[0]));
  const count = Math.ceil(OVERSAMPLING * cycles);
  const [cosines, sines] = [new Float64Array(count), new Float64Array(count)];
  for (let row = 0; row < xs.length; row++) {
    const angle = TURN * step * (xs[row] - xs[0]);
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    let [re, im] = [values[row], 0];
    for (let index = 0; index < count; index++) {
      cosines[index] += re;
      sines[index] += im;
      const turned = re * cos - im * sin;
      im = re * sin + im * cos;
      re = turned;
    }
  }
  const power = cosines.map((part, index) => part ** 2 + sines[index] ** 2);
  return Array.from(power.keys())
    .filter((index) => power[index] > power[index - 1] && !(power[index] < power[index + 1]))
    .sort((a, b) => power[b] - power[a])
    .slice(0, PEAKS)
    .map((index) => index * step);
}
