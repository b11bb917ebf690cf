import type { Site } from "@plotwright/diagnostics";
import type { ScaleKind } from "../scale.ts";

/** What the ticks of an axis, or of a colour bar, follow from. */
export interface TickAxis {
  readonly kind: ScaleKind;
  readonly min: number;
  readonly max: number;
  /** Labels for a linear scale in multiples of π, or for a log scale in decibels. */
  readonly notation?: "pi" | "db10" | "db20";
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
  readonly ticks?: TickOptions;
  readonly site?: Site;
}

export interface TickOptions {
  readonly values?: readonly number[];
  readonly direction?: "out" | "in" | "both";
  /** Of a major tick mark, in points. */
  readonly length?: number;
}
