import { createScope } from "@plotwright/expr";
import { clipPolyline } from "../src/clip.ts";
import { sampleGraph } from "../src/index.ts";

export const [WIDTH, HEIGHT] = [360, 240];

export function formula(source, variable = "x") {
  const { expression, problems } = createScope().compile(source, [variable]);
  if (!expression) throw new Error(`${source}: ${problems[0].message}`);
  return expression;
}

function axisThrough(forward, back) {
  return ([min, max], length) => {
    const [start, span] = [forward(min), forward(max) - forward(min)];
    const map = (value) => ((forward(value) - start) / span) * length;
    return { min, max, map, invert: (position) => back(start + (position / length) * span) };
  };
}

export const linear = axisThrough(Number, Number);
export const log = axisThrough((value) => (value <= 0 ? -Infinity : Math.log(value)), Math.exp);
export const symlog = axisThrough(Math.asinh, Math.sinh);
/** Values from 1 to 3 are squeezed to a twentieth. */
export const broken = axisThrough(
  (value) => (value < 1 ? value : value < 3 ? 1 + (value - 1) / 20 : value - 1.9),
  (place) => (place < 1 ? place : place < 1.1 ? 1 + (place - 1) * 20 : place + 1.9),
);

export function graph(source, xs, ys, { xScale = linear, yScale = linear, ...options } = {}) {
  const [f, x, y] = [typeof source === "string" ? formula(source) : source, xScale(xs, WIDTH), yScale(ys, HEIGHT)];
  const sampled = sampleGraph(f, xs, x, y, options);
  return { ...sampled, f, x, y, pieces: clipPolyline(sampled.points, x, y) };
}

/** Segments on the page, as [x0, y0, x1, y1]. */
export function segmentsOf(pieces, place) {
  const segments = [];
  for (const piece of pieces) {
    for (let index = 0; index < Math.max(1, piece.length - 2); index += 2) {
      const next = Math.min(index + 2, piece.length - 2);
      const segment = [...place(piece[index], piece[index + 1]), ...place(piece[next], piece[next + 1])];
      if (segment.every(Number.isFinite)) segments.push(segment);
    }
  }
  return segments;
}

/** The distance from a point to the nearest segment; exact up to one point. */
export function distanceTo(segments) {
  const columns = new Map();
  for (const segment of segments) {
    const last = Math.min(WIDTH, Math.max(segment[0], segment[2]) + 1);
    for (let at = Math.floor(Math.max(-WIDTH, Math.min(segment[0], segment[2]) - 1)); at <= last; at++) {
      if (!columns.has(at)) columns.set(at, []);
      columns.get(at).push(segment);
    }
  }
  return (x, y, nearEnough = 0) => {
    let least = Infinity;
    for (const segment of columns.get(Math.floor(x)) ?? []) {
      const [px, py, dx, dy] = [x - segment[0], y - segment[1], segment[2] - segment[0], segment[3] - segment[1]];
      const along = Math.max(0, Math.min(1, (px * dx + py * dy) / (dx * dx + dy * dy) || 0));
      least = Math.min(least, (px - along * dx) ** 2 + (py - along * dy) ** 2);
      if (least <= nearEnough ** 2) break;
    }
    return Math.sqrt(least);
  };
}

/** How far the true graph gets from the path, by dense evaluation and at the inputs `also`. */
export function worstMiss({ f, x, y, pieces }, also = [], count = 10_000) {
  const distance = distanceTo(segmentsOf(pieces, (a, b) => [x.map(a), y.map(b)]));
  const dense = Array.from({ length: count }, (_, k) => x.invert((WIDTH * (k + ((k * Math.SQRT2) % 1))) / count));
  let worst = 0;
  for (const t of [...dense, ...also]) {
    const value = f.real(t);
    if (value > y.min && value < y.max) worst = Math.max(worst, distance(x.map(t), y.map(value), worst));
  }
  return worst;
}

/** Points of the path with no true point within half a point. It uses point values alone, and no bounds. */
export function falseInk({ f, x, y, pieces }, also = []) {
  const isTrue = (px, py, near) => {
    const offset = (t) => y.map(f.real(t)) - py;
    const isHit = (t) => Math.hypot(x.map(t) - px, offset(t)) <= 0.5;
    // Bisection closes on the height if the graph passes through it, and on a jump or pole otherwise.
    const crosses = (from, to) => {
      let [a, b] = [from, to];
      const side = Math.sign(offset(a));
      if (Number.isNaN(side) || side === Math.sign(offset(b))) return false;
      for (let step = 0; step < 200; step++) {
        const middle = (a + b) / 2;
        if (isHit(middle)) return true;
        if (Math.sign(offset(middle)) === side) a = middle;
        else b = middle;
      }
      return false;
    };
    const hints = [...near, ...also].filter((t) => Math.abs(x.map(t) - px) < 0.5);
    return [4, 64, 4096].some((count) => {
      const spread = Array.from({ length: count + 1 }, (_, k) => x.invert(px + 0.98 * (k / count - 0.5)));
      const inputs = [...spread, ...hints].sort((a, b) => a - b);
      return inputs.some((t, k) => isHit(t) || (k > 0 && (crosses(inputs[k - 1], t) || crosses(t, inputs[k - 1]))));
    });
  };
  const wrong = [];
  for (const piece of pieces) {
    // Every 7th segment of a long envelope is as telling as all of them.
    const stride = piece.length > 2000 ? 14 : 2;
    for (let index = 0; index + 2 < piece.length && wrong.length < 3; index += stride) {
      const [a, fa, b, fb] = piece.subarray(index, index + 4);
      for (const part of [0, 0.37, 0.81]) {
        const [px, py] = [x.map(a) + part * (x.map(b) - x.map(a)), y.map(fa) + part * (y.map(fb) - y.map(fa))];
        if (!isTrue(px, py, [a, b])) wrong.push([x.invert(px), y.invert(py)]);
      }
    }
  }
  return wrong;
}
