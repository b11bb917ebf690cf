// A heavy but real figure may compute for many seconds, so counting its steps as they pass could only refuse late.
// The limit `work` is therefore on a forecast, made from the formulas and from what their first values cost.

import type { Account } from "@plotwright/expr/internal";
import { scattered } from "@plotwright/geometry/internal";
import type { Effort } from "@plotwright/layers/internal";

export interface Demand extends Effort {
  /** How many layers that are yet to be read look just like this one. */
  alike?(): number;
}

/** Values that are soon to be computed. `at` computes one, given a share of the way along each variable. */
interface Trial {
  readonly values: number;
  at(u: number, v: number): void;
}

const ONE_VALUE: Demand = { values: 1 };
/** One value may always take this many steps, or else this share of the limit. */
const [LEAST_FOR_VALUE, SHARE_FOR_VALUE] = [2e7, 1 / 250];
/** Shares of the limit: the steps between forecasts, and those after which a figure has been let in. */
const [INTERVAL, TRIAL] = [1 / 5000, 1 / 50];
/** How far a figure that was let in may exceed the limit, so that a forecast that was a little low wastes no work. */
const OVERRUN = 3;
/** The share of the limit that one formula may have for a second look, while the forecast leaves that much. */
const SPARE = 1 / 5;
/**
 * The share of the values that is tried first. As one value may take only 1/250 of the limit, a figure that is past it
 * has at least 250 costly ones, of which a scattered fiftieth finds several.
 */
const SURVEYED = 1 / 50;
const LEAST_NOTED = 200;

/** `isOneValue` tells that a single value is too costly, whatever their number. It must throw. */
type Stop = (source: string, steps: number, isOneValue: boolean) => never;

export class WorkBudget {
  /** Given to the expressions that are compiled from now on. */
  demand = ONE_VALUE;
  readonly #limit: number;
  readonly #stop: Stop;
  readonly #sparesWork: boolean;
  readonly #entries: Entry[] = [];
  #spent = 0;
  #due = 0;
  #isOpen = true;

  /** With `sparesWork`, a formula that is unsure after the usual effort may have more. */
  constructor(limit: number, sparesWork: boolean, stop: Stop) {
    this.#limit = limit;
    this.#sparesWork = sparesWork;
    this.#stop = stop;
  }

  during<Result>(demand: Demand, task: () => Result): Result {
    this.demand = demand;
    const result = task();
    this.demand = ONE_VALUE;
    return result;
  }

  /** Whether any formula so far is costly enough to be counted. */
  get isCounting(): boolean {
    return this.#entries.some(({ isCounted }) => isCounted);
  }

