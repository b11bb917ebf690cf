import type { Point, Projection } from "@plotwright/layout/internal";
import type { AxisName, PerAxis } from "../../model/layer.ts";

/** In points: the rounding of a trip to the page and back. */
const NOISE = 1e-6;

/** The inverse of a projection. It gives the `known` values, and the ends of the ranges, exactly. */
export function fromPage(projection: Projection, known: PerAxis<readonly number[]>) {
  const { x, y, polar } = projection;
  const ends = polar ? [x.min, y.max, x.min + Math.PI / 2 / polar.radians, y.max] : [x.max, y.min, x.min, y.max];
  const [originX, originY, ...tips] = projection.toPage([x.min, y.min, ...ends]);
  const [first, second] = [0, 2].map((index) => {
    const [dx, dy] = [tips[index] - originX, tips[index + 1] - originY];
    return [dx / Math.hypot(dx, dy), dy / Math.hypot(dx, dy)];
  });
  const exact = (axis: AxisName, value: number) => {
    const scale = projection[axis];
    const position = scale.map(value);
    return [...known[axis], scale.min, scale.max].find((one) => Math.abs(scale.map(one) - position) < NOISE) ?? value;
  };
  const valuesAt = (pageX: number, pageY: number): Point => {
    const [u, v] = [first, second].map(([dx, dy]) => (pageX - originX) * dx + (pageY - originY) * dy);
    if (!polar) return [exact("x", x.invert(u)), exact("y", y.invert(v))];
    const turned = Math.atan2(v, u);
    const angle = x.min + (turned < -1e-9 ? turned + 2 * Math.PI : turned) / polar.radians;
    return [exact("x", angle), exact("y", y.invert(Math.hypot(u, v)))];
  };
  return (page: ArrayLike<number>): Float64Array => {
    const values = new Float64Array(page.length);
    for (let index = 0; index < page.length; index += 2) values.set(valuesAt(page[index], page[index + 1]), index);
    return values;
  };
}
