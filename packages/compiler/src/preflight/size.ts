import { warn } from "@plotwright/diagnostics/internal";
import { POINTS_PER } from "@plotwright/schema/internal";
import type { Journal } from "./journals.ts";
import { oneOf, rounded, type Submission } from "./submission.ts";

/** Publishers round between inches and millimetres: 3.5 in is Nature's 89 mm. */
const COLUMN_TOLERANCE = 0.5;

export function checkSize({ site, theme: { size } }: Submission, { name, width: rule, maxHeight }: Journal): void {
  const [width, height] = [size.width, size.height].map((length) => rounded(length / POINTS_PER.mm, 1));
  const fits =
    !rule ||
    ("columns" in rule
      ? rule.columns.some((column) => Math.abs(column - width) <= COLUMN_TOLERANCE)
      : width >= rule.min && width <= rule.max);
  if (!fits) {
    const wanted = "columns" in rule ? oneOf(rule.columns) : `${rule.min} to ${rule.max}`;
    const hint = "Write `width: single` or `width: double`, so that the journal needn't scale the figure and its text.";
    warn(site.at("width"), "journal-width", `The figure is ${width} mm wide, and ${name} asks for ${wanted} mm.`, hint);
  }
  if (maxHeight !== undefined && height > maxHeight) {
    const message = `The figure is ${height} mm tall, and ${name} allows at most ${maxHeight} mm.`;
    warn(site.at("height"), "journal-height", message, `Write \`height: ${maxHeight} mm\` or less.`);
  }
}
