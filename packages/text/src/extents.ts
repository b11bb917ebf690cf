import { Command } from "./shaper.ts";

/** Left, bottom, right and top of the curves themselves; a font's own boxes include control points. */
export function extentsOf(commands: ArrayLike<number>): Float32Array {
  const extents = Float32Array.of(Infinity, Infinity, -Infinity, -Infinity);
  const pen = [0, 0];
  for (let at = 0; at < commands.length; ) {
    const command = commands[at++];
    if (command === Command.close) continue;
    const points = command === Command.move ? 1 : command;
    for (const axis of [0, 1]) {
      const controls = [pen[axis]];
      for (let point = 0; point < points; point++) controls.push(commands[at + 2 * point + axis]);
      pen[axis] = controls[points];
      if (command === Command.move) continue;
      for (const t of [0, 1, ...turningPoints(controls)]) {
        const value = evaluate(controls, t);
        extents[axis] = Math.min(extents[axis], value);
        extents[axis + 2] = Math.max(extents[axis + 2], value);
      }
    }
    at += 2 * points;
  }
  return extents;
}

function turningPoints(controls: number[]): number[] {
  if (controls.length === 2) return [];
  const [d0, d1, d2] = controls.slice(1).map((value, index) => value - controls[index]);
  const [a, b] = controls.length === 3 ? [0, d1 - d0] : [d0 - 2 * d1 + d2, 2 * (d1 - d0)];
  const root = Math.sqrt(b * b - 4 * a * d0);
  const roots = a === 0 ? [-d0 / b] : [(-b - root) / (2 * a), (-b + root) / (2 * a)];
  return roots.filter((t) => t > 0 && t < 1);
}

function evaluate(controls: number[], t: number): number {
  if (controls.length === 1) return controls[0];
  const reduced = controls.slice(1).map((value, index) => (1 - t) * controls[index] + t * value);
  return evaluate(reduced, t);
}
