import type { Point } from "../model.ts";
import type { SpaceBox } from "./box.ts";
import type { Vector } from "./model.ts";
import { vectorOf, withPart } from "./vector.ts";

/** One of the box's twelve edges. */
export interface Edge {
  /** The axis that it runs along. */
  readonly index: number;
  readonly middle: Vector;
  readonly ends: readonly [Point, Point];
  /** The axes across its two faces, by whether the eye sees their insides. With one of each, it is on the box's outline. */
  readonly backs: readonly number[];
  readonly fronts: readonly number[];
}

/** An edge of the outline, which can carry ticks. Directions are unit vectors on the page. */
export interface Rail extends Edge {
  readonly length: number;
  /** It is seen so nearly end-on that nobody would expect a scale along it. */
  readonly foreshortened: boolean;
  /** Square to it, away from the box. */
  readonly normal: Point;
  /** The way that its tick marks point. */
  readonly outward: Point;
}

export const dotOnPage = (a: Point, b: Point) => a[0] * b[0] + a[1] * b[1];
export const step = ([x, y]: Point, [u, v]: Point, by: number): Point => [x + u * by, y + v * by];

export function edgesOf(box: SpaceBox): Edge[] {
  return Array.from({ length: 12 }, (_, count) => {
    const index = count >> 2;
    const others = [(index + 1) % 3, (index + 2) % 3];
    const middle = vectorOf((axis) =>
      axis === index ? 0 : box.sizes[axis] * (((count >> others.indexOf(axis)) & 1) - 0.5),
    );
    const end = (share: number) => box.at(withPart(middle, index, share * box.sizes[index]));
    const backs = others.filter((axis) => box.isBack(axis, Math.sign(middle[axis])));
    return {
      index,
      middle,
      ends: [end(-0.5), end(0.5)],
      backs,
      fronts: others.filter((axis) => !backs.includes(axis)),
    };
  });
}

/** The edge on which each axis is read. An axis that is seen end-on has none. */
export function chooseRails(box: SpaceBox): (Rail | undefined)[] {
  const rails = edgesOf(box).flatMap((edge) => railOf(edge, box) ?? []);
  const [xs, ys, zs] = [0, 1, 2].map((axis) => {
    const own = rails.filter(({ index }) => index === axis);
    return own.length > 0 ? own : [undefined];
  });
  const merit = (rail: Rail) => {
    const [across, down] = rail.normal;
    if (rail.index === 2) return down - 0.4 * across;
    // Seen from above or below, the floor is no better than the lid.
    const onFloor = rail.backs[0] === 2 && rail.middle[2] < 0 && zs[0] ? 0.5 : 0;
    return down - 0.1 * across + onFloor;
  };
  const score = (choice: (Rail | undefined)[]) => {
    const shown = choice.filter((rail): rail is Rail => !!rail && box.axes[rail.index].visible !== false);
    // Two axes in one line would read as one.
    const inLine = shown.some((a) => shown.some((b) => a !== b && dotOnPage(a.normal, b.normal) > 0.9));
    return shown.reduce((sum, rail) => sum + merit(rail), inLine ? -1 : 0);
  };
  const choices = xs.flatMap((x) => ys.flatMap((y) => zs.map((z) => [x, y, z])));
  return choices.reduce((best, choice) => (score(choice) > score(best) + 1e-6 ? choice : best));
}

function railOf(edge: Edge, box: SpaceBox): Rail | undefined {
  const { index, middle, ends, fronts } = edge;
  const [dx, dy] = step(ends[1], ends[0], -1);
  const length = Math.hypot(dx, dy);
  if (fronts.length !== 1 || !(length > 0.06 * box.sizes[index])) return undefined;
  const foot = box.at(middle);
  const side = dotOnPage(step(foot, box.at([0, 0, 0]), -1), [-dy, dx]) < 0 ? -1 : 1;
  const normal: Point = [(-side * dy) / length, (side * dx) / length];
  // Marks carry on the grid lines of the back plane, unless those run too nearly along the edge.
  const onward = step(box.at(withPart(middle, fronts[0], 0.99 * middle[fronts[0]])), foot, -1);
  const reach = Math.hypot(...onward);
  const slanted = step([0, 0], onward, -1 / reach);
  const follows = index !== 2 && reach > 1e-9 && dotOnPage(slanted, normal) > 0.6;
  return {
    ...edge,
    length,
    foreshortened: length < 0.4 * box.sizes[index],
    normal,
    outward: follows ? slanted : normal,
  };
}

/** Where a value is on a rail. */
export function footOf({ index, middle }: Rail, value: number, box: SpaceBox): Point {
  return box.at(withPart(middle, index, box.along(index, value)));
}
