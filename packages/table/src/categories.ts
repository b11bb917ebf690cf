import { countBelow } from "@plotwright/stats/internal";

/** As numbers these are 3.1 and 1.2, but they may well be the tenth and twentieth versions. */
const LIKE_A_VERSION = /^[1-9]\d*\.[12]0$/;

/** Names at the places 0, 1, 2 and so on. One that stands for a number or an instant is found by that too. */
export class Categories {
  readonly names: string[] = [];
  areDates = false;
  readonly #numbers: (number | undefined)[] = [];
  readonly #places = new Map<string | number, number>();

  find(name: string, number?: number): number | undefined {
    return this.#places.get(name) ?? (LIKE_A_VERSION.test(name) ? undefined : this.#places.get(number ?? NaN));
  }

  /** The place of a category. A new one goes after the others. */
  add(name: string, number?: number): number {
    const place = this.find(name, number) ?? this.names.push(name) - 1;
    this.#places.set(name, place);
    this.#numbers[place] ??= number;
    if (number !== undefined && !LIKE_A_VERSION.test(name)) this.#places.set(number, place);
    return place;
  }

  /** Moves some places to the front, in the order given. Any place that was handed out before is void. */
  putFirst(places: readonly number[]): void {
    const order = [...new Set([...places, ...this.names.keys()])];
    const moved = new Map(order.map((from, to) => [from, to]));
    const [names, numbers] = [[...this.names], [...this.#numbers]];
    for (const [to, from] of order.entries()) [this.names[to], this.#numbers[to]] = [names[from], numbers[from]];
    for (const [key, from] of this.#places) this.#places.set(key, moved.get(from) as number);
  }

  numberAt(place: number): number | undefined {
    return this.#numbers[place];
  }

  /** What they all stand for, if each stands for something. */
  get numbers(): readonly number[] | undefined {
    const numbers = this.#numbers;
    return numbers.length > 0 && numbers.every((one): one is number => Number.isFinite(one)) ? numbers : undefined;
  }

  /** Between values and places, where the categories are numbers that only rise or only fall. */
  get ruler(): ValueRuler | undefined {
    const { numbers } = this;
    const sign = numbers && Math.sign(numbers[1] - numbers[0] || 1);
    if (!numbers || !sign || numbers.some((one, place) => sign * (one - numbers[place - 1]) <= 0)) return undefined;
    const rising = rulerOver(sign > 0 ? numbers : numbers.toReversed());
    const turned = (place: number) => (sign > 0 ? place : numbers.length - 1 - place);
    return {
      falls: sign < 0,
      placeOf: (value) => turned(rising.placeOf(value)),
      valueAt: (place) => rising.valueAt(turned(place)),
    };
  }
}

export interface ValueRuler {
  readonly falls: boolean;
  placeOf(value: number): number;
  valueAt(place: number): number;
}

/** Even between neighbours, and beyond the ends. Only before a series such as 1, 10, 100 would that cross zero. */
function rulerOver(given: readonly number[]): Omit<ValueRuler, "falls"> {
  const numbers = given.length > 1 ? given : [given[0], given[0] + (Math.abs(given[0]) || 1)];
  const [first, second] = numbers;
  const firstStep = first > 0 ? Math.min(second - first, first) : second - first;
  const from = (index: number) => Math.max(0, Math.min(numbers.length - 2, index));
  return {
    placeOf(value) {
      if (value < first) return (value - first) / firstStep;
      const at = from(countBelow(numbers, value) - 1);
      return at + (value - numbers[at]) / (numbers[at + 1] - numbers[at]);
    },
    valueAt(place) {
      const at = from(Math.floor(place));
      return place < 0 ? first + place * firstStep : numbers[at] + (place - at) * (numbers[at + 1] - numbers[at]);
    },
  };
}