  /** Computes scattered values of all the trials in turns, so that the forecast sees a cost that lies in a corner or in a later layer. */
  survey(trials: readonly Trial[]): void {
    const end = this.#spent + TRIAL * this.#limit;
    const done = trials.map(() => 0);
    for (let share = SURVEYED / 1024; share <= SURVEYED; share *= 2) {
      for (const [index, { values, at }] of trials.entries()) {
        while (done[index] < share * values && this.#spent < end) at(...scattered(++done[index]));
      }
    }
    this.#review();
  }

  /** A finished figure may be traced and inspected for as long as a reader likes. */
  close(): void {
    this.#isOpen = false;
  }

  /** For one scope. A layer may compile a formula more than once before it uses it. */
  accounts(): (source: string, part?: string) => Account {
    const latest = new Map<string, Entry>();
    return (source, part = "") => {
      let entry = latest.get(`${part} ${source}`);
      if (entry?.demand !== this.demand) {
        entry = new Entry(source, this.demand);
        latest.set(`${part} ${source}`, entry);
        if (this.#isOpen) this.#entries.push(entry);
      }
      return this.#accountOf(entry);
    };
  }

  #accountOf(entry: Entry): Account {
    const mostForValue = Math.max(LEAST_FOR_VALUE, SHARE_FOR_VALUE * this.#limit);
    return {
      mostForValue,
      declare: (first, each, isConstant) => {
        entry.least = Math.max(entry.least, each);
        entry.isConstant = isConstant;
        entry.isCounted = true;
        if (!this.#isOpen) return;
        if (first > mostForValue) this.#stop(entry.source, first, true);
        const need = Math.max(first, entry.need);
        if (need > this.#limit) this.#stop(entry.source, need, false);
      },
      expect: (values, at) => {
        entry.announced = Math.max(entry.announced, values);
        if (entry.need > INTERVAL * this.#limit) this.#review();
        if (entry.isCounted && !entry.isConstant) this.survey([{ values, at }]);
      },
      spare: () =>
        this.#isOpen && this.#sparesWork ? Math.max(0, Math.min(SPARE * this.#limit, this.#limit - this.#review())) : 0,
      noteValue: (steps) => entry.noteValue(steps),
      charge: (steps) => {
        entry.spent += steps;
        this.#spent += steps;
        if (this.#spent >= this.#due) this.#review();
      },
    };
  }

  /** Gives the forecast, unless that stops the figure. */
  #review(): number {
    if (!this.#isOpen) return 0;
    this.#due = this.#spent + INTERVAL * this.#limit;
    const allowed = this.#limit * (this.#spent < TRIAL * this.#limit ? 1 : OVERRUN);
    // Formulas that differ only in their numbers, as a family's members do, are taken to cost alike.
    const begun = new Map<string, { count: number; steps: number }>();
    for (const entry of this.#entries) {
      if (entry.spent === 0) continue;
      const { count = 0, steps = 0 } = begun.get(entry.shape) ?? {};
      begun.set(entry.shape, { count: count + 1, steps: steps + entry.forecast });
    }
    let [total, most, culprit] = [0, 0, ""];
    for (const entry of this.#entries) {
      const { source, need, announced, demand } = entry;
      if (need > allowed) this.#stop(source, need, false);
      const like = entry.spent === 0 ? begun.get(entry.shape) : undefined;
      let steps = like ? like.steps / like.count : entry.forecast;
      // Rows are computed as each layer is read, before the later layers have any formulas to show.
      if (announced > 0 && demand === this.demand) steps *= 1 + (demand.alike?.() ?? 0);
      total += steps;
      if (steps > most) [most, culprit] = [steps, source];
    }
    if (total > allowed) this.#stop(culprit, total, false);
    return total;
  }
}

/** What is known of the cost of one expression. */
class Entry {
  readonly source: string;
  readonly demand: Demand;
  /** The fewest steps that a value can take. */
  least = 0;
  isConstant = false;
  isCounted = false;
  /** A number of values that is sure to be computed. */
  announced = 0;
  spent = 0;
  #values = 0;
  #valueSteps = 0;
  #costliest = 0;
  #pattern: string | undefined;

  constructor(source: string, demand: Demand) {
    this.source = source;
    this.demand = demand;
  }

  /** Later values say less of the whole, as samplers close in on the hard places. */
  noteValue(steps: number): void {
    if (this.#values > Math.max(LEAST_NOTED, 2 * SURVEYED * (this.announced || this.demand.values))) return;
    this.#values++;
    this.#valueSteps += steps;
    if (steps > this.#costliest) this.#costliest = steps;
  }

  /** The costliest value is left out, as it may be at a pole, or have computed the constants. */
  get #mean(): number {
    return this.#values > 1 ? (this.#valueSteps - this.#costliest) / (this.#values - 1) : this.least;
  }

  /** The steps for a true picture. */
  get need(): number {
    return this.#mean * (this.isConstant ? 1 : this.announced || this.demand.values);
  }

  /** The steps that it will take in all. */
  get forecast(): number {
    const { adapts } = this.demand;
    if (!adapts || this.isConstant || this.announced > 0) return Math.max(this.spent, this.need);
    return Math.max(this.spent, this.#mean * adapts.least, Math.min(this.#mean * adapts.most, adapts.steps));
  }

  get shape(): string {
    this.#pattern ??= withoutNumbers(this.source);
    return `${this.least} ${this.demand.values} ${this.#pattern}`;
  }
}

export const withoutNumbers = (text: string) => text.replace(/-?\b\d[\d.]*/g, "");
