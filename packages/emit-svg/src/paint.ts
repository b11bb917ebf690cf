import type { Color, Stroke } from "@plotwright/scene";
import { formatNumber, quantize } from "./numbers.ts";

export function colorAttributes(property: "fill" | "stroke", { r, g, b, a }: Color): string {
  const hex = ((1 << 24) | (quantize(r, 1) << 16) | (quantize(g, 1) << 8) | quantize(b, 1)).toString(16).slice(1);
  const opacity = a === 1 ? "" : ` ${property}-opacity="${formatNumber(a, 10_000)}"`;
  return ` ${property}="#${hex.replace(/^(.)\1(.)\2(.)\3$/, "$1$2$3")}"${opacity}`;
}

/** The root sets `fill="none"`; SVG's other defaults are the scene's. */
export function paintAttributes({ fill, stroke }: { readonly fill?: Color; readonly stroke?: Stroke }): string {
  return (fill ? colorAttributes("fill", fill) : "") + (stroke ? strokeAttributes(stroke) : "");
}

function strokeAttributes({ color, width, dash, cap = "butt", join = "miter" }: Stroke): string {
  let text = colorAttributes("stroke", color);
  if (width !== 1) text += ` stroke-width="${formatNumber(width, 1000)}"`;
  if (dash?.length) text += ` stroke-dasharray="${dash.map((length) => formatNumber(length, 1000)).join(" ")}"`;
  if (cap !== "butt") text += ` stroke-linecap="${cap}"`;
  if (join !== "miter") text += ` stroke-linejoin="${join}"`;
  return text;
}
