import type { Site } from "@plotwright/diagnostics";
import type { Expression } from "@plotwright/expr";
import type { Plane } from "@plotwright/geometry";
import type { FlowSolution } from "@plotwright/geometry/internal";
import type { Point } from "@plotwright/layout/internal";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import type { AxisLimits } from "../../model/layer.ts";
import type { Measure, Rate } from "./units.ts";

export type FieldSpec = LayerSpecOf<"slopefield" | "vectorfield">;

export interface Start {
  readonly from: Point;
  readonly step?: number;
  readonly duration?: number;
}

/** What sets a slope field and a vector field apart. */
export interface Field {
  /** What the legend calls it, if it has no label. */
  readonly name: string;
  /** Its marks are arrows. */
  readonly directed: boolean;
  /** Their lengths show its magnitude. */
  readonly scaled: boolean;
  /** What `step` and `duration` count. */
  readonly time: Measure;
  readonly formulas: readonly { readonly expression: Expression; readonly site: Site }[];
  readonly magnitude: Rate;
  /** In units of the axes. */
  vector(x: number, y: number): Point;
  solve(start: Start, plane: Plane): FlowSolution;
  /** All of a solution, in or out of `plane`, if it stays bounded. `along` is what the spec fixes of the x axis. */
  trajectory(start: Start, plane: Plane, along: AxisLimits): number[] | undefined;
}
