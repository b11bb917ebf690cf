import type { Stroke } from "@plotwright/scene";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import type { ErrorBarStyle } from "../../marks/error-bars.ts";
import type { Marker } from "../../marks/marker.ts";
import type { LegendSeries } from "../../model/layer.ts";

export type TraceSpec = { readonly type: "line" | "points" } & Omit<LayerSpecOf<"line">, "type"> &
  Pick<LayerSpecOf<"points">, "jitter">;

/** How one series of a `line` or `points` layer looks. */
export interface Look extends LegendSeries {
  readonly stroke?: Stroke;
  /** The line takes the colours of `colorBy`, for it has no markers to. */
  readonly colorsLine: boolean;
  /** The marker for when its layer shows so many, and `most` in its fullest facet. Absent when there is none. */
  readonly marker?: (count: number, most?: number, shrink?: number) => Marker;
  /** For highlighted points. */
  /** Present where the marker is a tick. */
  readonly tickLength?: number;
  readonly accent?: Marker;
  readonly errorStyle: ErrorBarStyle;
  /** How far its ink reaches from a point. */
  readonly reach: number;
}
