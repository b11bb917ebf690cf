import type { Glyph, Path, Stroke } from "@plotwright/scene";
import type { Paint } from "./blend.ts";
import type { Fonts } from "./fonts.ts";
import { imageCode } from "./image-code.ts";
import type { Shape } from "./items.ts";
import { runOutline } from "./outlines.ts";
import type { Procedures } from "./procedures.ts";
import { colorCode, number, numbers, pathCode, round, stringCode } from "./syntax.ts";

/** The code that last set each part of the graphics state. */
type State = Partial<Record<"color" | "pen" | "font", string>>;

const CAPS = { butt: 0, round: 1, square: 2 };
const JOINS = { miter: 0, round: 1, bevel: 2 };
/** It keeps lines short. */
const GLYPHS_PER_STRING = 32;

/** Writes one page's paint. Without `fonts`, text is drawn as outlines. */
export class Painter {
  readonly lines: string[] = [];
  readonly #procedures: Procedures;
  readonly #fonts: Fonts | undefined;
  readonly #paths = new Map<Path, string>();
  readonly #symbols = new Map<Path, string>();
  readonly #saved: State[] = [];
  #state: State = {};

  constructor(procedures: Procedures, fonts: Fonts | undefined) {
    this.#procedures = procedures;
    this.#fonts = fonts;
  }

  /** `inForce` are the clips that are set already. */
  paintAll(paints: readonly Paint[], inForce: readonly Path[] = []): void {
    const open: Path[] = [];
    for (let at = 0; at < paints.length; at++) {
      const { item, through } = paints[at];
      const { clips } = item.window;
      this.#clipTo(inForce.length > 0 ? clips.filter((clip) => !inForce.includes(clip)) : clips, open);
      if ("picture" in item) {
        this.lines.push(imageCode(item.picture));
      } else if (through?.length) {
        this.#paint(item);
        this.#save(`${this.#path(item)} ${item.stroke ? "strokepath W" : item.isEvenOdd ? "E" : "W"}`);
        this.paintAll(through, [...inForce, ...open]);
        this.#restore();
      } else if (isOutlineOf(paints[at + 1], item)) {
        const outline = paints[++at].item as Shape;
        this.#setInk(outline);
        this.#draw(item, `q ${colorCode(item.color)} ${item.isEvenOdd ? "e" : "f"} Q S`);
      } else {
        this.#paint(item);
      }
    }
    this.#clipTo([], open);
  }

  #clipTo(clips: readonly Path[], open: Path[]): void {
    while (open.some((clip, depth) => clip !== clips[depth])) {
      open.pop();
      this.#restore();
    }
    for (const path of clips.slice(open.length)) {
      open.push(path);
      this.#save(`${this.#path({ path })} W`);
    }
  }

  #paint(shape: Shape): void {
    this.#setInk(shape);
    if (shape.text && this.#fonts) this.#show(shape.text, this.#fonts);
    else this.#draw(shape, shape.stroke ? "S" : shape.isEvenOdd ? "e" : "f");
  }

  #setInk({ color, stroke }: Shape): void {
    this.#set("color", colorCode(color));
    if (stroke) this.#set("pen", penCode(stroke));
  }

  #draw(shape: Shape, painting: string): void {
    const { stamp, path } = shape;
    const shorten = (code: string) => this.#procedures.shorten(code);
    if (stamp?.scale !== 1) this.lines.push(`${this.#path(shape)} ${shorten(painting)}`);
    else this.lines.push(`${number(stamp.x)} ${number(stamp.y)} ${shorten(`1 ${this.#symbol(path)} ${painting}`)}`);
  }

  #path({ path, stamp }: Pick<Shape, "path" | "stamp">): string {
    if (stamp) return `${number(stamp.x)} ${number(stamp.y)} ${number(stamp.scale, 1000)} ${this.#symbol(path)}`;
    const known = this.#paths.get(path);
    if (known !== undefined) return known && this.#procedures.name(known);
    const code = pathCode(path);
    this.#paths.set(path, code);
    return code;
  }

  /** The matrix is put back before painting, so that a stroke keeps its width. */
  #symbol(path: Path): string {
    const name = this.#symbols.get(path) ?? this.#procedures.name(`Z ${pathCode(path, 10_000)} setmatrix`);
    this.#symbols.set(path, name);
    return name;
  }

  #show({ node, run }: NonNullable<Shape["text"]>, fonts: Fonts): void {
    const isTurned = node.angle !== 0;
    if (isTurned) this.#save(`${numbers([node.x, node.y])} translate ${number(-node.angle, 1000)} rotate`);
    const [x, y] = isTurned ? [0, 0] : [node.x, node.y];
    const letters = run.glyphs.filter((glyph) => glyph.text !== "");
    const slots = letters.map((glyph) => fonts.use(run.face, glyph));
    const across = (glyph: Glyph) => round(x + glyph.x);
    for (let start = 0, end = 0; start < letters.length; start = end) {
      const [first, { font }] = [letters[start], slots[start]];
      while (end - start < GLYPHS_PER_STRING && slots[end]?.font === font && letters[end].y === first.y) end++;
      const steps = letters.slice(start + 1, end).map((glyph, at) => across(glyph) - across(letters[start + at]));
      const text = stringCode(slots.slice(start, end).map(({ code }) => code));
      this.#set("font", `${font} ${number(run.size, 1000)} T`);
      this.lines.push(`${numbers([across(first), y + first.y])} m${text}`, `[${numbers([...steps, 0])}]x`);
    }
    if (isTurned) this.#restore();
    // Marks that stand for no text of their own would be copied as stray letters.
    const marks = runOutline({ ...run, glyphs: run.glyphs.filter((glyph) => glyph.text === "") }, node);
    if (marks.verbs.length > 0) this.lines.push(`${pathCode(marks)} f`);
  }

  #set(part: keyof State, code: string): void {
    if (this.#state[part] !== code) this.lines.push(this.#procedures.shorten(code));
    this.#state[part] = code;
  }

  #save(then: string): void {
    this.#saved.push({ ...this.#state });
    this.lines.push(`q ${then}`);
  }

  #restore(): void {
    this.#state = this.#saved.pop() ?? {};
    this.lines.push("Q");
  }
}

/** Whether a paint does no more than stroke a shape that was just filled. */
function isOutlineOf(paint: Paint | undefined, fill: Shape): boolean {
  if (!paint || paint.through?.length || "picture" in paint.item || fill.stroke || !paint.item.stroke) return false;
  return paint.item.path === fill.path && paint.item.stamp === fill.stamp && paint.item.window === fill.window;
}

function penCode({ width, dash = [], cap = "butt", join = "miter" }: Stroke): string {
  const lengths = dash.map((length) => round(length, 1000));
  // PostScript forbids a pattern of nothing but zeros.
  const pattern = lengths.some((length) => length > 0) ? numbers(lengths, 1000) : "";
  return `${number(width, 1000)} ${CAPS[cap]} ${JOINS[join]}[${pattern.replace(/((?:\S+ ){16})/g, "$1\n")}]P`;
}
