import { boxAround } from "../box.ts";
import { type Align, placeLabel, type SetLabel } from "../label.ts";
import { linesOf } from "../lines-of.ts";
import type { PlacedText, Point, Side } from "../model.ts";

/** How labels stand beside an axis. */
export interface Pose {
  readonly angle: number;
  /** Of the lines within a label. */
  readonly align: Align;
  /** `at` is where the label's near edge meets its tick's line. */
  place(label: SetLabel, at: Point): PlacedText;
  /** What a label takes across the axis. */
  depth(label: SetLabel): number;
  /** About what a label takes along the axis, among others like it. */
  pitch(label: SetLabel): number;
  /** The widest that a label of this height can be within a depth. */
  widthWithin(depth: number, height: number): number;
  /** Whether labels at two positions along the axis stand clear of each other. */
  apart(first: SetLabel, firstAt: number, second: SetLabel, secondAt: number): boolean;
  /** The least and greatest position that a label reaches. */
  reach(label: SetLabel, at: number): [number, number];
}

/** In ems, between labels that follow each other like lines. */
const LINE_GAP = 0.06;
/** In ems, between labels side by side. Names need more than numbers, or they read as one phrase. */
export const [NUMBER_GAP, NAME_GAP] = [0.45, 0.75];

export const isHorizontal = (side: Side) => side === "top" || side === "bottom";

/** A turned label points at its tick with one end, unless it runs along the axis. */
export function poseOf(side: Side, angle: number, em: number, gap: number): Pose {
  const horizontal = isHorizontal(side);
  const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  const isAlong = Math.abs(angle) === (horizontal ? 0 : 90);
  /** How much of a label's width lies along the axis, and across it. */
  const [along, across] = horizontal ? [cos, Math.abs(sin)] : [Math.abs(sin), cos];
  const outwards = side === "left" || side === "top" ? -1 : 1;
  const align: Align = isAlong ? "center" : (horizontal ? outwards * angle > 0 : outwards < 0) ? "right" : "left";

  const place = (label: SetLabel, [x, y]: Point) => {
    if (isAlong)
      return placeLabel(label, [x, y], align, outwards * (horizontal ? 1 : angle) > 0 ? "top" : "bottom", angle);
    const out = (outwards * along * label.height) / 2;
    return placeLabel(label, horizontal ? [x, y + out] : [x + out, y], align, "middle", angle);
  };
  const spanOf = (label: SetLabel, at: number, [u, v]: Point): [number, number] => {
    const shadows = place(label, horizontal ? [at, 0] : [0, at]).corners.map(([x, y]) => x * u + y * v);
    return [Math.min(...shadows), Math.max(...shadows)];
  };
  return {
    angle,
    align,
    place,
    depth: ({ width, height }) => width * across + height * along,
    pitch: ({ width, height }) => (isAlong ? width : Math.min(width / along, height / across)),
    widthWithin: (depth, height) => (isAlong ? Infinity : (depth - height * along) / across),
    apart(first, firstAt, second, secondAt) {
      const clear = (direction: Point) => {
        const [a, b] = [spanOf(first, firstAt, direction), spanOf(second, secondAt, direction)];
        return Math.max(b[0] - a[1], a[0] - b[1]);
      };
      if (side === "bottom" && isAlong && first.block.lastBaseline !== second.block.lastBaseline)
        return (
          clear([1, 0]) >= gap * em ||
          interlock(place(first, [firstAt, 0]), place(second, [secondAt, 0]), Math.abs(secondAt - firstAt), gap * em)
        );
      return (!isAlong && clear([sin, cos]) >= LINE_GAP * em) || (along > 1e-9 && clear([cos, -sin]) >= gap * em);
    },
    reach: (label, at) => spanOf(label, at, horizontal ? [1, 0] : [0, 1]),
  };
}

/** Whether a long lower line can pass under the shorter name beside it, and still stop short of that name's tick. */
function interlock(a: PlacedText, b: PlacedText, pitch: number, gap: number): boolean {
  const [upper, lower] = [a, b].map((text) => linesOf(text).map(boxAround));
  return upper.every((one) =>
    lower.every((other) => {
      const isLevel = one.y < other.y + other.height && other.y < one.y + one.height;
      return isLevel
        ? Math.max(other.x - one.x - one.width, one.x - other.x - other.width) >= gap
        : Math.max(one.width, other.width) <= 2 * pitch - gap;
    }),
  );
}
