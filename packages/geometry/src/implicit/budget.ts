import type { Plane } from "../axis-map.ts";
import type { BoundedField } from "../bounded.ts";
import { startMeter } from "../curves/work.ts";

/** In steps of arithmetic: bounds that cost more than this count as several. */
const ORDINARY_COST = 150;
const ORDINARY_BOUNDS = 2_000_000;
/** Values are computed along with the bounds, so a tracing may cost this much more than its first boxes suggest. */
const SLACK = 2;

/** Places in the unit square. */
export const SCATTER = [
  [0.414, 0.618],
  [0, 0],
  [1, 0],
  [0, 1],
  [1, 1],
  [0.732, 0.236],
];

/** The effort that one tracing may take. A curve may lie just where its field is costly, so the cost is watched throughout. */
export class Budget {
  /** The interval evaluations so far. */
  asked = 0;
  readonly #spent: () => number;
  readonly #firstWeight: number;

  constructor(fields: readonly BoundedField[], { x, y }: Plane) {
    this.#spent = startMeter(...fields);
    for (const [across, up] of SCATTER) {
      const [left, bottom] = [(0.05 + 0.9 * across) * x.map(x.max), (0.05 + 0.9 * up) * y.map(y.max)];
      for (const field of fields) {
        field.bounds(x.invert(left), x.invert(left + 1), y.invert(bottom), y.invert(bottom + 1));
        field.real(x.invert(left), y.invert(bottom));
      }
    }
    this.#firstWeight = Math.max(1, this.#spent() / SCATTER.length / ORDINARY_COST);
  }

  /** How many ordinary fields these are worth in effort. */
  get weight(): number {
    return Math.max(this.#firstWeight, this.#spent() / SLACK / ORDINARY_COST / (this.asked + SCATTER.length));
  }

  get isSpent(): boolean {
    return this.asked * this.weight >= ORDINARY_BOUNDS;
  }
}
