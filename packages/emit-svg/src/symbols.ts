import type { SymbolsNode } from "@plotwright/scene";
import type { Definitions } from "./definitions.ts";
import { formatNumber, quantize } from "./numbers.ts";
import { colorAttributes, paintAttributes } from "./paint.ts";

export function symbolsMarkup(node: SymbolsNode, definitions: Definitions): string {
  const { shape, positions, scales, fills, strokeColors, stroke } = node;
  if (shape.verbs.length < 2 || !(node.fill || fills || stroke)) return "";
  const stamps: string[] = [];
  for (let index = 0; 2 * index < positions.length; index++) {
    const x = formatNumber(positions[2 * index]);
    const y = formatNumber(positions[2 * index + 1]);
    const scale = scales ? quantize(scales[index], 10_000) / 10_000 : 1;
    if (scale <= 0) continue;
    let stamp = ` x="${x}" y="${y}"`;
    if (scale !== 1) {
      const factor = formatNumber(scale, 10_000);
      stamp = ` transform="matrix(${factor} 0 0 ${factor} ${x} ${y})"`;
      // Not every renderer has `vector-effect`, and it would stop the stroke from growing with the figure.
      const unscaled = (length: number) => formatNumber(length / scale, 10_000);
      if (stroke) stamp += ` stroke-width="${unscaled(stroke.width)}"`;
      if (stroke?.dash?.length) stamp += ` stroke-dasharray="${stroke.dash.map(unscaled).join(" ")}"`;
    }
    if (fills) stamp += colorAttributes("fill", fills[index]);
    if (stroke && strokeColors) stamp += colorAttributes("stroke", strokeColors[index]);
    stamps.push(stamp);
  }
  if (stamps.length === 0) return "";
  // An opaque stamp must not inherit the opacity of a colour that it replaces.
  const shared = paintAttributes({
    fill: fills ? undefined : node.fill,
    stroke: stroke && strokeColors ? { ...stroke, color: { ...stroke.color, a: 1 } } : stroke,
  });
  const start = `<use xlink:href="#${definitions.symbol(shape)}"`;
  return `<g${shared}>\n${start}${stamps.join(`/>\n${start}`)}/>\n</g>\n`;
}
