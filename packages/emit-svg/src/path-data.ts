import { type Path, Verb } from "@plotwright/scene";
import { quantize, spell } from "./numbers.ts";

/**
 * A `d` attribute in relative commands, for the path magnified by `zoom`, in steps of `1 / scale`.
 * Points are rounded before they are subtracted, so errors do not add up along the path.
 */
export function pathData({ verbs, coordinates }: Path, scale = 100, zoom = 1): string {
  const writer = new CommandWriter(scale);
  const round = (value: number) => quantize(value * zoom, scale);
  let [penX, penY, startX, startY, at] = [0, 0, 0, 0, 0];
  for (let index = 0; index < verbs.length; index++) {
    const verb = verbs[index];
    if (verb === Verb.close) {
      writer.command("z");
      penX = startX;
      penY = startY;
      continue;
    }
    if (verb === Verb.cubic) at += 4;
    const x = round(coordinates[at]);
    const y = round(coordinates[at + 1]);
    const dx = x - penX;
    const dy = y - penY;
    if (verb === Verb.move) {
      writer.command("m").number(dx).number(dy);
      startX = x;
      startY = y;
    } else if (verb === Verb.line) {
      if (dy === 0) writer.command("h").number(dx);
      else if (dx === 0) writer.command("v").number(dy);
      else writer.command("l").number(dx).number(dy);
    } else {
      // TrueType's curves are quadratic: seen from either end, they have the same control point.
      const controlX = 1.5 * coordinates[at - 4] - 0.5 * coordinates[at - 6];
      const controlY = 1.5 * coordinates[at - 3] - 0.5 * coordinates[at - 5];
      const mismatch =
        Math.abs(1.5 * coordinates[at - 2] - 0.5 * coordinates[at] - controlX) +
        Math.abs(1.5 * coordinates[at - 1] - 0.5 * coordinates[at + 1] - controlY);
      if (mismatch * zoom * scale < 0.1 && verbs[index - 1] !== Verb.close) {
        writer.command("q").number(round(controlX) - penX);
        writer.number(round(controlY) - penY);
      } else {
        writer.command("c");
        for (let control = at - 4; control < at; control += 2) {
          writer.number(round(coordinates[control]) - penX).number(round(coordinates[control + 1]) - penY);
        }
      }
      writer.number(dx).number(dy);
    }
    penX = x;
    penY = y;
    at += 2;
  }
  return writer.text;
}

/** Leaves out the letters and spaces that the path grammar implies. */
class CommandWriter {
  text = "";
  readonly #scale: number;
  #implied = "";
  #afterNumber = false;

  constructor(scale: number) {
    this.#scale = scale;
  }

  command(letter: string): this {
    if (letter !== this.#implied) {
      this.text += letter;
      this.#afterNumber = false;
    }
    this.#implied = letter === "m" ? "l" : letter;
    return this;
  }

  number(steps: number): this {
    const digits = spell(steps, this.#scale);
    this.text += this.#afterNumber && steps >= 0 ? ` ${digits}` : digits;
    this.#afterNumber = true;
    return this;
  }
}
