import { type Color, type Path, Verb } from "@plotwright/scene";

export function checkNumber(value: number): number {
  if (!(Math.abs(value) < 1e12)) throw new Error(`The scene holds a number that cannot be drawn: ${value}.`);
  return value;
}

export function round(value: number, scale = 100): number {
  return Math.round(checkNumber(value) * scale) / scale;
}

/** Rounded to steps of `1 / scale`, with no exponent and no leading zero. */
export function number(value: number, scale = 100): string {
  const rounded = round(value, scale);
  return Math.abs(rounded) < 1 ? `${rounded}`.replace("0.", ".") : `${rounded}`;
}

export function numbers(values: readonly number[], scale = 100): string {
  return values.map((value) => number(value, scale)).join(" ");
}

/** Rounded up, so that a reader that truncates gets the same 8-bit value as one that rounds. */
export function colorCode({ r, g, b }: Color): string {
  const channel = (value: number) => number(Math.ceil((Math.round(value) / 255) * 1000) / 1000, 1000);
  // A grey prints with black ink alone.
  return r === g && g === b ? `${channel(r)} g` : `${channel(r)} ${channel(g)} ${channel(b)} k`;
}

/** Steps are shorter to write than places, but a reader's rounding would add up along a long line. */
const STEPS_PER_FIX = 12;

/** Builds a path without painting it. */
export function pathCode({ verbs, coordinates }: Path, scale = 100): string {
  const point = (at: number) => `${number(coordinates[at], scale)} ${number(coordinates[at + 1], scale)}`;
  const step = (at: number) => number(round(coordinates[at], scale) - round(coordinates[at - 2], scale), scale);
  let code = "";
  for (let index = 0, at = 0; index < verbs.length; index++) {
    const verb = verbs[index];
    if (index > 0) code += verb === Verb.cubic || index % 6 === 0 ? "\n" : " ";
    if (verb === Verb.close) {
      code += "h";
    } else if (verb === Verb.cubic) {
      code += `${point(at)} ${point(at + 2)} ${point(at + 4)} c`;
      at += 6;
    } else if (verb === Verb.line && index % STEPS_PER_FIX !== 0 && verbs[index - 1] !== Verb.close) {
      code += `${step(at)} ${step(at + 1)} r`;
      at += 2;
    } else {
      code += `${point(at)} ${verb === Verb.move || at === 0 ? "m" : "l"}`;
      at += 2;
    }
  }
  return code;
}

/** A string that nothing in it can end, and that no reader of comments takes for one. */
export function stringCode(bytes: Iterable<number>): string {
  let code = "";
  for (const byte of bytes) {
    const character = String.fromCharCode(byte);
    const isPlain = byte >= 32 && byte < 127 && !"()\\%".includes(character);
    code += isPlain ? character : `\\${byte.toString(8).padStart(3, "0")}`;
  }
  return `(${code})`;
}

export function hex(value: number, digits: number): string {
  return value.toString(16).toUpperCase().padStart(digits, "0");
}

/** In lines, with its end mark. Each line starts with a space, so that none starts with `%`. */
export function ascii85(bytes: Uint8Array): string {
  const text = new Uint8Array(Math.ceil(bytes.length * 1.3) + 16);
  let end = 0;
  for (let at = 0; at < bytes.length; at += 4) {
    if (at % 96 === 0) {
      text[end++] = 10;
      text[end++] = 32;
    }
    let group = ((bytes[at] << 24) | (bytes[at + 1] << 16) | (bytes[at + 2] << 8) | bytes[at + 3]) >>> 0;
    for (let digit = 4; digit >= 0; digit--, group = Math.floor(group / 85)) text[end + digit] = 33 + (group % 85);
    end += 1 + Math.min(4, bytes.length - at);
  }
  return `${new TextDecoder().decode(text.subarray(0, end))}~>`;
}
