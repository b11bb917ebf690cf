import type { Plane } from "@plotwright/geometry";
import { type Box, type Path, PathBuilder } from "@plotwright/scene";
import { cornersOf, grow, type Margins } from "./box.ts";
import type { Scale } from "./scale.ts";
import type { Space } from "./space/model.ts";

/** Takes axis values to the page. */
export interface Projection extends Plane {
  /** What the frame was cut down from, to fit a layer that keeps a shape of its own. */
  readonly room?: Box;
  /** The box that the axis ranges map onto. */
  readonly frame: Box;
  /** What the axes take round a cartesian frame. */
  readonly taken?: Margins;
  /** The values of the labelled ticks of its `x`, in a cartesian frame. */
  readonly ticks?: readonly number[];
  /** The edge of where data are drawn. */
  readonly outline: Path;
  /** Where an axis has breaks: what is left of the page without their gaps. Data are clipped to it. */
  readonly mask?: Path;
  /** In a 3D panel. The projection itself then takes fractions of the frame. */
  readonly space?: Space;
  readonly x: Scale;
  readonly y: Scale;
  /** Page coordinates for points given as x and y values in turn. */
  toPage(points: ArrayLike<number>): Float64Array;
}

/** Two page coordinates, the lower first. */
type Stretch = readonly [number, number];

/** A scale laid along one edge of a frame. */
export interface Ruler {
  readonly scale: Scale;
  readonly horizontal: boolean;
  /** Values grow leftwards or downwards. */
  readonly reverse: boolean;
  /** What its breaks leave of its length, in order. */
  readonly pieces: readonly Stretch[];
  /** The page coordinate of a value: x on a horizontal ruler, y on a vertical one. */
  locate(value: number): number;
}

/** In points: beyond the edge of any page. */
const EVERYWHERE = 5000;
/** What lies in a gap is squeezed upright, and the width of its line would show along the gap's edges. */
const GAP_TRIM = 0.75;

export function createRuler(scale: Scale, frame: Box, horizontal: boolean, reverse: boolean): Ruler {
  const start = horizontal ? frame.x : frame.y;
  // Page y runs down, so an ordinary vertical axis runs against it.
  const against = horizontal === reverse;
  const locate: Ruler["locate"] = against
    ? (value) => start + scale.length - scale.map(value)
    : (value) => start + scale.map(value);
  const ends = [start, ...(scale.breaks ?? []).flat().map(locate), start + scale.length].sort((a, b) => a - b);
  const pieces = Array.from({ length: ends.length / 2 }, (_, index): Stretch => [ends[2 * index], ends[2 * index + 1]]);
  return { scale, horizontal, reverse, pieces, locate };
}

/** `overhang` is how far ink may reach beyond the frame, and so how far the gaps of breaks go on. */
export function cartesianProjection(frame: Box, x: Ruler, y: Ruler, overhang = 0): Projection {
  const [xSlot, ySlot] = x.horizontal ? [0, 1] : [1, 0];
  const broken = x.pieces.length > 1 || y.pieces.length > 1;
  return {
    frame,
    outline: new PathBuilder().rect(frame).build(),
    mask: broken ? maskOf(frame, x.horizontal ? [x, y] : [y, x], overhang + 1) : undefined,
    x: x.scale,
    y: y.scale,
    toPage(points) {
      const page = new Float64Array(points.length);
      for (let index = 0; index < points.length; index += 2) {
        page[index + xSlot] = x.locate(points[index]);
        page[index + ySlot] = y.locate(points[index + 1]);
      }
      return page;
    },
  };
}

/** The page round a frame without some boxes. They wind the other way, so either fill rule leaves them out. */
export function pageWithout(frame: Box, holes: readonly Box[]): PathBuilder {
  const path = new PathBuilder().rect(grow(frame, EVERYWHERE));
  for (const hole of holes) path.polyline(cornersOf(hole).reverse().flat()).closePath();
  return path;
}

function maskOf(frame: Box, rulers: readonly Ruler[], reach: number): Path {
  const [columns, rows] = rulers.map(({ pieces }) =>
    pieces.map(([from, to], index) => [
      index === 0 ? from - reach : from + GAP_TRIM,
      index === pieces.length - 1 ? to + reach : to - GAP_TRIM,
    ]),
  );
  const path = pageWithout(frame, [grow(frame, reach)]);
  for (const [left, right] of columns) {
    for (const [top, bottom] of rows) path.rect({ x: left, y: top, width: right - left, height: bottom - top });
  }
  return path.build();
}
