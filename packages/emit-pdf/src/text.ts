import type { GlyphRun, TextNode } from "@plotwright/scene";
import { colorOperands, round } from "./operators.ts";
import type { Resources } from "./resources.ts";

export function drawText({ x, y, angle, runs }: TextNode, resources: Resources): string {
  const cos = round(Math.cos((angle * Math.PI) / 180), 1e6);
  const sin = round(Math.sin((angle * Math.PI) / 180), 1e6);
  // In text space y runs up again.
  const matrix = `${cos} ${-sin} ${-sin} ${-cos} ${round(x)} ${round(y)}`;
  return runs.map((run) => drawRun(run, matrix, resources)).join("");
}

function drawRun(run: GlyphRun, matrix: string, resources: Resources): string {
  const size = round(run.size, 10_000);
  if (run.glyphs.length === 0 || size === 0) return "";
  const font = resources.font(run.face);
  let operators = `q ${resources.opacity(run.color.a)}${colorOperands(run.color)} rg`;
  operators += ` BT /${font.resourceName} ${size} Tf ${matrix} Tm\n`;
  // Where the reader has the line's start and its pen. Following both keeps rounding from adding up.
  let [lineX, lineY, penX] = [0, 0, 0];
  for (const [index, glyph] of run.glyphs.entries()) {
    const y = round(-glyph.y, 1000);
    if (index === 0 || y !== lineY) {
      penX = round(glyph.x, 1000);
      operators += `${index === 0 ? "" : ">]TJ\n"}${round(penX - lineX, 1000)} ${round(y - lineY, 1000)} Td[<`;
      [lineX, lineY] = [penX, y];
    }
    const retreat = round(((penX - glyph.x) / size) * 1000, 1);
    const { code, advance } = font.use(glyph);
    operators += retreat === 0 ? code : `>${retreat}<${code}`;
    penX += ((advance - retreat) / 1000) * size;
  }
  return `${operators}>]TJ ET Q\n`;
}
