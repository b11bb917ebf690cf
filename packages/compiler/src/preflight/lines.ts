import { warn } from "@plotwright/diagnostics/internal";
import type { Journal } from "./journals.ts";
import { isNear, type Setting } from "./settings.ts";
import { leavesOf, rounded, type Submission } from "./submission.ts";

/** No line that follows from a given width is finer than this share of it. */
const FINEST_SHARE = 0.25;

export function checkLines(
  { site, layout }: Submission,
  { name, thinnestLine }: Journal,
  settings: readonly Setting[],
): void {
  if (thinnestLine === undefined) return;
  const thin = new Set<number>();
  for (const node of leavesOf(layout.nodes)) {
    const stroke = node.kind === "path" || node.kind === "symbols" ? node.stroke : undefined;
    if (stroke && stroke.color.a > 0 && stroke.width > 0 && stroke.width < thinnestLine - 1e-6) thin.add(stroke.width);
  }
  const widths = settings
    .filter((one) => /width$/i.test(one.name) && typeof one.value === "number")
    .sort((a, b) => Number(a.value) - Number(b.value));
  const blamed = new Set<Setting | undefined>();
  // Widest first, so that a cause is reported with its own value rather than one derived from it.
  for (const width of [...thin].sort((a, b) => b - a)) {
    const exact = widths.filter(({ value }) => isNear(value, width));
    const source = widths.find(({ value }) => Number(value) > width && Number(value) * FINEST_SHARE <= width);
    for (const cause of exact.length > 0 ? exact : [source]) {
      if (blamed.has(cause)) continue;
      blamed.add(cause);
      const needed = Math.ceil((100 * thinnestLine * Number(cause?.value ?? width)) / width - 1e-6) / 100;
      warn(
        site.at(...(cause?.path ?? ["theme"])),
        "journal-line-thin",
        `A line is ${rounded(width, 3)} pt thick, and ${name} asks for at least ${thinnestLine} pt.`,
        cause ? `Raise this width to ${needed} pt or more.` : `Give the layer a \`lineWidth\` of ${needed} pt or more.`,
      );
    }
  }
}
