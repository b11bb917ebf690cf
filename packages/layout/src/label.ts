import type { Site } from "@plotwright/diagnostics";
import type { TextBlock } from "@plotwright/text";
import { type InnerTextOptions, styleOfFont } from "@plotwright/text/internal";
import type { Label, LayoutContext, PlacedText, Point } from "./model.ts";
import type { TextRole } from "./theme.ts";

/** A label that is set and measured, but not yet on the page. */
export interface SetLabel {
  readonly block: TextBlock;
  readonly role: TextRole;
  readonly width: number;
  readonly height: number;
  readonly site?: Site;
}

export type Align = "left" | "center" | "right";
/** `middle` centres the capitals, which is what looks level with a tick or a swatch. */
type VerticalAlign = "top" | "middle" | "bottom";

export function setLabel(
  { text, literal, italics, site, ...overrides }: Label,
  role: TextRole,
  { theme, typesetter }: LayoutContext,
  options: { maxWidth?: number; align?: Align } = {},
): SetLabel {
  const usual = theme.text[role];
  const style = { ...usual, ...styleOfFont(overrides.font), ...overrides, font: overrides.font ?? usual.font };
  const setting: InnerTextOptions = { ...options, markup: !literal, italics };
  const block = typesetter.set(text, style, setting);
  for (const problem of block.problems) site?.at(problem.code === "unknown-font" ? "font" : "text").report(problem);
  const command =
    !literal && block.text.includes("\\") && /(?<![\w:.\\])\\[a-zA-Z]{2,}(?![\w\s]*\\[A-Z])/.exec(block.text);
  if (command && text.includes(command[0]) && !text.includes("backslash")) {
    const start = text.indexOf(command[0]);
    site?.at("text").report({
      severity: "warning",
      code: "tex-outside-maths",
      message: `\`${command[0]}\` is outside any maths, so it is printed as it stands.`,
      hint: `Put it between two dollar signs with no space inside them: \`$${command[0]}$\`.`,
      span: { start, end: start + command[0].length },
    });
  }
  if (block.missing.length > 0) {
    site?.report({
      severity: "warning",
      code: "missing-glyph",
      message: `No font has ${block.missing.map(describeCharacter).join(", ")}, so the text is incomplete.`,
      hint: "Add a font file that has it to the figure's `fonts`, and it is used wherever it is needed.",
    });
  }
  return { block, role, site, width: block.width, height: block.ascent + block.descent };
}

function describeCharacter(character: string): string {
  return `\`${character}\` (U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")})`;
}

/** Puts a label's anchor at a point, and turns it about that point by `angle` degrees anticlockwise. */
export function placeLabel(
  { block, role, site }: SetLabel,
  [x, y]: Point,
  align: Align,
  verticalAlign: VerticalAlign,
  angle = 0,
): PlacedText {
  const left = { left: 0, center: -block.width / 2, right: -block.width }[align];
  const baseline = {
    top: block.ascent,
    middle: (block.capHeight - block.lastBaseline) / 2,
    bottom: -block.descent,
  }[verticalAlign];
  const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  const toPage = (u: number, v: number): Point => [
    x + (left + u) * cos + (baseline + v) * sin,
    y - (left + u) * sin + (baseline + v) * cos,
  ];
  const { ink } = block;
  const origin = toPage(0, 0);
  return {
    text: block.text,
    role,
    site,
    corners: [
      toPage(ink.x, ink.y),
      toPage(ink.x + ink.width, ink.y),
      toPage(ink.x + ink.width, ink.y + ink.height),
      toPage(ink.x, ink.y + ink.height),
    ],
    node: {
      kind: "text",
      text: block.text,
      x: origin[0],
      y: origin[1],
      angle,
      runs: block.runs,
      ...(block.shapes.length > 0 && { shapes: block.shapes }),
    },
  };
}
