import type { Site } from "@plotwright/diagnostics";
import type { Channel, LayerSpecOf, TableSpec } from "@plotwright/schema/internal";
import type { RowList } from "@plotwright/table/internal";
import { take } from "@plotwright/table/internal";
import type { AxisValues } from "../axis/axis-values.ts";
import type { AxisName } from "../model/layer.ts";
import type { Values } from "./values.ts";

export type Stacking = LayerSpecOf<"bar">["stack"];

/** How a channel is to be read. */
export interface ChannelRules {
  readonly site: Site;
  /** The axis or key whose unit the values take. */
  readonly axis?: AxisValues;
  /** `allowed` takes a column of words; `preferred` also one of words and numbers mixed. Default: numbers and dates only. */
  readonly words?: "allowed" | "preferred";
  /** Numbers and dates are names too, of this kind of thing. Where `words` are taken, a category axis has that effect. */
  readonly names?: "categories" | "series" | "labels";
  /** If it turns out to be words and the layer has no `by`, it makes a series for each instead. */
  readonly splitsByWords?: boolean;
  /** They say where rows stand, rather than measure them. */
  readonly isPlace?: boolean;
  /** The values are distances, so a change of unit leaves out any offset. */
  readonly isReach?: boolean;
}

/** One channel that a layer wants from its data. */
export interface ChannelRequest extends Partial<ChannelRules> {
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
  unify?(values: Float64Array): Float64Array;
  /** When it is left out, rows count from 0. */
  readonly countsRows?: boolean;
  /** When it is left out, each series is a category. This names one that has no name, given its column's. */
  nameOfSeries?(column: string | undefined): string;
}

/** All that a layer wants from its data. */
export interface Query<Key extends string = string> extends TableSpec {
  /** By the layer's key for each, which is where its faults are reported unless it has a `site`. */
  readonly channels: Readonly<Record<Key, ChannelRequest>>;
  /** How a category's values are summed up to sort it. Default: `sum` for a stack or a total, else `mean`. */
  readonly rank?: "sum" | "mean" | "median";
  /** What the order of rows is to the layer: it paints them in turn, or joins them in a line, or that in a band. */
  readonly order?: "painted" | "joined" | "band";
  /** Its column is no series to a reader, as with the edge of a band or the place of a label. */
  readonly isUnlisted?: boolean;
  readonly type?: string;
  /** It has a colour or a name of its own. */
  readonly color?: unknown;
  readonly label?: unknown;
  readonly stack?: Stacking;
  readonly each?: Channel;
  readonly gaps?: "break" | "bridge";
}

/** A series' value in one of the two columns of `by`. */
interface Level {
  readonly name: string;
  readonly heading?: string;
  /** All the column's values in the layer, in order. */
  readonly among: readonly string[];
}

/** Which series some rows are. */
export interface Identity {
  /** Its value of `by`, or its column among several. Absent when the layer has neither. */
  readonly name?: string;
  /** The column that `name` is a value of, when the value would not explain itself. */
  readonly heading?: string;
  readonly levels?: readonly [Level, Level];
  /** In a stack that is centred on a series: the names of them all, in every facet. */
  readonly order?: readonly string[];
  /** Its value of `each`. The members of a series follow each other, and have one `kin`. */
  readonly member?: {
    readonly name: string;
    readonly column?: string;
    readonly isFirst: boolean;
    readonly kin: symbol;
  };
}

/** The rows of one series. */
export interface Series<Key extends string = string> extends Identity {
  /** Its rows have no value of `by`, or of `each`. */
  readonly isUngrouped?: boolean;
  readonly count: number;
  /** Each has `count` values. Those left out of the spec are absent. */
  readonly channels: Readonly<Partial<Record<Key, Values>>>;
  /** The ends of an aggregate's error bars, for the first `value` channel. */
  readonly ends?: Pick<ErrorBars, "low" | "high">;
  /** How many values of that channel went into each row of an aggregate. */
  readonly sampleSizes?: Float64Array;
}

/** Where each row's bar ends, in axis values. NaN where a row has no bar. */
export interface ErrorBars<Axis = AxisName> {
  readonly axis: Axis;
  readonly low: Float64Array;
  readonly high: Float64Array;
}

/** One series of a layer that puts each row at a point. Every array has the same length. */
export interface Rows extends Identity, Pick<Series, "channels"> {
  readonly x: Values;
  readonly y: Values;
  /** Present in a 3D panel. */
  readonly z?: Values;
  /** Where the value starts, if not at zero. */
  readonly base?: Values;
  readonly errors: readonly ErrorBars[];
  readonly zErrors?: ErrorBars<"z">;
  readonly color?: Values;
  readonly size?: Values;
  readonly text?: Values;
}

export function seriesAt<Key extends string>(series: Series<Key>, rows: RowList): Series<Key> {
  const channels = Object.entries<Values | undefined>(series.channels).map(([key, one]) => [
    key,
    one && take(one, rows),
  ]);
  const at = (values: Float64Array) => take({ values }, rows).values;
  const ends = series.ends && { low: at(series.ends.low), high: at(series.ends.high) };
  const sampleSizes = series.sampleSizes && at(series.sampleSizes);
  return { ...series, count: rows.length, channels: Object.fromEntries(channels), ends, sampleSizes };
}

/** The first of a query's channels that has a role and was given. */
export const keyOfRole = ({ channels }: Query, series: Pick<Series, "channels">, role: ChannelRequest["role"]) =>
  Object.keys(channels).find((key) => channels[key].role === role && series.channels[key]);

export const identityOf = ({ name, heading, levels, order, member }: Identity): Identity => ({
  name,
  heading,
  levels,
  order,
  member,
});
