export type Point = readonly [number, number];

/** A system of two autonomous equations. NaN where it is not real. */
export interface Flow {
  /** A running count of effort, in steps of arithmetic. */
  work?(): number;
  dx(x: number, y: number): number;
  dy(x: number, y: number): number;
}

/** One step of the classic fourth-order method. */
export function classicStep(flow: Flow, [x, y]: Point, h: number): Point {
  const at = (atX: number, atY: number) => [flow.dx(atX, atY), flow.dy(atX, atY)];
  const a = at(x, y);
  const b = at(x + (h / 2) * a[0], y + (h / 2) * a[1]);
  const c = at(x + (h / 2) * b[0], y + (h / 2) * b[1]);
  const d = at(x + h * c[0], y + h * c[1]);
  return [x + (h * (a[0] + 2 * b[0] + 2 * c[0] + d[0])) / 6, y + (h * (a[1] + 2 * b[1] + 2 * c[1] + d[1])) / 6];
}

// Dormand and Prince's pair of orders 5 and 4 (1980), with Shampine's interpolant (1986).
const STAGES = [
  [1 / 5],
  [3 / 40, 9 / 40],
  [44 / 45, -56 / 15, 32 / 9],
  [19372 / 6561, -25360 / 2187, 64448 / 6561, -212 / 729],
  [9017 / 3168, -355 / 33, 46732 / 5247, 49 / 176, -5103 / 18656],
  [35 / 384, 0, 500 / 1113, 125 / 192, -2187 / 6784, 11 / 84],
];
const ERROR = [71 / 57600, 0, -71 / 16695, 71 / 1920, -17253 / 339200, 22 / 525, -1 / 40];
const DENSE = [
  -12715105075 / 11282082432,
  0,
  87487479700 / 32700410799,
  -10690763975 / 1880347072,
  701980252875 / 199316789632,
  -1453857185 / 822651844,
  69997945 / 29380423,
];

/** One of the two variables over a step. */
class Component {
  from: number;
  to: number;
  readonly rates = new Float64Array(7);

  constructor(value: number, rate: number) {
    this.from = value;
    this.to = value;
    this.rates[0] = rate;
  }

  weigh(weights: readonly number[]): number {
    let sum = 0;
    for (let stage = 0; stage < weights.length; stage++) sum += weights[stage] * this.rates[stage];
    return sum;
  }

  /** The estimated error for each unit of time. */
  get error(): number {
    return Math.abs(this.weigh(ERROR));
  }

  /** NaN or infinite if any stage is. */
  get fastest(): number {
    let most = 0;
    for (let stage = 0; stage < 7; stage++) most = Math.max(most, Math.abs(this.rates[stage]));
    return most;
  }

  at(share: number, h: number): number {
    const change = this.to - this.from;
    const bend = h * this.rates[0] - change;
    const twist = change - h * this.rates[6] - bend;
    return this.from + share * (change + (1 - share) * (bend + share * (twist + (1 - share) * h * this.weigh(DENSE))));
  }

  advance(): void {
    this.from = this.to;
    this.rates[0] = this.rates[6];
  }
}

/** Tries steps from one place until the caller accepts one. */
export class DormandPrince {
  readonly x: Component;
  readonly y: Component;
  /** The time at the start of the step. */
  time = 0;
  h = 0;
  readonly #flow: Flow;

  constructor(flow: Flow, [x, y]: Point) {
    this.#flow = flow;
    this.x = new Component(x, flow.dx(x, y));
    this.y = new Component(y, flow.dy(x, y));
  }

  attempt(h: number): void {
    const { x, y } = this;
    this.h = h;
    for (let stage = 1; stage < 7; stage++) {
      x.to = x.from + h * x.weigh(STAGES[stage - 1]);
      y.to = y.from + h * y.weigh(STAGES[stage - 1]);
      x.rates[stage] = this.#flow.dx(x.to, y.to);
      y.rates[stage] = this.#flow.dy(x.to, y.to);
    }
  }

  /** The place after a share of the step, to fourth order. */
  at(share: number): Point {
    return [this.x.at(share, this.h), this.y.at(share, this.h)];
  }

  accept(): void {
    this.time += this.h;
    this.x.advance();
    this.y.advance();
  }
}
