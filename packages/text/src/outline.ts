import { type Path, Verb } from "@plotwright/scene";
import { Command } from "./shaper.ts";

/** A glyph's commands as a path at size 1, y down. Rounded to 32 bits, as a digest stores it. */
export function outlineOf(commands: ArrayLike<number>, unitsPerEm: number): Path {
  const verbs: number[] = [];
  const coordinates: number[] = [];
  let x = 0;
  let y = 0;
  for (let at = 0, count = commands.length; at < count; ) {
    const command = commands[at++];
    if (command === Command.close) {
      verbs.push(Verb.close);
      continue;
    }
    const x0 = x;
    const y0 = y;
    const x1 = commands[at] / unitsPerEm;
    const y1 = 0 - commands[at + 1] / unitsPerEm;
    at += command === Command.move ? 2 : 2 * command;
    x = commands[at - 2] / unitsPerEm;
    y = 0 - commands[at - 1] / unitsPerEm;
    if (command === Command.quadratic) {
      verbs.push(Verb.cubic);
      coordinates.push((x0 + 2 * x1) / 3, (y0 + 2 * y1) / 3, (x + 2 * x1) / 3, (y + 2 * y1) / 3, x, y);
    } else if (command === Command.cubic) {
      verbs.push(Verb.cubic);
      coordinates.push(x1, y1, commands[at - 4] / unitsPerEm, 0 - commands[at - 3] / unitsPerEm, x, y);
    } else {
      verbs.push(command === Command.move ? Verb.move : Verb.line);
      coordinates.push(x, y);
    }
  }
  return { verbs: new Uint8Array(verbs), coordinates: new Float64Array(new Float32Array(coordinates)) };
}
