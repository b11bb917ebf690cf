import type { Channel } from "@plotwright/schema/internal";
import type { Reading } from "./channel.ts";
import type { Values } from "./values.ts";

/** One channel that a layer wants from its data. */
export interface Request extends Partial<Reading> {
  /** Undefined when the spec leaves it out. */
  readonly channel: Channel | undefined;
  /**
   * An aggregate makes one row for each combination of the `place` channels, and combines the `value` channels.
   * An `extra` is carried along.
   */
  readonly role: "place" | "value" | "extra";
  /** A list of column names gives a series for each. For one channel at most. */
  readonly wide?: boolean;
  /** Makes numbers that mean the same equal, before any rows are combined. */
  readonly unify?: (values: Float64Array) => Float64Array;
  /** When it is left out, rows count from 0. */
  readonly countsRows?: boolean;
  /** If it turns out to be words and the layer has no `by`, it makes a series for each instead. */
  readonly splitsByWords?: boolean;
}

/** By the layer's key for each, which is where its faults are reported unless it has a `site`. */
export type Requests<Key extends string> = Readonly<Record<Key, Request>>;

/** The rows of one series. */
export interface Frame<Key extends string> {
  /** Its value of `by`, or its column among several. Absent when the layer has neither. */
  readonly name?: string;
  /** The column that `name` is a value of, when the value would not explain itself. */
  readonly heading?: string;
  readonly count: number;
  /** Each has `count` values. Those left out of the spec are absent. */
  readonly channels: Readonly<Partial<Record<Key, Values>>>;
  /** The reach of an aggregate's error bars to each side of the first `value` channel. */
  readonly spread?: Float64Array;
}
