import { type Color, type Path, type Stroke, Verb } from "@plotwright/scene";

/** Rounds to steps of `1 / scale`, up to a million, so that the result prints with no exponent. */
export function round(value: number, scale = 100): number {
  const steps = Math.round(value * scale);
  if (!Number.isSafeInteger(steps)) throw new Error(`The scene holds a number that cannot be drawn: ${value}.`);
  return steps / scale;
}

/** Builds a path without painting it. */
export function pathOperators({ verbs, coordinates }: Path, scale = 100): string {
  const point = (at: number) => `${round(coordinates[at], scale)} ${round(coordinates[at + 1], scale)}`;
  const lines: string[] = [];
  let at = 0;
  for (const verb of verbs) {
    if (verb === Verb.close) {
      lines.push("h");
    } else if (verb === Verb.cubic) {
      lines.push(`${point(at)} ${point(at + 2)} ${point(at + 4)} c`);
      at += 6;
    } else {
      lines.push(`${point(at)} ${verb === Verb.move ? "m" : "l"}`);
      at += 2;
    }
  }
  return lines.join("\n");
}

/** Rounded up, so that a reader that truncates gets the same 8-bit value as one that rounds. */
function channel(value: number): number {
  return round(Math.ceil((value / 255) * 10_000) / 10_000, 10_000);
}

export function colorOperands({ r, g, b }: Color): string {
  return `${channel(r)} ${channel(g)} ${channel(b)}`;
}

const CAPS = { butt: "", round: " 1 J", square: " 2 J" };
// PDF's own miter limit is 10.
const JOINS = { miter: " 4 M", round: " 1 j", bevel: " 2 j" };

export function strokeOperators({ color, width, dash = [], cap = "butt", join = "miter" }: Stroke): string {
  const lengths = dash.map((length) => round(length, 1000));
  // PDF forbids a pattern of nothing but zeros.
  const pattern = lengths.some((length) => length > 0) ? ` [${lengths.join(" ")}] 0 d` : "";
  return `${colorOperands(color)} RG ${round(width, 1000)} w${CAPS[cap]}${JOINS[join]}${pattern}`;
}
