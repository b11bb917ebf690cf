import type { Plane } from "@plotwright/geometry";
import { type Box, type Path, PathBuilder } from "@plotwright/scene";
import type { Scale } from "./scale.ts";

/** Takes axis values to the page. */
export interface Projection extends Plane {
  /** The box that the axis ranges map onto. */
  readonly frame: Box;
  /** The edge of where data are drawn. */
  readonly outline: Path;
  /** Where an axis has breaks: what is left of the page without their gaps. Data are clipped to it. */
  readonly mask?: Path;
  readonly x: Scale;
  readonly y: Scale;
  /** Page coordinates for points given as x and y values in turn. */
  toPage(points: ArrayLike<number>): Float64Array;
}

/** A scale laid along one edge of a frame. */
export interface Ruler {
  readonly scale: Scale;
  /** The page coordinate of a value: x on a horizontal ruler, y on a vertical one. */
  locate(value: number): number;
}

export function createRuler(scale: Scale, frame: Box, horizontal: boolean, reverse: boolean): Ruler {
  const start = horizontal ? frame.x : frame.y;
  // Page y runs down, so an ordinary vertical axis runs against it.
  const against = horizontal === reverse;
  return {
    scale,
    locate: against ? (value) => start + scale.length - scale.map(value) : (value) => start + scale.map(value),
  };
}

export function cartesianProjection(frame: Box, x: Ruler, y: Ruler): Projection {
  return {
    frame,
    outline: new PathBuilder().rect(frame).build(),
    x: x.scale,
    y: y.scale,
    toPage(points) {
      const page = new Float64Array(points.length);
      for (let index = 0; index < points.length; index += 2) {
        page[index] = x.locate(points[index]);
        page[index + 1] = y.locate(points[index + 1]);
      }
      return page;
    },
  };
}
