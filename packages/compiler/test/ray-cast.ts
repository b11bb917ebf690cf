// A ray caster that knows the shapes by their equations, and shares no code with the compiler.

const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const along = (from, direction, t) => [
  from[0] + t * direction[0],
  from[1] + t * direction[1],
  from[2] + t * direction[2],
];

/** Looks at the origin from `distance` away, or from infinitely far. Its screen passes through the origin, y down. */
export function camera(azimuth, elevation, distance) {
  const [a, e] = [azimuth, elevation].map((degrees) => (degrees * Math.PI) / 180);
  const back = [Math.cos(e) * Math.cos(a), Math.cos(e) * Math.sin(a), Math.sin(e)];
  const right = [-Math.sin(a), Math.cos(a), 0];
  const down = [Math.sin(e) * Math.cos(a), Math.sin(e) * Math.sin(a), -Math.cos(e)];
  return {
    project(point) {
      const zoom = distance ? distance / (distance - dot(point, back)) : 1;
      return [zoom * dot(point, right), zoom * dot(point, down)];
    },
    ray(x, y) {
      const target = along(along([0, 0, 0], right, x), down, y);
      const from = distance ? along([0, 0, 0], back, distance) : along(target, back, 5);
      const offset = along(target, from, -1);
      return { from, direction: along([0, 0, 0], offset, 1 / Math.sqrt(dot(offset, offset))) };
    },
  };
}

/** The distances along a ray at which a function of position changes sign, inside the cube from -1 to 1. */
function crossings({ from, direction }, equation) {
  let [enter, leave] = [-Infinity, Infinity];
  for (let axis = 0; axis < 3; axis++) {
    const [p, q] = [(-1 - from[axis]) / direction[axis], (1 - from[axis]) / direction[axis]];
    enter = Math.max(enter, Math.min(p, q));
    leave = Math.min(leave, Math.max(p, q));
  }
  const found = [];
  const at = (t) => equation(from[0] + t * direction[0], from[1] + t * direction[1], from[2] + t * direction[2]);
  for (let t = enter, before = at(t); t < leave; ) {
    const step = Math.min(0.04, leave - t + 1e-9);
    const after = at(t + step);
    if (before < 0 !== after < 0) found.push(t + (step * before) / (before - after));
    before = after;
    t += step;
  }
  return found;
}

/** The surface where `equation` is zero, wherever `colorAt` gives it a colour. */
export const surface = (equation, colorAt) => (ray) =>
  crossings(ray, equation)
    .map((distance) => ({ distance, color: colorAt(...along(ray.from, ray.direction, distance)) }))
    .filter(({ color }) => color);

/** A curve drawn with a pen whose radius on the screen is `radius`. */
export function curve(view, points, radius, color) {
  const rows = new Map();
  for (const point of points) {
    const [x, y] = view.project(point);
    for (const row of [-1, 0, 1].map((step) => Math.floor(y / radius) + step)) {
      if (!rows.has(row)) rows.set(row, []);
      rows.get(row).push({ point, x, y });
    }
  }
  return (ray, x, y) =>
    (rows.get(Math.floor(y / radius)) ?? [])
      .filter((near) => (near.x - x) ** 2 + (near.y - y) ** 2 < radius ** 2)
      .map(({ point }) => ({ distance: dot(along(point, ray.from, -1), ray.direction), color }));
}

/** The colour seen at a place on the screen, over white. Colours are `[r, g, b, opacity]`. */
export function cast(view, shapes, x, y) {
  const ray = view.ray(x, y);
  return shapes
    .flatMap((shape) => shape(ray, x, y))
    .sort((a, b) => b.distance - a.distance)
    .reduce(
      (under, { color }) => under.map((value, at) => value + (color[3] ?? 1) * (color[at] - value)),
      [255, 255, 255],
    );
}
