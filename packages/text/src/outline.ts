import { type Path, PathBuilder } from "@plotwright/scene";
import { Command } from "./shaper.ts";

/** A glyph's commands as a path at size 1, y down. */
export function outlineOf(commands: ArrayLike<number>, unitsPerEm: number): Path {
  const path = new PathBuilder();
  let x = 0;
  let y = 0;
  for (let at = 0; at < commands.length; ) {
    const command = commands[at++];
    if (command === Command.close) {
      path.closePath();
      continue;
    }
    const x0 = x;
    const y0 = y;
    const x1 = commands[at] / unitsPerEm;
    const y1 = 0 - commands[at + 1] / unitsPerEm;
    at += command === Command.move ? 2 : 2 * command;
    x = commands[at - 2] / unitsPerEm;
    y = 0 - commands[at - 1] / unitsPerEm;
    if (command === Command.move) path.moveTo(x, y);
    else if (command === Command.line) path.lineTo(x, y);
    else if (command === Command.quadratic) {
      path.bezierCurveTo((x0 + 2 * x1) / 3, (y0 + 2 * y1) / 3, (x + 2 * x1) / 3, (y + 2 * y1) / 3, x, y);
    } else path.bezierCurveTo(x1, y1, commands[at - 4] / unitsPerEm, 0 - commands[at - 3] / unitsPerEm, x, y);
  }
  return path.build();
}
