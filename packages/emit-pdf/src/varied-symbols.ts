import { pathBounds, type SymbolsNode } from "@plotwright/scene";
import { colorOperands, pathOperators, round, strokeOperators } from "./operators.ts";
import type { Resources } from "./resources.ts";

/** Stamps with sizes or colours of their own. They share a form that sets no paint, and so inherits each one's. */
export function drawVariedSymbols(node: SymbolsNode, resources: Resources): string {
  const { shape, positions, scales, fills, strokeColors } = node;
  const stroke = node.stroke && round(node.stroke.width, 1000) > 0 ? node.stroke : undefined;
  const isFilled = Boolean(fills ?? node.fill);
  const box = pathBounds(shape);
  if (!box || shape.verbs.length < 2 || !(isFilled || stroke)) return "";
  const stamps: string[] = [];
  let smallest = Infinity;
  let isStrokeOpaque = true;
  for (let index = 0; 2 * index < positions.length; index++) {
    const scale = scales ? round(scales[index], 10_000) : 1;
    if (scale <= 0) continue;
    smallest = Math.min(smallest, scale);
    const fill = fills?.[index] ?? node.fill;
    const color = stroke && (strokeColors?.[index] ?? stroke.color);
    const fillOpacity = fill?.a ?? 1;
    const strokeOpacity = color?.a ?? 1;
    isStrokeOpaque &&= strokeOpacity === 1;
    let state = fillOpacity === 1 && strokeOpacity === 1 ? "" : resources.opacity(fillOpacity, strokeOpacity);
    if (fills) state += `${colorOperands(fills[index])} rg `;
    if (color && strokeColors) state += `${colorOperands(color)} RG `;
    if (stroke && scale !== 1) {
      state += `${round(stroke.width / scale, 10_000)} w `;
      const dash = stroke.dash?.map((length) => round(length / scale, 10_000));
      if (dash?.some((length) => length > 0)) state += `[${dash.join(" ")}] 0 d `;
    }
    stamps.push(`q ${state}${scale} 0 0 ${scale} ${round(positions[2 * index])} ${round(positions[2 * index + 1])}`);
  }
  if (stamps.length === 0) return "";
  const outline = pathOperators(shape, 1000);
  let painting = isFilled ? "f" : "S";
  if (isFilled && stroke) painting = isStrokeOpaque ? "B" : `f\n${outline}\nS`;
  // The stroke reaches furthest, for the form's size, on the smallest stamp.
  const margin = Math.ceil((2 * (stroke?.width ?? 0) + 1) / smallest);
  const name = resources.form(`${outline}\n${painting}\n`, {
    x: box.x - margin,
    y: box.y - margin,
    width: box.width + 2 * margin,
    height: box.height + 2 * margin,
  });
  const shared = (node.fill ? `${colorOperands(node.fill)} rg ` : "") + (stroke ? strokeOperators(stroke) : "");
  const after = ` cm/${name} Do Q\n`;
  return `q ${shared}\n${stamps.join(after)}${after}Q\n`;
}
