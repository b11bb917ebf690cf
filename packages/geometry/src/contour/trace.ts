import { type Mesh, rimOf } from "./mesh.ts";

/** Points are x and y in turn. */
interface Contour {
  /** Where the value is the level. A closed line ends where it starts. */
  readonly lines: Float64Array[];
  /** The outline of all that is at or above the level, holes included, for the even-odd rule. */
  rings(): Float64Array[];
}

/** A place on a contour. It is false where the value only jumps past the level. */
type Crossing = readonly [x: number, y: number, isTrue: boolean];

const HALVINGS = 12;
const MOST_HALVINGS = 44;

/** Marching squares and triangles. Saddles follow the surface itself, so that no two levels cross. */
export function contoursOf(mesh: Mesh, levels: readonly number[]): Contour[] {
  let rim: [number, number][] | undefined;
  const { x, y, z } = mesh;
  // A crossing is known by its side, as the higher corner and the lower. Corners themselves are negative.
  const keyOf = (above: number, below: number) => above * z.length + below;
  return levels.map((level) => {
    const links = linksAt(mesh, level, keyOf);
    const known = new Map<number, Crossing>();
    const placeOf = (key: number): Crossing => {
      if (key < 0) return [x[-1 - key], y[-1 - key], true];
      const place = known.get(key) ?? cross(mesh, Math.floor(key / z.length), key % z.length, level);
      known.set(key, place);
      return place;
    };
    const real = links.filter(([from, to]) => placeOf(from)[2] && placeOf(to)[2]);
    const pointsOf = (chains: number[][]) =>
      chains.map((keys) => withoutRepeats(keys.map(placeOf))).filter((points) => points.length > 2);
    return {
      lines: pointsOf(chain(real)),
      rings() {
        rim ??= rimOf(mesh);
        const closing = rim
          .filter(([a, b]) => z[a] >= level || z[b] >= level)
          .map(([a, b]): Link => [z[a] >= level ? -1 - a : keyOf(b, a), z[b] >= level ? -1 - b : keyOf(a, b)]);
        return pointsOf(chain([...links, ...closing]));
      },
    };
  });
}

type Link = readonly [from: number, to: number];

/** Each link runs from where a cell's outline drops below the level to where it comes back. */
function linksAt(mesh: Mesh, level: number, keyOf: (above: number, below: number) => number): Link[] {
  const { z, cells } = mesh;
  const links: Link[] = [];
  for (let cell = 0; cell < cells.length; cell += 4) {
    let high = 0;
    for (let corner = 0; corner < 4; corner++) if (z[cells[cell + corner]] >= level) high++;
    if (high % 4 === 0) continue;
    const at = (corner: number) => cells[cell + (corner % 4)];
    const isAbove = (corner: number) => z[at(corner)] >= level;
    const isSaddle = isAbove(0) === isAbove(2) && isAbove(1) === isAbove(3);
    const turn = isSaddle && !(saddleValue(mesh, cells.subarray(cell, cell + 4)) >= level) ? 3 : 1;
    for (let exit = 0; exit < 4; exit++) {
      if (!isAbove(exit) || isAbove(exit + 1)) continue;
      let entry = exit + turn;
      while (isAbove(entry) || !isAbove(entry + 1)) entry += turn;
      links.push([keyOf(at(exit), at(exit + 1)), keyOf(at(entry + 1), at(entry))]);
    }
  }
  return links;
}

/** The value at the saddle point of the bilinear surface, or a function's own in the middle of the cell. */
function saddleValue({ x, y, z, valueAt }: Mesh, [a, b, c, d]: Int32Array): number {
  if (valueAt) return valueAt((x[a] + x[c]) / 2, (y[a] + y[c]) / 2);
  const [toB, toC, toD] = [z[b] - z[a], z[c] - z[a], z[d] - z[a]];
  return z[a] - (toB * toD) / (toC - toB - toD);
}

/** Across a jump or a pole, the values at the ends of a shrinking bracket don't close in on each other. */
function cross({ x, y, z, valueAt }: Mesh, above: number, below: number, level: number): Crossing {
  const [dx, dy] = [x[below] - x[above], y[below] - y[above]];
  let [from, to, high, low] = [0, 1, z[above], z[below]];
  let isTrue = !valueAt;
  let before = high - low;
  for (let step = 1; valueAt && !isTrue && step <= MOST_HALVINGS; step++) {
    const middle = (from + to) / 2;
    const value = valueAt(x[above] + middle * dx, y[above] + middle * dy);
    if (Number.isNaN(value)) break;
    if (value >= level) [from, high] = [middle, value];
    else [to, low] = [middle, value];
    if (step % 4 !== 0) continue;
    isTrue = step >= HALVINGS && high - low < before / 2;
    before = high - low;
  }
  const share = from + (to - from) * ((high - level) / (high - low) || 0);
  return [x[above] + share * dx, y[above] + share * dy, isTrue];
}

/** Joins links end to start: first into the chains that have a beginning, then into loops. */
function chain(links: readonly Link[]): number[][] {
  const onward = new Map<number, number[]>();
  for (const [from, to] of links) onward.set(from, [...(onward.get(from) ?? []), to]);
  const reached = new Set(links.map(([, to]) => to));
  const chains: number[][] = [];
  for (const [start] of [...links.filter(([from]) => !reached.has(from)), ...links]) {
    const keys: number[] = [];
    for (let key: number | undefined = start; key !== undefined; key = onward.get(key)?.pop()) keys.push(key);
    if (keys.length > 1) chains.push(keys);
  }
  return chains;
}

function withoutRepeats(places: readonly Crossing[]): Float64Array {
  const points: number[] = [];
  for (const [x, y] of places) if (x !== points.at(-2) || y !== points.at(-1)) points.push(x, y);
  return Float64Array.from(points);
}
