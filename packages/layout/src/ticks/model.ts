import type { Site } from "@plotwright/diagnostics";
import type { Finding } from "@plotwright/diagnostics/internal";
import type { Color } from "@plotwright/scene";
import type { TextStyle } from "@plotwright/text";
import type { SetLabel } from "../label.ts";
import type { Label, PlacedText, Point, Side } from "../model.ts";
import type { ScaleKind } from "../scale.ts";

/** What the ticks of an axis, or of a colour bar, follow from. */
export interface TickAxis {
  readonly kind: ScaleKind;
  readonly min: number;
  readonly max: number;
  /** Labels for a linear scale in multiples of π or as lengths of time, or for a log scale in decibels. */
  readonly notation?: "pi" | "duration" | "db10" | "db20";
  /** For durations, the seconds in one unit of the axis. Default: 1. */
  readonly seconds?: number;
  /** Within the range, ascending and apart. */
  readonly breaks?: readonly (readonly [number, number])[];
  /** Where a `symlog` scale turns from linear to logarithmic. */
  readonly threshold?: number;
  /** On a `category` scale, the names of the values 0, 1, 2 and so on. */
  readonly categories?: readonly string[];
  /** An IANA name. Default: UTC. */
  readonly timeZone?: string;
  /** The values are counts or years, so ticks between whole numbers would mean nothing. */
  readonly wholeNumbers?: boolean;
  /** Where bars stand. Round ticks that label just these are taken wherever they fit. */
  readonly places?: readonly number[];
  /** The symbol of the values' unit. Degrees are ticked at parts of a turn. */
  readonly unit?: string;
  readonly ticks?: TickOptions;
  readonly site?: Site;
}

/** Values are the axis's own: plain ratios on a decibel axis, and milliseconds on a time axis. */
export interface TickOptions {
  /** An empty list leaves the axis without ticks. */
  readonly values?: readonly number[];
  /** One for each of `values`, or `false` for marks alone. */
  readonly labels?: readonly Label[] | false;
  /** A distance; a factor on a log or symlog scale; decibels on a decibel scale. Counted from `from`, if given. */
  readonly step?: number | { readonly months: number };
  /** The most ticks that `step` may make. Default: 400. */
  readonly most?: number;
  /** The values are hundredths, so a format for percentages must not multiply them. */
  readonly arePercent?: boolean;
  /** About how many ticks to choose. */
  readonly count?: number;
  /** Whether there are minor marks, how many between two major ones, or where. */
  readonly minor?: boolean | number | readonly number[];
  /** No tick lies outside these. */
  readonly from?: number;
  readonly to?: number;
  /** A named format or a d3-format specifier; on a time axis, a d3-time-format specifier. */
  readonly format?: string;
  readonly decimals?: number;
  readonly prefix?: string;
  readonly suffix?: string;
  readonly decimal?: "." | ",";
  /** Of the labels, in degrees anticlockwise, from -90 to 90. */
  readonly angle?: number;
  readonly style?: Partial<TextStyle>;
  readonly direction?: "out" | "in" | "both";
  /** Of a major tick mark, in points. */
  readonly length?: number;
}

export interface TickPlace {
  /** A page coordinate: x, or y running down. Monotone over the range. */
  position(value: number): number;
  /** Where the labels stand. */
  readonly side: Side;
  /** The most that labels should take across the axis. */
  readonly maxDepth: number;
  readonly color?: Color;
}

export interface TickPlan {
  /** Ascending. */
  readonly major: { readonly value: number; readonly label?: SetLabel }[];
  readonly minor: number[];
  /** Minor marks are wanted: the scale is logarithmic, or they were asked for. */
  readonly showMinor: boolean;
  /** What the labels take across the axis. */
  readonly depth: number;
  /** How far labels stick out past the lower and the higher `position` of the range's ends. */
  readonly overhang: [number, number];
  /** `at` is where the label's near edge meets its tick's line. */
  place(label: SetLabel, at: Point): PlacedText;
  readonly findings: Finding[];
}
