/** A cell's reach along one direction of a grid, and the margins that it needs at its two ends. */
interface Claim {
  readonly first: number;
  readonly count: number;
  readonly before: number;
  readonly after: number;
}

/** Rows or columns. All cells of a track get its widest margins, which is what lines their frames up. */
export class Tracks {
  readonly before: readonly number[];
  readonly after: readonly number[];
  readonly #weights: readonly number[];
  readonly #gap: number;

  constructor(weights: readonly number[], gap: number, claims: readonly Claim[]) {
    const widest = (side: "before" | "after", trackOf: (claim: Claim) => number) =>
      weights.map((_, track) =>
        claims.reduce((most, claim) => (trackOf(claim) === track ? Math.max(most, claim[side]) : most), 0),
      );
    this.before = widest("before", ({ first }) => first);
    this.after = widest("after", ({ first, count }) => first + count - 1);
    this.#weights = weights;
    this.#gap = gap;
  }

  /** The part of the whole that some tracks stand for. */
  share(first: number, count: number): number {
    return sum(this.#weights.slice(first, first + count)) / sum(this.#weights);
  }

  /**
   * Where the frame of some tracks starts, and its length, when all the frames together span `length`.
   * Each track gives up its `slack`, which goes to the two ends.
   */
  span(first: number, count: number, length: number, slack: readonly number[] = []): [number, number] {
    const gutters = this.#weights.slice(1).map((_, track) => this.after[track] + this.#gap + this.before[track + 1]);
    const framed = length - sum(gutters);
    const start = this.share(0, first) * framed + sum(gutters.slice(0, first));
    const extent = this.share(first, count) * framed + sum(gutters.slice(first, first + count - 1));
    return [start + sum(slack) / 2 - sum(slack.slice(0, first)), extent - sum(slack.slice(first, first + count))];
  }
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
